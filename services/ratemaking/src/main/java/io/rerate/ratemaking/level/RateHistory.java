package io.rerate.ratemaking.level;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Past rate changes, in order of date. */
public record RateHistory(List<RateChange> changes) {
    public static final RateHistory NONE = new RateHistory(List.of());

    private static final BigDecimal HALF = new BigDecimal("0.5");

    public RateHistory {
        changes =
                changes.stream().sorted(Comparator.comparing(RateChange::date)).toList();
    }

    /** What one class and component went through. Of one day's rows, the one that names it most closely holds. */
    public RateHistory of(String vehicleClass, String component) {
        Map<LocalDate, RateChange> byDay = new TreeMap<>();
        changes.stream()
                .filter(change ->
                        change.vehicleClass().isEmpty() || change.vehicleClass().equals(vehicleClass))
                .filter(change ->
                        change.component().isEmpty() || change.component().equals(component))
                .sorted(Comparator.comparing(
                                (RateChange change) -> !change.vehicleClass().isEmpty())
                        .thenComparing(change -> !change.component().isEmpty()))
                .forEach(change -> byDay.put(change.date(), change));
        return new RateHistory(List.copyOf(byDay.values()));
    }

    /** The changes after one day, up to and including another. */
    public RateHistory between(LocalDate after, LocalDate last) {
        return new RateHistory(changes.stream()
                .filter(change -> change.date().isAfter(after) && !change.date().isAfter(last))
                .toList());
    }

    /** All the changes, compounded. */
    public BigDecimal factor() {
        return changes.stream().map(RateChange::factor).reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    /** What brings a calendar year's earned premium to the latest level, if yearly terms start evenly through time. */
    public BigDecimal onLevelFactor(int year) {
        BigDecimal level = BigDecimal.ONE;
        BigDecimal meanLevel = BigDecimal.ONE;
        for (RateChange change : changes) {
            BigDecimal next = level.multiply(change.factor(), Ratios.PRECISION);
            meanLevel = meanLevel.add(next.subtract(level).multiply(shareEarnedFrom(change.date(), year)));
            level = next;
        }
        return Ratios.ratio(level, meanLevel);
    }

    /** The parallelogram method: the share of a year's earnings that comes from terms starting on or after a day. */
    private static BigDecimal shareEarnedFrom(LocalDate day, int year) {
        BigDecimal elapsed =
                Ratios.ratio(BigDecimal.valueOf(day.getDayOfYear() - 1), BigDecimal.valueOf(day.lengthOfYear()));
        if (day.getYear() == year) {
            return BigDecimal.ONE.subtract(elapsed).pow(2).multiply(HALF);
        }
        if (day.getYear() == year - 1) {
            return BigDecimal.ONE.subtract(elapsed.pow(2).multiply(HALF));
        }
        return day.getYear() < year ? BigDecimal.ONE : BigDecimal.ZERO;
    }
}
