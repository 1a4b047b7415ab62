package io.rerate.app.console.chart;

import java.util.List;
import java.util.stream.LongStream;

/** A range of values, with ticks at round numbers. */
public record Axis(double low, double high, List<Long> ticks) {
    private static final int MOST_STEPS = 6;

    /** The least range with round ends that holds both values and 0. */
    static Axis around(long least, long greatest) {
        long low = Math.min(0, least);
        long high = Math.max(low + 1, Math.max(0, greatest));
        long step = roundStep(high - low);
        long first = Math.floorDiv(low, step) * step;
        long last = -Math.floorDiv(-high, step) * step;
        return new Axis(
                first,
                last,
                LongStream.iterate(first, tick -> tick <= last, tick -> tick + step)
                        .boxed()
                        .toList());
    }

    /** 1, 2 or 5 times a power of ten. */
    static long roundStep(long span) {
        for (long power = 1; ; power *= 10) {
            for (long step : new long[] {power, 2 * power, 5 * power}) {
                if (span <= step * MOST_STEPS) {
                    return step;
                }
            }
        }
    }

    /** From the top. */
    public double y(double value) {
        return percent(high - value, high - low);
    }

    /** To two places, which is finer than any screen. */
    static double percent(double part, double whole) {
        return Math.round(10_000 * part / whole) / 100.0;
    }
}
