package io.rerate.app.cluster;

import io.rerate.app.cli.Launched;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.Transferable;

/** Apache Kafka and Confluent's Schema Registry, in the images that {@code deploy/compose.yaml} uses. */
final class ContainerPlatform implements Platform {
    private static final Duration STARTUP = Duration.ofMinutes(5);
    private static final int REGISTRY_PORT = 8081;

    // A broker must announce its address, so its port is chosen before it starts.
    private final int kafkaPort = Launched.freePort();
    private final Network network = Network.newNetwork();
    private final GenericContainer<?> kafka = new GenericContainer<>("apache/kafka:4.1.1");
    private final GenericContainer<?> registry = new GenericContainer<>("confluentinc/cp-schema-registry:8.0.0");

    ContainerPlatform(Security security) throws IOException {
        Map<String, String> settings = Security.broker("/tmp/keys.p12", "/tmp/logs");
        settings.put("listeners", "CLIENTS://:9092,INSIDE://:19092,CONTROLLER://:9093");
        settings.put("advertised.listeners", "CLIENTS://127.0.0.1:" + kafkaPort + ",INSIDE://kafka:19092");
        settings.put("controller.quorum.voters", "1@localhost:9093");
        kafka.withNetwork(network)
                .withNetworkAliases("kafka")
                .withCopyToContainer(Transferable.of(Files.readAllBytes(security.keyStore())), "/tmp/keys.p12")
                .withCopyToContainer(Transferable.of(Security.text(settings)), "/tmp/broker.properties")
                .withCommand(
                        "sh",
                        "-c",
                        "/opt/kafka/bin/kafka-storage.sh format -c /tmp/broker.properties -t " + Uuid.randomUuid()
                                + " && exec /opt/kafka/bin/kafka-server-start.sh /tmp/broker.properties")
                .waitingFor(Wait.forLogMessage(".*Kafka Server started.*", 1).withStartupTimeout(STARTUP))
                .setPortBindings(List.of("127.0.0.1:" + kafkaPort + ":9092"));
        registry.withNetwork(network)
                .withExposedPorts(REGISTRY_PORT)
                .withEnv("SCHEMA_REGISTRY_HOST_NAME", "localhost")
                .withEnv("SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS", "kafka:19092")
                .waitingFor(Wait.forHttp("/subjects").withStartupTimeout(STARTUP));
        kafka.start();
        registry.start();
    }

    /** Testcontainers is asked only where there is a sign of an engine, since its search is slow and loud. */
    static boolean isAvailable() {
        Path home = Path.of(System.getProperty("user.home"));
        boolean sign = System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                Path.of("/var/run/docker.sock"),
                                home.resolve(".docker"),
                                home.resolve(".testcontainers.properties"))
                        .anyMatch(Files::exists);
        return sign && DockerClientFactory.instance().isDockerAvailable();
    }

    @Override
    public int kafkaPort() {
        return kafkaPort;
    }

    @Override
    public URI registry() {
        return URI.create("http://" + registry.getHost() + ":" + registry.getMappedPort(REGISTRY_PORT));
    }

    @Override
    public void close() {
        try (network;
                kafka) {
            registry.close();
        }
    }
}
