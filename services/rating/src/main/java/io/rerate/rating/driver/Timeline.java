package io.rerate.rating.driver;

import io.rerate.rating.book.Dated;
import io.rerate.rating.book.DriverScale;
import io.rerate.rating.fact.FactLimits;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects a driver's entries in order, and adds one wherever a new scale changes what the rating is worth. */
final class Timeline {
    /** Projection stops after the last day on which a renewal can start. */
    static final LocalDate HORIZON = LocalDate.of(FactLimits.LAST_YEAR + 1, 12, 31);

    private final Dated<DriverScale> scales;
    private final List<RatingEntry> entries = new ArrayList<>();
    private @Nullable LocalDate nextScaleDay;
    private int rating;
    private int discountPct;
    private @Nullable Money driverPremium;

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
            if (changesWorth(scaleDay)) {
                add(scaleDay, rating, RatingEntry.Reason.SCALE, null);
            }
            nextScaleDay = scales.changeAfter(scaleDay);
        }
    }

    /** A driver with no entry yet holds no licence that we know of, and so owes no driver premium. */
    private boolean changesWorth(LocalDate scaleDay) {
        return discountOn(scaleDay, rating) != discountPct
                || (!entries.isEmpty() && !Objects.equals(driverPremiumOn(scaleDay, rating), driverPremium));
    }

    private void add(LocalDate day, int newRating, RatingEntry.Reason reason, @Nullable String incident) {
        rating = newRating;
        discountPct = discountOn(day, newRating);
        driverPremium = driverPremiumOn(day, newRating);
        entries.add(new RatingEntry(day, rating, discountPct, reason, incident, driverPremium));
    }

    private @Nullable Money driverPremiumOn(LocalDate day, int atRating) {
        DriverScale scale = scales.on(day);
        return scale == null ? null : scale.driverPremiumAt(atRating);
    }

    private int discountOn(LocalDate day, int atRating) {
        DriverScale scale = scales.on(day);
        return scale == null ? 0 : scale.discountAt(atRating);
    }
}
