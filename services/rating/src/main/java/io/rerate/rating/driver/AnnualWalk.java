package io.rerate.rating.driver;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.AnnualScale;
import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.Driver;
import io.rerate.rating.value.Days;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Walks one driver from anniversary to anniversary on a scale that is set once a year. It charges no penalties. */
final class AnnualWalk {
    private final RateBook book;
    private final LocalDate firstScaleDay;
    private final Timeline timeline;

    /** The incidents that the walk has yet to reach. */
    private final Deque<Incident> ahead = new ArrayDeque<>();

    /** The incidents that have happened, and wait for the anniversary whose period holds them. */
    private final Deque<Incident> waiting = new ArrayDeque<>();

    AnnualWalk(RateBook book) {
        this.book = book;
        this.firstScaleDay = requireNonNull(book.driverScales().firstDay());
        this.timeline = new Timeline(book.driverScales());
    }

    DriverRecord walk(String driver, DriverFacts facts) {
        ahead.addAll(Incident.of(book, facts));
        Driver opening = facts.opening();
        if (opening != null) {
            LocalDate since = opening.since();
            LocalDate anniversary = opening.anniversary();
            int rating = scaleOn(Days.later(since, firstScaleDay)).levels().nearest(opening.rating());
            timeline.move(since, rating, RatingEntry.Reason.OPENING, null);
            passAnniversaries(since, MonthDay.from(anniversary == null ? since : anniversary));
        } else if (!ahead.isEmpty()) {
            LocalDate firstIncident = ahead.element().date();
            passAnniversaries(firstIncident, MonthDay.from(firstIncident));
        }
        return new DriverRecord(timeline.finish(driver), List.of());
    }

    private void passAnniversaries(LocalDate since, MonthDay anniversary) {
        LocalDate knownFrom = Days.later(since, firstScaleDay);
        for (int year = knownFrom.getYear(); year <= Timeline.HORIZON.getYear(); year++) {
            LocalDate day = Days.inYear(anniversary, year);
            if (!day.isAfter(knownFrom)) {
                continue;
            }
            noteIncidentsBefore(day);
            LocalDate periodEnd = day.minusDays(scaleOn(day).periodEndsDaysBefore());
            if (!periodEnd.isBefore(knownFrom)) {
                setRating(day, periodEnd);
            }
            if (isAtTheTopForGood(day)) {
                return;
            }
        }
    }

    /** An incident shows on its own day, though the rating stays until an anniversary. */
    private void noteIncidentsBefore(LocalDate day) {
        while (!ahead.isEmpty() && ahead.element().date().isBefore(day)) {
            Incident incident = ahead.remove();
            timeline.move(
                    incident.date(),
                    timeline.rating(),
                    incident.reason(),
                    incident.key().id());
            waiting.add(incident);
        }
    }

    private void setRating(LocalDate day, LocalDate periodEnd) {
        boolean clear = true;
        long points = 0;
        while (!waiting.isEmpty() && !waiting.element().date().isAfter(periodEnd)) {
            points += waiting.remove().points();
            clear = false;
        }
        AnnualScale.Levels levels = scaleOn(day).levels();
        int rating = clear ? levels.afterClearYear(timeline.rating()) : levels.nearest(timeline.rating() - points);
        if (rating != timeline.rating()) {
            timeline.move(day, rating, RatingEntry.Reason.ANNIVERSARY, null);
        }
    }

    private boolean isAtTheTopForGood(LocalDate day) {
        return ahead.isEmpty()
                && waiting.isEmpty()
                && book.driverScales().changeAfter(day) == null
                && timeline.rating() == scaleOn(day).levels().max();
    }

    private AnnualScale scaleOn(LocalDate day) {
        return (AnnualScale) requireNonNull(book.driverScales().on(day));
    }
}
