package io.rerate.app.console.chart;

import io.rerate.rating.premium.Premium;
import io.rerate.rating.premium.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A worksheet as bars, each of which starts where the last one ended. */
public record Waterfall(List<Bar> bars, Bar total, List<Step> asides) {
    /** These steps lead up to the table rate, and their results are not running totals. */
    private static final Set<String> ASIDES = Set.of("rate_group", "coverage");

    private static final double THINNEST = 0.6;

    /** The first bar and the total have no change. */
    public record Bar(
            String step,
            List<Step.Input> inputs,
            @Nullable BigDecimal change,
            BigDecimal result,
            double x,
            double width) {}

    public static Waterfall of(Premium premium) {
        Map<Boolean, List<Step>> isAside =
                premium.worksheet().stream().collect(Collectors.partitioningBy(step -> ASIDES.contains(step.name())));
        List<Step> steps = isAside.getOrDefault(false, List.of());
        BigDecimal amount = premium.amount().toDecimal();
        BigDecimal widest = steps.stream().map(Step::result).reduce(amount.max(BigDecimal.ONE), BigDecimal::max);

        List<Bar> bars = new ArrayList<>();
        BigDecimal before = null;
        for (Step step : steps) {
            bars.add(bar(step, before, widest));
            before = step.result();
        }
        return new Waterfall(
                bars, bar(new Step("premium", List.of(), amount), null, widest), isAside.getOrDefault(true, List.of()));
    }

    private static Bar bar(Step step, @Nullable BigDecimal before, BigDecimal widest) {
        double from = before == null ? 0 : place(before, widest);
        double to = place(step.result(), widest);
        double width = Math.max(THINNEST, Axis.percent(Math.abs(to - from), 100));
        return new Bar(
                step.name(),
                step.inputs(),
                before == null ? null : step.result().subtract(before),
                step.result(),
                Math.min(Math.min(from, to), 100 - width),
                width);
    }

    private static double place(BigDecimal amount, BigDecimal widest) {
        return Axis.percent(Math.max(0, amount.doubleValue()), widest.doubleValue());
    }
}
