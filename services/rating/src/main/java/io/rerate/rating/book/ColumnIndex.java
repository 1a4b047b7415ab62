package io.rerate.rating.book;

import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** For one attribute of a look-up, the rows that each value leaves in the running. */
final class ColumnIndex {
    private final String name;
    private final BitSet blanks = new BitSet();
    private final Map<String, BitSet> byCode = new HashMap<>();

    /** The number line cut at every range's ends, by the first number of each piece. */
    private final NavigableMap<Long, BitSet> byNumber = new TreeMap<>();

    ColumnIndex(String name, List<Lookup.Row> rows) {
        this.name = name;
        List<@Nullable Cell> cells = new ArrayList<>();
        for (Lookup.Row row : rows) {
            Cell cell = row.cells().get(name);
            blanks.set(cells.size(), cell == null);
            cells.add(cell);
        }
        for (Cell cell : cells) {
            if (cell instanceof Cell.Numbers numbers) {
                cutAt(numbers.range());
            }
        }
        for (int row = 0; row < cells.size(); row++) {
            if (cells.get(row) instanceof Cell.Code code) {
                byCode.computeIfAbsent(code.code(), unused -> (BitSet) blanks.clone())
                        .set(row);
            } else if (cells.get(row) instanceof Cell.Numbers numbers) {
                for (BitSet piece : byNumber.subMap(
                                numbers.range().min(), true, numbers.range().max(), true)
                        .values()) {
                    piece.set(row);
                }
            }
        }
    }

    private void cutAt(Range range) {
        byNumber.computeIfAbsent(range.min(), unused -> (BitSet) blanks.clone());
        if (range.max() != Long.MAX_VALUE) {
            byNumber.computeIfAbsent(range.max() + 1, unused -> (BitSet) blanks.clone());
        }
    }

    String name() {
        return name;
    }

    /** The caller must not change the set. */
    BitSet rowsMatching(@Nullable String value) {
        if (value == null) {
            return blanks;
        }
        Long number = Codes.wholeNumber(value);
        if (number == null) {
            return byCode.getOrDefault(value, blanks);
        }
        Map.Entry<Long, BitSet> piece = byNumber.floorEntry(number);
        return piece == null ? blanks : piece.getValue();
    }
}
