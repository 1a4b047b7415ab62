package io.rerate.app.cluster;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf(value = "io.rerate.app.cluster.ContainerPlatform#isAvailable", disabledReason = "Docker is not available")
class ContainerClusterIT extends ClusterSuite {
    @Override
    Platform start(Path folder, Security security) throws IOException {
        return new ContainerPlatform(security);
    }
}
