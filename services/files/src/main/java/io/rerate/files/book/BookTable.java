package io.rerate.files.book;

import static java.util.Objects.requireNonNull;

import io.rerate.files.Excerpt;
import io.rerate.files.Input;
import io.rerate.files.ReadOptions;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.table.Table;
import io.rerate.files.table.TableWriter;
import io.rerate.rating.value.Codes;
import io.rerate.rating.value.Ids;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One table of a book, with each cell in its canonical text. */
final class BookTable {
    static final ReadOptions CANONICAL = new ReadOptions(null, ReadOptions.DecimalMark.POINT, null);

    private static final int MOST_ROWS = 500_000;

    /**
     * A row whose cells could be told apart.
     *
     * @param attributes the attribute cells that are not blank
     */
    record Row(Faults.Place place, Map<String, Field> fields, Map<String, Field> attributes) {
        Field get(String column) {
            return requireNonNull(fields.get(column), column);
        }
    }

    private final Faults.Place place;
    private final Layout layout;
    private final List<Row> rows = new ArrayList<>();
    private final CellCleaner cleaner = new CellCleaner();
    private boolean whole;

    private BookTable(Faults.Place place, Layout layout) {
        this.place = place;
        this.layout = layout;
    }

    static BookTable unread(Faults.Place place, Layout layout) {
        return new BookTable(place, layout);
    }

    static BookTable read(Faults.Place place, Layout layout, byte[] saved, ReadOptions options) {
        BookTable table = new BookTable(place, layout);
        try {
            table.readRows(table.chosen(Input.of(place.file(), saved), options));
        } catch (UnreadableFileException e) {
            table.whole = false;
            place.fault(e.reason());
        }
        return table;
    }

    /** Of a workbook's sheets, the one named after the table, or else the only one with its columns. */
    private Table chosen(Input input, ReadOptions options) {
        List<Table> sheets = Table.readAll(input, options, Set.copyOf(layout.names()));
        if (sheets.isEmpty()) {
            throw new UnreadableFileException(input.name(), "is empty");
        }
        List<Table> fitting = sheets.stream()
                .filter(sheet -> sheet.columns().containsAll(layout.requiredNames()))
                .toList();
        if (fitting.size() < 2) {
            return Stream.concat(fitting.stream(), sheets.stream().filter(Table::isRecognised))
                    .findFirst()
                    .orElse(sheets.get(0));
        }
        return fitting.stream()
                .filter(sheet -> Codes.name(sheet.sheet().orElse("")).equals(Codes.name(layout.stem())))
                .findFirst()
                .orElseThrow(() -> new UnreadableFileException(
                        input.name(),
                        "has " + fitting.size() + " sheets that could be the table; name one " + layout.stem()));
    }

    private void readRows(Table table) {
        Faults.Place header = place.atLine(table.headerLine());
        List<String> others = new ArrayList<>(table.columns());
        others.removeAll(layout.names());
        if (!layout.has(Layout.Trait.ATTRIBUTES)) {
            others.forEach(name -> header.fault(
                    "unknown column " + Excerpt.of(name) + "; the columns are " + String.join(", ", layout.names())));
            others.clear();
        }
        List<String> missing =
                layout.requiredNames().stream().filter(name -> !table.has(name)).toList();
        missing.forEach(name -> header.fault("has no column " + name));
        if (missing.isEmpty()) {
            whole = true;
            table.forEach(row -> add(row, others));
        }
    }

    private void add(io.rerate.files.table.Row saved, List<String> attributeNames) {
        Faults.Place line = place.atLine(saved.line());
        if (rows.size() == MOST_ROWS) {
            throw new UnreadableFileException(place.file(), "has more than " + MOST_ROWS + " rows");
        }
        if (saved.fault().isPresent()) {
            line.fault(saved.fault().get());
            whole = false;
            return;
        }
        Map<String, Field> fields = new HashMap<>();
        for (Layout.Column column : layout.columns()) {
            fields.put(column.name(), cleaner.field(line, column.name(), column.kind(), saved.get(column.name())));
        }
        Map<String, Field> attributes = new HashMap<>();
        for (String name : attributeNames) {
            if (!saved.get(name).isBlank()) {
                attributes.put(name, cleaner.field(line, name, Layout.Kind.CONDITION, saved.get(name)));
            }
        }
        rows.add(new Row(line, fields, attributes));
    }

    Faults.Place place() {
        return place;
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether every row was read, so that what is not among them is truly absent. */
    boolean isWhole() {
        return whole;
    }

    String canonicalText() {
        NavigableSet<String> attributes = new TreeSet<>(Ids.ORDER);
        rows.forEach(row -> attributes.addAll(row.attributes.keySet()));
        List<String> columns = new ArrayList<>(layout.names());
        columns.addAll(columns.size() - 1, attributes);
        StringWriter text = new StringWriter();
        try (TableWriter csv = new TableWriter(text)) {
            csv.row(columns);
            for (Row row : rows) {
                List<String> cells = new ArrayList<>(columns.size());
                for (String column : columns) {
                    Field field = row.fields.getOrDefault(column, row.attributes.get(column));
                    cells.add(field == null ? "" : field.textOr(""));
                }
                csv.row(cells);
            }
        }
        return text.toString();
    }
}
