package io.rerate.faults;

import java.time.Duration;

/** Times a recovery. */
final class Stopwatch {
    private final long began = System.nanoTime();

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
