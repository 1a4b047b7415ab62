package io.rerate.rating.fact;

/** A revision that takes a fact back. A later one may revive it. */
public record Withdrawal(FactType type, String id, int revision) implements Fact {
    public Withdrawal {
        id = Checks.id("id", id);
        Checks.revision(revision);
    }
}
