package io.rerate.streams.task;

import io.rerate.rating.premium.Rater;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One task's store, its outbox, and the book that it is on. */
public final class TaskContext {
    private final Rows rows;
    private final Outbox outbox;
    private final Books books;
    private final TaskState state;
    private final Map<List<Integer>, Boolean> sameDriverRules = new HashMap<>();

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

    /** Whether an earlier publication gave every driver the same standing as this one. A sweep asks for each driver. */
    public boolean ratesDriversAsOn(int earlier) {
        return sameDriverRules.computeIfAbsent(
                List.of(earlier, state.publication),
                unused -> books.rater(earlier).book().ratesDriversAs(rater().book()));
    }

    /** Whether some rows may still be on an earlier book. */
    public boolean isSweeping() {
        return state.sweepFrom != null;
    }
}
