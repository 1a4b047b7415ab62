package io.rerate.rating.value;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Codes ignore letter case, and treat space, hyphen and underscore alike. Each has one canonical spelling. */
public final class Codes {
    private static final int MOST_DIGITS = 40;
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final int DIGITS_OF_A_LONG = 18;

    private Codes() {}

    /** A class, offence or other code: {@code Prince Albert} becomes {@code PRINCE_ALBERT}. */
    public static String code(String text) {
        return composed(underscored(text).toUpperCase(Locale.ROOT));
    }

    /** The name of an attribute: {@code Model Year} becomes {@code model_year}. */
    public static String name(String text) {
        return composed(underscored(text).toLowerCase(Locale.ROOT));
    }

    /** The value of an attribute: a number without trailing zeros in its fraction, or else a code. */
    public static String value(String text) {
        String value = text.strip();
        if (!isNumber(value)) {
            return code(value);
        }
        int point = value.indexOf('.');
        if (point < 0) {
            return value;
        }
        int end = value.length();
        while (value.charAt(end - 1) == '0') {
            end--;
        }
        return value.substring(0, end == point + 1 ? point : end);
    }

    /** The whole number that a value is matched as, or null if it is a code. */
    public static @Nullable Long wholeNumber(String value) {
        if (!isNumber(value)) {
            return null;
        }
        boolean isLong = value.length() <= DIGITS_OF_A_LONG && value.indexOf('.') < 0;
        return isLong ? Long.parseLong(value) : Range.raise(new BigDecimal(value));
    }

    private static boolean isNumber(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        if (text.length() == first || text.length() > MOST_DIGITS || point == first || point == text.length() - 1) {
            return false;
        }
        for (int i = first; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    private static String underscored(String text) {
        // Text pasted from a page has no-break spaces.
        String spaced = isAscii(text) ? text : SPACE.matcher(text).replaceAll(" ");
        return spaced.strip().replace(' ', '_').replace('-', '_');
    }

    /** Some systems store an accent apart from its letter. */
    private static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
