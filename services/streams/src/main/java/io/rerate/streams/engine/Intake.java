package io.rerate.streams.engine;

import io.rerate.files.facts.FactLine;
import io.rerate.registry.RegistryUnavailableException;
import io.rerate.streams.Patience;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Envelope;
import io.rerate.streams.message.Origin;
import io.rerate.streams.message.ToFacts;
import io.rerate.streams.task.Outbox;
import io.rerate.streams.wire.FactDecoder;
import java.nio.ByteBuffer;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns a record of an input topic into a message for the task that owns the fact, or rejects it. */
final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final long REGISTRY_RETRY_MILLIS = 500;

    private final Shared shared;
    private final Outbox outbox;
    private final FactDecoder decoder;
    private final Surge surge = new Surge();

    Intake(Shared shared, Outbox outbox) {
        this.shared = shared;
        this.outbox = outbox;
        this.decoder = new FactDecoder(shared.cluster());
    }

    /** Null if there is nothing to pass on. */
    @Nullable
    Envelope take(Record<byte[], byte[]> record, RecordMetadata place, long now) {
        Map<TopicPartition, Long> stopAt = shared.settings().stopAt();
        if (stopAt != null
                && place.offset() >= stopAt.getOrDefault(new TopicPartition(place.topic(), place.partition()), 0L)) {
            return null;
        }
        surge.count(now);
        FactLine line = decode(record, place);
        if (line instanceof FactLine.Valid valid) {
            shared.listener().fact(valid.fact().type());
            Origin origin = new Origin(
                    place.partition(),
                    place.offset(),
                    valid.source(),
                    ByteBuffer.wrap(FactDecoder.shortened(record.value())));
            boolean bulk =
                    surge.isOn(now) || stopAt != null || record.headers().lastHeader(FactDecoder.BATCH_HEADER) != null;
            return new Envelope(new ToFacts.Arrived(valid.fact(), origin), new Delivery(record.timestamp(), bulk));
        }
        outbox.reject(line.source(), ((FactLine.Invalid) line).reason(), record.value());
        return null;
    }

    /** Holds up the thread while the registry is away: to go on would lose the fact. */
    private FactLine decode(Record<byte[], byte[]> record, RecordMetadata place) {
        for (int attempt = 0; ; attempt++) {
            try {
                return decoder.decode(
                        place.topic(), place.partition(), place.offset(), record.value(), record.headers());
            } catch (RegistryUnavailableException e) {
                if (shared.closing().getAsBoolean()) {
                    throw e;
                }
                if (attempt % 20 == 0) {
                    LOG.warn("Waiting for the schema registry: {}", e.getMessage());
                }
                Patience.pause(REGISTRY_RETRY_MILLIS);
            }
        }
    }
}
