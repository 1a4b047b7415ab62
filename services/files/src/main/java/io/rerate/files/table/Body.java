package io.rerate.files.table;

import io.rerate.files.Excerpt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows below a header, each with a fault if its cells may not lie under the right headings. */
final class Body {
    private static final Pattern THOUSANDS = Pattern.compile("[-($]*[1-9]\\d{0,2}");
    private static final Pattern HUNDREDS = Pattern.compile("\\d{3}(\\.\\d+)?\\)?");
    private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,9}");

    private final Header header;
    private final Predicate<String> isKnown;
    private @Nullable Boolean even;

    Body(Header header, Predicate<String> isKnown) {
        this.header = header;
        this.isKnown = isKnown;
    }

    void scan(Consumer<GridRow> action) {
        AtomicLong otherHeaderLine = new AtomicLong();
        scanBelowHeader(row -> {
            Header heading = mayBeHeader(row) ? Header.of(header.grid(), row, isKnown) : null;
            // Exports that were joined end to end repeat their header, perhaps with its columns in another order.
            if (heading != null && heading.names().equals(header.names())) {
                otherHeaderLine.set(0);
                return;
            }
            if (heading != null && heading.isCertain()) {
                otherHeaderLine.set(row.line());
            }
            String fault = otherHeaderLine.get() == 0
                    ? faultOf(row)
                    : "line " + otherHeaderLine
                            + " starts a table with other columns; give each table its own file or sheet";
            action.accept(fault == null ? row : row.withFault(fault));
        });
    }

    private void scanBelowHeader(Consumer<GridRow> action) {
        header.grid().scan(row -> {
            if (row.line() > header.row().line()) {
                action.accept(row);
            }
            return true;
        });
    }

    /** Nearly every row of data has a number or a date, so this spares it a closer look. */
    private boolean mayBeHeader(GridRow row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
                return row.cells().equals(header.row().cells());
            }
        }
        return true;
    }

    private @Nullable String faultOf(GridRow row) {
        if (row.fault() != null) {
            return row.fault();
        }
        List<String> cells = row.cells();
        for (int i = 0; i < cells.size(); i++) {
            if (!hasHeading(i) && !cells.get(i).isEmpty() && !isRowNumber(i, cells.get(i))) {
                return "cell " + (i + 1) + " holds " + Excerpt.quoted(cells.get(i))
                        + " but has no heading; a value with a separator in it needs quotes";
            }
        }
        boolean commas = header.grid() instanceof CsvGrid csv && csv.separator() == ',';
        return commas && cells.size() > header.names().size() ? splitNumber(cells) : null;
    }

    private boolean hasHeading(int position) {
        return position < header.names().size() && !header.names().get(position).isEmpty();
    }

    /** Data frames save their index as a first column with no heading. */
    private static boolean isRowNumber(int position, String cell) {
        return position == 0 && ROW_NUMBER.matcher(cell).matches();
    }

    /** A bare {@code 45,000} shifts the cells after it, which nothing else shows if the last of them is blank. */
    private @Nullable String splitNumber(List<String> cells) {
        for (int i = 1; i < cells.size(); i++) {
            String left = cells.get(i - 1);
            String right = cells.get(i);
            if (THOUSANDS.matcher(left).matches()
                    && HUNDREDS.matcher(right).matches()
                    && (left.contains("$") || right.startsWith("0") || !isEven())) {
                return "the line has more cells than the header, and " + Excerpt.quoted(left + "," + right)
                        + " may be one number; a value with a separator in it needs quotes";
            }
        }
        return null;
    }

    /** Whether all rows are equally wide, as they are when an export ends each with a separator. */
    private boolean isEven() {
        if (even == null) {
            Set<Integer> widths = new HashSet<>();
            scanBelowHeader(row -> widths.add(row.cells().size()));
            even = widths.size() == 1;
        }
        return even;
    }
}
