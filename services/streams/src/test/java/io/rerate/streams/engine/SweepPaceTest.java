package io.rerate.streams.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SweepPaceTest {
    private final SweepPace pace = new SweepPace();

    @Test
    void withNoLiveFactsASweepNeverRests() {
        pace.swept(0, 100);

        assertThat(pace.isResting(101)).isFalse();
    }

    @Test
    void besideLiveFactsItTakesATwelfthOfTheTime() {
        pace.sawLiveFact(0);
        assertThat(pace.isResting(0)).isFalse();
        pace.swept(0, 100);
        pace.sawLiveFact(500);

        assertThat(pace.isResting(1_199)).isTrue();
        assertThat(pace.isResting(1_200)).isFalse();
    }

    @Test
    void aStepThatWasHeldUpEarnsNoLongRest() {
        long end = 10 * SweepPace.LONGEST_REST_NANOS;
        pace.sawLiveFact(0);
        pace.swept(0, end);

        assertThat(pace.isResting(end + SweepPace.LONGEST_REST_NANOS - 1)).isTrue();
        assertThat(pace.isResting(end + SweepPace.LONGEST_REST_NANOS)).isFalse();
    }

    @Test
    void itSpeedsUpOnceTheLiveFactsHaveStopped() {
        pace.sawLiveFact(0);
        pace.swept(SweepPace.LIVE_FOR_NANOS - 100, SweepPace.LIVE_FOR_NANOS - 1);

        assertThat(pace.isResting(SweepPace.LIVE_FOR_NANOS - 1)).isTrue();
        assertThat(pace.isResting(SweepPace.LIVE_FOR_NANOS)).isFalse();
    }
}
