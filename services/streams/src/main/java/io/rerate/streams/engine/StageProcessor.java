package io.rerate.streams.engine;

import io.rerate.streams.Stage;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Envelope;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.MessageCodec;
import io.rerate.streams.task.Task;
import io.rerate.streams.task.TaskContext;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;

/** Runs one {@link Task}: messages as they come, and between them the work that it has put off. */
class StageProcessor implements Processor<byte[], byte[], byte[], Outgoing> {
    private static final int SWEEP_STEP_ROWS = 128;
    private static final Duration WORK_INTERVAL = Duration.ofMillis(5);
    private static final long WORK_SLICE_NANOS = Duration.ofMillis(8).toNanos();

    /** However busy the thread is, put-off work gets a slice this often. */
    private static final long LONGEST_WAIT_MILLIS = 100;

    /** How many records this thread has processed, for any task. */
    private static final ThreadLocal<AtomicLong> THREAD_RECORDS = ThreadLocal.withInitial(AtomicLong::new);

    private static final ThreadLocal<CommitPace> THREAD_PACE = ThreadLocal.withInitial(CommitPace::new);
    private static final ThreadLocal<SweepPace> THREAD_SWEEPS = ThreadLocal.withInitial(SweepPace::new);

    private final Stage stage;
    private final Shared shared;
    private ProcessorContext<byte[], Outgoing> context;
    private TopicOutbox outbox;
    private Task task;
    private long threadRecordsAtLastLook;
    private long workedAt;

    StageProcessor(Stage stage, Shared shared) {
        this.stage = stage;
        this.shared = shared;
    }

    @Initializer
    @Override
    public void init(ProcessorContext<byte[], Outgoing> given) {
        context = given;
        outbox = new TopicOutbox(given, stage, shared);
        TaskContext own = new TaskContext(new StoreRows(given.getStateStore(stage.label())), outbox, shared.books());
        task = new Task(own, Topologies.handlerOf(stage, own), SWEEP_STEP_ROWS);
        given.schedule(WORK_INTERVAL, PunctuationType.WALL_CLOCK_TIME, this::work);
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        handle(MessageCodec.read(record.value()));
    }

    final void handle(Envelope envelope) {
        THREAD_RECORDS.get().incrementAndGet();
        task.handle(envelope, context.recordMetadata().orElseThrow().offset(), context.currentSystemTimeMs());
        commitIfUrgent(envelope.delivery());
        if (!envelope.delivery().bulk() && envelope.message() instanceof Message.Routed) {
            THREAD_SWEEPS.get().sawLiveFact(System.nanoTime());
        }
    }

    final void commitIfUrgent(Delivery delivery) {
        long ageMillis = delivery.factTime() == 0 ? 0 : context.currentSystemTimeMs() - delivery.factTime();
        if (!delivery.bulk() && THREAD_PACE.get().afterUrgent(System.nanoTime(), ageMillis)) {
            context.commit();
        }
    }

    /** Put-off work gives way to messages. */
    private void work(long now) {
        long threadRecords = THREAD_RECORDS.get().get();
        boolean threadIsIdle = threadRecords == threadRecordsAtLastLook;
        threadRecordsAtLastLook = threadRecords;
        if (THREAD_PACE.get().isDue(threadIsIdle, System.nanoTime())) {
            context.commit();
        }
        if (!threadIsIdle && now - workedAt < LONGEST_WAIT_MILLIS) {
            return;
        }
        long start = System.nanoTime();
        boolean sweeping = task.isSweeping();
        if (sweeping && THREAD_SWEEPS.get().isResting(start)) {
            return;
        }
        workedAt = now;
        boolean more = true;
        while (more && System.nanoTime() - start < WORK_SLICE_NANOS) {
            more = task.work(now);
        }
        if (sweeping) {
            THREAD_SWEEPS.get().swept(start, System.nanoTime());
        }
    }

    final ProcessorContext<byte[], Outgoing> context() {
        return context;
    }

    final TopicOutbox outbox() {
        return outbox;
    }
}
