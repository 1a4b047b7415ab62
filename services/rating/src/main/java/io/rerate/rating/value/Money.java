package io.rerate.rating.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An amount in whole cents. Arithmetic that would overflow throws. */
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    /** Converts exactly, and throws {@link ArithmeticException} for a fraction of a cent. */
    public static Money of(BigDecimal amount) {
        return new Money(amount.movePointRight(2).longValueExact());
    }

    public static Money of(String amount) {
        return of(new BigDecimal(amount));
    }

    public Money plus(Money other) {
        return new Money(Math.addExact(cents, other.cents));
    }

    public Money minus(Money other) {
        return new Money(Math.subtractExact(cents, other.cents));
    }

    public Money times(long factor) {
        return new Money(Math.multiplyExact(cents, factor));
    }

    /** This amount × part ÷ whole, rounded half up to the cent. */
    public Money proRata(long part, long whole) {
        return part == whole
                ? this
                : new Money(BigDecimal.valueOf(times(part).cents)
                        .divide(BigDecimal.valueOf(whole), RoundingMode.HALF_UP)
                        .longValueExact());
    }

    public Money atMost(Money limit) {
        return cents <= limit.cents ? this : limit;
    }

    public Money atLeast(Money limit) {
        return cents >= limit.cents ? this : limit;
    }

    public boolean isPositive() {
        return cents > 0;
    }

    /** The amount with exactly two places. */
    public BigDecimal toDecimal() {
        return BigDecimal.valueOf(cents, 2);
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }

    @Override
    public String toString() {
        // With two places this never has an exponent, and it is much faster than toPlainString.
        return toDecimal().toString();
    }
}
