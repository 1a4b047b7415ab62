package io.rerate.app.access;

import java.util.Locale;

/** What a token allows. A writer cannot read, so a system that only feeds facts learns nothing about customers. */
public enum Role {
    READER,
    WRITER,
    /** Everything, and publishing rate books. */
    OPERATOR;

    /** The name in a token. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
