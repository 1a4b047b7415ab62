package io.rerate.streams.task;

import io.rerate.rating.premium.Rater;

/** One task's store, its outbox, and the book that it is on. */
public final class TaskContext {
    private final Rows rows;
    private final Outbox outbox;
    private final Books books;
    private final TaskState state;

    public TaskContext(Rows rows, Outbox outbox, Books books) {
        this.rows = rows;
        this.outbox = outbox;
        this.books = books;
        this.state = TaskState.load(rows);
    }

    public Rows rows() {
        return rows;
    }

    public Outbox outbox() {
        return outbox;
    }

    public Books books() {
        return books;
    }

    TaskState state() {
        return state;
    }

    public boolean hasBook() {
        return state.publication > 0;
    }

    public int publication() {
        return state.publication;
    }

    /** Only once it has a book. */
    public Rater rater() {
        return books.rater(state.publication);
    }

    /** Whether some rows may still be on an earlier book. */
    public boolean isSweeping() {
        return state.sweepFrom != null;
    }
}
