package io.rerate.rating.driver;

import io.rerate.rating.book.Dated;
import io.rerate.rating.book.DriverScale;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a driver's entries in order, and adds one wherever a new scale changes what the rating is worth. */
final class Timeline {
    private final Dated<DriverScale> scales;
    private final List<RatingEntry> entries = new ArrayList<>();
    private @Nullable LocalDate nextScaleDay;
    private int rating;
    private int discountPct;

    Timeline(Dated<DriverScale> scales) {
        this.scales = scales;
        this.nextScaleDay = scales.firstDay();
    }

    int rating() {
        return rating;
    }

    void move(LocalDate day, int newRating, RatingEntry.Reason reason, @Nullable String incident) {
        passScalesUpTo(day);
        add(day, newRating, reason, incident);
    }

    DriverStanding finish(String driver) {
        passScalesUpTo(LocalDate.MAX);
        return new DriverStanding(driver, entries);
    }

    private void passScalesUpTo(LocalDate day) {
        while (nextScaleDay != null && !nextScaleDay.isAfter(day)) {
            LocalDate scaleDay = nextScaleDay;
            if (discountOn(scaleDay, rating) != discountPct) {
                add(scaleDay, rating, RatingEntry.Reason.SCALE, null);
            }
            nextScaleDay = scales.entries().higherKey(scaleDay);
        }
    }

    private void add(LocalDate day, int newRating, RatingEntry.Reason reason, @Nullable String incident) {
        rating = newRating;
        discountPct = discountOn(day, newRating);
        entries.add(new RatingEntry(day, rating, discountPct, reason, incident, null));
    }

    private int discountOn(LocalDate day, int atRating) {
        DriverScale scale = scales.on(day);
        return scale == null ? 0 : scale.discountAt(atRating);
    }
}
