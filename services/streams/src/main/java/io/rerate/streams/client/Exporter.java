package io.rerate.streams.client;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.portfolio.Results;
import io.rerate.registry.BrokenValueException;
import io.rerate.registry.WireReader;
import io.rerate.schemas.PenaltyChange;
import io.rerate.schemas.PremiumChange;
import io.rerate.schemas.Reject;
import io.rerate.schemas.Unrated;
import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.ClusterException;
import io.rerate.streams.TopicReader;
import io.rerate.streams.Topics;
import io.rerate.streams.wire.LedgerRecords;
import io.rerate.streams.wire.StandingRecords;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Reads results from the output topics, as a billing system would. */
public final class Exporter {
    /** A compacted partition is read in slices of its keys, each about this large, so that memory stays bounded. */
    private static final long RECORDS_IN_A_SLICE = 400_000;

    /** The ends of the ledgers and the rejects at one moment. */
    public record Bookmark(Map<TopicPartition, Long> offsets) {
        public static final Bookmark START = new Bookmark(Map.of());
    }

    private final Topics topics;
    private final Brokers brokers;
    private final TopicReader reader;
    private final WireReader wire;
    private final Results results;

    private Exporter(Cluster cluster, Brokers brokers, TopicReader reader, Results results) {
        this.topics = cluster.topics();
        this.brokers = brokers;
        this.reader = reader;
        this.wire = new WireReader(cluster.registry());
        this.results = results;
    }

    /** Everything written so far. Settle first. */
    public static void export(Cluster cluster, Results results) {
        changesSince(cluster, Bookmark.START, results);
        standings(cluster, results);
    }

    public static Bookmark bookmark(Cluster cluster) {
        try (Brokers brokers = cluster.brokers()) {
            return new Bookmark(brokers.ends(eventTopics(cluster.topics())));
        }
    }

    /** Reads the ledger events and rejects after a bookmark, without the standings, and returns how far it read. */
    public static Bookmark changesSince(Cluster cluster, Bookmark bookmark, Results results) {
        Bookmark end = bookmark(cluster);
        with(cluster, results, exporter -> exporter.events(bookmark, end));
        return end;
    }

    /** Reads only the rejects after a bookmark. */
    public static void rejectsSince(Cluster cluster, Bookmark bookmark, Results results) {
        Map<TopicPartition, Long> ends = new HashMap<>(bookmark(cluster).offsets());
        ends.keySet()
                .removeIf(
                        partition -> !partition.topic().equals(cluster.topics().rejects()));
        with(cluster, results, exporter -> exporter.events(bookmark, new Bookmark(ends)));
    }

    /** The standings and unrated facts, without the events. */
    public static void standings(Cluster cluster, Results results) {
        with(cluster, results, Exporter::standings);
    }

    private static void with(Cluster cluster, Results results, Consumer<Exporter> action) {
        try (Brokers brokers = cluster.brokers();
                TopicReader reader = new TopicReader(cluster)) {
            action.accept(new Exporter(cluster, brokers, reader, results));
        }
    }

    private static List<String> eventTopics(Topics topics) {
        return Stream.concat(topics.ledgers().stream(), Stream.of(topics.rejects()))
                .toList();
    }

    private void events(Bookmark start, Bookmark end) {
        Map<String, Consumer<ConsumerRecord<byte[], byte[]>>> actions = Map.of(
                topics.premiumChanges(),
                        as(PremiumChange.class, change -> results.premium(LedgerRecords.fromAvro(change))),
                topics.renewalChanges(),
                        as(PremiumChange.class, change -> results.renewal(LedgerRecords.fromAvro(change))),
                topics.penaltyChanges(),
                        as(PenaltyChange.class, change -> results.penalty(LedgerRecords.fromAvro(change))),
                topics.rejects(),
                        as(
                                Reject.class,
                                reject -> results.rejected(
                                        reject.getSource().toString(),
                                        reject.getReason().toString())));
        reader.read(
                start.offsets(),
                end.offsets(),
                record -> requireNonNull(actions.get(record.topic())).accept(record));
    }

    private void standings() {
        latest(
                topics.driverStandings(),
                as(
                        io.rerate.schemas.DriverStanding.class,
                        standing -> results.driver(StandingRecords.fromAvro(standing))));
        latest(
                topics.businessStandings(),
                as(
                        io.rerate.schemas.BusinessStanding.class,
                        standing -> results.business(StandingRecords.fromAvro(standing))));
        latest(
                topics.unrated(),
                as(
                        Unrated.class,
                        fact -> results.unrated(
                                LedgerRecords.key(fact.getType(), fact.getId()),
                                fact.getReason().toString())));
    }

    private void latest(String topic, Consumer<ConsumerRecord<byte[], byte[]>> action) {
        brokers.ends(List.of(topic)).forEach((partition, end) -> {
            long slices = 1 + end / RECORDS_IN_A_SLICE;
            LongStream.range(0, slices)
                    .forEach(slice -> latestOfSlice(
                                    partition, end, key -> Math.floorMod(key.hashCode(), slices) == slice)
                            .forEach(action));
        });
    }

    private Collection<ConsumerRecord<byte[], byte[]>> latestOfSlice(
            TopicPartition partition, long end, Predicate<ByteBuffer> slice) {
        Map<ByteBuffer, ConsumerRecord<byte[], byte[]>> latest = new LinkedHashMap<>();
        reader.read(partition, 0, end, record -> {
            ByteBuffer key = ByteBuffer.wrap(record.key());
            if (record.value() == null) {
                latest.remove(key);
            } else if (slice.test(key)) {
                latest.put(key, record);
            }
        });
        return latest.values();
    }

    private <T extends SpecificRecord> Consumer<ConsumerRecord<byte[], byte[]>> as(Class<T> type, Consumer<T> action) {
        return record -> {
            try {
                if (record.value() == null) {
                    throw new BrokenValueException("the value is null");
                }
                action.accept(wire.read(record.value(), record.headers(), type));
            } catch (BrokenValueException e) {
                throw new ClusterException(
                        record.topic() + ":" + record.partition() + ":" + record.offset()
                                + " holds a record that Rerate did not write: " + e.getMessage(),
                        e);
            }
        };
    }
}
