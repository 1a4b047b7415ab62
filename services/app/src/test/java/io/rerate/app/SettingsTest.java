package io.rerate.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @Test
    void theEnvironmentWinsOverTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rerate.properties"), """
                rerate.kafka-port=1
                rerate.data=${NO_SUCH_VARIABLE:here}
                sasl.mechanism=PLAIN
                ssl.key.password=${kept as written
                """);

        Settings settings = Settings.load(
                null,
                Map.of(
                        "RERATE_CONFIG", file.toString(),
                        "RERATE_KAFKA_PORT", "2",
                        "RERATE_CLIENT_SASL_MECHANISM", "SCRAM-SHA-512"));

        assertThat(settings.get("kafka-port")).contains("2");
        assertThat(settings.get("data")).contains("here");
        assertThat(settings.get("port")).isEmpty();
        assertThat(settings.clientProperties())
                .isEqualTo(Map.of("sasl.mechanism", "SCRAM-SHA-512", "ssl.key.password", "${kept as written"));
    }
}
