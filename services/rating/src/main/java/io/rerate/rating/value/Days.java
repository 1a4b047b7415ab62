package io.rerate.rating.value;

import java.time.LocalDate;
import java.time.MonthDay;

/** Calendar arithmetic. */
public final class Days {
    private Days() {}

    /** The same day a year on; for 29 February it is 1 March, so that renewals leave no gap and no overlap. */
    public static LocalDate anniversary(LocalDate day) {
        LocalDate yearOn = day.plusYears(1);
        return yearOn.getDayOfMonth() == day.getDayOfMonth() ? yearOn : yearOn.plusDays(1);
    }

    /** That day of a year, or 1 March for a 29 February that the year lacks. */
    public static LocalDate inYear(MonthDay day, int year) {
        return day.isValidYear(year) ? day.atYear(year) : LocalDate.of(year, 3, 1);
    }

    /** The number of days from one day up to, but not including, another. */
    public static int between(LocalDate from, LocalDate until) {
        return Math.toIntExact(until.toEpochDay() - from.toEpochDay());
    }

    public static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    public static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
