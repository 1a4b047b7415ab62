package io.rerate.ratemaking.indicate;

import io.rerate.ratemaking.level.Ratios;
import io.rerate.rating.fact.Claim;
import io.rerate.rating.value.Money;
import java.math.BigDecimal;

/** The exposure, premiums and claims of some terms. */
final class Tally {
    /** A day is a whole number of these parts, in a leap year too. */
    private static final long PARTS_OF_A_YEAR = 365L * 366;

    private long exposureParts;
    private Money earnedPremium = Money.ZERO;
    private Money onLevelBase = Money.ZERO;
    private Money onLevelPremium = Money.ZERO;
    private long claims;
    private Money losses = Money.ZERO;

    void earn(RecordedTerm term, int year) {
        exposureParts += term.daysIn(year) * (PARTS_OF_A_YEAR / term.term().daysInYear());
        earnedPremium = earnedPremium.plus(term.earnedIn(year, term.billed().amount()));
        onLevelBase = onLevelBase.plus(term.earnedIn(year, term.undiscountedToday()));
        onLevelPremium = onLevelPremium.plus(term.earnedIn(year, term.today()));
    }

    void add(Claim claim) {
        claims++;
        losses = losses.plus(claim.paid());
    }

    BigDecimal exposures() {
        return Ratios.ratio(BigDecimal.valueOf(exposureParts), BigDecimal.valueOf(PARTS_OF_A_YEAR));
    }

    BigDecimal earnedPremium() {
        return earnedPremium.toDecimal();
    }

    BigDecimal onLevelBase() {
        return onLevelBase.toDecimal();
    }

    BigDecimal onLevelPremium() {
        return onLevelPremium.toDecimal();
    }

    BigDecimal claims() {
        return BigDecimal.valueOf(claims);
    }

    BigDecimal losses() {
        return losses.toDecimal();
    }
}
