package io.rerate.streams.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.rating.fact.FactKey;
import io.rerate.rating.value.Ids;
import io.rerate.schemas.Reject;
import io.rerate.schemas.Unrated;
import io.rerate.streams.Cluster;
import io.rerate.streams.Topics;
import io.rerate.streams.query.Page;
import io.rerate.streams.query.Paging;
import io.rerate.streams.wire.LedgerRecords;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** The facts that need someone's attention. Thread-safe. */
public final class Inbox implements AutoCloseable {
    /** All rejects are counted, and the latest are kept. */
    public static final int REJECTS_KEPT = 1000;

    private static final int ORIGINAL_BYTES_KEPT = 600;

    /** The original is the start of what was sent, if that is text. */
    public record Rejected(Instant at, String source, String reason, String original) {}

    public record Waiting(FactKey fact, String reason) {}

    private record Place(Instant at, int partition, long offset) {
        static final Comparator<Place> LATEST_FIRST = Comparator.comparing(Place::at)
                .thenComparing(Place::offset)
                .thenComparing(Place::partition)
                .reversed();
    }

    private final Topics topics;
    private final Follower follower;
    private final NavigableMap<Place, Rejected> rejects = new TreeMap<>(Place.LATEST_FIRST);
    private final NavigableMap<String, Waiting> unrated = new TreeMap<>(Ids.ORDER);
    private long rejectCount;

    public Inbox(Cluster cluster) {
        this.topics = cluster.topics();
        this.follower = new Follower(cluster);
    }

    /** By type and id. */
    public synchronized Page<Waiting> unrated(Paging paging) {
        follower.catchUp(List.of(topics.unrated()), Long.MAX_VALUE, this::takeUnrated);
        return new Page<>(
                unrated.values().stream()
                        .skip(paging.offset())
                        .limit(paging.limit())
                        .toList(),
                paging.offset(),
                unrated.size());
    }

    /** The latest first. */
    public synchronized Page<Rejected> rejects(Paging paging) {
        catchUpOnRejects();
        return paging.of(List.copyOf(rejects.values()));
    }

    public synchronized long rejectCount() {
        catchUpOnRejects();
        return rejectCount;
    }

    private void takeUnrated(ConsumerRecord<byte[], byte[]> record) {
        if (record.key() != null) {
            String key = new String(record.key(), UTF_8);
            // A missing class gives a whole fleet the same reason.
            follower.valueOf(record, Unrated.class)
                    .ifPresentOrElse(
                            fact -> unrated.put(
                                    key,
                                    new Waiting(
                                            LedgerRecords.key(fact.getType(), fact.getId()),
                                            fact.getReason().toString().intern())),
                            () -> unrated.remove(key));
        }
    }

    private void catchUpOnRejects() {
        follower.catchUp(
                List.of(topics.rejects()),
                Long.MAX_VALUE,
                record -> follower.valueOf(record, Reject.class).ifPresent(reject -> {
                    Instant at = Instant.ofEpochMilli(record.timestamp());
                    rejects.put(
                            new Place(at, record.partition(), record.offset()),
                            new Rejected(
                                    at,
                                    reject.getSource().toString(),
                                    reject.getReason().toString(),
                                    textOf(reject.getOriginal())));
                    if (++rejectCount > REJECTS_KEPT) {
                        rejects.pollLastEntry();
                    }
                }));
    }

    private static String textOf(@Nullable ByteBuffer original) {
        if (original == null) {
            return "";
        }
        boolean cut = original.remaining() > ORIGINAL_BYTES_KEPT;
        String text = UTF_8.decode(
                        original.slice(original.position(), Math.min(original.remaining(), ORIGINAL_BYTES_KEPT)))
                .toString();
        return text.indexOf('\0') >= 0 ? "" : text + (cut ? "…" : "");
    }

    @Override
    public synchronized void close() {
        follower.close();
    }
}
