package io.rerate.faults;

import io.rerate.faults.rig.Instance;
import io.rerate.faults.rig.Server;
import io.rerate.harness.Wait;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.TopicPartitionInfo;

/** Faults of the brokers and of the registry. */
final class PlatformFaults {
    private static final String WAITING = "Waiting for the schema registry";

    private final Rig rig;

    PlatformFaults(Rig rig) {
        this.rig = rig;
    }

    /** The streams must settle on the two brokers that are left, before the third comes back. */
    Optional<Strike> killBroker() {
        List<TopicPartitionInfo> before = rig.observer.partitions();
        int node = rig.any(before.stream()
                .map(partition -> partition.leader().id())
                .distinct()
                .sorted()
                .toList());
        Server broker = rig.platform.brokers().get(node);

        Instance writer = rig.victim();
        rig.freezeAtWork(writer);
        Stopwatch since = new Stopwatch();
        broker.kill();
        writer.process().thaw();
        long led = before.stream()
                .filter(partition -> partition.leader().id() == node)
                .count();
        Strike strike = rig.survived(
                since, "killed " + broker.name() + ", the leader of " + led + " partitions, during a transaction");
        boolean missed = rig.observer.partitions().stream()
                .anyMatch(partition -> partition.leader().id() == node);

        broker.start();
        broker.process()
                .await(
                        broker.name() + " to be in sync",
                        () -> rig.observer.partitions().stream()
                                .allMatch(partition -> partition.isr().size()
                                        == partition.replicas().size()));
        return missed ? Optional.empty() : Optional.of(strike);
    }

    /** Instances cache schemas, so the outage bites only when a fact comes with one that they have not seen. */
    Strike registryOutage() {
        Runnable newerFact = rig.deployment.feeder.withNewSchema();
        rig.sendHalf();
        long complaints = complaints();
        Server registry = rig.platform.registry();
        registry.kill();
        newerFact.run();
        rig.sendRest();
        Wait.until("an instance to miss the registry", () -> complaints() > complaints);

        Stopwatch since = new Stopwatch();
        registry.start();
        rig.platform.awaitRegistry();
        return rig.survived(since, "killed the registry, and an instance had to wait for it");
    }

    private long complaints() {
        return rig.instances.all().stream()
                .flatMap(instance -> instance.process().output().lines())
                .filter(line -> line.contains(WAITING))
                .count();
    }
}
