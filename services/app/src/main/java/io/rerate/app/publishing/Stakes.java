package io.rerate.app.publishing;

import io.rerate.ratemaking.impact.BillingChange;
import io.rerate.rating.value.Money;
import java.util.List;

/**
 * What the guards protect: the sum of a {@link BillingChange}, small enough to keep.
 *
 * @param corrections how many billed amounts would change
 * @param refunds as a positive amount
 * @param unrated how many rated facts would be left unrated
 * @param newlyBilled how many facts only the new book can rate
 */
public record Stakes(
        long corrections,
        Money charges,
        Money refunds,
        List<BillingChange.Correction> firstCorrections,
        long unrated,
        Money billedForUnrated,
        List<String> firstUnrated,
        long newlyBilled,
        Money newlyBilledAmount,
        long offersChanged) {
    private static final int EXAMPLES = 3;

    public static Stakes of(BillingChange change) {
        return new Stakes(
                change.corrections().size(),
                change.charges(),
                change.refunds(),
                change.corrections().stream().limit(EXAMPLES).toList(),
                change.unrated().size(),
                change.billedForUnrated(),
                change.unrated().entrySet().stream()
                        .limit(EXAMPLES)
                        .map(fact -> fact.getKey() + ": " + fact.getValue())
                        .toList(),
                change.newlyBilled().size(),
                change.newlyBilledAmount(),
                change.offersChanged());
    }

    public boolean needsRetroactive(Consent consent) {
        return corrections > 0 && !consent.retroactive();
    }

    public boolean needsAllowUnrated(Consent consent) {
        return unrated > 0 && !consent.allowUnrated();
    }

    public boolean areCoveredBy(Consent consent) {
        return !needsRetroactive(consent) && !needsAllowUnrated(consent);
    }

    /** Facts never stop arriving, so a consent has to outlast a few of them: as many as move each figure by 1%. */
    boolean isNear(Stakes seen) {
        return isNear(charges.cents(), seen.charges.cents())
                && isNear(refunds.cents(), seen.refunds.cents())
                && isNear(newlyBilledAmount.cents(), seen.newlyBilledAmount.cents())
                && isNear(unrated, seen.unrated);
    }

    private static boolean isNear(long now, long seen) {
        return Math.abs(now - seen) <= seen / 100;
    }

    /** What billing would be sent in all. */
    public Money net() {
        return charges.minus(refunds).plus(newlyBilledAmount);
    }
}
