package org.tauforge.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernels must give the bits of the plain ones. */
class KernelsTest {
    private static final int ROWS = 37;

    @ParameterizedTest
    @ValueSource(ints = {8, 64})
    void theVectorKernelsAreInUse(int width) {
        assertThat(Kernels.fastest(width).getClass().getSimpleName()).isEqualTo("VectorKernels");
        assertThat(Kernels.fastest(3)).isEqualTo(Kernels.plain(3));
    }

    /** Enough rounds for the compiler to replace the interpreted vectors by instructions. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 32})
    void everyKernelGivesTheSameBits(int width) {
        Random random = new Random(1);
        for (int round = 0; round < 600; round++) {
            double[] x = random.doubles(width * ROWS, -30, 30).toArray();
            double[] y = random.doubles(width * ROWS, -800, 800).toArray();
            y[round % y.length] = List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0)
                    .get(round % 4);
            assertThat(Arrays.deepEquals(results(Kernels.fastest(width), x, y), results(Kernels.plain(width), x, y)))
                    .isTrue();
        }
    }

    @Test
    void everySearchKernelGivesTheSameBits() {
        SearchKernels vector = SearchKernels.forBatchOf(2);
        assertThat(vector.getClass().getSimpleName()).isEqualTo("VectorSearchKernels");
        for (int round = 0; round < 300; round++) {
            assertThat(Arrays.deepEquals(results(vector, round), results(SearchKernels.forBatchOf(1), round)))
                    .isTrue();
        }
    }

    /** In one round of four a lane starts with an exact fit, in one with a constant, and in one it overflows. */
    @Test
    void theWindowKernelGivesTheSameBits() {
        int width = 16;
        Random random = new Random(3);
        double[] reciprocals =
                IntStream.rangeClosed(0, ROWS).mapToDouble(n -> 1.0 / n).toArray();
        WindowKernels.Growth growth = new WindowKernels.Growth(width, 5, ROWS);
        for (int round = 0; round < 2000; round++) {
            double[] x = random.doubles(width * ROWS, -3, 3).toArray();
            double[] y = random.doubles(width * ROWS, -3, 3).toArray();
            for (int at = random.nextInt(width); at < 9 * width; at += width) {
                y[at] = new double[] {y[at], 0.3 * x[at] + 1, 2, 1e154 * y[at]}[round % 4];
            }
            double[][] best = new double[2][width];
            for (int twin = 0; twin < 2; twin++) {
                Arrays.fill(best[twin], Double.NEGATIVE_INFINITY);
                (twin == 0 ? Kernels.plain(width) : Kernels.fastest(width))
                        .forWindows()
                        .raiseRatio(x, 0, y, 0, growth, reciprocals, round % 3 == 0 ? -1 : 1, best[twin]);
            }
            assertThat(best[1]).isEqualTo(best[0]);
        }
    }

    @Test
    void theExponentialIsWithinTwoUlps() {
        new Random(2)
                .doubles(200_000, -708, 709)
                .flatMap(x -> DoubleStream.of(x, x / 700))
                .forEach(x -> {
                    double exact = StrictMath.exp(x);
                    if (Math.abs(Exponential.of(x) - exact) > 2 * Math.ulp(exact)) {
                        throw new AssertionError("exp(" + x + ") is " + Exponential.of(x) + ", not " + exact);
                    }
                });
        assertThat(DoubleStream.of(0, -1e9, 1e9, Double.NaN)
                        .map(Exponential::of)
                        .toArray())
                .containsExactly(1, 0, Double.POSITIVE_INFINITY, Double.NaN);
    }

