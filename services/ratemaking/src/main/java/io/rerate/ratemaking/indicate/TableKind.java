package io.rerate.ratemaking.indicate;

import io.rerate.files.table.Table;
import io.rerate.ratemaking.level.RateHistoryTable;
import io.rerate.rating.value.Codes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that an indication can be made from. Each is told by its columns. */
@SuppressWarnings("ImmutableEnumChecker") // List.of
enum TableKind {
    EXPERIENCE(
            List.of("class", "year", "exposures", "earned_premium", "losses", "claims"),
            List.of("component", "on_level_premium", "fixed_expenses", "credits", "capital_margin_pct")),
    RATE_CHANGES(RateHistoryTable.REQUIRED, RateHistoryTable.OPTIONAL),
    CONCENTRATION(
            List.of("group", "hhi_injury_pct", "hhi_damage_pct", "injury_claims"),
            List.of("injury_tests", "selected_standard")),
    RELATIVITIES(
            List.of("variable", "value", "earned_units", "raw", "current_units", "current"),
            List.of("major_class", "code", "selected_credibility")),
    CELLS(
            List.of("vehicles", "annual_premium", "class_average"),
            List.of("major_class", "drift_pct", "class_expense", "relativity"));

    final List<String> required;
    private final List<String> optional;

    TableKind(List<String> required, List<String> optional) {
        this.required = required;
        this.optional = optional;
    }

    static Set<String> allColumns() {
        return Stream.of(values())
                .flatMap(kind -> Stream.concat(kind.required.stream(), kind.optional.stream()))
                .collect(Collectors.toSet());
    }

    /** The kind whose required columns it has most of, so that a missing one can be named. */
    static Optional<TableKind> of(Table table) {
        return Stream.of(values())
                .filter(kind -> kind.columnsIn(table) > 1)
                .max(Comparator.comparingLong(kind -> kind.columnsIn(table)));
    }

    private long columnsIn(Table table) {
        return required.stream().filter(table::has).count();
    }

    List<String> otherColumnsOf(Table table) {
        return table.columns().stream()
                .filter(column -> !required.contains(column) && !optional.contains(column))
                .toList();
    }

    String label() {
        return Codes.name(name()).replace('_', ' ');
    }
}
