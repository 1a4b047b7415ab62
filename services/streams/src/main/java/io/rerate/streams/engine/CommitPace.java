package io.rerate.streams.engine;

import java.time.Duration;

/**
 * Decides when one thread commits for its live facts. With nothing waiting, a fact is committed at once. With a backlog,
 * a commit for each would hold the thread to one record a commit, and it would never catch up.
 */
final class CommitPace {
    static final long LONGEST_DELAY_NANOS = Duration.ofMillis(10).toNanos();

    private boolean rested = true;
    private boolean owed;
    private long owedSince;

    /** After a record that should not wait: whether to commit now. */
    boolean afterUrgent(long nanos) {
        if (rested) {
            rested = false;
            return true;
        }
        if (!owed) {
            owed = true;
            owedSince = nanos;
        }
        return false;
    }

    /** Between records: whether to make a commit that was put off. */
    boolean isDue(boolean threadIsIdle, long nanos) {
        boolean due = owed && (threadIsIdle || nanos - owedSince >= LONGEST_DELAY_NANOS);
        rested |= threadIsIdle;
        owed &= !due;
        return due;
    }
}
