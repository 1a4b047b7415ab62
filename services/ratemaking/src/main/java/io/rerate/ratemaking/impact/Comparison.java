package io.rerate.ratemaking.impact;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.book.RateProgram;
import java.time.LocalDate;

/** A year under the old book's program of the day before, against a year under the new book's program of the day. */
public record Comparison(RateBook before, RateBook after, LocalDate on) {
    public Comparison {
        if (before.programs().on(on.minusDays(1)) == null) {
            throw new IllegalArgumentException("the book " + before.identity().name() + " has no program in force on "
                    + on.minusDays(1) + ", so there is nothing to compare with; give another day or base book");
        }
        if (after.programs().on(on) == null) {
            throw new IllegalArgumentException(
                    "the book " + after.identity().name() + " has no program in force on " + on);
        }
        if (!before.currency().equals(after.currency())) {
            throw new IllegalArgumentException(
                    "amounts in " + before.currency() + " and " + after.currency() + " cannot be compared");
        }
    }

    /** On the day that the new book's latest program starts. */
    public static Comparison of(RateBook before, RateBook after) {
        return new Comparison(before, after, after.programs().entries().lastKey());
    }

    public LocalDate dayBefore() {
        return on.minusDays(1);
    }

    public RateProgram programBefore() {
        return requireNonNull(before.programs().on(dayBefore()));
    }

    public RateProgram programAfter() {
        return requireNonNull(after.programs().on(on));
    }

    /** Whether the old book and the new are the same, so that only its programs are compared. */
    public boolean isWithinOneBook() {
        return before.equals(after);
    }
}
