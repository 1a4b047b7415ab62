package io.rerate.streams.query;

/** An id that a search found. */
public record Hit(Kind kind, String id) {
    /** A driver is anyone who has a driver's page, with or without a driver fact. */
    public enum Kind {
        REGISTRATION,
        DRIVER,
        BUSINESS,
        CONVICTION,
        CLAIM,
        OVERRIDE
    }
}
