package io.rerate.streams.task;

import static java.util.Objects.requireNonNullElse;

import io.rerate.streams.codec.Decoder;
import io.rerate.streams.codec.Encoder;
import io.rerate.streams.codec.Key;
import org.jspecify.annotations.Nullable;

/** The one row in which a task remembers its book, its sweep and its markers through a crash. */
final class TaskState {
    private static final Key KEY = Key.space(0);

    int publication;

    @Nullable
    Key sweepFrom;

    long sweptRows;
    long awaitedMarker = -1;
    long finishedMarker = -1;

    static TaskState load(Rows rows) {
        return requireNonNullElse(rows.get(KEY, TaskState::read), new TaskState());
    }

    private static TaskState read(Decoder in) {
        TaskState state = new TaskState();
        state.publication = in.integer();
        state.sweepFrom = in.optional(from -> Key.of(from.bytes()));
        state.sweptRows = in.number();
        state.awaitedMarker = in.number();
        state.finishedMarker = in.number();
        return state;
    }

    void save(Rows rows) {
        Encoder out = new Encoder().number(publication).optional(sweepFrom, (to, key) -> to.bytes(key.bytes()));
        rows.put(
                KEY,
                out.number(sweptRows)
                        .number(awaitedMarker)
                        .number(finishedMarker)
                        .toBytes());
    }
}
