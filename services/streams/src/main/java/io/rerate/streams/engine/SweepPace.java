package io.rerate.streams.engine;

import java.time.Duration;

/**
 * Holds one thread's sweeps to a share of its time while live facts are coming. A sweep makes reports faster than the
 * ledger prices them, on this thread or another, and a live fact would wait behind all of them.
 */
final class SweepPace {
    static final long LIVE_FOR_NANOS = Duration.ofSeconds(30).toNanos();
    static final int REST_FOR_EACH_NANO_WORKED = 11;

    /** A step can seem to take very long, as when the process was paused in it. */
    static final long LONGEST_REST_NANOS = Duration.ofSeconds(1).toNanos();

    private boolean live;
    private long liveAt;
    private long restUntil;

    void sawLiveFact(long nanos) {
        if (!live) {
            restUntil = nanos;
        }
        live = true;
        liveAt = nanos;
    }

    void swept(long fromNanos, long toNanos) {
        restUntil = toNanos + Math.min(LONGEST_REST_NANOS, (toNanos - fromNanos) * REST_FOR_EACH_NANO_WORKED);
    }

    boolean isResting(long nanos) {
        live &= nanos - liveAt < LIVE_FOR_NANOS;
        return live && nanos - restUntil < 0;
    }
}
