package io.rerate.files.book;

import io.rerate.rating.book.DriverScale;
import io.rerate.rating.book.PointsScale;
import io.rerate.rating.fact.FactLimits;

/** Reads the keys of {@code driver-scale/DATE.yaml}. */
final class DriverScaleReader {
    private static final int MOST_DAYS = 36_500;

    private DriverScaleReader() {}

    static DriverScale read(Settings keys) {
        return new PointsScale(
                keys.get("title").textOr(""),
                keys.byRating("discount_pct", percent -> percent.whole(-1000, 100)),
                new PointsScale.ClearYears(
                        keys.get("clear_year_days").whole(1, MOST_DAYS),
                        rating(keys.get("max_rating")),
                        keys.get("neutral_after_clear_years").whole(0, 1000)),
                new PointsScale.Penalties(
                        keys.get("penalties").flag(),
                        keys.get("penalty_per_point").money(),
                        keys.get("max_penalty").money(),
                        keys.get("payable_within_days").whole(0, MOST_DAYS)),
                new PointsScale.Criminal(
                        rating(keys.get("criminal_rating")), points(keys.get("criminal_further_points"))),
                keys.get("same_day_relief").flag(),
                keys.list("collisions", DriverScaleReader::collision));
    }

    private static PointsScale.Collision collision(Settings keys) {
        return new PointsScale.Collision(
                keys.get("min_fault_pct").whole(0, 100), keys.get("min_paid").money(), points(keys.get("points")));
    }

    private static int rating(Field field) {
        return field.whole(-FactLimits.RATING, FactLimits.RATING);
    }

    static int points(Field field) {
        return field.whole(0, FactLimits.RATING);
    }
}
