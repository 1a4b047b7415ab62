package io.rerate.ratemaking.indicate;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One segment's totals for one calendar year.
 *
 * @param exposures vehicle-years, above 0
 * @param earnedPremium after discounts, with the capital margin
 * @param onLevelPremium the same at today's rates, if the terms were repriced one by one
 * @param losses discounted, with adjusting expenses
 * @param capitalMarginPct the margin in today's rates, where the segment has its own
 */
record ExperienceYear(
        Segment segment,
        int year,
        BigDecimal exposures,
        BigDecimal earnedPremium,
        @Nullable BigDecimal onLevelPremium,
        BigDecimal losses,
        BigDecimal claims,
        BigDecimal fixedExpenses,
        BigDecimal credits,
        @Nullable BigDecimal capitalMarginPct) {}
