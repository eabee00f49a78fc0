package org.tauforge.internal.statistic.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The mean and variance that standardise a statistic, with the covariance matrix of their simulation errors.
 *
 * <p>To first order each error is the average, over M independent draws, of one draw's influence. For a plain mean m and
 * variance v the influences are x - m and (x - m)^2 - v. The errors so have the covariance matrix of the influences, over M.
 * With a random sign on each influence, their average is a redraw of the error, as in {@link NullTable}.
 *
 * @param redrawn the error of the mean and then that of the variance, in each redraw
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record NullMoments(
        double mean, double variance, double ofMean, double ofBoth, double ofVariance, double[][] redrawn) {
    public static final int WAYS = 2;

    public static NullMoments exact(double mean, double variance) {
        return new NullMoments(mean, variance, 0, 0, 0, new double[2][Calibrated.REDRAWS]);
    }

    public static NullMoments of(double[] draws) {
        int[] valid = IntStream.range(0, draws.length)
                .filter(j -> Double.isFinite(draws[j]))
                .toArray();
        double mean =
                StatUtils.mean(IntStream.of(valid).mapToDouble(j -> draws[j]).toArray());
        return of(
                mean,
                valid,
                IntStream.of(valid).mapToDouble(j -> draws[j] - mean).toArray(),
                1,
                0);
    }

    /**
     * Takes the m that gives x - m b a mean of 0, and the variance of what is left.
     *
     * <p>With c = x - m b, a draw's influence on m is c / mean(b). An error in m moves the variance by -2 cov(c, b) times
     * as much, besides the draw's own c^2 - v.
     */
    public static NullMoments ofRatio(double[] x, double[] b) {
        int[] valid = IntStream.range(0, x.length)
                .filter(j -> Double.isFinite(x[j] + b[j]))
                .toArray();
        double scale = StatUtils.mean(IntStream.of(valid).mapToDouble(j -> b[j]).toArray());
        double mean = StatUtils.mean(IntStream.of(valid).mapToDouble(j -> x[j]).toArray()) / scale;
        double[] centred =
                IntStream.of(valid).mapToDouble(j -> x[j] - mean * b[j]).toArray();
        double covariance = IntStream.of(valid)
                        .mapToDouble(j -> (x[j] - mean * b[j]) * b[j])
                        .sum()
                / valid.length;
        return of(mean, valid, centred, scale, covariance);
    }

    private static NullMoments of(double mean, int[] draws, double[] centred, double scale, double covariance) {
        double variance = StatUtils.variance(centred);
        double[] sums = new double[3];
        double[][] redrawn = new double[2][Calibrated.REDRAWS];
        for (int j = 0; j < centred.length; j++) {
            double c = centred[j];
            double onMean = c / scale;
            double onVariance = c * c - variance - 2 * covariance * onMean;
            sums[0] += onMean * onMean;
            sums[1] += onMean * onVariance;
            sums[2] += onVariance * onVariance;
            long signs = Calibrated.signs(draws[j]);
            double toMean = onMean / centred.length;
            double toVariance = onVariance / centred.length;
            for (int redraw = 0; redraw < Calibrated.REDRAWS; redraw++) {
                redrawn[0][redraw] += Calibrated.sign(signs, redraw) * toMean;
                redrawn[1][redraw] += Calibrated.sign(signs, redraw) * toVariance;
            }
        }
        double squared = (double) centred.length * centred.length;
        return new NullMoments(mean, variance, sums[0] / squared, sums[1] / squared, sums[2] / squared, redrawn);
    }

    /** Averages moments that were simulated apart, with weights that sum to 1. */
    public static NullMoments average(List<NullMoments> parts, double[] weights) {
        double[] squares = DoubleStream.of(weights).map(w -> w * w).toArray();
        double[][] redrawn = new double[2][Calibrated.REDRAWS];
        Arrays.setAll(redrawn[0], redraw -> sum(parts, weights, part -> part.redrawn[0][redraw]));
        Arrays.setAll(redrawn[1], redraw -> sum(parts, weights, part -> part.redrawn[1][redraw]));
        return new NullMoments(
                sum(parts, weights, NullMoments::mean),
                sum(parts, weights, NullMoments::variance),
                sum(parts, squares, NullMoments::ofMean),
                sum(parts, squares, NullMoments::ofBoth),
                sum(parts, squares, NullMoments::ofVariance),
                redrawn);
    }

    /** Wires a statistic to some moments, and to the same moved by their errors. */
    public static Calibrated wire(Supplier<NullMoments> moments, Function<Supplier<NullMoments>, Values> statistic) {
        return Calibrated.of(
                statistic.apply(moments),
                WAYS,
                way -> statistic.apply(Calibration.once(() -> moments.get().shaken(way))),
                redraw -> statistic.apply(Calibration.once(() -> moments.get().inRedraw(redraw))));
    }

    private NullMoments inRedraw(int redraw) {
        return exact(
                mean + Calibrated.EXAGGERATION * redrawn[0][redraw],
                variance * StrictMath.exp(Calibrated.EXAGGERATION * redrawn[1][redraw] / variance));
    }

    /** Moves by a column of the Cholesky factor of the errors' covariance matrix. */
    private NullMoments shaken(int way) {
        double withMean = ofMean > 0 ? ofBoth / Math.sqrt(ofMean) : 0;
        return way == 0
                ? exact(mean + Math.sqrt(ofMean), variance + withMean)
                : exact(mean, variance + Math.sqrt(Math.max(0, ofVariance - withMean * withMean)));
    }

    private static double sum(List<NullMoments> parts, double[] weights, ToDoubleFunction<NullMoments> field) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j] * field.applyAsDouble(parts.get(j)))
                .sum();
    }
}
