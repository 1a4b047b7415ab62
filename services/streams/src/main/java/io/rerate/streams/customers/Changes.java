package io.rerate.streams.customers;

import io.rerate.rating.fact.Registration;
import io.rerate.rating.ledger.Cause;
import io.rerate.streams.message.Delivery;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What has changed for a customer since the last repricing. It lives in memory: after a crash only the mark in the
 * store is left, and the whole customer is repriced.
 */
final class Changes {
    record TermKey(String vehicle, String registration) {
        static TermKey of(Registration registration) {
            return new TermKey(registration.vehicle(), registration.id());
        }
    }

    /** A row of the terms, with what it held at the last repricing. */
    record TermChange(@Nullable Registration before, Cause cause) {}

    final Triggers driver = new Triggers();
    final Triggers business = new Triggers();
    final Map<TermKey, TermChange> terms = new HashMap<>(4);

    /** The first change, or the book. */
    final Cause cause;

    /** Whether some changes are not listed here, so that everything must be worked out again. */
    final boolean incomplete;

    Delivery delivery = Delivery.BACKGROUND;

    private Changes(Cause cause, boolean incomplete) {
        this.cause = cause;
        this.incomplete = incomplete;
    }

    static Changes startingWith(Cause cause) {
        return new Changes(cause, false);
    }

    static Changes unknownSince(Cause cause) {
        return new Changes(cause, true);
    }

    void termChanged(TermKey key, @Nullable Registration before, Cause changedBy) {
        TermChange first = terms.get(key);
        terms.put(key, new TermChange(first == null ? before : first.before(), changedBy));
    }
}
