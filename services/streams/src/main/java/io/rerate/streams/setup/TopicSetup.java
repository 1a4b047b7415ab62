package io.rerate.streams.setup;

import static java.util.Objects.requireNonNull;

import io.rerate.streams.Brokers;
import io.rerate.streams.Cluster;
import io.rerate.streams.ClusterException;
import io.rerate.streams.Patience;
import io.rerate.streams.RefusedException;
import io.rerate.streams.Topics;
import io.rerate.streams.wire.Writers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Makes a cluster ready for the streams. */
public final class TopicSetup {
    private static final int ATTEMPTS = 100;

    private final Cluster cluster;
    private final Brokers brokers;

    private TopicSetup(Cluster cluster, Brokers brokers) {
        this.cluster = cluster;
        this.brokers = brokers;
    }

    /**
     * Creates the missing topics and registers their schemas. Several instances may do so at once.
     *
     * @throws RefusedException before any change, if a topic is unfit or the streams' state is gone
     */
    public static void prepare(Cluster cluster, TopicSettings settings) {
        try (Brokers brokers = cluster.brokers()) {
            new TopicSetup(cluster, brokers).prepare(settings);
        }
        Writers.register(cluster);
    }

    /** For a client, which must not write to a deployment that no service has set up. */
    public static void require(Cluster cluster) {
        try (Brokers brokers = cluster.brokers()) {
            Set<String> existing = brokers.topicNames();
            for (TopicSpec spec : TopicSpec.of(cluster.topics())) {
                if (!existing.contains(spec.name())) {
                    throw new ClusterException("Kafka at " + cluster.servers() + " has no topic " + spec.name()
                            + "; start rerate serve on it first, or check the prefix");
                }
            }
        }
    }

    /** Deletes a shadow's own topics and its group, once its engine is closed. */
    public static void deleteShadow(Cluster shadow) {
        Topics topics = shadow.topics();
        if (!topics.isShadow()) {
            throw new IllegalArgumentException("the live topics are never deleted");
        }
        try (Brokers brokers = shadow.brokers()) {
            Set<String> existing = brokers.topicNames();
            List<String> own = TopicSpec.of(topics).stream()
                    .map(TopicSpec::name)
                    .filter(name -> existing.contains(name) && !topics.facts().contains(name))
                    .toList();
            brokers.await(
                    "delete the shadow topics",
                    brokers.admin().deleteTopics(own).all());
            // The group may never have formed, and one that is left expires by itself.
            KafkaFuture<Void> group = brokers.admin()
                    .deleteConsumerGroups(List.of(topics.applicationId()))
                    .all();
            group.toCompletionStage()
                    .toCompletableFuture()
                    .exceptionally(failure -> null)
                    .join();
        }
    }

    private void prepare(TopicSettings settings) {
        Set<String> existing = brokers.topicNames();
        List<TopicSpec> specs = TopicSpec.of(cluster.topics());
        List<TopicSpec> present =
                specs.stream().filter(spec -> existing.contains(spec.name())).toList();
        Map<String, Integer> partitions = partitionCounts(present);
        int tasks = tasks(partitions, settings);
        refuseFaults(present, partitions, tasks);
        new StateCheck(cluster, brokers, existing).run();

        List<TopicSpec> missing =
                specs.stream().filter(spec -> !existing.contains(spec.name())).toList();
        if (!missing.isEmpty()) {
            create(missing, tasks, settings.replication() > 0 ? settings.replication() : defaultReplication());
            refuseFaults(specs, partitionCounts(specs), tasks);
        }
    }

    private int tasks(Map<String, Integer> partitions, TopicSettings settings) {
        Topics topics = cluster.topics();
        for (String inbox : topics.inboxes()) {
            Integer established = partitions.get(inbox);
            if (established != null) {
                return established;
            }
        }
        return topics.facts().stream()
                .map(name -> partitions.getOrDefault(name, 0))
                .reduce(settings.partitions(), Math::max);
    }

    private int defaultReplication() {
        return Math.min(
                3,
                brokers.await(
                                "list the brokers",
                                brokers.admin().describeCluster().nodes())
                        .size());
    }

    private void create(List<TopicSpec> specs, int tasks, int replication) {
        List<NewTopic> wanted =
                specs.stream().map(spec -> spec.toCreate(tasks, replication)).toList();
        brokers.admin().createTopics(wanted).values().forEach((name, created) -> {
            try {
                brokers.await("create " + name, created);
            } catch (ClusterException e) {
                if (!isCausedBy(e, TopicExistsException.class)) {
                    throw e;
                }
            }
        });
    }

    private Map<String, Integer> partitionCounts(List<TopicSpec> specs) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = specs.stream().map(TopicSpec::name).toList();
        onceKnown(() -> brokers.partitions(names))
                .forEach(partition -> counts.merge(partition.topic(), 1, Integer::sum));
        return counts;
    }

    private void refuseFaults(List<TopicSpec> specs, Map<String, Integer> partitions, int tasks) {
        List<ConfigResource> resources =
                specs.stream().map(TopicSetup::resource).toList();
        Map<ConfigResource, Config> configs = onceKnown(() -> brokers.await(
                "read the topics' settings",
                brokers.admin().describeConfigs(resources).all()));
        List<String> faults = new ArrayList<>();
        for (TopicSpec spec : specs) {
            faults.addAll(spec.faults(
                    requireNonNull(configs.get(resource(spec))), requireNonNull(partitions.get(spec.name())), tasks));
        }
        if (!faults.isEmpty()) {
            throw new RefusedException("existing topics are not safe to use:\n  " + String.join("\n  ", faults));
        }
    }

    /** A new topic reaches the brokers one by one. */
    private static <T> T onceKnown(Supplier<T> question) {
        for (int attempt = 1; ; attempt++) {
            try {
                return question.get();
            } catch (ClusterException e) {
                if (attempt == ATTEMPTS || !isCausedBy(e, UnknownTopicOrPartitionException.class)) {
                    throw e;
                }
                Patience.pause(100);
            }
        }
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> kind) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(kind::isInstance);
    }

    private static ConfigResource resource(TopicSpec spec) {
        return new ConfigResource(ConfigResource.Type.TOPIC, spec.name());
    }
}
