package io.rerate.streams.setup;

import io.rerate.streams.RefusedException;

/**
 * How missing topics are created. A deployment keeps the partitions that it started with.
 *
 * @param replication 0 for three, or as many as there are brokers if that is fewer
 */
public record TopicSettings(int partitions, int replication) {
    public static final TopicSettings DEFAULT = new TopicSettings(4, 0);

    public TopicSettings {
        if (partitions < 1 || partitions > 10_000) {
            throw new RefusedException("the number of partitions must be from 1 to 10000, not " + partitions);
        }
        if (replication < 0 || replication > 100) {
            throw new RefusedException("the replication factor must be from 1 to 100, not " + replication);
        }
    }
}
