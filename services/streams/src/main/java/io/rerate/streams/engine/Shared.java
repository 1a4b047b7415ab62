package io.rerate.streams.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.streams.Cluster;
import io.rerate.streams.book.BookShelf;
import io.rerate.streams.wire.Writers;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.utils.Utils;

/**
 * What all of an instance's tasks use.
 *
 * @param partitions how many tasks each stage has
 * @param closing whether the instance is stopping, so that a task should give up waiting
 */
record Shared(
        Cluster cluster,
        int partitions,
        Writers writers,
        BookShelf books,
        EngineSettings settings,
        EngineListener listener,
        BooleanSupplier closing) {
    /** The partition that Kafka's producer picks for the id as a key. */
    int partitionOf(String id) {
        return Utils.toPositive(Utils.murmur2(id.getBytes(UTF_8))) % partitions;
    }
}
