package io.rerate.ratemaking.indicate;

import static io.rerate.ratemaking.level.Ratios.rounded;
import static io.rerate.ratemaking.level.Ratios.roundedOrNull;
import static io.rerate.ratemaking.report.Format.COUNT;
import static io.rerate.ratemaking.report.Format.MONEY;
import static io.rerate.ratemaking.report.Format.NUMBER;
import static io.rerate.ratemaking.report.Format.PERCENT;
import static io.rerate.ratemaking.report.Format.PERCENT_CHANGE;
import static io.rerate.ratemaking.report.Format.TEXT;

import io.rerate.ratemaking.report.Exhibit;
import io.rerate.rating.value.Codes;
import java.util.List;
import java.util.function.Function;

/** The working of the change by class. */
record ClassExhibits(Study study) {
    private record Line(ClassIndication of, LevelledYear year) {}

    Exhibit<?> onLevel() {
        List<Line> lines = study.classes.stream()
                .flatMap(one -> one.years().stream().map(year -> new Line(one, year)))
                .toList();
        return bySegment(
                        "on-level",
                        "Experience at today's rates",
                        lines,
                        line -> line.of().segment())
                .column("year", "Year", TEXT, line -> line.year().year())
                .column(
                        "exposures",
                        "Exposures",
                        COUNT,
                        line -> rounded(line.year().exposures(), 2))
                .column(
                        "claims",
                        "Claims",
                        COUNT,
                        line -> line.year().experience().claims())
                .group("Premium")
                .column(
                        "earned_premium",
                        "Earned",
                        MONEY,
                        line -> rounded(line.year().experience().earnedPremium(), 2))
                .column(
                        "on_level_factor",
                        "× On-level",
                        NUMBER,
                        line -> roundedOrNull(line.year().onLevelFactor(), 4))
                .column(
                        "capital_margin_pct",
                        "Less margin",
                        NUMBER,
                        line -> line.year().capitalMarginPct())
                .column("premium", "Today", MONEY, line -> rounded(line.year().premium(), 2))
                .column(
                        "premium_trend_factor",
                        "× Trend",
                        NUMBER,
                        line -> rounded(line.of().premiums().factorOf(line.year()), 4))
                .group("Losses")
                .column("losses", "Incurred", MONEY, line -> rounded(line.year().losses(), 2))
                .column(
                        "loss_trend_factor",
                        "× Trend",
                        NUMBER,
                        line -> rounded(line.of().losses().factorOf(line.year()), 4))
                .note(
                        "Today's premium is earned premium × the on-level factor ÷ (1 + the capital margin, in percent). Trend runs from the middle of a year to a year after the new rates start.");
    }

    Exhibit<?> trends() {
        Exhibit<ClassIndication> exhibit =
                bySegment("trends", "Trends and projected averages", study.classes, ClassIndication::segment);
        addTrend(exhibit.group("Premium"), "premium", ClassIndication::premiums);
        addTrend(exhibit.group("Losses"), "loss", ClassIndication::losses);
        return exhibit.note(
                "A trend is an exponential regression on the class's own averages or, where they allow none or only one steeper than 30% a year, on those of all classes pooled. A projected average is the trended total ÷ all exposures.");
    }

    private static void addTrend(
            Exhibit<ClassIndication> exhibit, String key, Function<ClassIndication, Projection> projection) {
        Function<ClassIndication, Trend> trend = projection.andThen(Projection::trend);
        exhibit.column(
                        key + "_trend_pct",
                        "Yearly",
                        PERCENT_CHANGE,
                        one -> rounded(trend.apply(one).yearlyPct(), 2))
                .column(
                        key + "_basis",
                        "Basis",
                        TEXT,
                        one -> Codes.name(trend.apply(one).basis().name()))
                .column(
                        key + "_r_squared",
                        "R²",
                        NUMBER,
                        one -> roundedOrNull(trend.apply(one).fit(), 4))
                .column(
                        key + "_projected",
                        "Projected",
                        MONEY,
                        one -> rounded(projection.apply(one).average(), 2));
    }

    Exhibit<?> standards() {
        return Exhibit.of("standards", "Standards of full credibility", study.groups)
                .column("group", "Group", TEXT, CredibilityGroup::name)
                .column("hhi_injury_pct", "Injury HHI", PERCENT, CredibilityGroup::injuryHhiPct)
                .column("hhi_damage_pct", "Damage HHI", PERCENT, CredibilityGroup::damageHhiPct)
                .column("injury_claims", "Injury claims", COUNT, CredibilityGroup::injuryClaims)
                .column(
                        "basis",
                        "Basis",
                        TEXT,
                        group -> group.selected() != null
                                ? "selected"
                                : group.injuryTests() ? "all tests" : "damage tests")
                .column("full_credibility_standard", "Standard", COUNT, CredibilityGroup::standard)
                .note(
                        "1,082 claims; 1,082 more if an HHI is above 20% or there are fewer than 50 injury claims; 1,082 more if an HHI is above 40%.");
    }

    Exhibit<?> changes() {
        Assumptions.Loadings loadings = study.assumptions.loadings();
        return bySegment("classes", "Indicated change by class", study.classes, ClassIndication::segment)
                .column(
                        "projected_losses",
                        "Losses",
                        MONEY,
                        one -> rounded(one.losses().average(), 2))
                .column("fixed_expenses", "Fixed expenses", MONEY, one -> rounded(one.fixedExpenses(), 2))
                .column("credits", "Credits", MONEY, one -> rounded(one.credits(), 2))
                .column("claims", "Claims", COUNT, ClassIndication::claims)
                .column("standard", "Standard", COUNT, ClassIndication::standard)
                .column("credibility", "Z", NUMBER, one -> rounded(one.credibility(), 4))
                .group("Premium")
                .column("experience_premium", "Experience", MONEY, one -> rounded(one.experiencePremium(), 2))
                .column("on_level_premium", "On-level", MONEY, one -> rounded(one.onLevelPremium(), 2))
                .column("required_premium", "Required", MONEY, one -> rounded(one.requiredPremium(), 2))
                .group("")
                .column("indicated_change_pct", "Change", PERCENT_CHANGE, one -> rounded(one.changePct(), 2))
                .note(
                        ("Amounts are for one vehicle. Experience premium = (losses + fixed expenses − credits) ÷ (1 − variable expenses of %s − a break-even margin of %s)."
                                        + " Z = √(claims ÷ standard), at most 1. Required = Z × experience + (1 − Z) × on-level.")
                                .formatted(
                                        PERCENT.show(loadings.variableExpensePct()),
                                        PERCENT.show(loadings.breakEvenMarginPct())));
    }

    private static <T> Exhibit<T> bySegment(String name, String title, List<T> rows, Function<T, Segment> segment) {
        return Exhibit.of(name, title, rows)
                .column("class", "Class", TEXT, row -> segment.apply(row).vehicleClass())
                .column("component", "Coverage", TEXT, row -> segment.apply(row).component());
    }
}
