package io.rerate.files.table;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a cell of CSV. Taking it off gives back exactly the text. */
final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern NEGATIVE_NUMBER_OR_RANGE = Pattern.compile("-\\d+((\\.\\d+)?%?|\\.\\.(-?\\d+)?)");

    /** How exports keep a spreadsheet from dropping an id's leading zeros. */
    private static final Pattern QUOTED_DIGITS = Pattern.compile("=\"\\d+\"");

    private FormulaGuard() {}

    static String put(String text) {
        return isFormula(text) && !NEGATIVE_NUMBER_OR_RANGE.matcher(text).matches() ? "'" + text : text;
    }

    static String takeOff(String cell) {
        if (cell.startsWith("=") && QUOTED_DIGITS.matcher(cell).matches()) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that a text which only looks guarded gets a guard of its own. */
    private static boolean isFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
