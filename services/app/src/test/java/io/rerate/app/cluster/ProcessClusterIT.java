package io.rerate.app.cluster;

import java.nio.file.Path;

class ProcessClusterIT extends ClusterSuite {
    @Override
    Platform start(Path folder, Security security) throws Exception {
        return new ProcessPlatform(folder, security);
    }
}
