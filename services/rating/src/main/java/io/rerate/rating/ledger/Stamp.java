package io.rerate.rating.ledger;

import io.rerate.rating.book.RateBook;

/** Why an event was sent, and on which book. */
public record Stamp(Cause cause, String book, String currency) {
    public static Stamp of(Cause cause, RateBook book) {
        return new Stamp(cause, book.fingerprint(), book.currency());
    }
}
