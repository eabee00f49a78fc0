package org.tauforge.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class LaneRandomTest {
    private static final int ROWS = 20_000;

    /** Commons RNG seeds each reference generator through its own SplitMix64, so the keys are checked too. */
    @Test
    void eachLaneEqualsCommonsRngDrawForDraw() {
        for (Kernels kernels : List.of(Kernels.plain(3), Kernels.fastest(16), Kernels.fastest(64))) {
            double[] normals = new double[ROWS * kernels.width()];
            double[] uniforms = new double[ROWS * kernels.width()];
            LaneRandom random = new LaneRandom(kernels, Generator.STANDARD);
            random.seed(99, 1000);
            random.fillNormal(normals);
            random.fillUniform(uniforms);
            for (int lane = 0; lane < kernels.width(); lane++) {
                XoShiRo256PlusPlus reference = new XoShiRo256PlusPlus(new SplitMix64(StreamKey.child(99, 1000 + lane))
                        .longs(4)
                        .toArray());
                assertThat(lane(normals, lane))
                        .isEqualTo(ZigguratSampler.NormalizedGaussian.of(reference)
                                .samples(ROWS)
                                .toArray());
                assertThat(lane(uniforms, lane))
                        .isEqualTo(reference.doubles(ROWS).toArray());
            }
        }
    }

    private static double[] lane(double[] values, int lane) {
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> values[row * (values.length / ROWS) + lane])
                .toArray();
    }
}
