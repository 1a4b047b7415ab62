package io.rerate.ratemaking.indicate;

import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One of a segment's totals, as an average for each vehicle in the period of the new rates. */
record Projection(
        Trend trend, LocalDate effective, List<LevelledYear> years, Function<LevelledYear, BigDecimal> total) {
    /** The selected trend, else the segment's own, else that of the pool, else none. */
    static Projection of(
            List<LevelledYear> years,
            List<LevelledYear> pool,
            Function<LevelledYear, BigDecimal> total,
            @Nullable BigDecimal selectedPct,
            LocalDate effective) {
        Trend trend = selectedPct != null
                ? Trend.selected(selectedPct)
                : Trend.fitted(averages(years, total), Trend.Basis.OWN)
                        .filter(own -> !own.isSteep())
                        .or(() -> Trend.fitted(averages(pool, total), Trend.Basis.POOLED))
                        .orElse(Trend.FLAT);
        return new Projection(trend, effective, years, total);
    }

    private static SortedMap<Integer, BigDecimal> averages(
            List<LevelledYear> years, Function<LevelledYear, BigDecimal> total) {
        SortedMap<Integer, BigDecimal> averages = new TreeMap<>();
        years.stream()
                .collect(Collectors.groupingBy(LevelledYear::year))
                .forEach((year, rows) -> averages.put(
                        year, Ratios.ratio(Ratios.sum(rows, total), Ratios.sum(rows, LevelledYear::exposures))));
        return averages;
    }

    /**
     * From the middle of a year to the middle of the new rates' earnings. Yearly terms are sold for a year from the
     * effective day, so that is a year after it.
     */
    BigDecimal factorOf(LevelledYear year) {
        double target = effective.getYear() + 1 + (effective.getDayOfYear() - 1.0) / effective.lengthOfYear();
        return trend.factorOver(target - (year.year() + 0.5));
    }

    /** Each year counts by its exposure. Reading the fitted curve instead would understate a volatile average. */
    BigDecimal average() {
        return Ratios.ratio(
                Ratios.sum(years, year -> total.apply(year).multiply(factorOf(year))),
                Ratios.sum(years, LevelledYear::exposures));
    }
}
