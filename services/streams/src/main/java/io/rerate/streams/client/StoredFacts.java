package io.rerate.streams.client;

import io.rerate.files.facts.FactLine;
import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.TopicReader;
import io.rerate.streams.wire.FactDecoder;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;

/** Reads the input topics as the streams do. */
public final class StoredFacts {
    private StoredFacts() {}

    public static Map<TopicPartition, Long> ends(Cluster cluster) {
        try (Brokers brokers = cluster.brokers()) {
            return brokers.ends(cluster.topics().facts());
        }
    }

    /** Each topic's records come by partition and then by offset, the order that decides a conflict. */
    public static void read(Cluster cluster, Map<TopicPartition, Long> ends, Consumer<FactLine> action) {
        FactDecoder decoder = new FactDecoder(cluster);
        Map<TopicPartition, Long> inOrder =
                new TreeMap<>(Comparator.comparing(TopicPartition::topic).thenComparing(TopicPartition::partition));
        inOrder.putAll(ends);
        try (TopicReader reader = new TopicReader(cluster)) {
            reader.read(
                    Map.of(),
                    inOrder,
                    record -> action.accept(decoder.decode(
                            record.topic(), record.partition(), record.offset(), record.value(), record.headers())));
        }
    }
}
