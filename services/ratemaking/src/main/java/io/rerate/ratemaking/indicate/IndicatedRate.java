package io.rerate.ratemaking.indicate;

import static java.util.Objects.requireNonNull;

import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A cell's rate, scaled so that its major class as a whole pays what it needs. */
record IndicatedRate(RatingCell cell, BigDecimal balancingFactor) {
    static List<IndicatedRate> of(List<RatingCell> cells, Assumptions.Weighting weighting) {
        Map<String, BigDecimal> factors = cells.stream()
                .collect(Collectors.groupingBy(
                        RatingCell::majorClass,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                ofClass -> Objects.requireNonNullElseGet(
                                        weighting.balancingFactor(), () -> balancingFactorOf(ofClass)))));
        return cells.stream()
                .map(cell -> new IndicatedRate(cell, requireNonNull(factors.get(cell.majorClass()))))
                .toList();
    }

    private static BigDecimal balancingFactorOf(List<RatingCell> cells) {
        BigDecimal indicated = Ratios.sum(cells, cell -> cell.vehicles().multiply(cell.indicatedRate()));
        if (indicated.signum() <= 0) {
            throw new IllegalArgumentException("the indicated rates are all 0, so they cannot be balanced");
        }
        return Ratios.ratio(Ratios.sum(cells, cell -> cell.vehicles().multiply(cell.classAverage())), indicated);
    }

    /** The change from an average rate, after its drift, to a balanced one. */
    static BigDecimal changePct(BigDecimal averageRate, BigDecimal driftPct, BigDecimal balancedRate) {
        return Ratios.changePctOf(Ratios.ratio(balancedRate, averageRate.multiply(Ratios.factorOf(driftPct))));
    }

    BigDecimal balancedRate() {
        return cell.indicatedRate().multiply(balancingFactor);
    }

    BigDecimal changePct() {
        return changePct(cell.averageRate(), cell.driftPct(), balancedRate());
    }
}
