package io.rerate.streams.task;

import io.rerate.rating.book.RateBook;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import org.jspecify.annotations.Nullable;

/** The part of a task that differs from stage to stage. Times are in milliseconds, and only decide when work is done. */
public interface Handler {
    /**
     * The end of one bounded step of a sweep.
     *
     * @param next where to go on from, or null when the sweep is over
     */
    record Swept(@Nullable Key next, int rows) {}

    void handle(Message.Routed message, Delivery delivery, long now);

    /** Where a sweep must start after a change of book, or null if none is needed. */
    default @Nullable Key sweepStart(@Nullable RateBook former, RateBook current) {
        return null;
    }

    /** Brings about that many rows to the current book. */
    default Swept sweep(Key from, int rows) {
        return new Swept(null, 0);
    }

    /** Does a bounded step of the work that it put off and that is now due, and returns whether there was any. */
    default boolean release(long now) {
        return false;
    }

    /** Makes all the work that it has put off so far due. */
    default void hurry() {}

    /** Whether any of the work that {@link #hurry} made due is left. */
    default boolean isHurrying() {
        return false;
    }
}
