package io.rerate.ratemaking.impact;

import io.rerate.rating.value.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Vehicles and their change in premium, by the size of the change. No change at all has a bin of its own. */
public final class Histogram {
    public record Bin(String label, long vehicles, Money change) {}

    private final int[] edges;
    private final String unit;
    /** How large a change is, in the edges' unit; null if it is beyond measure. */
    private final Function<Change, @Nullable BigDecimal> size;

    private final long[] vehicles;
    private final long[] cents;

    private Histogram(String unit, Function<Change, @Nullable BigDecimal> size, int... edges) {
        this.edges = edges;
        this.unit = unit;
        this.size = size;
        this.vehicles = new long[2 * edges.length + 3];
        this.cents = new long[vehicles.length];
    }

    static Histogram ofPercents() {
        return new Histogram("%", Change::percent, 2, 5, 10, 15, 25);
    }

    static Histogram ofAmounts() {
        return new Histogram("", change -> change.amount().toDecimal(), 25, 50, 100, 200, 400);
    }

    /** A change that falls on an edge goes to the bin nearer 0. */
    void add(Change each, long count) {
        BigDecimal measured = size.apply(each);
        int steps = 1;
        while (steps <= edges.length
                && (measured == null || measured.abs().compareTo(BigDecimal.valueOf(edges[steps - 1])) > 0)) {
            steps++;
        }
        int bin = middle() + Long.signum(each.amount().cents()) * steps;
        vehicles[bin] += count;
        cents[bin] = Math.addExact(cents[bin], each.amount().times(count).cents());
    }

    /** From the largest decreases to the largest increases. */
    public List<Bin> bins() {
        return IntStream.range(0, vehicles.length)
                .mapToObj(bin -> new Bin(label(bin - middle()), vehicles[bin], new Money(cents[bin])))
                .toList();
    }

    private int middle() {
        return edges.length + 1;
    }

    private String label(int signedSteps) {
        int steps = Math.abs(signedSteps);
        if (steps == 0) {
            return "no change";
        }
        String direction = signedSteps > 0 ? "up " : "down ";
        int least = steps == 1 ? 0 : edges[steps - 2];
        return direction + (steps > edges.length ? "over " + least : least + "–" + edges[steps - 1]) + unit;
    }
}
