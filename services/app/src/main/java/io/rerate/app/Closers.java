package io.rerate.app;

import java.util.ArrayDeque;
import java.util.Deque;

/** Stops what was started, last first, and goes on past a part that fails. Thread-safe. */
final class Closers {
    private final Deque<Runnable> pending = new ArrayDeque<>();

    synchronized void push(Runnable closer) {
        pending.push(closer);
    }

    synchronized void runAll() {
        // Kafka's clients would cut their own closing short on an interrupted thread.
        Thread.interrupted();
        Runnable last = pending.poll();
        if (last != null) {
            try {
                last.run();
            } finally {
                runAll();
            }
        }
    }
}
