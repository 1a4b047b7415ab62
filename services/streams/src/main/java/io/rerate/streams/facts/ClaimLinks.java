package io.rerate.streams.facts;

import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.fact.Registration;
import io.rerate.rating.ledger.Cause;
import io.rerate.rating.portfolio.UnratedReasons;
import io.rerate.streams.codec.FactCodec;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Loss;
import io.rerate.streams.message.ToCustomer;
import io.rerate.streams.message.ToFacts;
import io.rerate.streams.task.Outbox;
import io.rerate.streams.task.Rows;
import io.rerate.streams.task.TaskContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings each claim to the business that owns its registration.
 *
 * <pre>
 *   claim's task ── Link ──► registration's task ── SetLoss ──► first owner
 *        ▲                          │
 *        └─────── LinkStatus ───────┘
 * </pre>
 */
final class ClaimLinks {
    private static final Key SPACE = Key.space(2);

    private final Rows rows;
    private final Outbox outbox;

    ClaimLinks(TaskContext task) {
        this.rows = task.rows();
        this.outbox = task.outbox();
    }

    /** On the claim's task. Returns its row, cleared of a reason that no longer holds. */
    FactRow claimChanged(@Nullable Fact before, Fact after, FactRow row, Delivery delivery) {
        String former = registrationOf(before);
        String current = registrationOf(after);
        boolean moved = !Objects.equals(former, current);
        if (former != null && moved) {
            outbox.send(new ToFacts.Link(former, after.id(), null, Cause.of(after)), delivery);
        }
        if (current != null) {
            outbox.send(new ToFacts.Link(current, after.id(), (Claim) after, Cause.of(after)), delivery);
        }
        if (moved && row.unrated()) {
            outbox.unrated(after.key(), null);
            return row.withUnrated(false);
        }
        return row;
    }

    /** On the claim's task. An answer from a registration that the claim has left is stale. */
    void answered(ToFacts.LinkStatus status) {
        FactKey claim = new FactKey(FactType.CLAIM, status.claimId());
        FactRow row = FactRow.load(rows, claim);
        if (status.registration().equals(registrationOf(row.fact())) && row.unrated() == status.live()) {
            outbox.unrated(claim, status.live() ? null : UnratedReasons.missingRegistration(status.registration()));
            row.withUnrated(!status.live()).save(rows, claim);
        }
    }

    /** On the registration's task. */
    void link(ToFacts.Link link, Delivery delivery) {
        FactKey registrationKey = new FactKey(FactType.REGISTRATION, link.registration());
        FactRow row = FactRow.load(rows, registrationKey);
        Key key = SPACE.id(link.registration()).id(link.claimId());
        Claim claim = link.claim();
        int added = (claim == null ? 0 : 1) - (rows.get(key) == null ? 0 : 1);
        rows.set(key, claim, FactCodec::write);
        if (added != 0) {
            new FactRow(row.standing(), row.version(), row.links() + added, row.unrated()).save(rows, registrationKey);
        }
        if (row.fact() instanceof Registration registration) {
            Loss loss = claim == null ? null : new Loss(claim, registration);
            outbox.send(
                    new ToCustomer.SetLoss(
                            registration.customer(), registration.id(), link.claimId(), loss, link.cause()),
                    delivery);
        }
        if (added > 0) {
            outbox.send(
                    new ToFacts.LinkStatus(link.claimId(), link.registration(), row.fact() instanceof Registration),
                    delivery);
        }
    }

    /** On the registration's task. The losses are held back until the registration itself, which follows at once. */
    void registrationChanged(@Nullable Fact before, Fact after, Delivery delivery) {
        Cause cause = Cause.of(after);
        Registration former = before instanceof Registration registration ? registration : null;
        Registration current = after instanceof Registration registration ? registration : null;
        for (Claim claim : rows.list(SPACE.id(after.id()), FactCodec::readClaim)) {
            if (former != null && (current == null || !current.customer().equals(former.customer()))) {
                outbox.send(
                        new ToCustomer.SetLoss(former.customer(), after.id(), claim.id(), null, cause),
                        delivery.asBulk());
            }
            if (current != null) {
                outbox.send(
                        new ToCustomer.SetLoss(
                                current.customer(), after.id(), claim.id(), new Loss(claim, current), cause),
                        delivery.asBulk());
            }
            if ((former == null) != (current == null)) {
                outbox.send(new ToFacts.LinkStatus(claim.id(), after.id(), current != null), delivery);
            }
        }
    }

    private static @Nullable String registrationOf(@Nullable Fact fact) {
        return fact instanceof Claim claim ? claim.registration() : null;
    }
}
