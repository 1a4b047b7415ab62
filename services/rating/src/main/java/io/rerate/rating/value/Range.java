package io.rerate.rating.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Whole numbers from min to max, inclusive. An open end is the least or greatest long. */
public record Range(long min, long max) {
    private static final BigDecimal LEAST = BigDecimal.valueOf(Long.MIN_VALUE);
    private static final BigDecimal GREATEST = BigDecimal.valueOf(Long.MAX_VALUE);

    public Range {
        if (min > max) {
            throw new IllegalArgumentException("the range " + min + ".." + max + " runs backwards");
        }
    }

    public static Range upTo(long max) {
        return new Range(Long.MIN_VALUE, max);
    }

    public static Range from(long min) {
        return new Range(min, Long.MAX_VALUE);
    }

    /** A number with a fraction is raised to the next whole number before it is matched. */
    public static long raise(BigDecimal number) {
        return number.setScale(0, RoundingMode.CEILING).max(LEAST).min(GREATEST).longValueExact();
    }

    public boolean holds(long number) {
        return min <= number && number <= max;
    }

    public boolean overlaps(Range other) {
        return min <= other.max && other.min <= max;
    }

    /** As a book writes it: {@code 7}, {@code 1987..1991}, {@code ..1986} or {@code 2017..}. */
    @Override
    public String toString() {
        if (min == max) {
            return Long.toString(min);
        }
        return (min == Long.MIN_VALUE ? "" : Long.toString(min)) + ".."
                + (max == Long.MAX_VALUE ? "" : Long.toString(max));
    }
}
