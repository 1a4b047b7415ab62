package io.rerate.streams.facts;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.fact.Arrival;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.fact.FactType;
import io.rerate.rating.portfolio.UnratedReasons;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.ToFacts;
import io.rerate.streams.task.Handler;
import io.rerate.streams.task.TaskContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which revision stands, and lists the convictions whose offence the book lacks. */
public final class FactsHandler implements Handler {
    private static final Key CONVICTIONS = FactRow.prefix(FactType.CONVICTION);

    private final TaskContext task;
    private final ClaimLinks links;
    private final Notices notices;

    public FactsHandler(TaskContext task) {
        this.task = task;
        this.links = new ClaimLinks(task);
        this.notices = new Notices(task.outbox());
    }

    @Override
    public void handle(Message.Routed message, Delivery delivery, long now) {
        if (message instanceof ToFacts.Arrived arrived) {
            arrive(arrived, delivery);
        } else if (message instanceof ToFacts.Link link) {
            links.link(link, delivery);
        } else if (message instanceof ToFacts.LinkStatus status) {
            links.answered(status);
        }
    }

    private void arrive(ToFacts.Arrived arrived, Delivery delivery) {
        FactKey key = arrived.fact().key();
        FactRow row = FactRow.load(task.rows(), key);
        ToFacts.Arrived standing = row.standing();
        Arrival arrival = Arrival.of(arrived.fact(), row.fact());
        if (standing == null || arrival == Arrival.NEWER) {
            replace(row, arrived, delivery);
            return;
        }
        // Partitions are read in no fixed order, so the one that comes second may be the first of its topic.
        boolean comesFirst = arrived.origin().isBefore(standing.origin());
        if (arrival == Arrival.REPEAT && comesFirst) {
            new FactRow(arrived, row.version(), row.links(), row.unrated()).save(task.rows(), key);
        } else if (arrival == Arrival.CONFLICT) {
            ToFacts.Arrived loser = comesFirst ? standing : arrived;
            task.outbox()
                    .reject(
                            loser.origin().source(),
                            Arrival.conflictReason(loser.fact()),
                            loser.origin().originalBytes());
            if (comesFirst) {
                replace(row, arrived, delivery);
            }
        }
    }

    private void replace(FactRow row, ToFacts.Arrived arrived, Delivery delivery) {
        Fact before = row.fact();
        Fact after = arrived.fact();
        FactRow next = new FactRow(arrived, row.version() + 1, row.links(), row.unrated());
        if (after.type() == FactType.REGISTRATION) {
            if (row.links() > 0) {
                links.registrationChanged(before, after, delivery);
            }
            notices.registrationChanged(before, after, next.version(), delivery);
        } else {
            notices.factChanged(before, after, delivery);
        }
        if (after.type() == FactType.CLAIM) {
            next = links.claimChanged(before, after, next, delivery);
        } else if (after.type() == FactType.CONVICTION) {
            next = withOffenceChecked(next, after);
        }
        next.save(task.rows(), after.key());
    }

    private FactRow withOffenceChecked(FactRow row, Fact fact) {
        String reason = fact instanceof Conviction conviction && task.hasBook()
                ? UnratedReasons.of(task.rater().book(), conviction)
                : null;
        if (reason != null || row.unrated()) {
            task.outbox().unrated(fact.key(), reason);
        }
        return row.withUnrated(reason != null);
    }

    @Override
    public @Nullable Key sweepStart(@Nullable RateBook former, RateBook current) {
        boolean sameOffences = former != null
                && former.offences().keySet().equals(current.offences().keySet());
        return sameOffences ? null : CONVICTIONS;
    }

    @Override
    public Swept sweep(Key from, int rows) {
        List<FactRow> step = task.rows().list(from, CONVICTIONS.end(), rows, FactRow::read);
        Key next = null;
        for (FactRow row : step) {
            Fact fact = requireNonNull(row.fact());
            FactRow checked = withOffenceChecked(row, fact);
            if (checked.unrated() != row.unrated()) {
                checked.save(task.rows(), fact.key());
            }
            next = FactRow.key(fact.key()).next();
        }
        return new Swept(step.size() < rows ? null : next, step.size());
    }
}
