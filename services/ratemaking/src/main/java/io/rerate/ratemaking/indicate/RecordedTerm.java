package io.rerate.ratemaking.indicate;

import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Term;
import io.rerate.rating.premium.Premium;
import io.rerate.rating.value.Money;

/**
 * A term as it was billed, and as today's program and driver scale would price it.
 *
 * @param today what the same days would cost
 */
record RecordedTerm(Term term, Premium billed, Money today, Money undiscountedToday, boolean paidOnce) {
    /** A term that pays once belongs wholly to the year of its start. */
    int daysIn(int year) {
        if (paidOnce) {
            return year == term.start().getYear() ? term.daysCovered() : 0;
        }
        return term.daysCoveredIn(year);
    }

    int yearOf(Claim claim) {
        return (paidOnce ? term.start() : claim.date()).getYear();
    }

    Money earnedIn(int year, Money amount) {
        return amount.proRata(daysIn(year), term.daysCovered());
    }
}
