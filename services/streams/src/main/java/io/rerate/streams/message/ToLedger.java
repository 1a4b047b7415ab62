package io.rerate.streams.message;

import io.rerate.rating.ledger.Cause;
import io.rerate.streams.Stage;
import org.jspecify.annotations.Nullable;

/** Messages for the task that owns a registration's ledgers. Those about an earlier version are stale. */
public sealed interface ToLedger extends Message.Routed {
    String registration();

    long version();

    Cause cause();

    @Override
    default Stage stage() {
        return Stage.LEDGER;
    }

    @Override
    default String route() {
        return registration();
    }

    /** How one owner stands. Only the first owner sends the terms. */
    record Report(
            String registration,
            long version,
            OwnerRating rating,
            @Nullable Terms terms,
            Cause cause) implements ToLedger {}

    record Withdrawn(String registration, long version, Cause cause) implements ToLedger {}
}
