package io.rerate.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.rerate.harness.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The files under {@code deploy/}. */
final class Deploy {
    static final Path FOLDER = Product.ROOT.resolve("deploy");
    static final YAMLMapper YAML = new YAMLMapper();

    private Deploy() {}

    static JsonNode read(String file) throws IOException {
        return YAML.readTree(FOLDER.resolve(file).toFile());
    }

    /** The PromQL expressions of the dashboard or of the alerts. */
    static List<String> queries(String file) throws IOException {
        return read(file).findValuesAsText("expr");
    }
}
