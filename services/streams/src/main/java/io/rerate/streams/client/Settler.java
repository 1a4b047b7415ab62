package io.rerate.streams.client;

import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.ClusterException;
import io.rerate.streams.Patience;
import io.rerate.streams.Stage;
import io.rerate.streams.TopicReader;
import io.rerate.streams.Topics;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.MessageCodec;
import io.rerate.streams.message.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;

/**
 * Waits until all input written before the call has taken full effect, however much more arrives meanwhile.
 *
 * <p>First the streams' committed offsets must pass the inputs' ends. Then a marker goes to every task of one stage
 * after another. Whatever the earlier stages sent is ahead of the marker in the inbox, so its answer covers it.
 */
public final class Settler {
    private static final long REPORT_NANOS = Duration.ofMillis(500).toNanos();

    /** What is being waited for. The total may be an estimate. */
    public record Step(String doing, long done, long total) {}

    private final Topics topics;
    private final Brokers brokers;
    private final TopicReader reader;
    private final ProgressBoard board;
    private final Duration timeout;
    private final Consumer<Step> onProgress;
    private final long startedAt = System.nanoTime();
    private long reportedAt = startedAt;

    private Settler(Cluster cluster, Brokers brokers, TopicReader reader, Duration timeout, Consumer<Step> onProgress) {
        this.topics = cluster.topics();
        this.brokers = brokers;
        this.reader = reader;
        this.board = new ProgressBoard(topics, reader);
        this.timeout = timeout;
        this.onProgress = onProgress;
    }

    /** Reports twice a second while it waits. An exception from {@code onProgress} ends the wait. */
    public static void settle(Cluster cluster, Duration timeout, Consumer<Step> onProgress) {
        try (Brokers brokers = cluster.brokers();
                TopicReader reader = new TopicReader(cluster);
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of(ProducerConfig.LINGER_MS_CONFIG, 0))) {
            Settler settler = new Settler(cluster, brokers, reader, timeout, onProgress);
            List<String> inputs = new ArrayList<>(cluster.topics().facts());
            inputs.add(cluster.topics().rateTables());
            Map<TopicPartition, Long> ends = brokers.ends(inputs);
            // Its answer is not needed, but a marker makes the streams commit at once.
            settler.sendMarkers(producer, Stage.FACTS);
            settler.awaitInputs(ends);
            for (Stage stage : Stage.ROUNDS_TO_SETTLE) {
                settler.awaitAnswers(stage, settler.sendMarkers(producer, stage));
            }
        } catch (KafkaException | ExecutionException e) {
            throw cluster.failure("wait for the streams", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ClusterException("stopped while waiting for the streams", e);
        }
    }

    private void awaitInputs(Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> pending = new HashMap<>(ends);
        Map<TopicPartition, Long> probedAt = new HashMap<>();
        long total = behind(pending, brokers.processed());
        while (true) {
            Map<TopicPartition, Long> processed = brokers.processed();
            pending.entrySet()
                    .removeIf(end -> hasPassed(
                            end.getKey(), processed.getOrDefault(end.getKey(), 0L), end.getValue(), probedAt));
            if (pending.isEmpty()) {
                return;
            }
            pause(() -> new Step("reading facts", total - behind(pending, processed), total));
        }
    }

    /** What is left may be only a transaction's marker or aborted records, which the streams need never pass. */
    private boolean hasPassed(TopicPartition partition, long processed, long end, Map<TopicPartition, Long> probedAt) {
        if (processed >= end) {
            return true;
        }
        if (Objects.equals(probedAt.get(partition), processed) || reader.stableEnd(partition) < end) {
            return false;
        }
        probedAt.put(partition, processed);
        return !reader.holdsRecord(partition, processed, end);
    }

    private Map<TopicPartition, Long> sendMarkers(KafkaProducer<byte[], byte[]> producer, Stage stage)
            throws ExecutionException, InterruptedException {
        byte[] marker = MessageCodec.toBytes(new Message.Marker(), Delivery.URGENT);
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        for (PartitionInfo task : producer.partitionsFor(topics.inbox(stage))) {
            sent.add(producer.send(new ProducerRecord<>(task.topic(), task.partition(), null, marker)));
        }
        Map<TopicPartition, Long> offsets = new HashMap<>();
        for (Future<RecordMetadata> each : sent) {
            RecordMetadata written = each.get();
            offsets.put(new TopicPartition(written.topic(), written.partition()), written.offset());
        }
        return offsets;
    }

    private void awaitAnswers(Stage stage, Map<TopicPartition, Long> markers) {
        AtomicLong mostBehind = new AtomicLong();
        while (true) {
            Map<String, Progress> tasks = board.read();
            boolean answered = markers.entrySet().stream().allMatch(marker -> {
                Progress task = tasks.get(Progress.key(stage, marker.getKey().partition()));
                return task != null && task.marker() >= marker.getValue();
            });
            if (answered) {
                return;
            }
            pause(() -> {
                SweepProgress sweep = SweepProgress.of(tasks.values());
                if (sweep.sweeping() && sweep.rows() > 0) {
                    return new Step("repricing", sweep.sweptRows(), sweep.rows());
                }
                long behind = behind(markers, brokers.processed());
                long total = mostBehind.accumulateAndGet(behind, Math::max);
                return new Step(doing(stage), total - behind, total);
            });
        }
    }

    private static String doing(Stage stage) {
        return switch (stage) {
            case FACTS -> "linking facts";
            case CUSTOMERS -> "rating customers";
            case LEDGER -> "pricing";
        };
    }

    private static long behind(Map<TopicPartition, Long> ends, Map<TopicPartition, Long> processed) {
        return ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - processed.getOrDefault(end.getKey(), 0L)))
                .sum();
    }

    private void pause(Supplier<Step> step) {
        Duration waited = Duration.ofNanos(System.nanoTime() - startedAt);
        if (waited.compareTo(timeout) > 0) {
            Step reached = step.get();
            throw new ClusterException("not settled after " + timeout.toSeconds() + " s: still " + reached.doing()
                    + ", at " + reached.done() + " of " + reached.total()
                    + ". Nothing is lost. Check that rerate serve is running, or give a longer --timeout");
        }
        if (System.nanoTime() - reportedAt >= REPORT_NANOS) {
            reportedAt = System.nanoTime();
            onProgress.accept(step.get());
        }
        // A short wait is noticed at once, and a long one does not keep the brokers busy.
        Patience.pause(Math.min(200, 10 + waited.toMillis() / 100));
    }
}
