package io.rerate.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.rerate.registry.RegistryCalls.Answer;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;

/** A client of Confluent's REST API, which the built-in registry speaks too. */
public final class RestRegistry implements SchemaRegistry {
    private static final int SCHEMA_NOT_FOUND = 40403;

    private final RegistryCalls calls;
    private final Map<Registered, Integer> ids = new ConcurrentHashMap<>();
    private final Map<Object, Schema> schemasByIdOrGuid = new ConcurrentHashMap<>();

    private record Registered(String subject, Schema schema) {}

    private RestRegistry(RegistryCalls calls) {
        this.calls = calls;
    }

    /**
     * Makes a client, without calling the registry yet. Properties that are not the registry's are ignored.
     *
     * @throws IllegalArgumentException if the address or a setting cannot be used
     */
    public static RestRegistry connect(URI url, Map<String, String> config) {
        return new RestRegistry(new RegistryCalls(url, new RegistrySettings(config)));
    }

    @Override
    public int register(String subject, Schema schema) {
        Registered key = new Registered(subject, schema);
        Integer known = ids.get(key);
        if (known != null) {
            return known;
        }
        JsonNode request = JsonNodeFactory.instance.objectNode().put("schema", schema.toString());
        Answer answer = calls.post(subjectPath(subject) + "/versions", request);
        if (answer.status() == 403) {
            // Credentials that may only read are enough once someone else has registered the schema.
            Answer lookUp = calls.post(subjectPath(subject), request);
            answer = lookUp.status() == 200 ? lookUp : answer;
        }
        if (answer.status() != 200 || !answer.body().path("id").isInt()) {
            throw calls.unexpected(answer);
        }
        int id = answer.body().path("id").asInt();
        ids.put(key, id);
        schemasByIdOrGuid.put(id, schema);
        return id;
    }

    @Override
    public Optional<Schema> byId(int id) {
        Schema known = schemasByIdOrGuid.get(id);
        if (known != null || id < 0) {
            return Optional.ofNullable(known);
        }
        Answer answer = calls.get("/schemas/ids/" + id);
        // Any other 404 comes from a proxy or a wrong address, and says nothing about the schema.
        return answer.errorCode() == SCHEMA_NOT_FOUND ? Optional.empty() : Optional.of(remember(id, answer));
    }

    @Override
    public Optional<Schema> byGuid(UUID guid) {
        Schema known = schemasByIdOrGuid.get(guid);
        if (known != null) {
            return Optional.of(known);
        }
        Answer answer = calls.get("/schemas/guids/" + guid);
        // A registry from before GUIDs has no such route, and says so with error code 404.
        boolean absent = answer.errorCode() == SCHEMA_NOT_FOUND || answer.errorCode() == 404;
        return absent ? Optional.empty() : Optional.of(remember(guid, answer));
    }

    private Schema remember(Object idOrGuid, Answer answer) {
        List<String> texts = new ArrayList<>();
        gather(answer, texts, new HashSet<>());
        String type = answer.body().path("schemaType").asText("AVRO");
        if (!type.equals("AVRO")) {
            throw new BrokenValueException("schema " + idOrGuid + " is " + type + ", not Avro");
        }
        try {
            // Registries hold schemas with faulty defaults, and a writer's defaults are never used.
            Schema.Parser parser = new Schema.Parser().setValidateDefaults(false);
            texts.subList(0, texts.size() - 1).forEach(parser::parse);
            Schema schema = parser.parse(texts.get(texts.size() - 1));
            schemasByIdOrGuid.put(idOrGuid, schema);
            return schema;
        } catch (RuntimeException e) {
            throw new BrokenValueException("schema " + idOrGuid + " is not valid Avro: " + e.getMessage(), e);
        }
    }

    /** Adds the texts of the schemas that this one refers to, and then its own. */
    private void gather(Answer answer, List<String> texts, Set<String> fetched) {
        if (answer.status() != 200 || !answer.body().path("schema").isTextual()) {
            throw calls.unexpected(answer);
        }
        for (JsonNode reference : answer.body().path("references")) {
            String path = subjectPath(reference.path("subject").asText()) + "/versions/"
                    + reference.path("version").asInt() + "?deleted=true";
            if (fetched.add(path)) {
                gather(calls.get(path), texts, fetched);
            }
        }
        texts.add(answer.body().path("schema").asText());
    }

    private static String subjectPath(String subject) {
        return "/subjects/" + URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
