package io.rerate.rating.book;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Rounding to a multiple of a class's {@code round_to}.
 *
 * @param unit a positive whole number of cents, such as 1 or 0.05
 */
public record Rounding(BigDecimal unit, RoundingMode mode) {
    public static Rounding halfUp(BigDecimal unit) {
        return new Rounding(unit, RoundingMode.HALF_UP);
    }

    public BigDecimal round(BigDecimal amount) {
        return toMultiple(amount, mode);
    }

    public BigDecimal down(BigDecimal amount) {
        return toMultiple(amount, RoundingMode.DOWN);
    }

    /** The amount × (1 + percent), rounded. */
    public BigDecimal plusPercent(BigDecimal amount, BigDecimal percent) {
        return round(amount.multiply(BigDecimal.ONE.add(percent.movePointLeft(2))));
    }

    private BigDecimal toMultiple(BigDecimal amount, RoundingMode direction) {
        return amount.divide(unit, 0, direction).multiply(unit).setScale(2, RoundingMode.UNNECESSARY);
    }
}
