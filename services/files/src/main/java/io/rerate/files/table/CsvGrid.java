package io.rerate.files.table;

import io.rerate.files.FileLimits;
import io.rerate.files.UnreadableFileException;
import io.rerate.files.text.Line;
import io.rerate.files.text.Lines;
import io.rerate.files.text.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Separated text, quoted as in RFC 4180. It is split here, not by a CSV library, so that a quote that is never closed
 * costs one row rather than the rest of the file.
 */
record CsvGrid(TextFile file, char separator) implements Grid {
    private static final int MOST_LINES_IN_A_ROW = 100;
    private static final BitSet NO_NUMBERS = new BitSet();
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

    /** The text under the separator that Excel's {@code sep=} line names, or else under each usual one. */
    static List<CsvGrid> candidates(TextFile file) {
        try (Lines lines = file.lines()) {
            Line first = lines.next();
            if (first != null && first.isTooLong()) {
                // Said at once, since each separator would otherwise take its own pass over a line that may have no
                // end.
                throw new UnreadableFileException(file.name(), "line 1 " + first.fault());
            }
            Matcher named = SEPARATOR_LINE.matcher(first == null ? "" : first.text());
            String separators = named.matches() ? named.group(1) : ",;\t|";
            return separators
                    .chars()
                    .mapToObj(each -> new CsvGrid(file, (char) each))
                    .toList();
        }
    }

    @Override
    public void scan(Predicate<GridRow> visitor) {
        try (Lines lines = file.lines()) {
            Splitter splitter = new Splitter(lines, separator);
            for (Line line = splitter.nextLine(); line != null; line = splitter.nextLine()) {
                if (line.number() == 1 && SEPARATOR_LINE.matcher(line.text()).matches()) {
                    continue;
                }
                GridRow row = splitter.rowFrom(line);
                if (!row.isEmpty() && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private static final class Splitter {
        private final Lines lines;
        private final char separator;
        private final Deque<Line> givenBack = new ArrayDeque<>();

        /** The lines after a row's first that a quoted cell has run on to. */
        private final Deque<Line> borrowed = new ArrayDeque<>();

        private String text = "";
        private int at;

        Splitter(Lines lines, char separator) {
            this.lines = lines;
            this.separator = separator;
        }

        @Nullable
        Line nextLine() {
            return givenBack.isEmpty() ? lines.next() : givenBack.pop();
        }

        GridRow rowFrom(Line line) {
            text = line.text();
            at = 0;
            borrowed.clear();
            List<String> cells = new ArrayList<>();
            while (at <= text.length()) {
                String cell = nextCell();
                if (cell == null) {
                    borrowed.descendingIterator().forEachRemaining(givenBack::push);
                    return faulty(
                            line,
                            cells,
                            "has a quote in cell " + (cells.size() + 1) + " that does not close at the cell's end");
                }
                if (cells.size() == FileLimits.COLUMNS) {
                    return faulty(line, cells, "has more than " + FileLimits.COLUMNS + " cells");
                }
                cells.add(FormulaGuard.takeOff(GridRow.trim(cell)));
            }
            return line.fault() == null
                    ? new GridRow(line.number(), cells, NO_NUMBERS, text, null)
                    : faulty(line, cells, line.fault());
        }

        private static GridRow faulty(Line line, List<String> cells, String fault) {
            return new GridRow(
                    line.number(),
                    cells,
                    NO_NUMBERS,
                    line.text(),
                    "the line " + Objects.requireNonNullElse(line.fault(), fault));
        }

        /** Takes a cell and the separator after it. Null if its quotes are broken. */
        private @Nullable String nextCell() {
            skipSpaces();
            if (at < text.length() && text.charAt(at) == '"') {
                return quotedCell();
            }
            int found = text.indexOf(separator, at);
            int end = found < 0 ? text.length() : found;
            String cell = text.substring(at, end);
            at = end + 1;
            return cell;
        }

        private @Nullable String quotedCell() {
            int start = at + 1;
            int end = text.indexOf('"', start);
            while (end < 0 || text.startsWith("\"\"", end)) {
                int from = end < 0 ? text.length() : end + 2;
                if (end < 0 && !borrowLine()) {
                    return null;
                }
                end = text.indexOf('"', from);
            }
            at = end + 1;
            skipSpaces();
            boolean closed = at == text.length() || text.charAt(at) == separator;
            at++;
            return closed ? text.substring(start, end).replace("\"\"", "\"") : null;
        }

        private boolean borrowLine() {
            Line next = nextLine();
            if (next == null) {
                return false;
            }
            borrowed.add(next);
            text = text + '\n' + next.text();
            return next.fault() == null
                    && borrowed.size() < MOST_LINES_IN_A_ROW
                    && text.length() <= FileLimits.LINE_LENGTH;
        }

        private void skipSpaces() {
            while (at < text.length() && text.charAt(at) == ' ' && separator != ' ') {
                at++;
            }
        }
    }
}
