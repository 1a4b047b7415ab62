package io.rerate.streams.simulation;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.streams.Stage;
import io.rerate.streams.customers.CustomersHandler;
import io.rerate.streams.facts.FactsHandler;
import io.rerate.streams.ledger.LedgerHandler;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.MessageCodec;
import io.rerate.streams.message.Progress;
import io.rerate.streams.task.Handler;
import io.rerate.streams.task.Outbox;
import io.rerate.streams.task.Task;
import io.rerate.streams.task.TaskContext;
import java.util.ArrayList;
import java.util.List;

/** A task under Kafka's transactions: its rows, its place in its inbox and all that it sends commit together or not at all. */
final class SimulatedTask implements Outbox {
    private static final int SWEEP_STEP_ROWS = 3;

    final Stage stage;
    final MemoryRows rows = new MemoryRows();
    Progress progress = new Progress(0, false, 0, 0, -1);

    private final Simulation simulation;
    private final List<byte[]> inbox = new ArrayList<>();
    private final List<Runnable> uncommitted = new ArrayList<>();
    private int position;
    private int committedPosition;
    private Task task;

    SimulatedTask(Stage stage, Simulation simulation) {
        this.stage = stage;
        this.simulation = simulation;
        crash();
    }

    /** Returns the message's offset. */
    int deliver(Message message, Delivery delivery) {
        inbox.add(MessageCodec.toBytes(message, delivery));
        return inbox.size() - 1;
    }

    void processOne(long now) {
        if (position < inbox.size()) {
            task.handle(MessageCodec.read(inbox.get(position)), position++, now);
        }
    }

    void work(long now) {
        task.work(now);
    }

    void commit() {
        rows.commit();
        committedPosition = position;
        uncommitted.forEach(Runnable::run);
        uncommitted.clear();
    }

    /** Forgets all that is not committed, and starts again from the store. */
    void crash() {
        rows.rollBack();
        position = committedPosition;
        uncommitted.clear();
        TaskContext context = new TaskContext(rows, this, simulation::rater);
        Handler handler = switch (stage) {
            case FACTS -> new FactsHandler(context);
            case CUSTOMERS -> new CustomersHandler(context);
            case LEDGER -> new LedgerHandler(context);
        };
        task = new Task(context, handler, SWEEP_STEP_ROWS);
    }

    @Override
    public void send(Message.Routed message, Delivery delivery) {
        uncommitted.add(() -> simulation.deliver(message, delivery));
    }

    @Override
    public void premium(PremiumEvent event, Delivery delivery) {
        uncommitted.add(() -> simulation.billing.premium(event));
    }

    @Override
    public void renewal(PremiumEvent event, Delivery delivery) {
        uncommitted.add(() -> simulation.billing.renewal(event));
    }

    @Override
    public void penalty(PenaltyEvent event, Delivery delivery) {
        uncommitted.add(() -> simulation.billing.penalty(event));
    }

    @Override
    public void driver(String driver, DriverStanding standing) {
        uncommitted.add(
                standing == null
                        ? () -> simulation.billing.driverGone(driver)
                        : () -> simulation.billing.driver(standing));
    }

    @Override
    public void business(BusinessStanding standing) {
        uncommitted.add(() -> simulation.billing.business(standing));
    }

    @Override
    public void unrated(FactKey fact, String reason) {
        uncommitted.add(() -> simulation.billing.unrated(fact, reason));
    }

    @Override
    public void reject(String source, String reason, byte[] original) {
        uncommitted.add(() -> simulation.billing.rejected(source, reason));
    }

    @Override
    public void progress(Progress reported) {
        uncommitted.add(() -> progress = reported);
    }
}
