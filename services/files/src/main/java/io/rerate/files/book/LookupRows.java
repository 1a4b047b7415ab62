package io.rerate.files.book;

import io.rerate.rating.book.Cell;
import io.rerate.rating.book.Lookup;
import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rows of one look-up, as they are read. No two may match the same vehicle. */
final class LookupRows {
    private record Placed(Faults.Place place, Lookup.Row row) {
        @Nullable
        Cell cell(String attribute) {
            return row.cells().get(attribute);
        }
    }

    private static final int MOST_ROWS = 100_000;

    private final List<Placed> rows = new ArrayList<>();
    private final NavigableSet<String> attributes = new TreeSet<>();

    void add(BookTable.Row row, BigDecimal value) {
        Map<String, Cell> cells = new HashMap<>();
        row.attributes().forEach((name, field) -> cells.put(name, cell(field)));
        // What a faulty cell matches is unknown, so its row can be held against no other.
        if (row.attributes().values().stream().noneMatch(Field::isFaulty)) {
            rows.add(new Placed(row.place(), new Lookup.Row(cells, value)));
            attributes.addAll(cells.keySet());
        }
    }

    private static Cell cell(Field field) {
        String text = field.text();
        boolean numeric = text.contains("..") || Codes.wholeNumber(text) != null;
        return numeric ? new Cell.Numbers(field.range()) : new Cell.Code(text);
    }

    Lookup checked() {
        if (rows.size() > MOST_ROWS) {
            rows.get(MOST_ROWS).place.fault("one look-up may have at most " + MOST_ROWS + " rows");
            return new Lookup(List.of());
        }
        // Comparing every pair is too slow for a large table, so first part the rows that plainly differ.
        List<List<Placed>> groups = List.of(rows);
        for (String attribute : attributes) {
            groups = groups.stream()
                    .flatMap(group -> partedBy(attribute, group).stream())
                    .filter(group -> group.size() > 1)
                    .toList();
        }
        groups.forEach(LookupRows::noteOverlaps);
        return new Lookup(rows.stream().map(Placed::row).toList());
    }

    /** Groups such that no value of the attribute matches rows of two of them. */
    private static List<List<Placed>> partedBy(String attribute, List<Placed> rows) {
        Map<String, List<Placed>> byCode = new HashMap<>();
        NavigableMap<Range, List<Placed>> byRange =
                new TreeMap<>(Comparator.comparingLong(Range::min).thenComparingLong(Range::max));
        for (Placed row : rows) {
            Cell cell = row.cell(attribute);
            if (cell instanceof Cell.Code code) {
                byCode.computeIfAbsent(code.code(), unused -> new ArrayList<>()).add(row);
            } else if (cell instanceof Cell.Numbers numbers) {
                byRange.computeIfAbsent(numbers.range(), unused -> new ArrayList<>())
                        .add(row);
            } else {
                return List.of(rows);
            }
        }
        List<List<Placed>> groups = new ArrayList<>(byCode.values());
        Long reached = null;
        for (Map.Entry<Range, List<Placed>> same : byRange.entrySet()) {
            Range range = same.getKey();
            if (reached == null || range.min() > reached) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).addAll(same.getValue());
            reached = reached == null ? range.max() : Math.max(reached, range.max());
        }
        return groups;
    }

    private static void noteOverlaps(List<Placed> group) {
        List<Placed> byLine = group.stream()
                .sorted(Comparator.comparingLong(row -> row.place.line()))
                .toList();
        for (int i = 1; i < byLine.size(); i++) {
            Placed later = byLine.get(i);
            byLine.subList(0, i).stream()
                    .filter(earlier -> earlier.row.overlaps(later.row))
                    .findFirst()
                    .ifPresent(earlier -> later.place.fault(
                            "overlaps line " + earlier.place.line() + ": one vehicle can match both rows"));
        }
    }
}
