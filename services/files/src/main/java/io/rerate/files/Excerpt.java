package io.rerate.files;

import java.util.Locale;

/** Shows a piece of someone's file in a message: short, on one line, and harmless to a terminal or a log. */
public final class Excerpt {
    private static final int MOST_CHARACTERS = 60;

    private Excerpt() {}

    public static String quoted(String text) {
        return '"' + of(text) + '"';
    }

    public static String of(String text) {
        return of(text, MOST_CHARACTERS);
    }

    public static String of(String text, int mostCharacters) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(mostCharacters).forEach(point -> {
            if (isVisible(point)) {
                shown.appendCodePoint(point);
            } else {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", point));
            }
        });
        return text.codePointCount(0, text.length()) > mostCharacters ? shown + "..." : shown.toString();
    }

    private static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
