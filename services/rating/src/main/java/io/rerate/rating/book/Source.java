package io.rerate.rating.book;

import java.util.Locale;

/** Whether an insurer published a class's rates, or they are invented. */
public enum Source {
    PUBLISHED,
    ILLUSTRATIVE;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }
}
