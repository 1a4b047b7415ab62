package io.rerate.ratemaking.indicate;

import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an actuary chooses, as opposed to what the tables record.
 *
 * @param effective the first day of the new rates; null for the 1 January after the last year of experience
 */
public record Assumptions(@Nullable LocalDate effective, Loadings loadings, Trends trends, Weighting weighting) {

    /**
     * What a premium pays for besides claims.
     *
     * @param fixedExpense for each vehicle, on top of what the experience records
     */
    public record Loadings(
            BigDecimal variableExpensePct,
            BigDecimal breakEvenMarginPct,
            BigDecimal capitalMarginPct,
            BigDecimal fixedExpense) {
        public static final Loadings NONE =
                new Loadings(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

        public Loadings {
            require(
                    variableExpensePct.add(breakEvenMarginPct).compareTo(BigDecimal.valueOf(100)) < 0,
                    "variable expenses and the break-even margin must add up to less than 100%");
            requireChange(capitalMarginPct, "the capital margin");
            require(fixedExpense.signum() >= 0, "the fixed expense must not be negative");
        }

        BigDecimal shareLeftForCosts() {
            return Ratios.factorOf(variableExpensePct.add(breakEvenMarginPct).negate());
        }
    }

    /** Yearly trends that replace the fitted ones, where they are given. */
    public record Trends(
            @Nullable BigDecimal premiumPct, @Nullable BigDecimal lossPct) {
        public static final Trends FITTED = new Trends(null, null);

        public Trends {
            requireChange(premiumPct, "the premium trend");
            requireChange(lossPct, "the loss trend");
        }
    }

    /**
     * How relativities are weighted and turned into rates.
     *
     * @param halfCredibleUnits the earned units that get a credibility of one half
     * @param balancingFactor null to balance each class's mean rate to its class average
     */
    public record Weighting(
            BigDecimal halfCredibleUnits,
            BigDecimal minCredibilityPct,
            @Nullable BigDecimal balancingFactor) {
        public static final Weighting DEFAULT = new Weighting(BigDecimal.valueOf(60_000), BigDecimal.TEN, null);

        public Weighting {
            require(halfCredibleUnits.signum() > 0, "the units for half credibility must be above 0");
            require(
                    minCredibilityPct.signum() >= 0 && minCredibilityPct.compareTo(BigDecimal.valueOf(100)) <= 0,
                    "the least credibility must be from 0 to 100%");
            require(balancingFactor == null || balancingFactor.signum() > 0, "the balancing factor must be above 0");
        }

        BigDecimal credibilityOf(BigDecimal earnedUnits) {
            return Ratios.ratio(earnedUnits, earnedUnits.add(halfCredibleUnits))
                    .max(minCredibilityPct.movePointLeft(2));
        }
    }

    private static void requireChange(@Nullable BigDecimal pct, String name) {
        require(pct == null || Ratios.factorOf(pct).signum() > 0, name + " must be above -100%");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
