package io.rerate.benchmarks;

import io.rerate.streams.Patience;
import java.util.function.BooleanSupplier;

/** Time since it was started. */
record Stopwatch(long startedAt) {
    static Stopwatch start() {
        return new Stopwatch(System.nanoTime());
    }

    double seconds() {
        return (System.nanoTime() - startedAt) / 1e9;
    }

    /** Waits for a condition, and gives up after an hour. */
    static void await(String what, BooleanSupplier condition) {
        Stopwatch waited = start();
        while (!condition.getAsBoolean()) {
            if (waited.seconds() > 3_600) {
                throw new IllegalStateException("gave up waiting for " + what);
            }
            Patience.pause(10);
        }
    }
}
