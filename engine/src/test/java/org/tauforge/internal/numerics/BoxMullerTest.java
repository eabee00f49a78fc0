package org.tauforge.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxMullerTest {
    /** The lengths are odd and even, and end before, at and after the rows that the vector kernel takes at once. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16, 32, 64, 1024})
    void aReplicationHasTheSameDrawsAtAnyWidthAndLength(int width) {
        for (int rows : new int[] {1, 2, 31, 64, 65, 131}) {
            double[] batch = normals(Kernels.fastest(width), 1000, rows);
            assertThat(batch).isEqualTo(normals(Kernels.plain(width), 1000, rows));
            double[] alone = normals(Kernels.plain(1), 1000 + width - 1, 140);
            for (int row = 0; row < rows; row++) {
                assertThat(batch[row * width + width - 1]).isEqualTo(alone[row]);
            }
        }
    }

    @Test
    void theDrawsAreThoseOfTheTextbookFormulaToSinglePrecision() {
        double[] draws = new double[20_000];
        BoxMuller.fill(new long[] {2L << 32 | 1}, new long[] {4L << 32 | 3}, draws);
        XoShiRo128PlusPlus words = new XoShiRo128PlusPlus(1, 2, 3, 4);
        for (int row = 0; row < draws.length; row += 2) {
            double radius = Math.sqrt(-2 * Math.log(((words.next() >>> 1) + 0.5) / 0x1p31));
            int word = words.next();
            double angle = (word | 1) * Math.PI / 0x1p32;
            double tolerance = 4e-7 * radius + 1e-7 / radius;
            assertThat(draws[row]).isCloseTo(radius * Math.sin(angle), within(tolerance));
            assertThat(draws[row + 1]).isCloseTo(radius * Math.cos(angle + (word & 1) * Math.PI), within(tolerance));
        }
    }

    @Test
    void theTailEndsBeyondSixAndAHalfAndNoDrawIsZero() {
        assertThat(BoxMuller.radius(0)).isCloseTo(6.66f, within(0.001f));
        assertThat(BoxMuller.radius(-1)).isPositive();
        for (int word : new int[] {0, 1, -1, -2, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            assertThat(Math.abs(BoxMuller.sine(word | 1))).isBetween(1e-10f, 1.0000002f);
            assertThat(Math.abs(BoxMuller.sine(BoxMuller.complement(word)))).isBetween(1e-10f, 1.0000002f);
        }
    }

    /** The stream xoshiro128pp-box-muller-1 is frozen: these digits hold in every release. */
    @Test
    void theStreamNeverChanges() {
        assertThat(Arrays.hashCode(normals(Kernels.fastest(16), 0, 1000))).isEqualTo(1_294_419_288);
    }

    private static double[] normals(Kernels kernels, long firstReplication, int rows) {
        LaneRandom random = new LaneRandom(kernels, Generator.FAST);
        double[] out = new double[rows * kernels.width()];
        random.seed(99, firstReplication);
        random.fillNormal(out);
        return out;
    }
}
