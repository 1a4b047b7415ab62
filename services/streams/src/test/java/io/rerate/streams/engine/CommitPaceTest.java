package io.rerate.streams.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommitPaceTest {
    private static final long DELAY = CommitPace.LONGEST_DELAY_NANOS;

    private final CommitPace pace = new CommitPace();

    @Test
    void aLoneFactIsCommittedAtOnce() {
        assertThat(pace.afterUrgent(0)).isTrue();
        assertThat(pace.isDue(true, 1)).isFalse();
        assertThat(pace.afterUrgent(2)).isTrue();
    }

    @Test
    void aBacklogSharesItsCommits() {
        assertThat(pace.afterUrgent(0)).isTrue();
        assertThat(pace.afterUrgent(1)).isFalse();
        assertThat(pace.afterUrgent(DELAY)).isFalse();
        assertThat(pace.isDue(false, DELAY)).isFalse();
        assertThat(pace.isDue(false, DELAY + 1)).isTrue();
        assertThat(pace.afterUrgent(3 * DELAY)).isFalse();
        assertThat(pace.isDue(false, 3 * DELAY)).isFalse();
    }

    @Test
    void theEndOfABacklogIsCommittedWithoutWaiting() {
        pace.afterUrgent(0);
        pace.afterUrgent(1);

        assertThat(pace.isDue(true, 2)).isTrue();
        assertThat(pace.isDue(true, 3)).isFalse();
    }
}
