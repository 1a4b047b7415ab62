package io.rerate.ratemaking.level;

import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.table.Table;
import io.rerate.files.text.Value;
import io.rerate.ratemaking.input.Cells;
import io.rerate.ratemaking.input.CheckedTable;
import io.rerate.rating.value.Codes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table of past rate changes. */
public final class RateHistoryTable {
    public static final List<String> REQUIRED = List.of("date", "change_pct");
    public static final List<String> OPTIONAL = List.of("class", "component");

    private RateHistoryTable() {}

    public static RateHistory read(Input input, ReadOptions options) {
        return read(Table.read(
                input,
                options,
                Stream.concat(REQUIRED.stream(), OPTIONAL.stream()).collect(Collectors.toSet())));
    }

    public static RateHistory read(Table table) {
        return new RateHistory(CheckedTable.read(
                table,
                REQUIRED,
                RateHistoryTable::change,
                change -> ("the change of " + change.date() + " "
                                + (change.vehicleClass() + " " + change.component()).strip())
                        .strip()));
    }

    private static RateChange change(Cells cells) {
        return new RateChange(
                cells.get("date", Value::date),
                Codes.code(cells.text("class")),
                Codes.name(cells.text("component")),
                cells.changePct("change_pct"));
    }
}
