package io.rerate.ratemaking.input;

import io.rerate.files.UnreadableFileException;
import io.rerate.files.table.Row;
import io.rerate.files.table.Table;
import io.rerate.files.text.BadValueException;
import io.rerate.ratemaking.report.Words;
import io.rerate.rating.fact.InvalidFactException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads every row of a table or none: a figure worked out from part of a table would be wrong without showing it. */
public final class CheckedTable {
    private static final int MOST_FAULTS_SHOWN = 20;

    private CheckedTable() {}

    /**
     * Throws {@link UnreadableFileException} with each faulty line.
     *
     * @param subject what an item is about, in words; no two rows may be about the same
     */
    public static <T> List<T> read(
            Table table, List<String> required, Function<Cells, T> reader, Function<T, String> subject) {
        List<String> missing =
                required.stream().filter(column -> !table.has(column)).toList();
        if (!missing.isEmpty()) {
            throw new UnreadableFileException(
                    table.name(),
                    "has no column " + String.join(", ", missing) + "; it needs " + String.join(", ", required));
        }
        List<T> items = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Map<String, Long> lines = new HashMap<>();
        table.forEach(row -> {
            try {
                T item = reader.apply(cellsOf(row));
                Long first = lines.putIfAbsent(subject.apply(item), row.line());
                if (first != null) {
                    throw new BadValueException(subject.apply(item) + " is also on line " + first);
                }
                items.add(item);
            } catch (BadValueException | InvalidFactException e) {
                faults.add("\n" + table.name() + ":" + row.line() + ": " + e.getMessage());
            }
        });
        if (!faults.isEmpty()) {
            throw new UnreadableFileException(
                    table.name(),
                    "has " + Words.count(faults.size(), "fault") + ":"
                            + faults.stream().limit(MOST_FAULTS_SHOWN).collect(Collectors.joining()));
        }
        return items;
    }

    private static Cells cellsOf(Row row) {
        row.fault().ifPresent(fault -> {
            throw new BadValueException(fault);
        });
        return new Cells(row);
    }
}
