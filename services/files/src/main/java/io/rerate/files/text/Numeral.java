package io.rerate.files.text;

import io.rerate.files.ReadOptions.DecimalMark;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was written, taken apart but not yet read, since {@code 1,250} has two readings.
 *
 * @param digits with their decimal mark and the marks between thousands
 * @param exponent such as {@code e-3}, or empty
 */
record Numeral(boolean negative, String digits, String exponent, boolean percent, boolean currency) {
    private static final int LONGEST = 100;
    private static final Pattern FORM = Pattern.compile(
            "(?<before>[-+($€£ ]*)(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?<exponent>[eE][-+]?\\d{1,9})?(?<after>[-)%$€£ ]*)");
    private static final Pattern SIGNS = Pattern.compile("\\+?#|-#|#-|\\(#\\)");
    private static final Pattern WITH_POINT = grouped(",", "\\.");
    private static final Pattern WITH_COMMA = grouped("\\.", ",");

    private static final Pattern CANADIAN_DOLLARS = Pattern.compile("CA?D? ?\\$|\\$ ?CAD?|CAD");
    /** How a spreadsheet's accounting format shows zero. */
    private static final Pattern DOLLAR_DASH = Pattern.compile("\\$ *-|- *\\$");

    private static Pattern grouped(String thousands, String decimal) {
        return Pattern.compile("(\\d*|[1-9]\\d{0,2}([" + thousands + "' ])\\d{3}(\\2\\d{3})*)(" + decimal + "\\d+)?");
    }

    /** Null if the text is no number under either decimal mark. */
    static @Nullable Numeral parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher form = FORM.matcher(inDollars(plain(text)));
        if (!form.matches()) {
            return null;
        }
        String around = (form.group("before") + "#" + form.group("after")).replace(" ", "");
        String withoutCurrency = around.replaceFirst("[$€£]", "");
        String signs = withoutCurrency.replaceFirst("%", "");
        Numeral numeral = new Numeral(
                signs.contains("-") || signs.contains("("),
                form.group("digits"),
                Objects.requireNonNullElse(form.group("exponent"), ""),
                signs.length() < withoutCurrency.length(),
                withoutCurrency.length() < around.length());
        boolean readable = numeral.fits(DecimalMark.POINT) || numeral.fits(DecimalMark.COMMA);
        return readable && SIGNS.matcher(signs).matches() ? numeral : null;
    }

    private static String inDollars(String text) {
        String dollars =
                text.indexOf('C') < 0 ? text : CANADIAN_DOLLARS.matcher(text).replaceFirst("\\$");
        return dollars.indexOf('$') >= 0 && DOLLAR_DASH.matcher(dollars).matches() ? "$0" : dollars;
    }

    /** Puts keyboard characters for typographic ones: no-break spaces, the minus sign, full-width digits. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (Character.isSpaceChar(each)) {
                plain.append(' ');
            } else if (each >= '！' && each <= '～') {
                plain.append(Normalizer.normalize(String.valueOf(each), Normalizer.Form.NFKC));
            } else {
                plain.append(each == '−' || each == '–' ? '-' : each == '’' ? '\'' : each);
            }
        }
        return plain.toString();
    }

    boolean fits(DecimalMark mark) {
        return (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(digits)
                .matches();
    }

    /** The only decimal mark under which it can be read, or null if both will do. */
    @Nullable
    DecimalMark provenMark() {
        if (!fits(DecimalMark.COMMA)) {
            return DecimalMark.POINT;
        }
        return fits(DecimalMark.POINT) ? null : DecimalMark.COMMA;
    }

    /** The one comma or point in the digits, or null if they have neither. */
    @Nullable
    DecimalMark writtenMark() {
        if (digits.contains(",")) {
            return DecimalMark.COMMA;
        }
        return digits.contains(".") ? DecimalMark.POINT : null;
    }

    BigDecimal read(DecimalMark mark) {
        String bare = mark == DecimalMark.POINT
                ? digits.replaceAll("[,' ]", "")
                : digits.replaceAll("[.' ]", "").replace(',', '.');
        return new BigDecimal((negative ? "-" : "") + bare + exponent);
    }
}
