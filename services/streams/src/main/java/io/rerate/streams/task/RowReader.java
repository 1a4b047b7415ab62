package io.rerate.streams.task;

import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a task's store in key order. */
public interface RowReader {
    /** Sees each row in turn, and must not write to the store. */
    @FunctionalInterface
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(Key key, byte[] value);
    }

    byte @Nullable [] get(Key key);

    /** Visits the rows from one key to another, inclusive. */
    void scan(Key from, Key to, Visitor visitor);

    default <T> @Nullable T get(Key key, Function<Decoder, T> reader) {
        byte[] value = get(key);
        return value == null ? null : reader.apply(new Decoder(value));
    }

    /** Every row under a prefix. */
    default <T> List<T> list(Key prefix, Function<Decoder, T> reader) {
        return list(prefix, prefix.end(), Integer.MAX_VALUE, reader);
    }

    default <T> List<T> list(Key from, Key to, int limit, Function<Decoder, T> reader) {
        List<T> values = new ArrayList<>();
        scan(from, to, (key, value) -> values.add(reader.apply(new Decoder(value))) && values.size() < limit);
        return values;
    }
}
