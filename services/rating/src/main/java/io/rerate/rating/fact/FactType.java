package io.rerate.rating.fact;

import io.rerate.rating.value.Codes;
import java.util.Locale;
import java.util.Optional;

/** The kinds of fact. */
public enum FactType {
    DRIVER,
    REGISTRATION,
    CONVICTION,
    CLAIM,
    OVERRIDE;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The name in files and events, such as {@code claim}. */
    public String label() {
        return label;
    }

    public static Optional<FactType> labelled(String text) {
        String wanted = Codes.name(text);
        for (FactType type : values()) {
            if (type.label.equals(wanted)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }
}
