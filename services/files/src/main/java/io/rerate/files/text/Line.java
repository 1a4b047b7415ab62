package io.rerate.files.text;

import io.rerate.files.FileLimits;
import org.jspecify.annotations.Nullable;

/**
 * One line of a file, without its line end.
 *
 * @param number counted from 1
 * @param fault why the text cannot be trusted, as words to follow "the line", or null
 */
public record Line(long number, String text, @Nullable String fault) {
    static final String TOO_LONG = "is longer than " + FileLimits.LINE_LENGTH + " characters";

    /** Whether the text is only the start of a line that is past the limit. */
    public boolean isTooLong() {
        return TOO_LONG.equals(fault);
    }
}
