package io.rerate.rating.driver;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.Offence;
import io.rerate.rating.book.PointsScale;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.Driver;
import io.rerate.rating.value.Days;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks one driver through the years on a points scale. */
final class PointsWalk {
    private final RateBook book;
    private final Timeline timeline;
    private final List<Penalty> penalties = new ArrayList<>();

    /** The day on which the current clear year began; null until the clock starts. */
    private @Nullable LocalDate clock;

    private int clearYearsInARow;
    private @Nullable LocalDate lastClaimDay;
    private int ratingAfterClaims;

    PointsWalk(RateBook book) {
        this.book = book;
        this.timeline = new Timeline(book.driverScales());
    }

    DriverRecord walk(String driver, DriverFacts facts) {
        Driver opening = facts.opening();
        LocalDate firstScaleDay = book.driverScales().firstDay();
        if (opening != null && firstScaleDay != null) {
            LocalDate start = Days.later(opening.since(), firstScaleDay);
            timeline.move(start, opening.rating(), RatingEntry.Reason.OPENING, null);
            clock = start;
        }
        for (Incident incident : Incident.of(book, facts)) {
            passClearYearsUpTo(incident.date());
            apply(incident);
            clock = incident.date();
            clearYearsInARow = 0;
        }
        passClearYearsUpTo(Timeline.HORIZON);
        return new DriverRecord(timeline.finish(driver), penalties);
    }

    private void passClearYearsUpTo(LocalDate lastDay) {
        LocalDate began = clock;
        while (began != null && !isAtTheTopForGood(began)) {
            LocalDate day = began.plusDays(clearYearsOn(began).days());
            if (day.isAfter(lastDay)) {
                return;
            }
            passClearYear(day);
            began = day;
        }
    }

    private boolean isAtTheTopForGood(LocalDate day) {
        return book.driverScales().changeAfter(day) == null
                && timeline.rating() >= Math.max(0, clearYearsOn(day).maxRating());
    }

    private void passClearYear(LocalDate day) {
        PointsScale.ClearYears rule = clearYearsOn(day);
        clearYearsInARow++;
        int rating = timeline.rating() < rule.maxRating() ? timeline.rating() + 1 : timeline.rating();
        if (rating < 0 && clearYearsInARow >= rule.neutralAfter()) {
            rating = 0;
        }
        if (rating != timeline.rating()) {
            timeline.move(day, rating, RatingEntry.Reason.CLEAR_YEAR, null);
        }
    }

    private PointsScale.ClearYears clearYearsOn(LocalDate day) {
        return scaleOn(day).clearYears();
    }

    private PointsScale scaleOn(LocalDate day) {
        return (PointsScale) requireNonNull(book.driverScales().on(day));
    }

    private void apply(Incident incident) {
        PointsScale scale = scaleOn(incident.date());
        boolean relieved = scale.sameDayRelief()
                && incident.is(Offence.Kind.TRAFFIC)
                && incident.date().equals(lastClaimDay);
        int rating = relieved && ratingAfterClaims >= 0 ? timeline.rating() : ratingAfter(incident);
        timeline.move(incident.date(), rating, incident.reason(), incident.key().id());
        if (incident.isClaim()) {
            lastClaimDay = incident.date();
            ratingAfterClaims = rating;
        }
        PointsScale.Penalties rule = scale.penalties();
        Money amount = penaltyOf(incident, rating, rule);
        if (rule.charged() && !relieved && amount.isPositive()) {
            penalties.add(new Penalty(incident.key(), incident.date(), rating, amount, rule.payableWithinDays()));
        }
    }

    private int ratingAfter(Incident incident) {
        int rating = timeline.rating();
        if (!incident.is(Offence.Kind.CRIMINAL)) {
            return rating - incident.points();
        }
        PointsScale.Criminal rule = scaleOn(incident.date()).criminal();
        return rating > rule.rating() ? rule.rating() : rating - rule.furtherPoints();
    }

    private static Money penaltyOf(Incident incident, int rating, PointsScale.Penalties rule) {
        Offence offence = incident.offence();
        if (offence != null && offence.kind() == Offence.Kind.CRIMINAL) {
            return offence.penalty();
        }
        return rule.perPoint().times(Math.max(0, -rating)).atMost(rule.max());
    }
}
