package io.rerate.files.table;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row before its columns have names.
 *
 * @param cells trimmed
 * @param numbers the cells that a workbook holds as numbers, whose text is therefore never ambiguous
 * @param fault why the row cannot be trusted, or null
 */
record GridRow(
        long line,
        List<String> cells,
        BitSet numbers,
        String original,
        @Nullable String fault) {
    boolean isEmpty() {
        return fault == null && cells.stream().allMatch(String::isEmpty);
    }

    GridRow withFault(String reason) {
        return new GridRow(line, cells, numbers, original, reason);
    }

    /** Sets a cell of a row in the making, with blanks for any before it that are missing. */
    static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** Also takes off the no-break and zero-width spaces that come with text pasted from a page. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char each) {
        return Character.isWhitespace(each) || Character.isSpaceChar(each) || each == '\u200B' || each == '\uFEFF';
    }
}
