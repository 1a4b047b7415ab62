package io.rerate.harness;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for conditions. The limit only ends a test that is stuck, so it is far above any honest wait. */
public final class Wait {
    public static final Duration LIMIT = Duration.ofSeconds(Long.getLong("rerate.test.patience", 600));

    private static final long SHORTEST_PAUSE_MILLIS = 2;
    private static final long LONGEST_PAUSE_MILLIS = 200;

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            Duration waited = Duration.ofNanos(System.nanoTime() - began);
            if (waited.compareTo(LIMIT) > 0) {
                throw new AssertionError("waited " + waited.toSeconds() + " s for " + what);
            }
            // Pauses grow with the wait: a short one ends promptly, and a long one leaves the cores to the processes.
            long pause = Math.min(LONGEST_PAUSE_MILLIS, SHORTEST_PAUSE_MILLIS + waited.toMillis() / 50);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
    }
}
