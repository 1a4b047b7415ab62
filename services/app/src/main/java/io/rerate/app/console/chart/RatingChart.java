package io.rerate.app.console.chart;

import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.driver.RatingEntry;
import io.rerate.rating.value.Days;
import java.time.LocalDate;
import java.time.Period;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A driver's rating as a stepped line: solid up to a day, and projected after it. */
public final class RatingChart {
    /** A scale may take decades to climb, and the first years of that say enough. */
    private static final int YEARS_PROJECTED = 6;

    private final DriverStanding standing;
    private final LocalDate on;
    private final LocalDate first;
    private final LocalDate last;
    private final Axis ratings;

    public RatingChart(DriverStanding standing, LocalDate on) {
        this.standing = standing;
        this.on = on;
        List<RatingEntry> timeline = standing.timeline();
        this.first = (timeline.isEmpty() ? on : Days.earlier(on, timeline.get(0).date())).withDayOfYear(1);
        LocalDate lastKnown = timeline.stream()
                .filter(entry -> entry.incident() != null)
                .map(RatingEntry::date)
                .reduce(on, Days::later);
        this.last = lastKnown.plusYears(YEARS_PROJECTED).withDayOfYear(1);
        IntSummaryStatistics range = shown().mapToInt(RatingEntry::rating).summaryStatistics();
        this.ratings = Axis.around(Math.min(0, range.getMin()), Math.max(1, range.getMax()));
    }

    public Axis ratings() {
        return ratings;
    }

    public double x(LocalDate day) {
        return Axis.percent(Days.between(first, day), Days.between(first, last));
    }

    public List<LocalDate> years() {
        long step = Axis.roundStep(last.getYear() - first.getYear());
        return first.datesUntil(last.plusDays(1), Period.ofYears(1))
                .filter(day -> day.getYear() % step == 0)
                .toList();
    }

    public List<RatingEntry> incidents() {
        return shown().filter(entry -> entry.incident() != null).toList();
    }

    /** Each of these is an SVG path in a box of 100 by 100. */
    public String past() {
        return line(start(), on);
    }

    public String pastArea() {
        return past() + "V" + ratings.y(0) + "H" + x(start()) + "Z";
    }

    public String projected() {
        return line(on, last);
    }

    private LocalDate start() {
        return shown().map(RatingEntry::date).reduce(on, Days::earlier);
    }

    private String line(LocalDate from, LocalDate until) {
        StringBuilder path = new StringBuilder("M" + x(from) + " " + ratings.y(standing.ratingAtEndOf(from)));
        shown().filter(entry -> entry.date().isAfter(from) && !entry.date().isAfter(until))
                .forEach(entry -> path.append("H" + x(entry.date()) + "V" + ratings.y(entry.rating())));
        return path + "H" + x(until);
    }

    private Stream<RatingEntry> shown() {
        return standing.timeline().stream().filter(entry -> entry.date().isBefore(last));
    }
}
