package io.rerate.ratemaking.indicate;

import static java.util.Objects.requireNonNull;

import io.rerate.ratemaking.level.RateHistory;
import io.rerate.ratemaking.level.Ratios;
import io.rerate.rating.value.Codes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The change that a segment needs: its experience, weighted by its credibility against what it pays today. Amounts are
 * averages for one vehicle.
 *
 * @param standard the claims needed for full credibility
 */
record ClassIndication(
        Segment segment, Projection premiums, Projection losses, Assumptions.Loadings loadings, BigDecimal standard) {
    ClassIndication {
        if (premiums.average().signum() == 0) {
            throw new IllegalArgumentException(segment + " has no premium in any year, so no change can be indicated");
        }
    }

    /** In the order in which the segments first come. */
    static List<ClassIndication> of(
            List<ExperienceYear> experience,
            RateHistory history,
            List<CredibilityGroup> groups,
            Assumptions assumptions) {
        List<LevelledYear> all = experience.stream()
                .map(year -> LevelledYear.of(year, history, assumptions.loadings()))
                .toList();
        LocalDate effective = effectiveDay(experience, assumptions);
        Map<String, BigDecimal> standards = new HashMap<>();
        groups.forEach(group -> standards.put(Codes.code(group.name()), group.standard()));
        Map<String, List<LevelledYear>> pools = all.stream()
                .collect(Collectors.groupingBy(
                        year -> year.experience().segment().component()));
        List<ClassIndication> indications = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(
                        year -> year.experience().segment(), LinkedHashMap::new, Collectors.toList()))
                .forEach((segment, years) -> {
                    List<LevelledYear> pool = requireNonNull(pools.get(segment.component()));
                    indications.add(new ClassIndication(
                            segment,
                            Projection.of(
                                    years,
                                    pool,
                                    LevelledYear::premium,
                                    assumptions.trends().premiumPct(),
                                    effective),
                            Projection.of(
                                    years,
                                    pool,
                                    LevelledYear::losses,
                                    assumptions.trends().lossPct(),
                                    effective),
                            assumptions.loadings(),
                            standards.getOrDefault(segment.vehicleClass(), CredibilityGroup.BASIC_STANDARD)));
                });
        return indications;
    }

    private static LocalDate effectiveDay(List<ExperienceYear> experience, Assumptions assumptions) {
        int lastYear = experience.stream().mapToInt(ExperienceYear::year).max().orElseThrow();
        LocalDate effective = Objects.requireNonNullElse(assumptions.effective(), LocalDate.of(lastYear + 1, 1, 1));
        if (effective.getYear() < lastYear) {
            throw new IllegalArgumentException(
                    "the new rates start on " + effective + ", but the experience runs to " + lastYear);
        }
        return effective;
    }

    List<LevelledYear> years() {
        return premiums.years();
    }

    BigDecimal claims() {
        return Ratios.sum(years(), year -> year.experience().claims());
    }

    /** Expenses and credits are budgeted, not trended, so the latest year's stand. */
    ExperienceYear latest() {
        return Collections.max(years(), Comparator.comparingInt(LevelledYear::year))
                .experience();
    }

    BigDecimal fixedExpenses() {
        return Ratios.ratio(latest().fixedExpenses(), latest().exposures()).add(loadings.fixedExpense());
    }

    BigDecimal credits() {
        return Ratios.ratio(latest().credits(), latest().exposures());
    }

    BigDecimal experiencePremium() {
        return Ratios.ratio(losses.average().add(fixedExpenses()).subtract(credits()), loadings.shareLeftForCosts());
    }

    BigDecimal onLevelPremium() {
        return premiums.average();
    }

    BigDecimal credibility() {
        return Ratios.ratio(claims(), standard).sqrt(Ratios.PRECISION).min(BigDecimal.ONE);
    }

    BigDecimal requiredPremium() {
        return Ratios.blend(credibility(), experiencePremium(), onLevelPremium());
    }

    BigDecimal changePct() {
        return Ratios.changePctOf(Ratios.ratio(requiredPremium(), onLevelPremium()));
    }

    /** Over all segments, at their latest year's exposures. */
    static BigDecimal overallChangePct(List<ClassIndication> all) {
        return Ratios.changePctOf(Ratios.ratio(
                Ratios.sum(
                        all, one -> one.requiredPremium().multiply(one.latest().exposures())),
                Ratios.sum(
                        all, one -> one.onLevelPremium().multiply(one.latest().exposures()))));
    }
}
