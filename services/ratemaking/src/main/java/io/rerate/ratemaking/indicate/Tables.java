package io.rerate.ratemaking.indicate;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.table.Table;
import io.rerate.files.text.Value;
import io.rerate.ratemaking.input.Cells;
import io.rerate.ratemaking.input.CheckedTable;
import io.rerate.ratemaking.level.RateHistory;
import io.rerate.ratemaking.level.RateHistoryTable;
import io.rerate.rating.fact.FactLimits;
import io.rerate.rating.value.Codes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that were given, at most one of each kind. Their inputs must stay open while they are read. */
final class Tables {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
    private final List<String> warnings = new ArrayList<>();

    Tables(List<Input> inputs, ReadOptions options) {
        for (Input input : inputs) {
            int before = tables.size();
            for (Table table : Table.readAll(input, options, TableKind.allColumns())) {
                TableKind.of(table)
                        .ifPresentOrElse(
                                kind -> add(kind, table),
                                () -> warnings.add(table.name() + " is not a table that an indication uses"));
            }
            if (tables.size() == before) {
                throw new UnreadableFileException(
                        input.name(),
                        "holds none of these tables (facts go after --facts):"
                                + Stream.of(TableKind.values())
                                        .map(kind -> "\n  " + kind.label() + ": " + String.join(", ", kind.required))
                                        .collect(Collectors.joining()));
            }
        }
    }

    private void add(TableKind kind, Table table) {
        Table other = tables.put(kind, table);
        if (other != null) {
            throw new UnreadableFileException(
                    table.name(), "is a table of " + kind.label() + ", and so is " + other.name() + "; give one");
        }
        List<String> unused = kind.otherColumnsOf(table);
        if (kind != TableKind.CELLS && !unused.isEmpty()) {
            warnings.add(table.name() + ": these columns are not used: " + String.join(", ", unused));
        }
    }

    List<String> warnings() {
        return warnings;
    }

    RateHistory history() {
        Table table = tables.get(TableKind.RATE_CHANGES);
        return table == null ? RateHistory.NONE : RateHistoryTable.read(table);
    }

    List<ExperienceYear> experience() {
        return read(TableKind.EXPERIENCE, Tables::year, year -> year.segment() + " in " + year.year());
    }

    private static ExperienceYear year(Cells cells) {
        int year = cells.get("year", Value::wholeNumber);
        Cells.require(
                year >= FactLimits.FIRST_YEAR && year <= FactLimits.LAST_YEAR,
                "year",
                "must be from " + FactLimits.FIRST_YEAR + " to " + FactLimits.LAST_YEAR);
        return new ExperienceYear(
                new Segment(Codes.code(cells.get("class", Value::text)), Codes.name(cells.text("component"))),
                year,
                cells.positive("exposures", Value::decimal),
                cells.notNegative("earned_premium", Value::amount),
                cells.has("on_level_premium") ? cells.notNegative("on_level_premium", Value::amount) : null,
                cells.notNegative("losses", Value::amount),
                cells.notNegative("claims", Value::decimal),
                cells.amountOrZero("fixed_expenses"),
                cells.amountOrZero("credits"),
                cells.has("capital_margin_pct") ? cells.changePct("capital_margin_pct") : null);
    }

    List<CredibilityGroup> groups() {
        return read(TableKind.CONCENTRATION, Tables::group, group -> Codes.code(group.name()));
    }

    private static CredibilityGroup group(Cells cells) {
        return new CredibilityGroup(
                cells.get("group", Value::text),
                atMost(HUNDRED, cells, "hhi_injury_pct", Value::percent),
                atMost(HUNDRED, cells, "hhi_damage_pct", Value::percent),
                cells.notNegative("injury_claims", Value::decimal),
                !cells.has("injury_tests") || cells.get("injury_tests", Value::flag),
                cells.has("selected_standard") ? cells.positive("selected_standard", Value::decimal) : null);
    }

    List<Relativity.Observed> relativities() {
        return read(TableKind.RELATIVITIES, Tables::observed, observed -> observed.variable() + " " + observed.code());
    }

    private static Relativity.Observed observed(Cells cells) {
        String value = cells.get("value", Value::text);
        return new Relativity.Observed(
                new Relativity.Variable(
                        Codes.name(cells.text("major_class")), Codes.name(cells.get("variable", Value::text))),
                value,
                Codes.value(cells.has("code") ? cells.text("code") : value),
                cells.notNegative("earned_units", Value::decimal),
                cells.notNegative("raw", Value::factor),
                cells.notNegative("current_units", Value::decimal),
                cells.notNegative("current", Value::factor),
                cells.has("selected_credibility")
                        ? atMost(BigDecimal.ONE, cells, "selected_credibility", Value::factor)
                        : null);
    }

    List<RatingCell> cells(List<Relativity> relativities) {
        Table table = tables.get(TableKind.CELLS);
        return table == null
                ? List.of()
                : read(TableKind.CELLS, new CellReader(table, relativities)::cell, RatingCell::label);
    }

    private static BigDecimal atMost(BigDecimal most, Cells cells, String column, Function<Value, BigDecimal> reader) {
        BigDecimal figure = cells.notNegative(column, reader);
        Cells.require(figure.compareTo(most) <= 0, column, "must be at most " + most);
        return figure;
    }

    private <T> List<T> read(TableKind kind, Function<Cells, T> reader, Function<T, String> subject) {
        Table table = tables.get(kind);
        if (table == null) {
            return List.of();
        }
        List<T> items = CheckedTable.read(table, kind.required, reader, subject);
        if (items.isEmpty()) {
            throw new UnreadableFileException(table.name(), "has no rows");
        }
        return items;
    }
}
