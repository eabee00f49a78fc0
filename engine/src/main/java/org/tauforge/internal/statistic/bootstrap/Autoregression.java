package org.tauforge.internal.statistic.bootstrap;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A series under the null, as every autoregressive bootstrap rebuilds it: a fixed path, plus an autoregression that starts
 * from zero and is driven by resampled residuals.
 *
 * <pre>
 * x[t] = b1 x[t-1] + .. + bp x[t-p] + e*[t]
 * y*[t] = path[t] + x[t], or if it is a model of the changes, y*[t] = y*[t-1] + path[t] + x[t]
 * </pre>
 *
 * <p>A scheme says only how to fit it: it writes the path, the slopes and the residuals. Row r is t = r + 1.
 */
class Autoregression {
    final double[] path;
    final double[] residuals;
    double[] slopes = new double[0];

    /** The rows before this have no shock, and no residual. */
    int first;

    /** So many of the first periods take their shock alone, without the lags. */
    int unlagged;

    private final boolean ofChanges;

    Autoregression(int length, boolean ofChanges) {
        this.ofChanges = ofChanges;
        path = new double[length];
        residuals = new double[length];
        first = ofChanges ? 1 : 0;
    }

    /** Returns what the slopes predict of x[t], taking the values before x[0] as zero. */
    final double predict(double[] x, int t) {
        double sum = 0;
        for (int j = 0; j < Math.min(slopes.length, t); j++) {
            sum += slopes[j] * x[t - 1 - j];
        }
        return sum;
    }

    /** Takes from the values in the rows from one on their mean. */
    static void centre(double[] values, int from) {
        double mean = StatUtils.sum(values, from, values.length - from) / (values.length - from);
        for (int row = from; row < values.length; row++) {
            values[row] -= mean;
        }
    }

    /** Builds a resample of a series that stands alone. */
    final void draw(UniformRandomProvider random, Shocks shocks, double[] out) {
        shocks.draw(random, path.length - first, first, path.length);
        rebuild(shocks, 0, out);
    }

    /** Builds the resample that some shocks give, for a series whose row 0 is at one of their dates. */
    final void rebuild(Shocks shocks, int firstDate, double[] out) {
        double[] x = shocks.driven;
        for (int period = 0; period < shocks.warmUp + path.length - first; period++) {
            double shock = shocks.wild
                    ? shocks.signs[firstDate + first + period] * residuals[first + period]
                    : residuals[shocks.rows[period]];
            x[period] = period < unlagged ? shock : predict(x, period) + shock;
        }
        System.arraycopy(path, 0, out, 0, first);
        double level = path[0];
        for (int row = first; row < path.length; row++) {
            double value = x[shocks.warmUp + row - first] + path[row];
            level = ofChanges ? level + value : value;
            out[row] = level;
        }
    }
}
