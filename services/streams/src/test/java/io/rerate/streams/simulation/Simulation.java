package io.rerate.streams.simulation;

import io.rerate.rating.fact.Fact;
import io.rerate.rating.premium.Rater;
import io.rerate.streams.Stage;
import io.rerate.streams.message.Delivery;
import io.rerate.streams.message.Message;
import io.rerate.streams.message.Origin;
import io.rerate.streams.message.ToFacts;
import io.rerate.streams.scenario.Billing;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The real stages on several partitions, with a seed in place of Kafka to decide who runs, commits or crashes next. */
final class Simulation {
    private static final int MOST_STEPS = 20_000_000;

    final Billing billing = new Billing();

    private final Random random;
    private final int partitions;
    private final int crashesPerThousandSteps;
    private final Map<Stage, List<SimulatedTask>> stages = new EnumMap<>(Stage.class);
    private final List<SimulatedTask> tasks = new ArrayList<>();
    private final List<Rater> books = new ArrayList<>();
    private final List<ToFacts.Arrived> produced = new ArrayList<>();

    /** Produced or published, and on its way to an inbox. */
    private final List<Runnable> underWay = new ArrayList<>();

    private long now = 1;

    Simulation(long seed, int partitions, int crashesPerThousandSteps) {
        this.random = new Random(seed);
        this.partitions = partitions;
        this.crashesPerThousandSteps = crashesPerThousandSteps;
        for (Stage stage : Stage.values()) {
            stages.put(
                    stage,
                    Stream.generate(() -> new SimulatedTask(stage, this))
                            .limit(partitions)
                            .toList());
            tasks.addAll(stages.get(stage));
        }
    }

    Rater rater(int publication) {
        return books.get(publication - 1);
    }

    void publish(Rater book) {
        books.add(book);
        Message change = new Message.SwitchBook(books.size());
        tasks.forEach(task -> underWay.add(() -> task.deliver(change, Delivery.URGENT)));
    }

    /** To any partition of its topic. */
    void produce(Fact fact, boolean bulk) {
        Origin origin = new Origin(
                random.nextInt(partitions), produced.size(), "line " + produced.size(), ByteBuffer.allocate(0));
        ToFacts.Arrived arrived = new ToFacts.Arrived(fact, origin);
        produced.add(arrived);
        underWay.add(() -> deliver(arrived, new Delivery(now, bulk)));
    }

    void deliver(Message.Routed message, Delivery delivery) {
        stages.get(message.stage())
                .get(Math.floorMod(message.route().hashCode(), partitions))
                .deliver(message, delivery);
    }

    /** Lets time pass too, so that gathered changes may fall due. */
    void run(int steps) {
        for (int step = 0; step < steps; step++) {
            now += random.nextInt(200);
            step();
        }
    }

    /** Follows the settler's protocol with the clock stopped, and runs no step after the last answer. */
    void settle() {
        runUntil(underWay::isEmpty);
        for (Stage stage : Stage.ROUNDS_TO_SETTLE) {
            Map<SimulatedTask, Integer> markers = new HashMap<>();
            stages.get(stage).forEach(task -> markers.put(task, task.deliver(new Message.Marker(), Delivery.URGENT)));
            runUntil(() -> stages.get(stage).stream().allMatch(task -> task.progress.marker() >= markers.get(task)));
        }
    }

    private void runUntil(BooleanSupplier done) {
        for (int step = 0; !done.getAsBoolean(); step++) {
            if (step == MOST_STEPS) {
                throw new AssertionError("never settled");
            }
            step();
        }
    }

    private void step() {
        SimulatedTask task = tasks.get(random.nextInt(tasks.size()));
        int roll = random.nextInt(1000);
        if (roll < crashesPerThousandSteps) {
            task.crash();
        } else if (roll < 200 && !underWay.isEmpty()) {
            Collections.swap(underWay, random.nextInt(underWay.size()), underWay.size() - 1);
            underWay.remove(underWay.size() - 1).run();
        } else if (roll < 400) {
            task.commit();
        } else if (roll < 550) {
            task.work(now);
        } else {
            task.processOne(now);
        }
    }

    /** What the direct engine makes of the same topics and the current book. */
    Billing direct() {
        List<Fact> inTopicOrder = produced.stream()
                .sorted(Comparator.comparing(arrived -> arrived.origin().partition()))
                .map(ToFacts.Arrived::fact)
                .toList();
        return Billing.direct(rater(books.size()).book(), inTopicOrder);
    }

    long rowsRead() {
        return tasks.stream().mapToLong(task -> task.rows.reads).sum();
    }
}
