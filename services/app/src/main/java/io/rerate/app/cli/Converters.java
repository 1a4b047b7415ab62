package io.rerate.app.cli;

import io.rerate.rating.fact.FactLimits;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, and says what was expected in place of a bad one. */
final class Converters {
    private static final Pattern DURATION = Pattern.compile("0*([1-9][0-9]{0,5})(s|m|h|)");

    private Converters() {}

    static LocalDate date(String text) {
        LocalDate date;
        try {
            date = LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("'" + text + "' is not a date like 2026-06-01");
        }
        if (date.getYear() < FactLimits.FIRST_YEAR || date.getYear() > FactLimits.LAST_YEAR) {
            throw new TypeConversionException(
                    "the year must be from " + FactLimits.FIRST_YEAR + " to " + FactLimits.LAST_YEAR);
        }
        return date;
    }

    static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text.strip());
        if (!parts.matches()) {
            throw new TypeConversionException("'" + text + "' is not a time like 90s, 10m or 2h");
        }
        long amount = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "h" -> Duration.ofHours(amount);
            case "m" -> Duration.ofMinutes(amount);
            default -> Duration.ofSeconds(amount);
        };
    }
}
