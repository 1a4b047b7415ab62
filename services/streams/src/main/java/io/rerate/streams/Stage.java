package io.rerate.streams;

import java.util.List;
import java.util.Locale;

/** The three stages, in the order in which a fact passes through them. */
public enum Stage {
    /** By fact id: keeps each standing revision, and tells the customers concerned. */
    FACTS,
    /** By customer id: keeps ratings, loss ratios and the ledger of penalties. */
    CUSTOMERS,
    /** By registration id: prices, compares and sends. */
    LEDGER;

    /** A fact may take three turns in the first stage: to its own task, to its registration's, and back. */
    public static final List<Stage> ROUNDS_TO_SETTLE = List.of(FACTS, FACTS, FACTS, CUSTOMERS, LEDGER);

    /** The fixed name of its store, and part of the names of its topics. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
