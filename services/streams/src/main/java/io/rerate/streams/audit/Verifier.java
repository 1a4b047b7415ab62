package io.rerate.streams.audit;

import io.rerate.rating.portfolio.DirectEngine;
import io.rerate.streams.Cluster;
import io.rerate.streams.book.BookShelf;
import io.rerate.streams.client.Settler;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Recomputes every amount from the input topics with the direct engine, and holds the live outputs to it.
 *
 * <p>The ledgers only grow. So one moment at which the streams are settled and nothing has arrived is enough: their
 * ends at that moment belong to the inputs' ends, however much arrives during the minutes of checking that follow.
 */
public final class Verifier {
    private static final int TRIES_FOR_A_QUIET_MOMENT = 3;

    private record Cut(Inputs inputs, Map<TopicPartition, Long> ledgerEnds, boolean quiet) {}

    private final Cluster cluster;
    private final Duration timeout;
    private final Consumer<Settler.Step> onProgress;

    /** The timeout is for the streams to settle. */
    public Verifier(Cluster cluster, Duration timeout, Consumer<Settler.Step> onProgress) {
        this.cluster = cluster;
        this.timeout = timeout;
        this.onProgress = onProgress;
    }

    /** Keeps the given number of breaches and of differences, and counts the rest. */
    public Verdict verify(int kept) {
        try (BookShelf shelf = BookShelf.open(cluster)) {
            Cut cut = cut(shelf);
            Outputs expected = recompute(cut.inputs(), shelf);
            Findings<Breach> breaches = new Findings<>(kept);
            LiveOutputs live = LiveOutputs.read(cluster, cut.ledgerEnds(), breaches::add, onProgress);
            boolean inputArrived = !Inputs.of(cluster, shelf).equals(cut.inputs());

            Findings<Difference> differences = new Findings<>(kept);
            Findings<Difference> doubtful = new Findings<>(0);
            live.outputs().differencesFrom(expected, difference -> {
                // A compacted topic cannot be read as it stood at the cut.
                boolean sure = difference.kind().isAmount() ? cut.quiet() : !inputArrived;
                if (sure) {
                    differences.add(difference);
                } else if (!cut.quiet()) {
                    doubtful.add(difference);
                }
            });
            return new Verdict(
                    cut.inputs().book(),
                    expected.pricedAccounts(),
                    live.events(),
                    breaches,
                    differences,
                    inputArrived,
                    doubtful.isEmpty());
        }
    }

    private Cut cut(BookShelf shelf) {
        for (int attempt = 1; ; attempt++) {
            Inputs inputs = Inputs.of(cluster, shelf);
            Settler.settle(cluster, timeout, onProgress);
            Map<TopicPartition, Long> ledgerEnds = LiveOutputs.ledgerEnds(cluster);
            boolean quiet = Inputs.of(cluster, shelf).equals(inputs);
            if (quiet || attempt == TRIES_FOR_A_QUIET_MOMENT) {
                return new Cut(inputs, ledgerEnds, quiet);
            }
        }
    }

    /** The facts are let go before the live outputs are read, so that the two never share the heap. */
    private Outputs recompute(Inputs inputs, BookShelf shelf) {
        Outputs outputs = new Outputs();
        new DirectEngine(shelf.loaded(inputs.book().book()).book(), inputs.portfolio(cluster, onProgress)).run(outputs);
        return outputs;
    }
}
