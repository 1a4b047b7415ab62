package io.rerate.ratemaking.indicate;

import io.rerate.ratemaking.level.Ratios;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.SortedMap;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The yearly growth of an average.
 *
 * @param fit the regression's R squared, if one was made and the averages vary
 */
record Trend(BigDecimal yearlyPct, Basis basis, @Nullable BigDecimal fit) {
    static final Trend FLAT = new Trend(BigDecimal.ZERO, Basis.NONE, null);

    /** A few large claims can give a small class a steeper fit than this, which no trend explains. */
    static final BigDecimal STEEP_PCT = BigDecimal.valueOf(30);

    enum Basis {
        /** Fitted to the class's own years. */
        OWN,
        /** Fitted to all classes together, since the class's own years allow no fit, or only a steep one. */
        POOLED,
        SELECTED,
        NONE
    }

    static Trend selected(BigDecimal yearlyPct) {
        return new Trend(yearlyPct, Basis.SELECTED, null);
    }

    /** Least squares on the logarithms. There is no fit to a single year, or through an average of 0. */
    static Optional<Trend> fitted(SortedMap<Integer, BigDecimal> averages, Basis basis) {
        if (averages.size() < 2 || averages.values().stream().anyMatch(average -> average.signum() <= 0)) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        averages.forEach((year, average) -> line.addData(year, StrictMath.log(average.doubleValue())));
        BigDecimal growth = BigDecimal.valueOf(StrictMath.expm1(line.getSlope()));
        double fit = line.getRSquare();
        return Optional.of(
                new Trend(growth.movePointRight(2), basis, Double.isFinite(fit) ? BigDecimal.valueOf(fit) : null));
    }

    boolean isSteep() {
        return basis != Basis.SELECTED && yearlyPct.abs().compareTo(STEEP_PCT) > 0;
    }

    BigDecimal factorOver(double years) {
        double factor = StrictMath.pow(Ratios.factorOf(yearlyPct).doubleValue(), years);
        if (!Double.isFinite(factor) || factor == 0) {
            throw new IllegalArgumentException(
                    "a trend of " + Ratios.rounded(yearlyPct, 2) + "% a year cannot be carried over "
                            + Math.round(years) + " years; check the years, or select a trend");
        }
        return BigDecimal.valueOf(factor);
    }
}
