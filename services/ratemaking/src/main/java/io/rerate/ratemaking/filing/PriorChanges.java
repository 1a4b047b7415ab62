package io.rerate.ratemaking.filing;

import io.rerate.ratemaking.level.RateChange;
import io.rerate.ratemaking.level.RateHistory;
import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The approved changes that a filing looks back on. */
record PriorChanges(RateHistory history, LocalDate renewals) {
    private static final int LOOKBACK_MONTHS = 18;
    private static final int MOST_SHOWN = 4;

    PriorChanges {
        Set<LocalDate> overall =
                history.of("", "").changes().stream().map(RateChange::date).collect(Collectors.toSet());
        for (RateChange change : history.changes()) {
            if (!overall.contains(change.date())) {
                throw new IllegalArgumentException("the prior changes of " + change.date()
                        + " need a row for all coverages, with no class and no component");
            }
            if (change.date().isAfter(renewals)) {
                throw new IllegalArgumentException(
                        "the prior change of " + change.date() + " comes after the new rates, of " + renewals);
            }
        }
    }

    LocalDate lookbackStart() {
        return renewals.minusMonths(LOOKBACK_MONTHS);
    }

    /** The latest few, oldest first. */
    List<LocalDate> recentDays() {
        List<LocalDate> days = history.of("", "").between(lookbackStart().minusDays(1), renewals).changes().stream()
                .map(RateChange::date)
                .toList();
        return days.subList(Math.max(0, days.size() - MOST_SHOWN), days.size());
    }

    /** Null unless it was given for that very line. */
    @Nullable
    BigDecimal pctOf(CoverageLine line, LocalDate day) {
        if (line.code().isEmpty() && !line.total()) {
            return null;
        }
        return history.changes().stream()
                .filter(change -> change.date().equals(day)
                        && change.vehicleClass().isEmpty()
                        && change.component().equals(line.code()))
                .map(RateChange::changePct)
                .findFirst()
                .orElse(null);
    }

    /** The guideline counts the changes after 1 January, and so not one of that very day. */
    RateHistory thisYear() {
        return history.of("", "").between(renewals.withDayOfYear(1), renewals);
    }

    BigDecimal cumulativePct(BigDecimal proposedPct) {
        return Ratios.rounded(Ratios.changePctOf(thisYear().factor().multiply(Ratios.factorOf(proposedPct))), 2);
    }
}
