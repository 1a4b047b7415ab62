package io.rerate.files.output;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A map of bytes to bytes that is filled once and then read once, in the order of its keys. What does not fit its
 * budget of memory goes to sorted runs on disk, which reading merges.
 */
final class SpillingMap {
    private static final int ENTRY_OVERHEAD_BYTES = 64;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final byte[] REMOVED = {};

    @FunctionalInterface
    interface ValueSink {
        void accept(byte[] value) throws IOException;
    }

    private static final class Entry {
        static final Comparator<Entry> BY_KEY = (one, other) -> Arrays.compareUnsigned(one.key, other.key);

        final byte[] key;
        final byte[] value;

        Entry(byte[] key, byte[] value) {
            this.key = key;
            this.value = value;
        }
    }

    @FunctionalInterface
    private interface Run {
        Entry next() throws IOException;
    }

    private record Spilled(Path file, int size) {}

    /** The least entry that a run has left. Runs are numbered from the oldest. */
    private record Head(Entry entry, int number, Run run, int left) {
        static final Comparator<Head> ORDER =
                Comparator.comparing(Head::entry, Entry.BY_KEY).thenComparingInt(Head::number);
    }

    private final Path scratch;
    private final long budgetBytes;
    private final List<Entry> held = new ArrayList<>();
    private final List<Spilled> spilled = new ArrayList<>();
    private long heldBytes;

    /** The caller clears away the scratch folder. */
    SpillingMap(Path scratch, long budgetBytes) {
        this.scratch = scratch;
        this.budgetBytes = budgetBytes;
    }

    /** An empty value is the same as none. */
    void put(byte[] key, byte[] value) throws IOException {
        held.add(new Entry(key, value));
        heldBytes += key.length + value.length + ENTRY_OVERHEAD_BYTES;
        if (heldBytes > budgetBytes) {
            spill();
        }
    }

    void remove(byte[] key) throws IOException {
        put(key, REMOVED);
    }

    private void spill() throws IOException {
        // The sort is stable, so each key's values stay in the order in which they were put.
        held.sort(Entry.BY_KEY);
        Path file = Files.createTempFile(scratch, "run", null);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES))) {
            for (Entry entry : held) {
                out.writeLong((long) entry.key.length << Integer.SIZE | entry.value.length);
                out.write(entry.key);
                out.write(entry.value);
            }
        }
        spilled.add(new Spilled(file, held.size()));
        held.clear();
        heldBytes = 0;
    }

    /** Gives the last value that was put under each key. */
    void drainTo(ValueSink sink) throws IOException {
        PriorityQueue<Head> heads = new PriorityQueue<>(Head.ORDER);
        List<InputStream> open = new ArrayList<>();
        try {
            for (Spilled run : spilled) {
                DataInputStream in =
                        new DataInputStream(new BufferedInputStream(Files.newInputStream(run.file), BUFFER_BYTES));
                open.add(in);
                advance(heads, open.size(), () -> read(in), run.size);
            }
            held.sort(Entry.BY_KEY);
            advance(heads, open.size() + 1, held.iterator()::next, held.size());
            merge(heads, sink);
        } finally {
            held.clear();
            for (InputStream in : open) {
                in.close();
            }
        }
    }

    private static void merge(PriorityQueue<Head> heads, ValueSink sink) throws IOException {
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            advance(heads, head.number, head.run, head.left);
            Head following = heads.peek();
            boolean replaced = following != null && Arrays.equals(following.entry.key, head.entry.key);
            if (!replaced && head.entry.value.length > 0) {
                sink.accept(head.entry.value);
            }
        }
    }

    private static void advance(PriorityQueue<Head> heads, int number, Run run, int left) throws IOException {
        if (left > 0) {
            heads.add(new Head(run.next(), number, run, left - 1));
        }
    }

    private static Entry read(DataInputStream in) throws IOException {
        long lengths = in.readLong();
        Entry entry = new Entry(new byte[(int) (lengths >>> Integer.SIZE)], new byte[(int) lengths]);
        in.readFully(entry.key);
        in.readFully(entry.value);
        return entry;
    }
}
