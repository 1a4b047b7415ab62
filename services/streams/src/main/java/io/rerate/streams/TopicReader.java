package io.rerate.streams;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads committed records between given offsets. Not thread-safe. */
public final class TopicReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(10);

    /** Longer than a crashed producer's transaction can stay open and hold back the records after it. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Cluster cluster;
    private final KafkaConsumer<byte[], byte[]> consumer;

    public TopicReader(Cluster cluster) {
        this.cluster = cluster;
        this.consumer = cluster.consumer();
    }

    /** Where the first open transaction begins, or else the partition ends. */
    public long stableEnd(TopicPartition partition) {
        try {
            return requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
        } catch (KafkaException e) {
            throw cluster.failure("read " + partition.topic(), e);
        }
    }

    /** Reads each partition in turn, from its start (0 if it has none) to just before its end. */
    public void read(
            Map<TopicPartition, Long> starts,
            Map<TopicPartition, Long> ends,
            Consumer<ConsumerRecord<byte[], byte[]>> action) {
        ends.forEach((partition, end) -> read(partition, starts.getOrDefault(partition, 0L), end, action));
    }

    public void read(TopicPartition partition, long start, long end, Consumer<ConsumerRecord<byte[], byte[]>> action) {
        readWhile(partition, start, end, record -> {
            action.accept(record);
            return true;
        });
    }

    /** Whether any record lies between the offsets: transaction markers and aborted records take up offsets too. */
    public boolean holdsRecord(TopicPartition partition, long start, long end) {
        return !readWhile(partition, start, end, record -> false);
    }

    /** Returns whether it reached the end. */
    private boolean readWhile(
            TopicPartition partition, long start, long end, Predicate<ConsumerRecord<byte[], byte[]>> action) {
        if (start >= end) {
            return true;
        }
        try {
            consumer.assign(List.of(partition));
            consumer.seek(partition, start);
            long giveUpAt = 0;
            long former = -1;
            for (long position = start; position < end; position = consumer.position(partition)) {
                if (position != former) {
                    former = position;
                    giveUpAt = System.nanoTime() + PATIENCE.toNanos();
                } else if (System.nanoTime() - giveUpAt > 0) {
                    throw new ClusterException("cannot read " + partition + " past offset " + position
                            + ": its broker is away, or a producer has left a transaction open");
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    if (record.offset() < end && !action.test(record)) {
                        return false;
                    }
                }
            }
            return true;
        } catch (KafkaException e) {
            throw cluster.failure("read " + partition.topic(), e);
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
