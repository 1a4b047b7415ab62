package io.rerate.files.table;

import io.rerate.files.text.Notation;
import io.rerate.files.text.Value;
import java.util.Optional;

/** One row of a {@link Table}. */
public final class Row {
    private final Table table;
    private final GridRow row;

    Row(Table table, GridRow row) {
        this.table = table;
        this.row = row;
    }

    /** The line of the file on which it starts, or its number in the sheet. */
    public long line() {
        return row.line();
    }

    /** The row as it was written. */
    public String original() {
        return row.original();
    }

    /** Why the cells cannot be trusted, such as a broken quote or more cells than headings. */
    public Optional<String> fault() {
        return Optional.ofNullable(row.fault());
    }

    /** The cell under a heading. It is blank if the table has no such column or the row stops short of it. */
    public Value get(String column) {
        int position = table.positionOf(column);
        if (position < 0 || position >= row.cells().size()) {
            return Value.BLANK;
        }
        return new Value(
                row.cells().get(position), row.numbers().get(position) ? Notation.PLAIN : table.notationAt(position));
    }
}
