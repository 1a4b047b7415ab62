package io.rerate.ratemaking.impact;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.Attributes;
import io.rerate.rating.portfolio.Portfolio;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The registrations in force on a comparison's day, with their customers' discounts. */
public final class InForce {
    private record Risk(
            String vehicleClass,
            Attributes attributes,
            @Nullable BigDecimal units) {}

    private record Likeness(Level level, int rescaledPct) {}

    private final Comparison comparison;
    private final List<Cohort> cohorts;

    public InForce(Comparison comparison, Portfolio portfolio) {
        Standings standings = new Standings(comparison, portfolio);
        // The cohorts of one risk stay together, so that a rater works out its base once.
        Map<Risk, Map<Likeness, Cohort>> byRisk = new LinkedHashMap<>();
        portfolio
                .registrations()
                .filter(registration -> registration.term().covers(comparison.on()))
                .forEach(registration -> {
                    Cohort own = standings.cohortOf(registration);
                    Risk risk = new Risk(registration.vehicleClass(), registration.attributes(), registration.units());
                    byRisk.computeIfAbsent(risk, unused -> new LinkedHashMap<>())
                            .computeIfAbsent(
                                    new Likeness(own.level(), own.rescaled().percent()), unused -> own)
                            .registrations()
                            .add(registration);
                });
        this.comparison = comparison;
        this.cohorts = byRisk.values().stream()
                .flatMap(alike -> alike.values().stream())
                .toList();
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    /** Some classes' premium before, and after under another new book, with discounts held still. */
    public Change premiumUnder(RateBook after, Predicate<String> classes) {
        Pricing pricing = new Pricing(new Comparison(comparison.before(), after, comparison.on()));
        Change total = Change.NONE;
        for (Cohort cohort : cohorts) {
            Change each = classes.test(cohort.first().vehicleClass()) ? pricing.premiumOf(cohort) : null;
            if (each != null) {
                total = total.plus(each.times(cohort.size()));
            }
        }
        return total;
    }
}
