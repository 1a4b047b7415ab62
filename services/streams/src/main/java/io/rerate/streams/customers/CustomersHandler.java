package io.rerate.streams.customers;

import static java.util.Objects.requireNonNull;

import io.rerate.rating.book.RateBook;
import io.rerate.rating.ledger.Cause;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.ToCustomer;
import io.rerate.streams.task.Handler;
import io.rerate.streams.task.TaskContext;
import org.jspecify.annotations.Nullable;

/** Decides when a customer is repriced: at once for a live fact, after gathering for a bulk load, in turn for a new book. */
public final class CustomersHandler implements Handler {
    private static final int RELEASED_AT_A_STEP = 16;

    private final TaskContext task;
    private final RowChanges rowChanges;
    private final Backlog backlog;

    public CustomersHandler(TaskContext task) {
        this.task = task;
        this.rowChanges = new RowChanges(task);
        this.backlog = new Backlog(task.rows());
    }

    @Override
    public void handle(Message.Routed routed, Delivery delivery, long now) {
        ToCustomer message = (ToCustomer) routed;
        CustomerKeys keys = CustomerKeys.of(message.customer());
        Changes changes = backlog.changesOf(message.customer());
        if (changes == null) {
            catchUpWithBook(keys);
            changes = Changes.startingWith(message.cause());
        }
        rowChanges.apply(message, keys, changes);
        changes.delivery = delivery;
        if (task.hasBook() && !delivery.bulk()) {
            reprice(keys, changes);
            return;
        }
        backlog.hold(message.customer(), changes, now);
        if (backlog.isFull()) {
            release(now);
        }
    }

    /** Ahead of the sweep, so that what the book changes is not put down to the fact. */
    private void catchUpWithBook(CustomerKeys keys) {
        Summary summary =
                task.isSweeping() ? task.rows().get(keys.summary(), in -> Summary.read(in, keys.customer())) : null;
        if (summary != null && summary.publication() != task.publication()) {
            reprice(keys, bookChange());
        }
    }

    private Changes bookChange() {
        return Changes.startingWith(Cause.book(task.rater().book().fingerprint(), task.publication()));
    }

    private void reprice(CustomerKeys keys, Changes changes) {
        reprice(
                CustomerFile.read(task.rows(), keys, summary -> Repricing.lastSectionNeeded(task, summary, changes)),
                changes);
    }

    private void reprice(CustomerFile file, Changes changes) {
        new Repricing(task, file, changes).run();
        backlog.release(file.keys().customer());
    }

    @Override
    public boolean release(long now) {
        int released = 0;
        while (task.hasBook() && released < RELEASED_AT_A_STEP) {
            String customer = backlog.nextDue(now);
            if (customer == null) {
                break;
            }
            reprice(CustomerKeys.of(customer), requireNonNull(backlog.changesOf(customer)));
            released++;
        }
        return released > 0;
    }

    @Override
    public void hurry() {
        backlog.hurry();
    }

    @Override
    public boolean isHurrying() {
        return backlog.isHurrying();
    }

    @Override
    public Key sweepStart(@Nullable RateBook former, RateBook current) {
        return CustomerKeys.SPACE;
    }

    @Override
    public Swept sweep(Key from, int rows) {
        SweepStep step = new SweepStep(rows);
        task.rows().scan(from, CustomerKeys.SPACE.end(), step);
        for (CustomerFile file : step.files()) {
            // A customer whose changes are being gathered moves to the new book when they are released.
            if (file.summary().publication() != task.publication()
                    && backlog.changesOf(file.keys().customer()) == null) {
                reprice(file, bookChange());
            }
        }
        return step.end();
    }
}
