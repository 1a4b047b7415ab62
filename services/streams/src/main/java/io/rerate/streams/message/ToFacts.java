package io.rerate.streams.message;

import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.ledger.Cause;
import io.rerate.streams.Stage;
import org.jspecify.annotations.Nullable;

/** Messages for the task that owns a fact's id. */
public sealed interface ToFacts extends Message.Routed {
    @Override
    default Stage stage() {
        return Stage.FACTS;
    }

    /** A valid fact from an input topic. */
    record Arrived(Fact fact, Origin origin) implements ToFacts {
        @Override
        public String route() {
            return fact.id();
        }
    }

    /** A claim reaches its business by way of its registration. With no claim, it no longer names that registration. */
    record Link(
            String registration, String claimId, @Nullable Claim claim, Cause cause) implements ToFacts {
        @Override
        public String route() {
            return registration;
        }
    }

    /** The answer to a link, repeated whenever it changes, so that only the claim's own task lists it as unrated. */
    record LinkStatus(String claimId, String registration, boolean live) implements ToFacts {
        @Override
        public String route() {
            return claimId;
        }
    }
}
