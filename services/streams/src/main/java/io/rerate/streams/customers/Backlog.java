package io.rerate.streams.customers;

import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.EventCodec;
import io.rerate.streams.task.Rows;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The customers whose changes are being gathered, oldest first. Gathering keeps a bulk load from billing a premium
 * before the owner's convictions have come, and from assessing a fleet once for every vehicle.
 */
final class Backlog {
    /** Longer than a bulk commit, so that the pause between two commits does not look like the end of a load. */
    private static final long QUIET_MILLIS = 2_500;

    private static final long LONGEST_HOLD_MILLIS = 30_000;
    private static final int MOST_MESSAGES = 150_000;

    private static final class Held {
        final Changes changes;
        final long ticket;
        final long since;
        int messages;

        Held(Changes changes, long ticket, long since) {
            this.changes = changes;
            this.ticket = ticket;
            this.since = since;
        }
    }

    private final Rows rows;
    private final Map<String, Held> held = new LinkedHashMap<>();
    private long nextTicket;
    private long hurriedBelow;
    private long lastMessageAt;
    private int messages;

    Backlog(Rows rows) {
        this.rows = rows;
        rows.scan(CustomerKeys.DIRTY, CustomerKeys.DIRTY.end(), (key, value) -> {
            Changes unknown = Changes.unknownSince(EventCodec.readCause(new Decoder(value)));
            held.put(key.idAfter(CustomerKeys.DIRTY), new Held(unknown, nextTicket++, 0));
            return true;
        });
    }

    @Nullable
    Changes changesOf(String customer) {
        Held entry = held.get(customer);
        return entry == null ? null : entry.changes;
    }

    void hold(String customer, Changes changes, long now) {
        Held entry = held.get(customer);
        if (entry == null) {
            entry = new Held(changes, nextTicket++, now);
            held.put(customer, entry);
            rows.set(CustomerKeys.DIRTY.id(customer), changes.cause, EventCodec::writeCause);
        }
        entry.messages++;
        messages++;
        lastMessageAt = now;
    }

    void release(String customer) {
        Held entry = held.remove(customer);
        if (entry != null) {
            messages -= entry.messages;
            rows.delete(CustomerKeys.DIRTY.id(customer));
        }
    }

    @Nullable
    String nextDue(long now) {
        if (held.isEmpty()) {
            return null;
        }
        Map.Entry<String, Held> oldest = held.entrySet().iterator().next();
        boolean due = isHurrying()
                || isFull()
                || now - lastMessageAt >= QUIET_MILLIS
                || now - oldest.getValue().since >= LONGEST_HOLD_MILLIS;
        return due ? oldest.getKey() : null;
    }

    boolean isFull() {
        return messages > MOST_MESSAGES;
    }

    void hurry() {
        hurriedBelow = nextTicket;
    }

    boolean isHurrying() {
        return !held.isEmpty() && held.values().iterator().next().ticket < hurriedBelow;
    }
}
