package io.rerate.streams.engine;

import io.rerate.streams.Stage;
import io.rerate.streams.Topics;
import io.rerate.streams.customers.CustomersHandler;
import io.rerate.streams.facts.FactsHandler;
import io.rerate.streams.ledger.LedgerHandler;
import io.rerate.streams.task.Handler;
import io.rerate.streams.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.processor.TopicNameExtractor;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/** Lays out the three stages. Every node and store has a fixed name, since topics and stored state depend on them. */
final class Topologies {
    static final String EVERY_TASK = "to-every-task";

    private static final Serializer<byte[]> KEYS = new ByteArraySerializer();
    private static final Serializer<Outgoing> VALUES = new Values();
    private static final TopicNameExtractor<byte[], Outgoing> ADDRESS = (key, outgoing, context) -> outgoing.topic;

    /** A record's time only decides which partition is read next. No producer's clock may stop or starve one. */
    private static final TimestampExtractor SANE_TIME =
            (record, partitionTime) -> Math.max(0, Math.min(record.timestamp(), System.currentTimeMillis()));

    private Topologies() {}

    static Topology of(Shared shared) {
        Topology topology = new Topology();
        for (Stage stage : Stage.values()) {
            String source = stage.label() + "-source";
            String[] topics = topicsOf(stage, shared.cluster().topics()).toArray(String[]::new);
            ProcessorSupplier<byte[], byte[], byte[], Outgoing> processor =
                    () -> stage == Stage.FACTS ? new FactsProcessor(shared) : new StageProcessor(stage, shared);
            topology.addSource(
                            AutoOffsetReset.earliest(),
                            source,
                            SANE_TIME,
                            new ByteArrayDeserializer(),
                            new ByteArrayDeserializer(),
                            topics)
                    .addProcessor(stage.label(), processor, source)
                    .addStateStore(
                            Stores.keyValueStoreBuilder(
                                    Stores.persistentKeyValueStore(stage.label()), Serdes.Bytes(), Serdes.ByteArray()),
                            stage.label())
                    .addSink(sinkOf(stage), ADDRESS, KEYS, VALUES, stage.label());
        }
        StreamPartitioner<byte[], Outgoing> all = (topic, key, value, partitions) ->
                Optional.of(IntStream.range(0, partitions).boxed().collect(Collectors.toSet()));
        return topology.addSink(EVERY_TASK, ADDRESS, KEYS, VALUES, all, Stage.FACTS.label());
    }

    static List<String> topicsOf(Stage stage, Topics topics) {
        List<String> read = new ArrayList<>(List.of(topics.inbox(stage)));
        if (stage == Stage.FACTS) {
            read.addAll(topics.facts());
            read.add(topics.rateTables());
        }
        return read;
    }

    static String sinkOf(Stage stage) {
        return stage.label() + "-sink";
    }

    static Handler handlerOf(Stage stage, TaskContext task) {
        return switch (stage) {
            case FACTS -> new FactsHandler(task);
            case CUSTOMERS -> new CustomersHandler(task);
            case LEDGER -> new LedgerHandler(task);
        };
    }

    private static final class Values implements Serializer<Outgoing> {
        @Override
        public byte @Nullable [] serialize(String topic, Outgoing outgoing) {
            return outgoing.value;
        }
    }
}
