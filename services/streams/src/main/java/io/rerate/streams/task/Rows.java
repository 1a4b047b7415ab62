package io.rerate.streams.task;

import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.Key;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A task's store. What is written here commits together with what the task sends. */
public interface Rows extends RowReader {
    void put(Key key, byte[] value);

    void delete(Key key);

    long approximateCount();

    /** Writes a row, or removes it if the value is null. */
    default <T> void set(Key key, @Nullable T value, BiConsumer<Encoder, T> writer) {
        if (value == null) {
            delete(key);
        } else {
            put(key, new Encoder().with(value, writer).toBytes());
        }
    }
}
