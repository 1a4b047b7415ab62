package io.rerate.ratemaking.indicate;

import static java.util.Objects.requireNonNull;

import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One value of a rating variable, from its raw relativity to its new one. Nothing is rounded on the way. */
record Relativity(
        Observed observed,
        BigDecimal balancedRaw,
        BigDecimal balancedCurrent,
        BigDecimal credibility,
        BigDecimal weighted,
        BigDecimal proposed) {
    /** Relativities are balanced within one variable of one major class. */
    record Variable(String majorClass, String name) {
        @Override
        public String toString() {
            return (majorClass + " " + name).strip();
        }
    }

    /**
     * What the experience and today's rates say about a value.
     *
     * @param code what a table of cells calls the value
     * @param selectedCredibility replaces the formula's, from 0 to 1
     */
    record Observed(
            Variable variable,
            String value,
            String code,
            BigDecimal earnedUnits,
            BigDecimal raw,
            BigDecimal currentUnits,
            BigDecimal current,
            @Nullable BigDecimal selectedCredibility) {}

    /** In the order given. */
    static List<Relativity> of(List<Observed> rows, Assumptions.Weighting weighting) {
        Map<Observed, Relativity> results = new HashMap<>();
        rows.stream()
                .collect(Collectors.groupingBy(Observed::variable, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(values -> weigh(values, weighting).forEach(result -> results.put(result.observed(), result)));
        return rows.stream().map(row -> requireNonNull(results.get(row))).toList();
    }

    private static List<Relativity> weigh(List<Observed> values, Assumptions.Weighting weighting) {
        Function<Observed, BigDecimal> raw = balanced(values, Observed::raw, "raw");
        Function<Observed, BigDecimal> current = balanced(values, Observed::current, "current");
        Function<Observed, BigDecimal> credibility = value ->
                Objects.requireNonNullElse(value.selectedCredibility(), weighting.credibilityOf(value.earnedUnits()));
        Function<Observed, BigDecimal> weighted =
                value -> Ratios.blend(credibility.apply(value), raw.apply(value), current.apply(value));
        Function<Observed, BigDecimal> proposed = balanced(values, weighted, "weighted");
        return values.stream()
                .map(value -> new Relativity(
                        value,
                        raw.apply(value),
                        current.apply(value),
                        credibility.apply(value),
                        weighted.apply(value),
                        proposed.apply(value)))
                .toList();
    }

    /** Scaled so that their mean over today's units is 1. */
    private static Function<Observed, BigDecimal> balanced(
            List<Observed> values, Function<Observed, BigDecimal> relativity, String kind) {
        BigDecimal weightedSum =
                Ratios.sum(values, value -> value.currentUnits().multiply(relativity.apply(value)));
        if (weightedSum.signum() == 0) {
            throw new IllegalArgumentException(
                    "the " + kind + " relativities of " + values.get(0).variable()
                            + " cannot be balanced: no value has both current units and a relativity above 0");
        }
        BigDecimal mean = Ratios.ratio(weightedSum, Ratios.sum(values, Observed::currentUnits));
        return value -> Ratios.ratio(relativity.apply(value), mean);
    }
}
