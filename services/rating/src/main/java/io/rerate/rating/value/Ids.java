package io.rerate.rating.value;

import java.util.Comparator;

/** The order of ids. */
public final class Ids {
    /** By Unicode code point, which {@link String#compareTo} departs from above U+FFFF. */
    public static final Comparator<String> ORDER = Ids::compare;

    private Ids() {}

    private static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return Integer.compare(left.codePointAt(i), right.codePointAt(i));
            }
        }
        return Integer.compare(left.length(), right.length());
    }
}
