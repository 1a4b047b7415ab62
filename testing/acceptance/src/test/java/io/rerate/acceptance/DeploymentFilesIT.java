package io.rerate.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.rerate.harness.Child;
import io.rerate.harness.Product;
import io.rerate.harness.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks {@code deploy/} as far as that can be done with no Docker engine and no Kubernetes cluster. */
class DeploymentFilesIT {
    /** Kubernetes' model would keep a misspelt field in a map of extras. This reader refuses it. */
    private static final ObjectMapper STRICT = Deploy.YAML
            .copy()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    @TempDir
    Path folder;

    @Test
    void everyAlertFiresWhenItShould() throws IOException {
        Path prometheus = Deploy.FOLDER.resolve("prometheus");
        promtool("check", "config", prometheus.resolve("prometheus.yml").toString());
        promtool("test", "rules", prometheus.resolve("alerts-test.yml").toString());

        assertThat(Files.readString(prometheus.resolve("alerts-test.yml")))
                .contains(Deploy.read("prometheus/alerts.yml").findValuesAsText("alert"));
    }

    @Test
    void theDashboardsQueriesAreValid() throws IOException {
        List<Map<String, String>> rules = Deploy.queries("grafana/dashboard.json").stream()
                .distinct()
                .map(query -> Map.of("record", "panel", "expr", query.replace("$__rate_interval", "1m")))
                .toList();
        Path file = folder.resolve("panels.yml");
        Deploy.YAML.writeValue(file.toFile(), Map.of("groups", List.of(Map.of("name", "panels", "rules", rules))));

        assertThat(promtool("check", "rules", "--lint=none", file.toString()))
                .contains("SUCCESS: " + rules.size() + " rules found");
    }

    @Test
    void composeAcceptsItsFileAndPublishesOnlyOnLoopback() throws IOException {
        List<String> command = List.of(
                Programs.find("docker-compose"),
                "--file",
                Deploy.FOLDER.resolve("compose.yaml").toString(),
                "config",
                "--services");

        String services = Child.start(
                        folder.resolve("compose.log"), command, Map.of("RERATE_JWT_SECRET", "x".repeat(32)))
                .succeed();

        assertThat(services.lines()).contains("kafka", "registry", "rerate-1", "rerate-2", "prometheus", "grafana");
        for (JsonNode ports : Deploy.read("compose.yaml").findValues("ports")) {
            ports.forEach(port -> assertThat(port.asText()).startsWith("127.0.0.1:"));
        }
    }

    @Test
    void theManifestsFitKubernetesModelAndEachOther() throws IOException {
        StatefulSet set = manifests("statefulset", StatefulSet.class).get(0);
        Map<String, String> labels = set.getSpec().getTemplate().getMetadata().getLabels();
        List<Service> services = manifests("services", Service.class);

        assertThat(set.getSpec().getSelector().getMatchLabels()).isEqualTo(labels);
        assertThat(services)
                .extracting(service -> service.getSpec().getSelector())
                .containsOnly(labels);
        assertThat(services)
                .extracting(service -> service.getMetadata().getName())
                .contains(set.getSpec().getServiceName());
        assertThat(manifests("disruption-budget", PodDisruptionBudget.class)
                        .get(0)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels())
                .isEqualTo(labels);
        assertThatThrownBy(() -> STRICT.readValue("spec: {replicaz: 3}", StatefulSet.class))
                .hasMessageContaining("replicaz");
    }

    /** A variable that the service does not know would be ignored without a word. */
    @Test
    void everyVariableIsASettingOfServe() throws IOException {
        Set<String> variables = new TreeSet<>(
                manifests("settings", ConfigMap.class).get(0).getData().keySet());
        Container container = manifests("statefulset", StatefulSet.class)
                .get(0)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
        container.getEnv().stream().map(EnvVar::getName).forEach(variables::add);
        Pattern.compile("RERATE_\\w+")
                .matcher(Files.readString(Deploy.FOLDER.resolve("compose.yaml")))
                .results()
                .forEach(match -> variables.add(match.group()));
        variables.removeIf(name -> name.startsWith("RERATE_CLIENT_"));

        String help = Child.start(folder.resolve("help.log"), Product.rerate("serve", "--help"))
                .succeed();

        assertThat(variables).isNotEmpty().allSatisfy(name -> {
            String flag = "--"
                    + name.substring("RERATE_".length())
                            .toLowerCase(Locale.ROOT)
                            .replace('_', '-');
            assertThat(help).containsPattern("(" + name + "|" + flag + ")(?![\\w-])");
        });
    }

    private static <T> List<T> manifests(String name, Class<T> type) throws IOException {
        return STRICT.readerFor(type)
                .<T>readValues(
                        Deploy.FOLDER.resolve("kubernetes/" + name + ".yaml").toFile())
                .readAll();
    }

    private String promtool(String... arguments) {
        List<String> command = new ArrayList<>(List.of(Programs.find("promtool")));
        command.addAll(List.of(arguments));
        return Child.start(folder.resolve("promtool.log"), command).succeed();
    }
}
