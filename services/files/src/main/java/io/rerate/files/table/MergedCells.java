package io.rerate.files.table;

import io.rerate.files.FileLimits;
import io.rerate.files.UnreadableFileException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** A cell that is merged down several rows shows its value beside each of them, but holds it only in the first. */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})");

    private final Map<Long, List<Span>> byFirstRow = new HashMap<>();

    private record Span(int column, long lastRow) {}

    private record Shown(long lastRow, String text, boolean number) {}

    /** Reads the list that follows a sheet's rows. */
    MergedCells(String file, XmlPart xml) throws XMLStreamException {
        int count = 0;
        while (xml.find("mergeCell")) {
            Matcher range = RANGE.matcher(xml.attribute("ref"));
            if (range.matches() && !range.group(2).equals(range.group(3))) {
                if (++count > FileLimits.MERGED_CELLS) {
                    throw new UnreadableFileException(
                            file, "has more than " + FileLimits.MERGED_CELLS + " merged cells in a sheet");
                }
                byFirstRow
                        .computeIfAbsent(Long.parseLong(range.group(2)), row -> new ArrayList<>())
                        .add(new Span(SheetRows.columnOf(range.group(1)), Long.parseLong(range.group(3))));
            }
        }
    }

    /** For one pass over the sheet: given its rows in order, it fills in the values that run down from above. */
    UnaryOperator<GridRow> filler() {
        Map<Integer, Shown> running = new HashMap<>();
        return row -> {
            running.values().removeIf(shown -> shown.lastRow() < row.line());
            GridRow whole = running.isEmpty() ? row : filled(row, running);
            for (Span span : byFirstRow.getOrDefault(row.line(), List.of())) {
                int column = span.column();
                if (column < row.cells().size()) {
                    running.put(
                            column,
                            new Shown(
                                    span.lastRow(),
                                    row.cells().get(column),
                                    row.numbers().get(column)));
                }
            }
            return whole;
        };
    }

    private static GridRow filled(GridRow row, Map<Integer, Shown> running) {
        List<String> cells = new ArrayList<>(row.cells());
        BitSet numbers = (BitSet) row.numbers().clone();
        running.forEach((column, shown) -> {
            GridRow.put(cells, column, shown.text());
            numbers.set(column, shown.number());
        });
        return new GridRow(row.line(), cells, numbers, row.original(), row.fault());
    }
}
