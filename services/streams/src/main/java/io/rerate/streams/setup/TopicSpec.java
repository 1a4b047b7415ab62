package io.rerate.streams.setup;

import io.rerate.streams.Stage;
import io.rerate.streams.Topics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/** What one topic must be like. */
record TopicSpec(String name, Kept kept, Spread spread, boolean internal) {
    enum Kept {
        FOR_EVER,
        COMPACTED
    }

    enum Spread {
        ONE_PARTITION,
        /** Partition n belongs to task n. */
        ONE_FOR_EACH_TASK,
        /** Partition n is read by task n, which passes on the facts that are not its own. */
        AT_MOST_ONE_FOR_EACH_TASK,
        ANY
    }

    static List<TopicSpec> of(Topics topics) {
        List<TopicSpec> specs = new ArrayList<>();
        topics.facts()
                .forEach(
                        name -> specs.add(new TopicSpec(name, Kept.FOR_EVER, Spread.AT_MOST_ONE_FOR_EACH_TASK, false)));
        specs.add(new TopicSpec(topics.rateTables(), Kept.COMPACTED, Spread.ONE_PARTITION, false));
        topics.ledgers().forEach(name -> specs.add(new TopicSpec(name, Kept.FOR_EVER, Spread.ANY, false)));
        specs.add(new TopicSpec(topics.rejects(), Kept.FOR_EVER, Spread.ANY, false));
        for (String name : List.of(topics.driverStandings(), topics.businessStandings(), topics.unrated())) {
            specs.add(new TopicSpec(name, Kept.COMPACTED, Spread.ANY, false));
        }
        for (Stage stage : Stage.values()) {
            // An inbox is trimmed up to what has been processed, never by age.
            specs.add(new TopicSpec(topics.inbox(stage), Kept.FOR_EVER, Spread.ONE_FOR_EACH_TASK, true));
            specs.add(new TopicSpec(topics.changelog(stage), Kept.COMPACTED, Spread.ONE_FOR_EACH_TASK, true));
        }
        specs.add(new TopicSpec(topics.progress(), Kept.COMPACTED, Spread.ONE_PARTITION, true));
        return specs;
    }

    NewTopic toCreate(int tasks, int replication) {
        Map<String, String> config = new HashMap<>();
        config.put(TopicConfig.CLEANUP_POLICY_CONFIG, policy());
        config.put(TopicConfig.RETENTION_MS_CONFIG, "-1");
        config.put(TopicConfig.RETENTION_BYTES_CONFIG, "-1");
        config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replication >= 3 ? "2" : "1");
        config.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(Topics.MAX_RECORD_BYTES));
        // The streams write lz4, which not every billing client can read.
        config.put(TopicConfig.COMPRESSION_TYPE_CONFIG, internal ? "producer" : "uncompressed");
        if (internal || kept == Kept.COMPACTED) {
            // Only closed segments are compacted or trimmed.
            config.put(
                    TopicConfig.SEGMENT_BYTES_CONFIG,
                    Integer.toString(spread == Spread.ONE_PARTITION ? 16 << 20 : 128 << 20));
        }
        return new NewTopic(name, spread == Spread.ONE_PARTITION ? 1 : tasks, (short) replication).configs(config);
    }

    /** What is wrong with the topic as it exists. */
    List<String> faults(Config config, int partitions, int tasks) {
        List<String> faults = new ArrayList<>();
        String policy = config.get(TopicConfig.CLEANUP_POLICY_CONFIG).value();
        if (!policy.equals(policy())) {
            faults.add(name + " has cleanup.policy=" + policy + ", which would lose records; set it to " + policy());
        }
        for (String limit : List.of(TopicConfig.RETENTION_MS_CONFIG, TopicConfig.RETENTION_BYTES_CONFIG)) {
            String value = config.get(limit).value();
            if (kept == Kept.FOR_EVER && !value.startsWith("-") && !value.equals(Long.toString(Long.MAX_VALUE))) {
                faults.add(name + " has " + limit + "=" + value + ", which would lose records; set it to -1");
            }
        }
        String needed = switch (spread) {
            case ONE_PARTITION -> partitions == 1 ? null : "exactly 1";
            case ONE_FOR_EACH_TASK -> partitions == tasks ? null : "exactly " + tasks;
            case AT_MOST_ONE_FOR_EACH_TASK -> partitions <= tasks ? null : "at most " + tasks;
            case ANY -> null;
        };
        if (needed != null) {
            faults.add(name + " has " + partitions + " partitions, and this deployment's keys need " + needed);
        }
        return faults;
    }

    private String policy() {
        return kept == Kept.COMPACTED ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE;
    }
}
