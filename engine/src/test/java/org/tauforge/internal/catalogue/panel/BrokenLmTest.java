package org.tauforge.internal.catalogue.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.testing.Samples;

class BrokenLmTest {
    private static final int LENGTH = 200;

    /** The early dates leave the first regime some rows, one or none. */
    @ParameterizedTest
    @ValueSource(strings = {"model=A, lags=4", "model=C, lags=4", "model=C, lags=aic, max-lags=4, lag-sample=common"})
    void withoutRescalingItIsLeeAndStrazicichsRegression(String options) {
        double[] y = walk(new Random(1));
        for (int date = 2; date < 9; date++) {
            Map<String, Double> test = Samples.apply(
                    "lee-strazicich(" + options + ", breaks=2, break=" + date + ", break2=" + (date + 2) + ")", y);
            BrokenLm lm = new BrokenLm(y, new int[] {0, date, date + 2, LENGTH}, options.contains("=C"), false);
            assertThat(lm.tau(test.get("n").intValue(), test.get("lags").intValue(), List.of()))
                    .isCloseTo(test.get("tau"), within(1e-9));
        }
    }

    @Test
    void rescalingFreesTheNullMeanFromTheDate() {
        assertThat(Math.abs(gapInStandardErrors(true))).isLessThan(4);
        assertThat(gapInStandardErrors(false)).isGreaterThan(8);
    }

    @Test
    void theSearchForLagsLeavesRowsForTheMeans() {
        Random random = new Random(3);
        double[][] panel =
                Stream.generate(() -> Arrays.copyOf(walk(random), 24)).limit(40).toArray(double[][]::new);
        assertThat(Samples.apply("im-lee-tieslau(model=C, lags=aic, factor=proxy)", panel)
                        .values())
                .allMatch(Double::isFinite);
    }

    /** Compares the mean ratio at a date of 0.2 T with that at 0.5 T. */
    private static double gapInStandardErrors(boolean rescaled) {
        Random random = new Random(2);
        SummaryStatistics gaps = new SummaryStatistics();
        Stream.generate(() -> walk(random)).limit(2000).forEach(y -> {
            double[] ratios = IntStream.of(LENGTH / 5, LENGTH / 2)
                    .mapToDouble(date ->
                            new BrokenLm(y, new int[] {0, date, LENGTH}, true, rescaled).tau(LENGTH - 1, 0, List.of()))
                    .toArray();
            gaps.addValue(ratios[0] - ratios[1]);
        });
        return gaps.getMean() / Math.sqrt(gaps.getVariance() / gaps.getN());
    }

    private static double[] walk(Random random) {
        double[] y = IntStream.range(0, LENGTH)
                .mapToDouble(t -> random.nextGaussian())
                .toArray();
        Arrays.parallelPrefix(y, Double::sum);
        return y;
    }
}
