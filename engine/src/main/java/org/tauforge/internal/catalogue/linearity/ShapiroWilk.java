package org.tauforge.internal.catalogue.linearity;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.special.Erf;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;

/**
 * W = (sum a[i] e(i))^2 / sum e[i]^2, where e(i) are the sorted residuals. The weights and the p-value are the
 * approximations of Royston (1992, 1995).
 */
public final class ShapiroWilk {
    private static final Option<Integer> FILTER = Option.whole(
            "p",
            "the order of an autoregression whose residuals are tested; 0 removes the mean alone",
            "0",
            0,
            LinearNull.MAX_ORDER);

    public static final TestDefinition TEST = TestDefinition.named("shapiro-wilk", "Shapiro-Wilk normality test")
            .nullHypothesis("the residuals are independent and normal")
            .against("they are not normal")
            .nullProcess(unused -> "white-noise")
            .options(FILTER)
            .by("Shapiro and Wilk (1965); Royston (1995)")
            .checkedAgainst("R's shapiro.test")
            .remark("Royston's p-value covers up to 5,000 residuals; beyond that only the simulated one is given.")
            .statistic(ShapiroWilk::open);

    private static final int LEAST_RESIDUALS = 8;
    private static final int LARGEST_FITTED = 5000;
    private static final int LARGEST_SMALL = 11;

    private record Weights(int count) {}

    private ShapiroWilk() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal residuals = new LinearNull(batch, options.get(FILTER), Deterministic.CONSTANT).residuals();
        int first = residuals.firstRow();
        int n = LinearNull.rows(residuals);
        if (n < LEAST_RESIDUALS) {
            throw new SampleTooShortException("it needs " + LEAST_RESIDUALS + " residuals");
        }
        Weights key = new Weights(n);
        Supplier<double[]> recipe = () -> weights(n);
        PerLane.Work work = (lane, series, results) -> {
            double[] weights = batch.precomputed().get(key, double[].class, recipe);
            Arrays.sort(series[0], first, first + n);
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += weights[i] * series[0][first + i];
            }
            results[0] = sum * sum / n;
        };
        Values w = PerLane.of(List.of(residuals), 1, work).result(0);
        return List.of(
                Output.main("W", Tail.LEFT, w).withPValue(Output.ASYMPTOTIC, batch.map(w, pValue(n))),
                Output.estimate("n", batch.constant(n)));
    }

    /** Returns the normal scores at unit length, the outer two at each end corrected. */
    private static double[] weights(int n) {
        double[] weights = IntStream.rangeClosed(1, n)
                .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv(2 * (i - 0.375) / (n + 0.25) - 1))
                .toArray();
        double length = Math.sqrt(DoubleStream.of(weights).map(m -> m * m).sum());
        double u = 1 / Math.sqrt(n);
        double last = weights[n - 1] / length + polynomial(u, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double next = weights[n - 2] / length + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double inner =
                DoubleStream.of(weights).skip(2).limit(n - 4L).map(m -> m * m).sum();
        double scale = Math.sqrt((1 - 2 * last * last - 2 * next * next) / inner);
        Arrays.setAll(weights, i -> weights[i] * scale);
        weights[0] = -last;
        weights[1] = -next;
        weights[n - 2] = next;
        weights[n - 1] = last;
        return weights;
    }

    /** A transformation of 1 - W is close to normal, with a mean and a deviation that are smooth in n. */
    private static DoubleUnaryOperator pValue(int n) {
        if (n > LARGEST_FITTED) {
            return w -> Double.NaN;
        }
        if (n <= LARGEST_SMALL) {
            double bound = polynomial(n, -2.273, 0.459);
            double mean = polynomial(n, 0.5440, -0.39978, 0.025054, -0.0006714);
            double deviation = StrictMath.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
            return w -> Distributions.normalBelow((mean + StrictMath.log(bound - StrictMath.log(1 - w))) / deviation);
        }
        double log = StrictMath.log(n);
        double mean = polynomial(log, -1.5861, -0.31082, -0.083751, 0.0038915);
        double deviation = StrictMath.exp(polynomial(log, -0.4803, -0.082676, 0.0030302));
        return w -> Distributions.normalBelow((mean - StrictMath.log(1 - w)) / deviation);
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
