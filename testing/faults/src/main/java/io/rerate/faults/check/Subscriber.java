package io.rerate.faults.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.harness.Wait;
import io.rerate.registry.SchemaRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A read_committed consumer with plain Avro. It shares no code with Rerate's readers, which could hide a fault. */
final class Subscriber implements AutoCloseable {
    private static final int PREFIX_BYTES = 5;

    /** Takes one record of a topic. */
    interface Listener {
        void take(String topic, String key, GenericRecord value);
    }

    private final SchemaRegistry registry;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<Integer, GenericDatumReader<GenericRecord>> readers = new HashMap<>();

    Subscriber(String brokers, SchemaRegistry registry) {
        this.registry = registry;
        Map<String, Object> config = Map.of(
                "bootstrap.servers",
                brokers,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                50,
                "max.poll.records",
                10_000);
        this.consumer = new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /** Goes on from where it stopped, at least as far as these offsets. */
    void readTo(Map<TopicPartition, Long> ends, Listener listener) {
        consumer.assign(ends.keySet());
        Wait.until("the checker to read the ledgers", () -> {
            ConsumerRecords<byte[], byte[]> records;
            do {
                records = consumer.poll(Duration.ofMillis(100));
                for (ConsumerRecord<byte[], byte[]> record : records) {
                    String key = record.key() == null ? "" : new String(record.key(), UTF_8);
                    listener.take(record.topic(), key, decode(record.value()));
                }
            } while (!records.isEmpty());
            return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
        });
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    private GenericRecord decode(byte[] value) {
        try {
            return readers.computeIfAbsent(ByteBuffer.wrap(value).getInt(1), this::reader)
                    .read(
                            null,
                            DecoderFactory.get().binaryDecoder(value, PREFIX_BYTES, value.length - PREFIX_BYTES, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Skips the worksheet, which is most of an event and no part of the promise. */
    private GenericDatumReader<GenericRecord> reader(int id) {
        Schema written = registry.byId(id).orElseThrow();
        List<Schema.Field> fields = written.getFields().stream()
                .filter(field -> !field.name().equals("worksheet"))
                .map(field -> new Schema.Field(field, field.schema()))
                .toList();
        return new GenericDatumReader<>(
                written, Schema.createRecord(written.getName(), null, written.getNamespace(), false, fields));
    }
}
