package io.rerate.rating.book;

import java.util.Map;
import java.util.NavigableMap;

/** How incidents move a driver's rating, and what discount a rating earns. */
public sealed interface DriverScale permits PointsScale {
    String title();

    /** The discount from each rating upwards. */
    NavigableMap<Integer, Integer> discountPct();

    /** The discount at the highest key not above the rating, else 0. */
    default int discountAt(int rating) {
        Map.Entry<Integer, Integer> step = discountPct().floorEntry(rating);
        return step == null ? 0 : step.getValue();
    }
}
