package io.rerate.files;

import java.io.IOException;

/** A file cannot be read at all. The message names the file and the cause. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public UnreadableFileException(String file, String reason) {
        super(file + ": " + reason);
        this.reason = reason;
    }

    public UnreadableFileException(String file, IOException cause) {
        this(file, describe(cause));
        initCause(cause);
    }

    /** The cause, without the file's name. */
    public String reason() {
        return reason;
    }

    private static String describe(IOException cause) {
        if (cause instanceof java.nio.file.NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof java.nio.file.AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof java.io.EOFException || cause instanceof java.util.zip.ZipException) {
            return "the compressed data is damaged or cut short";
        }
        return "cannot be read: " + cause.getMessage();
    }
}
