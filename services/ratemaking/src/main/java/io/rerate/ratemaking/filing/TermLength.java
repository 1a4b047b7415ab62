package io.rerate.ratemaking.filing;

import io.rerate.rating.fact.Term;
import java.time.LocalDate;

/** The lengths by which a filing counts its terms. */
enum TermLength {
    THREE_MONTHS("3 months", 3),
    SIX_MONTHS("6 months", 6),
    TWELVE_MONTHS("12 months", 12),
    OTHER("Other", 0);

    final String label;
    private final int months;

    TermLength(String label, int months) {
        this.label = label;
        this.months = months;
    }

    /** As the term was sold, whether or not it is cancelled later. */
    static TermLength of(Term term) {
        for (TermLength length : values()) {
            if (length.fits(term)) {
                return length;
            }
        }
        return OTHER;
    }

    /** Where the last month lacks the start's day, the term may run to that month's end or stop a day short. */
    private boolean fits(Term term) {
        LocalDate later = term.start().plusMonths(months);
        boolean shortMonth = later.getDayOfMonth() != term.start().getDayOfMonth();
        return term.renewalDay().equals(later) || (shortMonth && term.expiry().equals(later));
    }
}
