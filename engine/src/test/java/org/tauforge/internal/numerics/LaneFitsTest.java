package org.tauforge.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaneFitsTest {
    private static final int WIDTH = 16;
    private static final int ROWS = 12;

    /** In all but the last lanes one column, which may be the response, repeats the one before it or is not a number. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5})
    void everySoundLaneHasTheBitsOfTheScalarSolver(int regressors) {
        Random random = new Random(regressors);
        double[][][] moments = new double[regressors + 1][regressors + 1][WIDTH];
        LeastSquares[] alone = new LeastSquares[WIDTH];
        for (int lane = 0; lane < WIDTH; lane++) {
            alone[lane] = new LeastSquares(regressors);
            alone[lane].clear(regressors);
            for (int row = 0; row < ROWS; row++) {
                double[] values = random.doubles(regressors + 1, -1, 1).toArray();
                if (lane / 2 <= regressors) {
                    values[lane / 2] = lane % 2 == 0 ? Double.NaN : lane == 1 ? 0 : 0.3 * values[lane / 2 - 1];
                }
                alone[lane].addRow(values);
            }
            alone[lane].solve();
            for (int i = 0; i <= regressors; i++) {
                for (int j = 0; j <= regressors; j++) {
                    moments[(i + 1) % (regressors + 1)][(j + 1) % (regressors + 1)][lane] = alone[lane].moment(i, j);
                }
            }
        }
        for (Kernels kernels : new Kernels[] {Kernels.plain(WIDTH), Kernels.fastest(WIDTH)}) {
            LaneFits fits = new LaneFits(kernels, regressors);
            fits.solve(moments, ROWS);
            for (int lane = 0; lane < WIDTH; lane++) {
                assertThat(fits.isWellConditioned(lane)).isEqualTo(lane / 2 > regressors);
            }
            for (int lane = 2 * regressors + 2; lane < WIDTH; lane++) {
                assertThat(readings(fits.in(lane), regressors)).isEqualTo(readings(alone[lane], regressors));
            }
        }
    }

    private static double[] readings(LeadingFits fits, int regressors) {
        return IntStream.rangeClosed(0, regressors)
                .mapToObj(j -> new double[] {fits.rss(j), fits.firstCoefficient(j), fits.firstSquares(), fits.rows()})
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
