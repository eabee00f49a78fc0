package org.tauforge.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class LaneRandomTest {
    /** Commons RNG seeds each reference generator through its own SplitMix64, so the keys are checked too. */
    @Test
    void eachLaneEqualsCommonsRngDrawForDraw() {
        int rows = 20_000;
        for (Kernels kernels : List.of(Kernels.plain(3), Kernels.fastest(16), Kernels.fastest(64))) {
            double[] values = new double[rows * kernels.width()];
            LaneRandom random = new LaneRandom(kernels);
            random.seed(99, 1000);
            random.fillNormal(values);
            for (int lane = 0; lane < kernels.width(); lane++) {
                long[] state = new SplitMix64(StreamKey.child(99, 1000 + lane))
                        .longs(4)
                        .toArray();
                double[] expected = ZigguratSampler.NormalizedGaussian.of(new XoShiRo256PlusPlus(state))
                        .samples(rows)
                        .toArray();
                int at = lane;
                assertThat(IntStream.range(0, rows)
                                .mapToDouble(row -> values[row * kernels.width() + at])
                                .toArray())
                        .isEqualTo(expected);
            }
        }
    }
}
