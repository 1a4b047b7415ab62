package io.rerate.registry.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/** A call to the registry: the decoded segments of its path, its query and its JSON body. */
record Request(String method, List<String> path, Map<String, String> query, JsonNode body) {
    private static final int MAX_SUBJECT_LENGTH = 512;

    String subject(int segment) {
        String subject = path.get(segment);
        if (subject.length() > MAX_SUBJECT_LENGTH || subject.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(
                    Refusal.INVALID_SUBJECT,
                    "A subject has at most " + MAX_SUBJECT_LENGTH + " characters, and no control character");
        }
        return subject;
    }

    boolean flag(String name) {
        return Boolean.parseBoolean(query.get(name));
    }

    Schema schema() {
        if (!body.path("schemaType").asText("AVRO").equals("AVRO")) {
            throw new Refusal(Refusal.INVALID_SCHEMA, "This registry holds Avro schemas only");
        }
        if (!body.path("references").isEmpty()) {
            throw new Refusal(Refusal.INVALID_SCHEMA, "This registry takes no references: send the schema whole");
        }
        if (!body.path("schema").isTextual()) {
            throw new Refusal(Refusal.INVALID_SCHEMA, "The body must hold the schema as a string, under 'schema'");
        }
        try {
            Schema given = new Schema.Parser().parse(body.path("schema").asText());
            // What is stored must parse again at every start.
            return new Schema.Parser().parse(given.toString());
        } catch (RuntimeException | StackOverflowError e) {
            throw new Refusal(Refusal.INVALID_SCHEMA, "Invalid schema: " + e.getMessage());
        }
    }
}