    private static double[][] results(SearchKernels kernels, long seed) {
        Random random = new Random(seed);
        int lanes = SearchKernels.LANES;
        double[][] x = new double[12][];
        Arrays.setAll(
                x,
                row -> random.doubles(row == 0 ? lanes * lanes : lanes, -3, 3).toArray());
        kernels.addProduct(x[1], x[2], x[0], 5, x[3]);
        kernels.subtractProduct(x[1], x[2], x[3], x[4]);
        kernels.divide(x[1], x[4], x[5]);
        kernels.decays(x[1], x[2], x[3], lanes - 1, x[0]);
        kernels.transform(x[1], x[2], lanes - 2, x[0], x[6]);
        kernels.addProducts(x[1], lanes - 3, x[0], x[7]);
        LaneMoments moments = new LaneMoments(3, 1);
        moments.clear(3);
        for (int i = 0; i < 3; i++) {
            moments.require(i, 1);
            for (int j = 0; j <= i; j++) {
                kernels.fill(moments.moment(i, j), i == j ? 9 : 1);
            }
        }
        moments.addTerm(x[8], Arrays.copyOfRange(x, 9, 12));
        kernels.eliminate(moments);
        x[8] = moments.moment(2, 1);
        x[9] = moments.weight(2);
        return x;
    }

    private static double[][] results(Kernels kernels, double[] x, double[] y) {
        int width = kernels.width();
        double[][] out = new double[11][x.length];
        double[][] sums = new double[7][width];
        double[][] withChange = new double[5][width];
        double[][] ofLevel = new double[9][width];
        double[] first = Arrays.copyOf(x, ROWS);
        double[] second = Arrays.copyOfRange(x, ROWS, 2 * ROWS);
        kernels.add(x, width, y, 0, out[0], width, x.length - width);
        kernels.subtract(x, 0, y, 0, out[1], 0, x.length);
        kernels.multiply(x, 0, y, 0, out[2], 0, x.length);
        kernels.divide(x, 0, y, 0, out[3], 0, x.length);
        kernels.exp(y, 0, out[4], 0, x.length);
        kernels.dot(x, width, y, 0, ROWS - 1, sums[0]);
        kernels.sum(x, ROWS, sums[1]);
        kernels.slide(sums[0], x, width, y, 0, ROWS - 2, sums[5]);
        kernels.subtractProducts(x, 3, x, width, y, 0, ROWS - 1, sums[6], 0);
        double[][] lagged = {Arrays.copyOf(x, width), Arrays.copyOf(y, width), new double[width], new double[width]};
        kernels.addLagProducts(x, width, y, 3 * width, ROWS - 3, lagged);
        kernels.forBridges().projectOnFour(x, new double[][] {first, second, Arrays.copyOf(y, ROWS), first}, out[5]);
        Remainder left = new Remainder(first, second, width).of(x);
        kernels.project(x, first, second, left.onFirst, left.onSecond);
        kernels.store(left, out[6]);
        kernels.forBridges().changeSums(x, y, ROWS, out[7]);
        kernels.forBridges().tieDown(y, first, out[8], out[9]);
        kernels.addFour(new double[][] {x, y, out[1], out[2], x}, 1, out[10]);
        double[][] forms = {new double[3 * width]};
        kernels.forBridges().subtractForms(out[7], x, Arrays.copyOfRange(x, 5, 53), y, forms[0]);
        kernels.forBridges().tRatios(y, ROWS, 0.1, sums[2]);
        kernels.slopeRatios(x, out[3], y, ROWS, sums[3]);
        kernels.slopeRatios(y, x, x, 0, sums[4]);
        kernels.forPowers().powerSums(left, withChange, ofLevel);
        kernels.forPowers().linearSums(left, withChange, ofLevel);
        double[][] all = {withChange[0].clone(), withChange[3].clone(), ofLevel[6].clone()};
        Stream.of(withChange[0], withChange[3], ofLevel[6]).forEach(row -> Arrays.fill(row, 0));
        kernels.forPowers().cubeSums(left, withChange, ofLevel);
        assertThat(Arrays.deepEquals(all, new double[][] {withChange[0], withChange[3], ofLevel[6]}))
                .isTrue();
        return Stream.of(out, sums, lagged, forms, withChange, ofLevel)
                .flatMap(Stream::of)
                .toArray(double[][]::new);
    }
}
