package io.rerate.rating.driver;

import io.rerate.rating.value.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A point on a driver's timeline.
 *
 * @param incident the id of the claim or conviction, if that is the reason
 * @param driverPremium the yearly premium on the licence, under a scale that has one
 */
public record RatingEntry(
        LocalDate date,
        int rating,
        int discountPct,
        Reason reason,
        @Nullable String incident,
        @Nullable Money driverPremium) {

    public enum Reason {
        OPENING,
        CLEAR_YEAR,
        /** The yearly setting of a scale that moves once a year. */
        ANNIVERSARY,
        /** A new scale changed what the same rating is worth. */
        SCALE,
        CLAIM,
        CONVICTION;

        /** An incident holds only from the end of its day, so a term that starts that day is untouched. */
        public boolean holdsFromMorning() {
            return this != CLAIM && this != CONVICTION;
        }
    }
}
