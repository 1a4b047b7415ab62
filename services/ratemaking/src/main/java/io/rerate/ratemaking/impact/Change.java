package io.rerate.ratemaking.impact;

import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An amount before and after. */
public record Change(Money before, Money after) {
    public static final Change NONE = new Change(Money.ZERO, Money.ZERO);

    public Money amount() {
        return after.minus(before);
    }

    /** To two places; null if there was nothing before. */
    public @Nullable BigDecimal percent() {
        return percentOfBefore(amount());
    }

    public @Nullable BigDecimal percentOfBefore(Money part) {
        return before.equals(Money.ZERO)
                ? null
                : part.toDecimal().movePointRight(2).divide(before.toDecimal(), 2, RoundingMode.HALF_UP);
    }

    public Change plus(Change other) {
        return new Change(before.plus(other.before), after.plus(other.after));
    }

    public Change times(long count) {
        return new Change(before.times(count), after.times(count));
    }
}
