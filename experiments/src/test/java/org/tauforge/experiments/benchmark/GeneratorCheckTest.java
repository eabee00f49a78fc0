package org.tauforge.experiments.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The checks that the benchmark runs on 1e9 draws, on fewer. */
class GeneratorCheckTest {
    @Test
    void theFastNormalsFollowTheirLaw() {
        assertThat(GeneratorCheck.scores(GeneratorCheck.fast(), 4e6))
                .hasSizeGreaterThan(25)
                .allSatisfy(
                        (name, score) -> assertThat(Math.abs(score)).as(name).isLessThan(GeneratorCheck.MOST_SCORE));
        assertThat(GeneratorCheck.bound(101)).isBetween(2e-8, GeneratorCheck.STATED_BOUND);
    }

    @Test
    void theChecksFindACutTailAndReplicationsThatShareTheirSizes() {
        GeneratorCheck.Source sound = GeneratorCheck.fast();
        Map<String, Double> scores = GeneratorCheck.scores(
                (first, out) -> {
                    sound.fill(first, out);
                    Arrays.setAll(out, at -> Math.copySign(Math.min(3.4, Math.abs(out[at & ~1])), out[at]));
                },
                2e5);
        assertThat(scores.get("draws beyond 3.5")).isLessThan(-GeneratorCheck.MOST_SCORE);
        assertThat(scores.get("correlation of squares of replications 1 apart"))
                .isGreaterThan(GeneratorCheck.MOST_SCORE);
    }
}
