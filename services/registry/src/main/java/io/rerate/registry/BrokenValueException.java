package io.rerate.registry;

/** A value that cannot be decoded, however often it is tried. */
public final class BrokenValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BrokenValueException(String message) {
        super(message);
    }

    public BrokenValueException(String message, Throwable cause) {
        super(message, cause);
    }
}
