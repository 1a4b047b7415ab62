package io.rerate.streams.audit;

import io.rerate.files.facts.FactLine;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.ClusterException;
import io.rerate.streams.TopicReader;
import io.rerate.streams.book.BookShelf;
import io.rerate.streams.book.Publication;
import io.rerate.streams.client.Settler;
import io.rerate.streams.client.StoredFacts;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;

/** All that a deployment had been given at one moment: where its fact topics ended, and its current book. */
public record Inputs(Map<TopicPartition, Long> ends, Publication book) {
    public static Inputs of(Cluster cluster, BookShelf shelf) {
        Publication book = shelf.current()
                .orElseThrow(
                        () -> new ClusterException("the deployment has no book yet; start rerate serve on it first"));
        return new Inputs(StoredFacts.ends(cluster), book);
    }

    /** At most this many facts: transaction markers take up offsets too. */
    public long records() {
        return ends.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The standing revisions, with each conflict decided as the streams decide it. */
    public Portfolio portfolio(Cluster cluster, Consumer<Settler.Step> onProgress) {
        Portfolio portfolio = new Portfolio();
        Counter read = new Counter("reading stored facts", records(), onProgress);
        StoredFacts.read(cluster, ends, line -> {
            if (line instanceof FactLine.Valid valid) {
                portfolio.add(valid.fact());
            }
            read.advance();
        });
        return portfolio;
    }

    /** Whether the streams have yet to take in some of these facts. Unlike settling, this writes nothing. */
    boolean areAheadOfStreams(Cluster cluster) {
        try (Brokers brokers = cluster.brokers();
                TopicReader reader = new TopicReader(cluster)) {
            Map<TopicPartition, Long> processed = brokers.processed();
            return ends.entrySet().stream()
                    .anyMatch(end ->
                            reader.holdsRecord(end.getKey(), processed.getOrDefault(end.getKey(), 0L), end.getValue()));
        }
    }
}
