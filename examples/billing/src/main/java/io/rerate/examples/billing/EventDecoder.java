package io.rerate.examples.billing;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;

/** Reads the Confluent wire format. With Confluent's own {@code KafkaAvroDeserializer} this class is not needed. */
final class EventDecoder {
    private static final int PREFIX_BYTES = 5;
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    static {
        // Avro loads no generated class until it is told to trust it.
        ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                ClassSecurityValidator.getGlobal(), type -> type.getName().startsWith("io.rerate.schemas.")));
    }

    private final URI registry;
    private final HttpClient http = HttpClient.newHttpClient();
    private final Map<Integer, Schema> schemas = new HashMap<>();

    EventDecoder(URI registry) {
        this.registry = registry;
    }

    /** Decodes with the writer's schema, so that events with fields from a later release are still read. */
    <T extends SpecificRecord> T decode(byte[] value, Class<T> type) throws IOException, InterruptedException {
        if (value.length < PREFIX_BYTES || value[0] != 0) {
            throw new IOException("a value is not in the Confluent wire format");
        }
        SpecificData data = SpecificData.getForClass(type);
        Schema writer = schema(ByteBuffer.wrap(value).getInt(1));
        return new SpecificDatumReader<T>(writer, data.getSchema(type), data)
                .read(null, DecoderFactory.get().binaryDecoder(value, PREFIX_BYTES, value.length - PREFIX_BYTES, null));
    }

    private Schema schema(int id) throws IOException, InterruptedException {
        Schema schema = schemas.get(id);
        if (schema == null) {
            HttpRequest request = HttpRequest.newBuilder(registry.resolve("/schemas/ids/" + id))
                    .timeout(TIMEOUT)
                    .build();
            HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new IOException("the registry answered " + response.statusCode() + " for schema " + id);
            }
            schema = new Schema.Parser()
                    .parse(new ObjectMapper()
                            .readTree(response.body())
                            .path("schema")
                            .asText());
            schemas.put(id, schema);
        }
        return schema;
    }
}
