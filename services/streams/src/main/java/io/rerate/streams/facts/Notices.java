package io.rerate.streams.facts;

import io.rerate.rating.driver.DriverFacts;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.RecognitionOverride;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.ledger.Cause;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.ToCustomer;
import io.rerate.streams.message.ToLedger;
import io.rerate.streams.message.Versioned;
import io.rerate.streams.task.Outbox;
import org.jspecify.annotations.Nullable;

/** Tells customers about a change to a fact. A revision for the same customer is one message, so no amount comes in between. */
final class Notices {
    private final Outbox outbox;

    Notices(Outbox outbox) {
        this.outbox = outbox;
    }

    void factChanged(@Nullable Fact before, Fact after, Delivery delivery) {
        String former = customerOf(before);
        String current = customerOf(after);
        if (former != null && !former.equals(current)) {
            outbox.send(new ToCustomer.SetFact(former, after.key(), null, Cause.of(after)), delivery);
        }
        if (current != null) {
            outbox.send(new ToCustomer.SetFact(current, after.key(), after, Cause.of(after)), delivery);
        }
    }

    private static @Nullable String customerOf(@Nullable Fact fact) {
        return fact instanceof RecognitionOverride override ? override.business() : DriverFacts.driverOf(fact);
    }

    void registrationChanged(@Nullable Fact before, Fact after, long version, Delivery delivery) {
        Cause cause = Cause.of(after);
        Registration current = after instanceof Registration registration ? registration : null;
        if (before instanceof Registration former) {
            for (String owner : former.owners()) {
                boolean stays = current != null && current.owners().contains(owner);
                if (current == null || !stays || !current.vehicle().equals(former.vehicle())) {
                    // An owner who stays holds this back until the new row, which follows at once.
                    outbox.send(
                            new ToCustomer.SetTerm(owner, former.vehicle(), former.id(), null, cause),
                            stays ? delivery.asBulk() : delivery);
                }
            }
            if (current == null) {
                outbox.send(new ToLedger.Withdrawn(after.id(), version, cause), delivery);
            }
        }
        if (current != null) {
            Versioned term = new Versioned(version, current);
            for (String owner : current.owners()) {
                outbox.send(new ToCustomer.SetTerm(owner, current.vehicle(), current.id(), term, cause), delivery);
            }
        }
    }
}
