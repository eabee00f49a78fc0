package org.tauforge.io.internal.jobs.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class PaceTest {
    private final Pace pace = new Pace();

    /** One unit a second for three seconds, and then a hundred. */
    @Test
    void aSlowStartIsNeitherShownNorRemembered() {
        for (int second = 0; second <= 12; second++) {
            double done = second <= 3 ? second : 3 + 100 * (second - 3);
            Optional<Double> left = pace.secondsLeft("run", second, done, 10_000 - done);
            assertThat(left.isPresent()).as("second " + second).isEqualTo(second >= 8);
            left.ifPresent(seconds -> assertThat(seconds).isCloseTo((10_000 - done) / 100, within(1e-9)));
        }
    }

    @Test
    void anotherTaskStartsAfresh() {
        pace.secondsLeft("calibration", 0, 0, 100);
        pace.secondsLeft("calibration", 8, 25, 75);
        assertThat(pace.secondsLeft("calibration", 16, 50, 50)).contains(16.0);
        assertThat(pace.secondsLeft("run", 20, 0, 40)).isEmpty();
        pace.secondsLeft("run", 30, 10, 30);
        assertThat(pace.secondsLeft("run", 40, 20, 20)).contains(20.0);
    }
}
