package io.rerate.streams.setup;

import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.RefusedException;
import io.rerate.streams.Stage;
import io.rerate.streams.TopicReader;
import io.rerate.streams.Topics;
import io.rerate.streams.client.ProgressBoard;
import io.rerate.streams.message.Progress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Finds streams that have lost their memory, and would bill again from 0. */
final class StateCheck {
    private final Cluster cluster;
    private final Topics topics;
    private final Brokers brokers;
    private final Set<String> existing;

    StateCheck(Cluster cluster, Brokers brokers, Set<String> existing) {
        this.cluster = cluster;
        this.topics = cluster.topics();
        this.brokers = brokers;
        this.existing = existing;
    }

    void run() {
        if (topics.ledgers().stream().noneMatch(existing::contains)) {
            return;
        }
        try (TopicReader reader = new TopicReader(cluster)) {
            // The evidence is read before the changelogs, so that another instance's first commit cannot fall between.
            Optional<String> ledger = topics.ledgers().stream()
                    .filter(name -> holdsRecords(reader, name))
                    .findFirst();
            if (ledger.isEmpty()) {
                return;
            }
            Set<String> started = existing.contains(topics.progress())
                    ? new ProgressBoard(topics, reader).read().keySet()
                    : Set.of();
            for (Stage stage : Stage.values()) {
                String lost = lostPart(stage, started);
                if (lost != null) {
                    throw new RefusedException("the streams' state is gone: " + lost + ", but " + ledger.get()
                            + " holds events. Starting would bill them again from 0. Restore the changelog topics from a"
                            + " backup, or start a new deployment under another prefix and reconcile billing with it");
                }
            }
        }
    }

    private boolean holdsRecords(TopicReader reader, String topic) {
        return existing.contains(topic)
                && brokers.partitions(List.of(topic)).stream()
                        .anyMatch(partition -> reader.holdsRecord(partition, 0, reader.stableEnd(partition)));
    }

    private @Nullable String lostPart(Stage stage, Set<String> startedTasks) {
        String changelog = topics.changelog(stage);
        if (!existing.contains(changelog)) {
            return changelog + " is missing";
        }
        Map<TopicPartition, Long> beginnings = brokers.beginnings(List.of(changelog));
        Map<TopicPartition, Long> ends = brokers.ends(List.of(changelog));
        // A penalty can be billed before the last stage has written anything.
        if (ends.equals(beginnings) && (stage != Stage.LEDGER || startedTasks.isEmpty())) {
            return changelog + " is empty";
        }
        for (TopicPartition partition : ends.keySet()) {
            if (startedTasks.contains(Progress.key(stage, partition.partition()))
                    && Objects.equals(ends.get(partition), beginnings.get(partition))) {
                return "partition " + partition.partition() + " of " + changelog + " is empty";
            }
        }
        return null;
    }
}
