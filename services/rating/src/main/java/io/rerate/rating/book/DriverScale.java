package io.rerate.rating.book;

import io.rerate.rating.fact.Claim;
import io.rerate.rating.value.Money;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How incidents move a driver's rating, and what discount a rating earns. */
public sealed interface DriverScale permits PointsScale, AnnualScale {
    String title();

    /** The discount from each rating upwards. */
    NavigableMap<Integer, Integer> discountPct();

    /** What a claim costs its driver, if it counts. */
    OptionalInt pointsFor(Claim claim);

    /** The yearly premium on the licence, under a scale that has one. */
    default @Nullable Money driverPremiumAt(int rating) {
        return null;
    }

    /** Illustrative if any of its figures is invented. */
    default Source source() {
        return Source.PUBLISHED;
    }

    /** The discount at the highest key not above the rating, else 0. */
    default int discountAt(int rating) {
        Map.Entry<Integer, Integer> step = discountPct().floorEntry(rating);
        return step == null ? 0 : step.getValue();
    }
}
