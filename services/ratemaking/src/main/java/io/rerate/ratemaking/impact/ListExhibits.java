package io.rerate.ratemaking.impact;

import static io.rerate.ratemaking.report.Format.COUNT;
import static io.rerate.ratemaking.report.Format.MONEY;
import static io.rerate.ratemaking.report.Format.MONEY_CHANGE;
import static io.rerate.ratemaking.report.Format.NUMBER;
import static io.rerate.ratemaking.report.Format.PERCENT_CHANGE;
import static io.rerate.ratemaking.report.Format.TEXT;

import io.rerate.ratemaking.report.Exhibit;
import io.rerate.ratemaking.report.Words;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.premium.Step;
import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Ids;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that list single vehicles, bills and cells. */
final class ListExhibits {
    /** A step of one of a mover's two worksheets. */
    record Line(Mover mover, boolean after, Step step) {}

    private record Unrated(FactKey fact, String what, String reason) {}

    private static final Comparator<FactKey> FACT_ORDER =
            Comparator.comparing((FactKey fact) -> fact.type().label()).thenComparing(FactKey::id, Ids.ORDER);

    private ListExhibits() {}

    static Exhibit<Impact.Vehicle> vehicles(Impact impact) {
        List<Impact.Vehicle> rows = impact.vehicles()
                .sorted(Comparator.comparing(row -> row.registration().id(), Ids.ORDER))
                .toList();
        Exhibit<Impact.Vehicle> table = registrations("vehicles", "Every vehicle", rows, Impact.Vehicle::registration)
                .column(
                        "recognition_pct",
                        "Discount (-) or surcharge, %",
                        NUMBER,
                        row -> row.level().recognitionPct());
        return withChange(table, Impact.Vehicle::premium)
                .column(
                        "source",
                        "Rates",
                        TEXT,
                        row -> impact.sourceOf(row.registration().vehicleClass())
                                .label());
    }

    static Exhibit<Mover> movers(Impact impact, List<Mover> movers) {
        Exhibit<Mover> table = registrations(
                        "movers", "The largest increases and decreases", movers, Mover::registration)
                .note("Vehicles that are priced exactly alike are listed once.")
                .column(
                        "attributes",
                        "Vehicle",
                        TEXT,
                        row -> Words.pairs(row.registration().attributes().asMap()))
                .column("vehicles", "Alike", COUNT, Mover::vehicles);
        return withChange(table, Mover::change)
                .column(
                        "source",
                        "Rates",
                        TEXT,
                        row -> impact.sourceOf(row.registration().vehicleClass())
                                .label());
    }

    static Exhibit<Line> worksheets(List<Mover> movers) {
        List<Line> rows = new ArrayList<>();
        for (Mover mover : movers) {
            mover.before().worksheet().forEach(step -> rows.add(new Line(mover, false, step)));
            mover.after().worksheet().forEach(step -> rows.add(new Line(mover, true, step)));
        }
        return Exhibit.of("worksheets", "Both worksheets of the largest movers", rows)
                .column(
                        "registration",
                        "Registration",
                        TEXT,
                        row -> row.mover().registration().id())
                .column("side", "Program", TEXT, row -> row.after() ? "after" : "before")
                .column("step", "Step", TEXT, row -> row.step().name())
                .column("inputs", "Inputs", TEXT, row -> inputsOf(row.step()))
                .column("result", "Result", NUMBER, row -> row.step().result());
    }

    private static String inputsOf(Step step) {
        return step.inputs().stream()
                .map(input -> input.name() + "=" + input.value())
                .collect(Collectors.joining(", "));
    }

    /** Facts that the new book cannot use at all, and vehicles whose present term stands but which it cannot renew. */
    static Exhibit<?> unrated(Impact impact) {
        SortedMap<FactKey, Unrated> rows = new TreeMap<>(FACT_ORDER);
        impact.lost()
                .forEach(lost -> rows.put(
                        lost.registration().key(),
                        new Unrated(lost.registration().key(), "its next term", lost.reason())));
        impact.billing()
                .unrated()
                .forEach((fact, reason) -> rows.put(fact, new Unrated(fact, "the fact itself", reason)));
        return Exhibit.of("unrated", "What could no longer be rated", List.copyOf(rows.values()))
                .column("type", "Type", TEXT, row -> row.fact().type().label())
                .column("id", "Id", TEXT, row -> row.fact().id())
                .column("affects", "Affects", TEXT, Unrated::what)
                .column("reason", "Reason", TEXT, Unrated::reason);
    }

    static Exhibit<BillingChange.Correction> billed(BillingChange billing) {
        List<BillingChange.Correction> rows = Stream.concat(
                        billing.corrections().stream(), billing.newlyBilled().stream())
                .sorted(Comparator.comparing(BillingChange.Correction::fact, FACT_ORDER))
                .toList();
        Exhibit<BillingChange.Correction> table = Exhibit.of("billed", "Billed amounts that would change", rows)
                .column("type", "Type", TEXT, row -> row.fact().type().label())
                .column("id", "Id", TEXT, row -> row.fact().id())
                .column("customer", "Customer", TEXT, BillingChange.Correction::customer);
        return withChange(table, BillingChange.Correction::change);
    }

    static Exhibit<BookDifference> differences(List<BookDifference> differences) {
        return Exhibit.of("differences", "Cells and parameters that differ", differences)
                .column("table", "Table", TEXT, BookDifference::table)
                .column("subject", "Class or code", TEXT, BookDifference::subject)
                .column("item", "Cell or parameter", TEXT, BookDifference::item)
                .group("Before")
                .column("before_from", "In force from", NUMBER, BookDifference::beforeFrom)
                .column("before", "Value", NUMBER, row -> figure(row.before()))
                .group("After")
                .column("after_from", "In force from", NUMBER, BookDifference::afterFrom)
                .column("after", "Value", NUMBER, row -> figure(row.after()));
    }

    private static @Nullable Object figure(@Nullable String text) {
        return text == null || Codes.wholeNumber(text) == null ? text : new BigDecimal(text);
    }

    private static <T> Exhibit<T> registrations(
            String name, String title, List<T> rows, Function<T, Registration> registration) {
        return Exhibit.of(name, title, rows)
                .column(
                        "registration",
                        "Registration",
                        TEXT,
                        row -> registration.apply(row).id())
                .column(
                        "customer",
                        "Customer",
                        TEXT,
                        row -> registration.apply(row).customer())
                .column(
                        "vehicle_class",
                        "Class",
                        TEXT,
                        row -> registration.apply(row).vehicleClass());
    }

    private static <T> Exhibit<T> withChange(Exhibit<T> table, Function<T, Change> change) {
        return table.column("before", "Before", MONEY, row -> change.apply(row).before())
                .column("after", "After", MONEY, row -> change.apply(row).after())
                .column(
                        "change",
                        "Change",
                        MONEY_CHANGE,
                        row -> change.apply(row).amount())
                .column(
                        "change_pct",
                        "Percent",
                        PERCENT_CHANGE,
                        row -> change.apply(row).percent());
    }
}
