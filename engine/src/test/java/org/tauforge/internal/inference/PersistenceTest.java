package org.tauforge.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.tauforge.api.Series;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.study.Plan;

/** The grid bootstrap, against a plain one at the roots that it finds. */
class PersistenceTest {
    private static final int LENGTH = 60;
    private static final double[] Y =
            build(0.85, 0.4, new double[2], new Random(3).doubles(LENGTH, -1, 1).toArray());

    @Test
    void aPlainBootstrapPutsTheRatioAtTheRightQuantileOfEachRoot() {
        int resamples = 2000;
        Persistence.Interval found = interval(resamples, 1);
        double[] roots = {
            found.lower().value(), found.value().value(), found.upper().value()
        };
        double[] shares = {0.95, 0.5, 0.05};
        for (int j = 0; j < roots.length; j++) {
            double error = Math.sqrt(2 * shares[j] * (1 - shares[j]) / resamples);
            assertThat(shareBelow(roots[j], resamples)).isCloseTo(shares[j], within(3.5 * error));
        }
    }

    @Test
    void theStatedErrorsAreTheSpreadOverSeeds() {
        List<Persistence.Interval> runs =
                IntStream.range(0, 30).mapToObj(seed -> interval(300, seed)).toList();
        List<Function<Persistence.Interval, Estimate>> figures = List.of(
                Persistence.Interval::value,
                Persistence.Interval::lower,
                Persistence.Interval::upper,
                run -> run.asHalfLives().lower());
        for (Function<Persistence.Interval, Estimate> figure : figures) {
            double spread = new DescriptiveStatistics(runs.stream()
                            .map(figure)
                            .mapToDouble(Estimate::value)
                            .toArray())
                    .getStandardDeviation();
            double stated = runs.stream()
                    .map(figure)
                    .mapToDouble(Estimate::se)
                    .average()
                    .orElseThrow();
            // A spread of 30 has a relative error of 0.13.
            assertThat(spread / stated).isBetween(0.6, 1.4);
        }
    }

    @Test
    void aHalfLifeIsInfiniteFromAUnitRootOn() {
        Persistence.Interval lives = new Persistence.Interval(
                        new Estimate(0.5, 0, 0), new Estimate(-0.1, 0, 0), new Estimate(1, 0, 0))
                .asHalfLives();
        assertThat(List.of(lives.lower(), lives.value(), lives.upper()))
                .map(Estimate::value)
                .containsExactly(0.0, 1.0, Double.POSITIVE_INFINITY);
    }

    private static Persistence.Interval interval(int resamples, int seed) {
        Persistence model = new Persistence(Series.of("y", Y), Deterministic.CONSTANT, LagRule.fixed(1), 0.9);
        return model.root(Runner.figures(new Plan(model.cells(), resamples, seed), 1));
    }

    private static double shareBelow(double root, int resamples) {
        double[] residuals = regress(Y, Double.NaN).estimateResiduals();
        double slope = regress(Y, root).estimateRegressionParameters()[1];
        double mean = Arrays.stream(Y).average().orElseThrow();
        double[] start = root < 1 ? new double[] {Y[0] - mean, Y[1] - mean} : new double[2];
        double observed = ratio(Y, root);
        Random random = new Random(1);
        return IntStream.range(0, resamples)
                .mapToObj(b -> random.ints(LENGTH, 0, residuals.length)
                        .mapToDouble(row -> residuals[row])
                        .toArray())
                .mapToDouble(shocks -> ratio(build(root, slope, start, shocks), root) <= observed ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double ratio(double[] y, double root) {
        OLSMultipleLinearRegression fit = regress(y, Double.NaN);
        return (fit.estimateRegressionParameters()[2] - root) / fit.estimateRegressionParametersStandardErrors()[2];
    }

    /** Regresses y[t] on a constant, dy[t-1] and y[t-1], whose coefficient is held at {@code root} unless that is NaN. */
    private static OLSMultipleLinearRegression regress(double[] y, double root) {
        boolean free = Double.isNaN(root);
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.newSampleData(
                IntStream.range(2, LENGTH)
                        .mapToDouble(t -> y[t] - (free ? 0 : root * y[t - 1]))
                        .toArray(),
                IntStream.range(2, LENGTH)
                        .mapToObj(t -> Arrays.copyOf(new double[] {y[t - 1] - y[t - 2], y[t - 1]}, free ? 2 : 1))
                        .toArray(double[][]::new));
        return fit;
    }

    private static double[] build(double root, double slope, double[] start, double[] shocks) {
        double[] y = Arrays.copyOf(start, LENGTH);
        for (int t = 2; t < LENGTH; t++) {
            y[t] = root * y[t - 1] + slope * (y[t - 1] - y[t - 2]) + shocks[t];
        }
        return y;
    }
}
