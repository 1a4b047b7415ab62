package io.rerate.ratemaking.indicate;

import io.rerate.ratemaking.level.RateHistory;
import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A year of experience, with its premium at today's rates and without the capital margin. */
record LevelledYear(ExperienceYear experience, BigDecimal onLevelPremium, BigDecimal capitalMarginPct) {
    static LevelledYear of(ExperienceYear year, RateHistory history, Assumptions.Loadings loadings) {
        BigDecimal onLevel = year.onLevelPremium();
        if (onLevel == null) {
            RateHistory own =
                    history.of(year.segment().vehicleClass(), year.segment().component());
            onLevel = year.earnedPremium().multiply(own.onLevelFactor(year.year()), Ratios.PRECISION);
        }
        return new LevelledYear(
                year, onLevel, Objects.requireNonNullElse(year.capitalMarginPct(), loadings.capitalMarginPct()));
    }

    @Nullable
    BigDecimal onLevelFactor() {
        return Ratios.ratioOrNull(onLevelPremium, experience.earnedPremium());
    }

    BigDecimal premium() {
        return Ratios.ratio(onLevelPremium, Ratios.factorOf(capitalMarginPct));
    }

    BigDecimal losses() {
        return experience.losses();
    }

    BigDecimal exposures() {
        return experience.exposures();
    }

    int year() {
        return experience.year();
    }
}
