package io.rerate.app.api;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds answers to {@code openapi.yaml}, so that neither can change alone. */
final class ApiDescription {
    static final JsonNode ROOT = read();

    private ApiDescription() {}

    static JsonNode checked(JsonNode answer, String schema) {
        check(answer, ROOT.at("/components/schemas/" + schema), schema);
        return answer;
    }

    private static void check(JsonNode value, JsonNode schema, String place) {
        if (schema.has("$ref")) {
            check(value, ROOT.at(schema.path("$ref").asText().substring(1)), place);
        } else if (value.isNull()) {
            assertThat(schema.path("nullable").asBoolean())
                    .as("%s may be null", place)
                    .isTrue();
        } else {
            String type = value.isIntegralNumber()
                    ? "integer"
                    : value.getNodeType().name().toLowerCase(Locale.ROOT);
            assertThat(type).as(place).isEqualTo(schema.path("type").asText());
            checkContent(value, schema, place);
        }
    }

    private static void checkContent(JsonNode value, JsonNode schema, String place) {
        if (schema.has("pattern")) {
            assertThat(value.asText()).as(place).matches(schema.path("pattern").asText());
        } else if (schema.has("enum")) {
            assertThat(schema.path("enum")).as(place).contains(value);
        } else if (value.isArray()) {
            value.forEach(item -> check(item, schema.path("items"), place + "[]"));
        } else if (value.isObject() && !schema.has("additionalProperties")) {
            assertThat(namesIn(value)).as(place).isEqualTo(namesIn(schema.path("properties")));
            value.properties()
                    .forEach(member -> check(
                            member.getValue(),
                            schema.path("properties").path(member.getKey()),
                            place + "." + member.getKey()));
        }
    }

    static Set<String> namesIn(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    private static JsonNode read() {
        try (InputStream in = requireNonNull(ApiDescription.class.getResourceAsStream("/api/openapi.yaml"))) {
            return new YAMLMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
