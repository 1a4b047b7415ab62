package io.rerate.rating.ledger;

import io.rerate.rating.value.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry in a registration's ledger of premiums or of offers.
 *
 * @param charge in a VOID event, the charge that is taken back, whose amount is {@code previous}
 */
public record PremiumEvent(
        String registration, long sequence, Status status, Charge charge, Money previous, Stamp stamp) {
    /** What the account owes after this event: the contract's {@code premium}. */
    public Money amount() {
        return status == Status.PRICED ? charge.premium().amount() : Money.ZERO;
    }

    public Money delta() {
        return amount().minus(previous);
    }

    /** The events, none to two, that bring a ledger from its last event to what is now owed, or to nothing. */
    public static List<PremiumEvent> between(
            String registration, @Nullable PremiumEvent last, @Nullable Charge owed, Stamp stamp) {
        long next = last == null ? 1 : last.sequence + 1;
        if (last == null || last.status == Status.VOID) {
            return owed == null
                    ? List.of()
                    : List.of(new PremiumEvent(registration, next, Status.PRICED, owed, Money.ZERO, stamp));
        }
        if (owed != null && owed.customer().equals(last.charge.customer())) {
            return owed.billsAs(last.charge)
                    ? List.of()
                    : List.of(new PremiumEvent(registration, next, Status.PRICED, owed, last.amount(), stamp));
        }
        PremiumEvent voided = new PremiumEvent(registration, next, Status.VOID, last.charge, last.amount(), stamp);
        return owed == null
                ? List.of(voided)
                : List.of(voided, new PremiumEvent(registration, next + 1, Status.PRICED, owed, Money.ZERO, stamp));
    }
}
