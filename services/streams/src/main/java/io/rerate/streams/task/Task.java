package io.rerate.streams.task;

import io.rerate.rating.book.RateBook;
import io.rerate.streams.codec.Key;
import io.rerate.streams.message.Envelope;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.Progress;

/**
 * One partition of one stage: it changes book in band, sweeps in bounded steps, and answers markers.
 *
 * <pre>
 *            SwitchBook                     last step
 *   steady ─────────────► sweeping ───────────────────► steady
 *                          ▲    │ SwitchBook: start again
 *                          └────┘
 *   A marker is answered when the task is steady and has released all that it held before the marker.
 * </pre>
 */
public final class Task {
    private final TaskContext context;
    private final TaskState state;
    private final Handler handler;
    private final int sweepStepRows;

    public Task(TaskContext context, Handler handler, int sweepStepRows) {
        this.context = context;
        this.state = context.state();
        this.handler = handler;
        this.sweepStepRows = sweepStepRows;
        if (state.awaitedMarker > state.finishedMarker) {
            handler.hurry();
        }
    }

    /** The offset is the message's own in this task's inbox, and matters only for a marker. */
    public void handle(Envelope envelope, long offset, long now) {
        if (envelope.message() instanceof Message.Routed routed) {
            handler.handle(routed, envelope.delivery(), now);
        } else if (envelope.message() instanceof Message.SwitchBook change) {
            switchTo(change.publication());
        } else {
            state.awaitedMarker = Math.max(state.awaitedMarker, offset);
            handler.hurry();
            report();
        }
    }

    private void switchTo(int publication) {
        if (publication <= state.publication) {
            return;
        }
        // Halfway through a sweep, the rows are on no one book.
        RateBook former =
                context.hasBook() && !context.isSweeping() ? context.rater().book() : null;
        state.publication = publication;
        state.sweepFrom = handler.sweepStart(former, context.rater().book());
        state.sweptRows = 0;
        report();
    }

    /** Does one bounded step between messages, and returns whether there was anything to do. */
    public boolean work(long now) {
        boolean released = handler.release(now);
        Key from = state.sweepFrom;
        if (from != null) {
            Handler.Swept swept = handler.sweep(from, sweepStepRows);
            state.sweepFrom = swept.next();
            state.sweptRows += swept.rows();
        }
        boolean worked = released || from != null;
        if (from != null || canAnswerMarker()) {
            report();
            return true;
        }
        return worked;
    }

    public boolean isSweeping() {
        return context.isSweeping();
    }

    /** Whether a sweep is on, or a marker is waiting for its answer. */
    public boolean isBusy() {
        return context.isSweeping() || state.awaitedMarker > state.finishedMarker;
    }

    private boolean canAnswerMarker() {
        return state.awaitedMarker > state.finishedMarker && !context.isSweeping() && !handler.isHurrying();
    }

    private void report() {
        if (canAnswerMarker()) {
            state.finishedMarker = state.awaitedMarker;
        }
        state.save(context.rows());
        long rows =
                context.isSweeping() ? Math.max(state.sweptRows, context.rows().approximateCount()) : state.sweptRows;
        context.outbox()
                .progress(new Progress(
                        state.publication, context.isSweeping(), state.sweptRows, rows, state.finishedMarker));
    }
}
