package io.rerate.streams.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.registry.BrokenValueException;
import io.rerate.registry.WireReader;
import io.rerate.schemas.PenaltyChange;
import io.rerate.schemas.PremiumChange;
import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.TopicReader;
import io.rerate.streams.Topics;
import io.rerate.streams.client.Exporter;
import io.rerate.streams.client.Settler;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * What a deployment's output topics say.
 *
 * @param events how many its ledgers hold
 */
record LiveOutputs(Outputs outputs, long events) {
    static Map<TopicPartition, Long> ledgerEnds(Cluster cluster) {
        try (Brokers brokers = cluster.brokers()) {
            return brokers.ends(cluster.topics().ledgers());
        }
    }

    /** Reads the ledgers up to their given ends, and the compacted topics as they are now. */
    static LiveOutputs read(
            Cluster cluster,
            Map<TopicPartition, Long> ledgerEnds,
            Consumer<Breach> onBreach,
            Consumer<Settler.Step> onProgress) {
        Outputs outputs = new Outputs();
        Exporter.standings(cluster, outputs);

        LedgerPromise promise = new LedgerPromise(outputs);
        WireReader wire = new WireReader(cluster.registry());
        Counter events = new Counter(
                "reading the ledgers",
                ledgerEnds.values().stream().mapToLong(Long::longValue).sum(),
                onProgress);
        try (TopicReader reader = new TopicReader(cluster)) {
            reader.read(Map.of(), ledgerEnds, record -> {
                String key = record.key() == null ? "" : new String(record.key(), UTF_8);
                List<String> faults = faultsOf(record, key, cluster.topics(), wire, promise);
                if (!faults.isEmpty()) {
                    onBreach.accept(new Breach(
                            record.topic(), record.partition(), record.offset(), key, String.join("; ", faults)));
                }
                events.advance();
            });
        }
        return new LiveOutputs(outputs, events.done());
    }

    private static List<String> faultsOf(
            ConsumerRecord<byte[], byte[]> record, String key, Topics topics, WireReader wire, LedgerPromise promise) {
        if (record.value() == null) {
            return List.of("the value is null");
        }
        try {
            if (record.topic().equals(topics.penaltyChanges())) {
                return promise.penalty(key, wire.read(record.value(), record.headers(), PenaltyChange.class));
            }
            PremiumChange change = wire.read(record.value(), record.headers(), PremiumChange.class);
            return record.topic().equals(topics.premiumChanges())
                    ? promise.premium(key, change)
                    : promise.renewal(key, change);
        } catch (BrokenValueException | ArithmeticException e) {
            return List.of("it is not a ledger event: " + e.getMessage());
        }
    }
}
