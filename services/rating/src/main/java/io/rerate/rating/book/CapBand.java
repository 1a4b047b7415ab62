package io.rerate.rating.book;

import io.rerate.rating.value.Range;
import java.math.BigDecimal;

/** The most that a previous rate in a range may move. */
public record CapBand(Range rate, Kind kind, BigDecimal amount) {
    public enum Kind {
        DOLLARS,
        PERCENT
    }

    /** Dollars, or a percent of the previous rate rounded down. */
    public BigDecimal limit(BigDecimal previousRate, Rounding rounding) {
        return kind == Kind.DOLLARS
                ? amount
                : rounding.down(previousRate.multiply(amount).movePointLeft(2));
    }
}
