package io.rerate.streams.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.rerate.rating.business.BusinessStanding;
import io.rerate.rating.driver.DriverStanding;
import io.rerate.rating.fact.FactKey;
import io.rerate.rating.ledger.PenaltyEvent;
import io.rerate.rating.ledger.PremiumEvent;
import io.rerate.streams.Stage;
import io.rerate.streams.Topics;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.MessageCodec;
import io.rerate.streams.message.Progress;
import io.rerate.streams.task.Outbox;
import io.rerate.streams.wire.Writers;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Sends within the task's transaction. Each record is made afresh, so none inherits a header or a time from an input. */
final class TopicOutbox implements Outbox {
    private final ProcessorContext<byte[], Outgoing> context;
    private final Stage stage;
    private final Writers writers;
    private final EngineListener listener;
    private final Topics topics;
    private final String sink;
    private final Map<Stage, String> inboxes = new EnumMap<>(Stage.class);
    private final String premiums;
    private final String renewals;
    private final String drivers;

    TopicOutbox(ProcessorContext<byte[], Outgoing> context, Stage stage, Shared shared) {
        this.context = context;
        this.stage = stage;
        this.writers = shared.writers();
        this.listener = shared.listener();
        this.topics = shared.cluster().topics();
        this.sink = Topologies.sinkOf(stage);
        Stream.of(Stage.values()).forEach(each -> inboxes.put(each, topics.inbox(each)));
        this.premiums = topics.premiumChanges();
        this.renewals = topics.renewalChanges();
        this.drivers = topics.driverStandings();
    }

    @Override
    public void send(Message.Routed message, Delivery delivery) {
        forward(requireNonNull(inboxes.get(message.stage())), message.route(), MessageCodec.toBytes(message, delivery));
    }

    /** Only the first stage has the sink for this. */
    void sendToEveryTask(Message message) {
        byte[] value = MessageCodec.toBytes(message, Delivery.URGENT);
        inboxes.values()
                .forEach(inbox -> context.forward(record("", new Outgoing(inbox, value)), Topologies.EVERY_TASK));
    }

    @Override
    public void premium(PremiumEvent event, Delivery delivery) {
        forward(premiums, event.registration(), writers.premium(event));
        changed(EngineListener.Ledger.PREMIUM, delivery);
    }

    @Override
    public void renewal(PremiumEvent event, Delivery delivery) {
        forward(renewals, event.registration(), writers.renewal(event));
        changed(EngineListener.Ledger.RENEWAL, delivery);
    }

    @Override
    public void penalty(PenaltyEvent event, Delivery delivery) {
        forward(topics.penaltyChanges(), event.driver(), writers.penalty(event));
        changed(EngineListener.Ledger.PENALTY, delivery);
    }

    @Override
    public void driver(String driver, @Nullable DriverStanding standing) {
        forward(drivers, driver, standing == null ? null : writers.driver(standing));
    }

    @Override
    public void business(BusinessStanding standing) {
        forward(
                topics.businessStandings(),
                standing.business(),
                standing.isEmpty() ? null : writers.business(standing));
    }

    @Override
    public void unrated(FactKey fact, @Nullable String reason) {
        forward(topics.unrated(), fact.toString(), reason == null ? null : writers.unrated(fact, reason));
        if (reason != null) {
            listener.unrated(fact.type());
        }
    }

    @Override
    public void reject(String source, String reason, byte @Nullable [] original) {
        forward(topics.rejects(), source, writers.reject(source, reason, original));
        listener.rejected();
    }

    @Override
    public void progress(Progress progress) {
        forward(topics.progress(), Progress.key(stage, context.taskId().partition()), progress.toBytes());
        if (!progress.sweeping()) {
            context.commit();
        }
    }

    private void changed(EngineListener.Ledger ledger, Delivery delivery) {
        listener.changed(
                ledger,
                delivery.factTime() == 0 ? -1 : Math.max(0, context.currentSystemTimeMs() - delivery.factTime()));
    }

    private void forward(String topic, String key, byte @Nullable [] value) {
        context.forward(record(key, new Outgoing(topic, value)), sink);
    }

    private Record<byte[], Outgoing> record(String key, Outgoing outgoing) {
        return new Record<>(key.getBytes(UTF_8), outgoing, context.currentSystemTimeMs());
    }
}
