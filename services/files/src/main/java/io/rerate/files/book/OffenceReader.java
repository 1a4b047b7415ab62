package io.rerate.files.book;

import io.rerate.rating.book.Dated;
import io.rerate.rating.book.Offence;
import io.rerate.rating.value.Money;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** Reads {@code offences.csv}. */
final class OffenceReader {
    private OffenceReader() {}

    static Map<String, Dated<Offence>> read(BookTable table) {
        Map<String, Map<LocalDate, Offence>> byCode = new HashMap<>();
        UniqueRows unique = new UniqueRows();
        for (BookTable.Row row : table.rows()) {
            Field points = row.get("points");
            Field penalty = row.get("penalty");
            Field from = row.get("from");
            Offence offence = new Offence(
                    row.get("code").text(),
                    row.get("kind").choice(Offence.Kind.class),
                    points.isPresent() ? DriverScaleReader.points(points) : 0,
                    penalty.isPresent() ? penalty.money() : Money.ZERO,
                    row.get("description").textOr(""));
            if (!from.isFaulty() && !row.get("code").isFaulty()) {
                unique.check(row, "offence " + offence.code() + (from.isPresent() ? " from " + from.text() : ""));
                byCode.computeIfAbsent(offence.code(), unused -> new HashMap<>())
                        .put(from.isPresent() ? LocalDate.parse(from.text()) : LocalDate.MIN, offence);
            }
        }
        Map<String, Dated<Offence>> offences = new HashMap<>();
        byCode.forEach((code, rows) -> offences.put(code, Dated.of(rows)));
        return offences;
    }
}
