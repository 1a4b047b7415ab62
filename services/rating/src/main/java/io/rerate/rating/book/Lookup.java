package io.rerate.rating.book;

import io.rerate.rating.fact.Attributes;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A table in which at most one row matches any vehicle. */
public final class Lookup {
    /**
     * A rate, multiplier or percent, and the vehicles that it is for.
     *
     * @param cells by attribute name; a blank cell, which matches anything, is left out
     */
    public record Row(Map<String, Cell> cells, BigDecimal value) {
        public Row {
            cells = Collections.unmodifiableMap(new TreeMap<>(cells));
        }

        /** Whether some vehicle would match both rows. */
        public boolean overlaps(Row other) {
            return cells.entrySet().stream().allMatch(cell -> {
                Cell theirs = other.cells.get(cell.getKey());
                return theirs == null || theirs.overlaps(cell.getValue());
            });
        }
    }

    private final List<Row> rows;
    private final List<ColumnIndex> columns;

    public Lookup(List<Row> rows) {
        this.rows = List.copyOf(rows);
        this.columns = rows.stream()
                .flatMap(row -> row.cells().keySet().stream())
                .distinct()
                .sorted()
                .map(name -> new ColumnIndex(name, rows))
                .toList();
    }

    public List<Row> rows() {
        return rows;
    }

    /** The attributes that some row asks about, in name order. */
    public List<String> attributeNames() {
        return columns.stream().map(ColumnIndex::name).toList();
    }

    public @Nullable Row match(Attributes vehicle) {
        BitSet candidates = new BitSet(rows.size());
        candidates.set(0, rows.size());
        for (ColumnIndex column : columns) {
            candidates.and(column.rowsMatching(vehicle.get(column.name())));
        }
        return candidates.isEmpty() ? null : rows.get(candidates.nextSetBit(0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lookup that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }
}
