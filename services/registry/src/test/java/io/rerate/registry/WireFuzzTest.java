package io.rerate.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.rerate.schemas.Claim;
import io.rerate.schemas.Payment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.util.RandomData;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;

/** Holds our decoder to Avro's own, on random values and on damaged ones. {@code -Dfuzz.rounds=N} runs longer. */
class WireFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);
    private static final Headers NONE = new RecordHeaders();
    private static final Schema EVERY_TYPE = new Schema.Parser().parse("""
            {"type": "record", "name": "All", "fields": [
              {"name": "flag", "type": "boolean"}, {"name": "small", "type": "int"}, {"name": "large", "type": "long"},
              {"name": "single", "type": "float"}, {"name": "twice", "type": "double"}, {"name": "raw", "type": "bytes"},
              {"name": "kind", "type": {"type": "enum", "name": "Kind", "symbols": ["A", "B"]}},
              {"name": "four", "type": {"type": "fixed", "name": "Four", "size": 4}},
              {"name": "named", "type": {"type": "map", "values": {"type": "array", "items": ["null", "int"]}}},
              {"name": "inner", "type": {"type": "record", "name": "Inner", "fields": [{"name": "text", "type": "string"}]}}]}""");

    private final InMemoryRegistry registry = new InMemoryRegistry();
    private final WireReader reader = new WireReader(registry);

    @Test
    void whatWeAcceptIsWhatAvroReads() throws IOException {
        int id = registry.register("all-value", EVERY_TYPE);
        Random random = new Random(1);
        int rejected = 0;
        for (Object written : new RandomData(EVERY_TYPE, ROUNDS, 1)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.writeBytes(ByteBuffer.allocate(5).putInt(1, id).array());
            new GenericDatumWriter<Object>(EVERY_TYPE)
                    .write(written, EncoderFactory.get().directBinaryEncoder(bytes, null));
            assertReadAlike(bytes.toByteArray());
            try {
                assertReadAlike(damaged(bytes.toByteArray(), random));
            } catch (BrokenValueException e) {
                rejected++;
            }
        }
        assertThat(rejected).isBetween(ROUNDS / 10, ROUNDS - ROUNDS / 100);
    }

    @Test
    void aDamagedFactIsReadOrIsABrokenValue() {
        LocalDate day = LocalDate.of(2022, 3, 1);
        Claim claim = Claim.newBuilder()
                .setId("c")
                .setDate(day)
                .setFaultPct(50)
                .setDriver("Zoë")
                .setAppealsWon(List.of("DRIVER"))
                .setPayments(List.of(new Payment(day, new BigDecimal("1200.50"))))
                .build();
        byte[] sound = new WireWriter<Claim>(registry, "claims", Claim.getClassSchema()).write(claim);

        for (int seed = 0; seed < ROUNDS; seed++) {
            byte[] value = damaged(sound, new Random(seed));
            try {
                assertThat(reader.read(value, NONE, Claim.class).getId().toString())
                        .isEqualTo(reader.readGeneric(value, NONE).get("id"));
            } catch (BrokenValueException e) {
                assertThat(e.getMessage()).as("seed %d", seed).containsAnyOf("value", "schema");
            }
        }
    }

    private void assertReadAlike(byte[] value) throws IOException {
        GenericRecord ours = reader.readGeneric(value, NONE);
        GenericRecord avros = new GenericDatumReader<GenericRecord>(EVERY_TYPE)
                .read(null, DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null));

        assertThat(plain(ours)).as(HexFormat.of().formatHex(value)).isEqualTo(plain(avros));
    }

    /** Avro has its own class of string, and keeps no order in a map. */
    private static List<Object> plain(GenericRecord record) {
        Map<String, String> named = new HashMap<>();
        ((Map<?, ?>) record.get("named")).forEach((key, value) -> named.put(key.toString(), value.toString()));
        record.put("named", Map.of());
        return List.of(GenericData.get().toString(record), named);
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] bytes =
                Arrays.copyOf(sound, random.nextInt(10) == 0 ? 1 + random.nextInt(sound.length + 3) : sound.length);
        int at = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, at + (random.nextInt(4) == 0 ? 1 + random.nextInt(10) : 1));
        Arrays.fill(bytes, at, end, (byte) (random.nextBoolean() ? 0xff : random.nextInt(256)));
        return bytes;
    }
}
