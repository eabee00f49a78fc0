package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** Bootstraps that are written in the test language. */
class OwnBootstrapTest {
    private static final int LENGTH = 30;
    private static final double[][] DATA = Samples.draw("independent-walks", LENGTH, 2, 0);

    private static final String SIEVE = """
            left tau = adf(y)
            r = ols(diff(y), 1, lags=aic, max_lags=3)
            x[t] = 0.3 * r.lags * x[t-1] + draw(r.resid) * min(abs(g - z[3]) + 1 for g within 0..1)
            z[t] ~ student(5)
            bootstrap y = cumsum(x)""";

    @Test
    void allDrawsShareTheirDatesWhichComeInBlocksFromTheRowsThatAllHave() {
        double[][] resamples = resamples("""
                left s = y1[1] + y2[1]
                bootstrap y1 = draw(t, block=4)
                bootstrap y[i] = draw(y[i,t-2], block=4)""", DATA, 4, 60);
        Set<Integer> starts = new TreeSet<>();
        for (double[] both : resamples) {
            for (int row = 0; row < LENGTH; row++) {
                assertThat(both[row]).isEqualTo(both[row - row % 4] + row % 4);
                assertThat(both[LENGTH + row]).isEqualTo(DATA[1][(int) both[row] - 3]);
                starts.add((int) both[row - row % 4]);
            }
        }
        assertThat(starts)
                .isEqualTo(IntStream.rangeClosed(3, LENGTH - 3).boxed().collect(Collectors.toSet()));
    }

    @Test
    void eachLineDrawsItsOwnDistribution() {
        int count = 2000;
        double[][] resamples = resamples("""
                left s = y[1,1]
                common ~ bernoulli(0.2); own[i,t] ~ normal(y[i], t); level[i] ~ uniform(0, 6)
                bootstrap y[i] = 10 * common + level[i] + own[i]""", DATA, 8, count);
        double[] first =
                Stream.of(resamples).mapToDouble(both -> both[1] - DATA[0][1]).toArray();
        double[] gap = Stream.of(resamples)
                .mapToDouble(both -> both[1] - DATA[0][1] - both[LENGTH + 1] + DATA[1][1])
                .toArray();
        assertThat(DoubleStream.of(first).average().orElseThrow()).isCloseTo(5, within(4 * Math.sqrt(23.0 / count)));
        assertThat(DoubleStream.of(gap).map(x -> x * x).average().orElseThrow())
                .isCloseTo(14, within(4 * 14 * Math.sqrt(2.0 / count)));
    }

    @Test
    void aResampleHasTheSameDigitsInAnyLane() {
        double[][] y = {DATA[0]};
        assertThat(resamples(SIEVE, y, 4, 6)).isDeepEqualTo(resamples(SIEVE, y, 1, 6));
        assertThat(pValues(SIEVE, 16)).isEqualTo(pValues(SIEVE, 1)).doesNotContain(Double.NaN);
    }

    /** A resample that is its own sample has a p-value of 1 in both tails, and that of another lane would not. */
    @ParameterizedTest
    @ValueSource(strings = {"left", "right"})
    void eachLaneResamplesItsOwnSample(String tail) {
        String text = tail
                + " s = y[T]; z ~ uniform; p = 1 + (y[2] > y[1]); bootstrap y = (y[T] + y[T-p] * (z > 2)) * (t > 0) + sum(window(y, 1, p)) * (z > 2)";
        assertThat(pValues(text, 16)).containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            left s = sum(draw(y))                                       | column 6: this reads a draw
            z[t] ~ normal; left s = sum(z); bootstrap y = z             | only what a line 'bootstrap y = ...' reads may draw
            left s = y[1]; bootstrap y = y                              | draws nothing
            z[t] ~ normal; left s = y[1]; bootstrap y = z * diff(y)     | needs rows 1 to 30, but this has rows 2 to 30
            left s = y[1]; bootstrap y[t] = y[t-1] + draw(y)            | On the right, y is the data
            left s = y[1]; bootstrap y2 = draw(y)                       | this test has one series
            left s = y1[1] + y2[1]; bootstrap y1 = draw(y1)             | no line for y2
            left s = y[1]; bootstrap y = draw(y, block=31)              | from 1 to 30
            left s = y[1]; bootstrap y = draw(y, block=2) + draw(t)     | need the same block
            """)
    void aMistakeSaysWhatWouldWork(String text, String message) {
        assertThatThrownBy(() -> Written.test(text, "")
                        .resampler(Scheme.USUAL, new Dimensions(LENGTH, text.contains("y1") ? 2 : 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    /** Returns each resample of some data, with its series end to end. */
    private static double[][] resamples(String text, double[][] data, int width, int count) {
        Dimensions size = new Dimensions(LENGTH, data.length);
        Draws draws = new Draws(1, size, Kernels.plain(width));
        DataProcess.Generator generator = Bootstrap.ofData(
                        Written.test(text, "").resampler(Scheme.parse("own"), size), data)
                .open(draws);
        double[][] lanes = new double[data.length][LENGTH * width];
        double[][] all = new double[count][data.length * LENGTH];
        for (int number = 0; number < count; number++) {
            int lane = number % width;
            if (lane == 0) {
                draws.start(Purpose.NULL, number, Math.min(width, count - number));
                generator.fill(lanes);
            }
            Arrays.setAll(all[number], at -> lanes[at / LENGTH][at % LENGTH * width + lane]);
        }
        return all;
    }

    private static double[] pValues(String text, int width) {
        Dimensions size = Dimensions.series(LENGTH);
        ConfiguredTest test = Written.test(text, "");
        List<String> main = List.of(test.outputs(size).get(0).name());
        Draws draws = new Draws(1, size, Kernels.plain(width));
        Batch batch = new Batch(draws, new Precomputed());
        Values p = new Bootstrap.PValues(test, main, test.resampler(Scheme.USUAL, size), 9, 1)
                .open(batch)
                .get(0)
                .values();
        DataProcess.Generator walks = test.nullProcess().open(draws);
        double[][] lanes = new double[1][LENGTH * width];
        double[] all = new double[16];
        for (int done = 0; done < all.length; done += width) {
            draws.start(Purpose.NULL, done, width);
            walks.fill(lanes);
            batch.load(lanes);
            System.arraycopy(p.get(), 0, all, done, width);
        }
        return all;
    }
}
