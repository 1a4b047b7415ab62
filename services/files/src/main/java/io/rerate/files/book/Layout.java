package io.rerate.files.book;

import java.util.List;
import java.util.Set;

/** The tables that a book may have, and their columns. */
enum Layout {
    OFFENCES(
            "offences",
            Set.of(),
            required("code", Kind.CODE),
            required("kind", Kind.CODE),
            optional("points", Kind.WHOLE),
            optional("penalty", Kind.MONEY),
            optional("from", Kind.DATE),
            optional("description", Kind.TEXT)),
    CLASSES(
            "classes",
            Set.of(),
            required("class", Kind.CODE),
            optional("name", Kind.TEXT),
            optional("rates_of", Kind.CODE),
            optional("modifier_pct", Kind.PERCENT),
            optional("ceiling", Kind.MONEY),
            required("basis", Kind.CODE),
            optional("unit", Kind.TEXT),
            required("round_to", Kind.MONEY),
            required("capped", Kind.FLAG),
            required("margin", Kind.FLAG),
            required("recognition", Kind.CODE),
            required("source", Kind.NAME)),
    RATES(
            "rates",
            Set.of(Trait.ATTRIBUTES),
            required("class", Kind.CODE),
            optional("component", Kind.NAME),
            required("rate", Kind.MONEY)),
    FACTORS(
            "factors",
            Set.of(Trait.OPTIONAL, Trait.ATTRIBUTES),
            required("class", Kind.CODE),
            optional("component", Kind.NAME),
            required("factor", Kind.NAME),
            required("multiplier", Kind.FACTOR)),
    ADJUSTMENTS(
            "adjustments",
            Set.of(Trait.OPTIONAL, Trait.ATTRIBUTES),
            required("class", Kind.CODE),
            required("adjustment", Kind.NAME),
            required("percent", Kind.PERCENT)),
    COVERAGES(
            "coverages",
            Set.of(Trait.OPTIONAL),
            required("component", Kind.NAME),
            optional("name", Kind.TEXT),
            optional("group", Kind.NAME),
            optional("bought_with", Kind.NAME),
            optional("physical_damage", Kind.FLAG)),
    RATE_GROUPS(
            "rate-groups",
            Set.of(Trait.OPTIONAL),
            required("model", Kind.VALUE),
            required("model_year", Kind.WHOLE),
            required("rate_group", Kind.WHOLE));

    enum Trait {
        /** A program may go without the table. */
        OPTIONAL,
        /** Any other column is an attribute. The canonical text has them before the last column, in name order. */
        ATTRIBUTES
    }

    /** How a column's cells are brought to their canonical text. */
    enum Kind {
        TEXT,
        CODE,
        NAME,
        /** The value of an attribute, spelt as facts spell it. */
        VALUE,
        /** What a row asks of an attribute: a value or a range. */
        CONDITION,
        WHOLE,
        MONEY,
        PERCENT,
        FACTOR,
        FLAG,
        DATE
    }

    record Column(String name, Kind kind, boolean required) {}

    private final String stem;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of
    private final Set<Trait> traits;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<Column> columns;

    Layout(String stem, Set<Trait> traits, Column... columns) {
        this.stem = stem;
        this.traits = traits;
        this.columns = List.of(columns);
    }

    private static Column required(String name, Kind kind) {
        return new Column(name, kind, true);
    }

    private static Column optional(String name, Kind kind) {
        return new Column(name, kind, false);
    }

    /** The file's name without its extension. */
    String stem() {
        return stem;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    List<Column> columns() {
        return columns;
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    List<String> requiredNames() {
        return columns.stream().filter(Column::required).map(Column::name).toList();
    }
}
