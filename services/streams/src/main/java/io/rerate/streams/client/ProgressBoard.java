package io.rerate.streams.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.streams.TopicReader;
import io.rerate.streams.Topics;
import io.rerate.streams.message.Progress;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** Follows what each task says that it has finished. Not thread-safe. */
public final class ProgressBoard {
    private final TopicPartition partition;
    private final TopicReader reader;
    private final Map<String, Progress> byTask = new HashMap<>();
    private long position;

    public ProgressBoard(Topics topics, TopicReader reader) {
        this.partition = new TopicPartition(topics.progress(), 0);
        this.reader = reader;
    }

    /** By {@link Progress#key}. */
    public Map<String, Progress> read() {
        long end = reader.stableEnd(partition);
        reader.read(
                partition,
                position,
                end,
                record -> byTask.put(new String(record.key(), UTF_8), Progress.of(record.value())));
        position = Math.max(position, end);
        return Collections.unmodifiableMap(byTask);
    }
}
