package io.rerate.registry;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Writes one topic's values in the Confluent wire format: byte 0, the schema's id, the Avro body. Thread-safe. */
public final class WireWriter<T extends SpecificRecord> {
    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private final byte[] prefix;
    private final DatumWriter<T> writer;

    /** Registers the schema under the subject {@code TOPIC-value}. */
    public WireWriter(SchemaRegistry registry, String topic, Schema schema) {
        TrustedClasses.install();
        int id = registry.register(topic + "-value", schema);
        this.prefix = ByteBuffer.allocate(WireReader.PREFIX_BYTES)
                .put(WireReader.ID_MAGIC)
                .putInt(id)
                .array();
        this.writer = new SpecificDatumWriter<>(schema, SpecificData.getForSchema(schema));
    }

    public byte[] write(T value) {
        Scratch scratch = SCRATCH.get();
        // Configuring the encoder flushes what a failed write left in it, so the bytes are cleared afterwards.
        BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(scratch.bytes, scratch.encoder);
        scratch.encoder = encoder;
        scratch.bytes.reset();
        scratch.bytes.writeBytes(prefix);
        try {
            writer.write(value, encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return scratch.bytes.toByteArray();
    }

    private static final class Scratch {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream(2048);

        @Nullable
        BinaryEncoder encoder;
    }
}
