package io.rerate.streams.task;

import io.rerate.rating.premium.Rater;

/** The published books, by the number of their publication. */
@FunctionalInterface
public interface Books {
    /** Waits, if need be, until it has the book. */
    Rater rater(int publication);
}
