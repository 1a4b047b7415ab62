package io.rerate.rating.ledger;

import io.rerate.rating.fact.Fact;

/** A fact that set a change off, or a book by its fingerprint and the number of its publication. */
public record Cause(String type, String id, int revision) {
    private static final String BOOK = "book";

    public static Cause of(Fact fact) {
        return new Cause(fact.type().label(), fact.id(), fact.revision());
    }

    public static Cause book(String fingerprint, int publication) {
        return new Cause(BOOK, fingerprint, publication);
    }

    public boolean isBook() {
        return type.equals(BOOK);
    }
}
