package io.rerate.benchmarks;

import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Sends 200 records a second, and times each until a {@code read_committed} consumer sees its effect. */
record Probes(Cluster cluster, String output, Function<ConsumerRecord<byte[], byte[]>, String> probeBehind) {
    record Probe(String id, Runnable send) {}

    private static final long INTERVAL_NANOS = 5_000_000;

    /** Some probes change nothing, so the end is a spell without an answer. */
    private static final long LAST_ANSWER_NANOS = 3_000_000_000L;

    double[] sendFor(int seconds, Supplier<Probe> next) {
        Stopwatch watch = Stopwatch.start();
        return sendWhile(() -> watch.seconds() < seconds, next);
    }

    /** The times in milliseconds, sorted. Each counts from when its probe was due, so a stall is not hidden. */
    double[] sendWhile(BooleanSupplier goOn, Supplier<Probe> next) {
        Map<String, Long> dueAt = new ConcurrentHashMap<>();
        DoubleStream.Builder millis = DoubleStream.builder();
        try (Brokers brokers = cluster.brokers();
                KafkaConsumer<byte[], byte[]> consumer = cluster.consumer()) {
            Map<TopicPartition, Long> ends = brokers.ends(List.of(output));
            consumer.assign(ends.keySet());
            ends.forEach(consumer::seek);
            CompletableFuture<Void> sending =
                    CompletableFuture.runAsync(() -> send(goOn, next, dueAt), work -> new Thread(work).start());
            long busyAt = System.nanoTime();
            while (System.nanoTime() - busyAt < LAST_ANSWER_NANOS) {
                busyAt = sending.isDone() ? busyAt : System.nanoTime();
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    Long due = dueAt.remove(probeBehind.apply(record));
                    if (due != null) {
                        busyAt = System.nanoTime();
                        millis.add((busyAt - due) / 1e6);
                    }
                }
            }
            sending.join();
        }
        return millis.build().sorted().toArray();
    }

    private static void send(BooleanSupplier goOn, Supplier<Probe> next, Map<String, Long> dueAt) {
        for (long due = System.nanoTime(); goOn.getAsBoolean(); due += INTERVAL_NANOS) {
            Probe probe = next.get();
            while (System.nanoTime() - due < 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            dueAt.put(probe.id(), due);
            probe.send().run();
        }
    }
}
