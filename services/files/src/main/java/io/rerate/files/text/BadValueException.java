package io.rerate.files.text;

import io.rerate.files.Excerpt;

/** A value cannot be read as what it should be. The message shows the value and the cause; the caller adds the place. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadValueException(String reason) {
        // A file may hold a million bad values, and none of them needs a stack trace.
        super(reason, null, false, false);
    }

    public BadValueException(String value, String cause) {
        this(Excerpt.quoted(value) + " " + cause);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
