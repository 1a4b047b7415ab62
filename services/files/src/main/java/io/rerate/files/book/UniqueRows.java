package io.rerate.files.book;

import java.util.HashMap;
import java.util.Map;

/** Finds the rows of a table that are about the same thing as an earlier one. */
final class UniqueRows {
    private final Map<String, Long> lines = new HashMap<>();

    void check(BookTable.Row row, String subject) {
        Long first = lines.putIfAbsent(subject, row.place().line());
        if (first != null) {
            row.place().fault(subject + " is listed twice; the first is on line " + first);
        }
    }
}
