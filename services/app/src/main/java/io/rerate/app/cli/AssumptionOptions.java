package io.rerate.app.cli;

import io.rerate.ratemaking.indicate.Assumptions;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an actuary chooses for an indication. */
final class AssumptionOptions {
    @Option(
            names = "--from",
            paramLabel = "DATE",
            description =
                    "The first day of the new rates. Needed with facts. Default: the 1 January after the last year of experience.")
    @Nullable
    LocalDate from;

    @Option(
            names = "--variable-expenses",
            paramLabel = "PCT",
            converter = ProposeCommand.Percent.class,
            description = "As a share of premium. Default: 0.")
    BigDecimal variableExpensePct = BigDecimal.ZERO;

    @Option(
            names = "--break-even-margin",
            paramLabel = "PCT",
            converter = ProposeCommand.Percent.class,
            description = "As a share of premium. Default: 0.")
    BigDecimal breakEvenMarginPct = BigDecimal.ZERO;

    @Option(
            names = "--capital-margin",
            paramLabel = "PCT",
            converter = ProposeCommand.Percent.class,
            description = "The margin in today's rates. Default: 0. Facts take the book's.")
    BigDecimal capitalMarginPct = BigDecimal.ZERO;

    @Option(
            names = "--fixed-expense",
            paramLabel = "AMOUNT",
            converter = Figure.class,
            description = "For each vehicle, on top of the experience's own. Default: 0.")
    BigDecimal fixedExpense = BigDecimal.ZERO;

    @Option(
            names = "--premium-trend",
            paramLabel = "PCT",
            converter = ProposeCommand.Percent.class,
            description = "A yearly trend in place of the fitted one.")
    @Nullable
    BigDecimal premiumTrendPct;

    @Option(
            names = "--loss-trend",
            paramLabel = "PCT",
            converter = ProposeCommand.Percent.class,
            description = "A yearly trend in place of the fitted one.")
    @Nullable
    BigDecimal lossTrendPct;

    @Option(
            names = "--half-credible",
            paramLabel = "UNITS",
            converter = Figure.class,
            description = "The earned units that make a relativity half credible. Default: 60000.")
    BigDecimal halfCredibleUnits = Assumptions.Weighting.DEFAULT.halfCredibleUnits();

    @Option(
            names = "--min-credibility",
            paramLabel = "PCT",
            converter = ProposeCommand.Percent.class,
            description = "The least credibility of a relativity. Default: 10.")
    BigDecimal minCredibilityPct = Assumptions.Weighting.DEFAULT.minCredibilityPct();

    @Option(
            names = "--balancing-factor",
            paramLabel = "FACTOR",
            converter = Figure.class,
            description = "Scales the indicated rates. Default: what brings their mean to the class average.")
    @Nullable
    BigDecimal balancingFactor;

    Assumptions assumptions() {
        return new Assumptions(
                from,
                new Assumptions.Loadings(variableExpensePct, breakEvenMarginPct, capitalMarginPct, fixedExpense),
                new Assumptions.Trends(premiumTrendPct, lossTrendPct),
                new Assumptions.Weighting(halfCredibleUnits, minCredibilityPct, balancingFactor));
    }

    static final class Figure implements picocli.CommandLine.ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.strip().matches("\\d{1,12}(\\.\\d{1,12})?")) {
                throw new picocli.CommandLine.TypeConversionException(
                        "'" + text + "' is not a number like 60000 or 1.0138");
            }
            return new BigDecimal(text.strip());
        }
    }
}
