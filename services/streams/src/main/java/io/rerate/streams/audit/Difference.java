package io.rerate.streams.audit;

import io.rerate.rating.value.Money;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that the live topics say otherwise than a recomputation or a replay.
 *
 * @param id a registration, an incident as {@code claim/c1}, a customer, or an unrated fact as {@code type/id}
 * @param customer who is billed; empty unless it is an amount
 * @param live null if the live topics have no such amount, and {@code other} likewise
 * @param detail what else differs, with the live value first
 */
public record Difference(
        Kind kind,
        String id,
        String customer,
        @Nullable Money live,
        @Nullable Money other,
        String detail) {
    public enum Kind {
        PREMIUM,
        RENEWAL,
        PENALTY,
        DRIVER,
        BUSINESS,
        UNRATED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isAmount() {
            return this == PREMIUM || this == RENEWAL || this == PENALTY;
        }
    }

    /** What it would take to bring the live amount to the other. */
    public Money delta() {
        return Objects.requireNonNullElse(other, Money.ZERO).minus(Objects.requireNonNullElse(live, Money.ZERO));
    }
}
