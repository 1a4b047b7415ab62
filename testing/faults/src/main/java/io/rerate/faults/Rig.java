package io.rerate.faults;

import io.rerate.faults.rig.Instance;
import io.rerate.faults.rig.Instances;
import io.rerate.faults.rig.Observer;
import io.rerate.faults.rig.Platform;
import io.rerate.harness.Wait;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The deployment on three brokers, with the moves that its faults are made of. */
final class Rig implements AutoCloseable {
    private static final int POSTED = 50;

    final Platform platform;
    final Instances instances;
    final Deployment deployment;
    final Observer observer;
    private final Plan plan;
    private final Random random;
    private long factsDue;

    Rig(Path folder, Platform platform, Plan plan) {
        this.platform = platform;
        this.plan = plan;
        this.random = new Random(plan.seed());
        this.instances = new Instances(folder, platform, plan.exactlyOnce());
        this.deployment = new Deployment(instances.cluster(), plan.facts(), plan.seed(), this::requireAlive);
        this.observer = deployment.observer;
    }

    /** Spreads the facts over the faults. The first share is sent in peace, so that there is state to lose. */
    void allowShare(int number, int shares) {
        factsDue = plan.facts() * number / shares;
    }

    /** Half of what is due, before a fault. Some of it goes by HTTP. */
    void sendHalf() {
        deployment.feeder.post(any(instances.all()).port(), POSTED);
        deployment.feeder.send((factsDue - deployment.feeder.sent()) / 2);
    }

    /** The rest, while the fault lasts. */
    void sendRest() {
        deployment.feeder.send(factsDue - deployment.feeder.sent());
    }

    /** An instance that has work to lose. */
    Instance victim() {
        Wait.until("an instance to have tasks", () -> !busyInstances().isEmpty());
        return any(busyInstances());
    }

    /** Stops the instance with SIGSTOP while it is writing. Returns its open transaction, unless exactly-once is off. */
    Optional<String> freezeAtWork(Instance victim) {
        long before = observer.premiumsWritten();
        sendHalf();
        victim.process().await(victim.name() + " to be caught at work", () -> {
            if (observer.premiumsWritten() == before || !isWriting(victim)) {
                deployment.feeder.trickle();
                return false;
            }
            victim.process().freeze();
            boolean caught = isWriting(victim);
            if (!caught) {
                victim.process().thaw();
            }
            return caught;
        });
        return observer.openTransaction(victim);
    }

    /** For a fault after which processes were started. */
    Strike restarted(Stopwatch since, String evidence) {
        sendRest();
        instances.all().forEach(Instance::awaitHealth);
        Duration healthy = since.elapsed();
        deployment.settle();
        return new Strike(evidence, healthy, since.elapsed());
    }

    Strike survived(Stopwatch since, String evidence) {
        sendRest();
        deployment.settle();
        return new Strike(evidence, null, since.elapsed());
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Override
    public void close() {
        try (instances) {
            deployment.close();
        }
    }

    private boolean isWriting(Instance instance) {
        return plan.exactlyOnce() ? observer.openTransaction(instance).isPresent() : observer.owesEvents(instance);
    }

    private List<Instance> busyInstances() {
        return instances.all().stream()
                .filter(instance -> !observer.tasks(instance).isEmpty())
                .toList();
    }

    private void requireAlive() {
        instances.all().forEach(instance -> instance.process().requireAlive());
    }
}
