package io.rerate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.rerate.files.facts.FactLine;
import io.rerate.ratemaking.generate.SyntheticPortfolio;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Registration;
import io.rerate.registry.WireReader;
import io.rerate.schemas.PremiumChange;
import io.rerate.streams.Cluster;
import io.rerate.streams.client.FactLoader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.streams.StreamsConfig;

/** From a conviction to the renewal offer that it changes, which takes all three stages. */
final class Live {
    private static final int WARM_UP_SECONDS = 5;
    private static final int SECONDS = 15;
    private static final int MOST_CARS = 60_000;

    private final Cluster cluster;
    private final Figures figures;
    private final Iterator<Registration> cars;
    private final double baselineP99;

    private Live(Cluster cluster, Figures figures, Iterator<Registration> cars, double baselineP99) {
        this.cluster = cluster;
        this.figures = figures;
        this.cars = cars;
        this.baselineP99 = baselineP99;
    }

    /** Measures baseline (b) now, with the short commits that suit it for live facts. */
    static Live besideBaseline(Site site, SyntheticPortfolio portfolio, Figures figures) {
        Cluster cluster = site.cluster();
        String input = "probes";
        Baseline.createTopic(cluster, input);
        Map<String, Object> shortCommits = Map.of(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 10);
        try (Baseline baseline = new Baseline(site, "live", Baseline.Shape.THREE_STAGES, List.of(input), shortCommits);
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of(ProducerConfig.LINGER_MS_CONFIG, 0))) {
            Probes probes = new Probes(cluster, baseline.output(), record -> new String(record.value(), UTF_8));
            Supplier<Probes.Probe> next = () -> {
                String id = UUID.randomUUID().toString();
                byte[] bytes = id.getBytes(UTF_8);
                return new Probes.Probe(id, () -> {
                    var unused = producer.send(new ProducerRecord<>(input, bytes, bytes));
                });
            };
            probes.sendFor(WARM_UP_SECONDS, next);
            double p99 = report(figures, "baseline (b)", probes.sendFor(SECONDS, next));
            return new Live(cluster, figures, carsOf(portfolio).iterator(), p99);
        }
    }

    /** Private cars of different owners, from all through the portfolio. */
    private static List<Registration> carsOf(SyntheticPortfolio portfolio) {
        Set<String> owners = new HashSet<>();
        long step = Math.max(1, portfolio.vehicles() / MOST_CARS / 4);
        List<Registration> cars = portfolio.stream()
                .filter(fact -> Math.floorMod(fact.id().hashCode(), step) == 0)
                .flatMap(fact -> fact instanceof Registration car ? Stream.of(car) : Stream.empty())
                .filter(car -> car.vehicleClass().equals("LV_PPV") && !car.company() && owners.add(car.customer()))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(cars, new Random(Portfolios.SEED));
        return cars;
    }

    void measureSteady() {
        convict((probes, next) -> probes.sendFor(WARM_UP_SECONDS, next));
        double p99 = report(figures, "Rerate", convict((probes, next) -> probes.sendFor(SECONDS, next)));
        figures.add("Live p99, Rerate / (b)", p99 / baselineP99);
    }

    void measureWhile(Runnable repricing) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(repricing);
        double p99 = report(
                figures,
                "Rerate while repricing",
                convict((probes, next) -> probes.sendWhile(() -> !done.isDone() && cars.hasNext(), next)));
        done.join();
        figures.add("Live p99, Rerate while repricing / (b)", p99 / baselineP99);
    }

    private double[] convict(BiFunction<Probes, Supplier<Probes.Probe>, double[]> traffic) {
        Set<ByteBuffer> watched = ConcurrentHashMap.newKeySet();
        WireReader reader = new WireReader(cluster.registry());
        // Decoding every offer of a repricing would take the cores from what is being measured.
        Probes probes = new Probes(
                cluster,
                cluster.topics().renewalChanges(),
                record -> watched.contains(ByteBuffer.wrap(record.key()))
                        ? reader.read(record.value(), record.headers(), PremiumChange.class)
                                .getCause()
                                .getId()
                                .toString()
                        : "");
        try (FactLoader loader = FactLoader.live(cluster)) {
            return traffic.apply(probes, () -> {
                Registration car = cars.next();
                watched.add(ByteBuffer.wrap(car.id().getBytes(UTF_8)));
                Conviction conviction = new Conviction(
                        "live-" + car.id(),
                        1,
                        car.customer(),
                        "FAIL_TO_YIELD",
                        car.term().expiry());
                return new Probes.Probe(conviction.id(), () -> loader.send(new FactLine.Valid("live", conviction)));
            });
        }
    }

    private static double report(Figures figures, String what, double[] sortedMillis) {
        figures.add("Live events timed, " + what, sortedMillis.length);
        figures.add("Live p50, " + what + ", ms", sortedMillis[sortedMillis.length / 2]);
        return figures.add("Live p99, " + what + ", ms", sortedMillis[sortedMillis.length * 99 / 100]);
    }
}
