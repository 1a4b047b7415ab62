package io.rerate.streams.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.streams.Stage;
import io.rerate.streams.book.BookPublisher;
import io.rerate.streams.message.Envelope;
import io.rerate.streams.message.Message;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** The first stage also reads the input topics, so that a fact on its own task's partition needs no extra hop. */
final class FactsProcessor extends StageProcessor {
    private final Shared shared;
    private final String inbox;
    private final String rateTables;
    private Intake intake;

    FactsProcessor(Shared shared) {
        super(Stage.FACTS, shared);
        this.shared = shared;
        this.inbox = shared.cluster().topics().inbox(Stage.FACTS);
        this.rateTables = shared.cluster().topics().rateTables();
    }

    @Initializer
    @Override
    public void init(ProcessorContext<byte[], Outgoing> given) {
        super.init(given);
        intake = new Intake(shared, outbox());
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordMetadata place = context().recordMetadata().orElseThrow();
        if (place.topic().equals(inbox)) {
            super.process(record);
        } else if (place.topic().equals(rateTables)) {
            announceBook(record, place);
        } else {
            admit(record, place);
        }
    }

    /** Names the latest book, so that a cold start does not bill its way through the earlier ones. */
    private void announceBook(Record<byte[], byte[]> record, RecordMetadata place) {
        if (record.key() != null && new String(record.key(), UTF_8).startsWith(BookPublisher.PUBLICATION_KEY)) {
            shared.books()
                    .currentAfter(place.offset())
                    .ifPresent(book -> outbox().sendToEveryTask(new Message.SwitchBook(book.number())));
            context().commit();
        }
    }

    private void admit(Record<byte[], byte[]> record, RecordMetadata place) {
        Envelope envelope = intake.take(record, place, context().currentSystemTimeMs());
        if (envelope == null) {
            return;
        }
        Message.Routed fact = (Message.Routed) envelope.message();
        if (shared.partitionOf(fact.route()) == context().taskId().partition()) {
            handle(envelope);
        } else {
            outbox().send(fact, envelope.delivery());
            commitIfUrgent(envelope.delivery());
        }
    }
}
