package io.rerate.streams.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.rerate.files.book.BookReader;
import io.rerate.files.book.LoadedBook;
import io.rerate.rating.fact.Fact;
import io.rerate.rating.premium.Rater;
import io.rerate.streams.scenario.Billing;
import io.rerate.streams.scenario.Editions;
import io.rerate.streams.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Run more seeds with {@code -Dseeds=100000}, or one again with {@code -Dseed=N}. */
class SimulationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2_000);

    @Test
    void anyOrderOfFactsBooksAndCrashesEndsAsTheDirectEngineDoes() {
        simulate(Editions.OF_SASKATCHEWAN, SEEDS);
    }

    @Test
    void soDoesAScaleThatIsSetOnceAYear() {
        simulate(Editions.OF_MANITOBA, SEEDS / 4);
    }

    @Test
    void soDoesEveryShippedBookAndAChangeFromOneToAnother() {
        simulate(BookReader.shipped().stream().map(BookReader::open).toList(), SEEDS / 4);
    }

    private static void simulate(List<LoadedBook> books, int seeds) {
        List<Rater> raters = books.stream().map(book -> new Rater(book.book())).toList();
        Long only = Long.getLong("seed");
        long events = 0;
        for (long seed : only == null ? LongStream.range(0, seeds).toArray() : new long[] {only}) {
            try {
                Billing billing = simulate(raters, seed);
                events += billing.premiums.size() + billing.penalties.size();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + " failed", e);
            }
        }
        assertThat(events).as("events billed").isGreaterThan(only == null ? 5L * seeds : 0);
    }

    private static Billing simulate(List<Rater> books, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Supplier<Rater> anyBook = () -> books.get(random.nextInt(books.size()));
        Simulation simulation = new Simulation(random.nextLong(), 1 + random.nextInt(4), random.nextInt(3) * 15);
        Rater first = anyBook.get();
        simulation.publish(first);
        int bulkPercent = random.nextInt(3) * 50;
        for (Fact fact : new Scenario(first.book(), random.nextLong(), 1).facts(20 + random.nextInt(60))) {
            simulation.produce(fact, random.nextInt(100) < bulkPercent);
            simulation.run(random.nextInt(60));
            if (random.nextInt(25) == 0) {
                simulation.publish(anyBook.get());
            }
            if (random.nextInt(40) == 0) {
                settleAndCompare(simulation);
            }
        }
        settleAndCompare(simulation);
        return simulation.billing;
    }

    private static void settleAndCompare(Simulation simulation) {
        simulation.settle();
        Map<String, Object> expected = simulation.direct().standing();
        if (!simulation.billing.standing().equals(expected)) {
            assertThat(simulation.billing.standing()).containsExactlyInAnyOrderEntriesOf(expected);
        }
    }
}
