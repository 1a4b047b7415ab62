package io.rerate.rating.fact;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A driver's opening rating.
 *
 * @param anniversary any date on the licence's anniversary, for a scale that is set once a year
 */
public record Driver(
        String id,
        int revision,
        LocalDate since,
        int rating,
        @Nullable LocalDate anniversary) implements Fact {
    public Driver {
        id = Checks.id("id", id);
        Checks.revision(revision);
        Checks.date("since", since);
        Checks.within("rating", rating, -FactLimits.RATING, FactLimits.RATING);
        if (anniversary != null) {
            Checks.date("anniversary", anniversary);
        }
    }

    @Override
    public FactType type() {
        return FactType.DRIVER;
    }
}
