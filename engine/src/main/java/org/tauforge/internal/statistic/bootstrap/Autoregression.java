package org.tauforge.internal.statistic.bootstrap;

import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.ResampleKernels;
import org.tauforge.internal.numerics.ResampleKernels.Recursion;
import org.tauforge.internal.numerics.ResampleKernels.Strip;

/**
 * A series under the null, as every autoregressive bootstrap rebuilds it: a fixed path, plus an autoregression that starts
 * from zero and is driven by resampled residuals. {@link Recursion} has the equations.
 *
 * <p>A scheme says only how to fit it: it writes the path, the slopes and the residuals. Row r is t = r + 1.
 */
class Autoregression {
    private static final ResampleKernels ONE_LANE = Kernels.plain(1).forResamples();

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

    /** Builds the resample that some shocks give, for a series whose row 0 is at one of their dates. */
    final void rebuild(Shocks shocks, int firstDate, double[] out) {
        Recursion model = recursion(shocks.warmUp);
        for (int period = 0; period < model.periods(); period++) {
            shocks.driven[period] = shocks.wild
                    ? shocks.signs[firstDate + first + period] * residuals[first + period]
                    : residuals[shocks.rows[period]];
        }
        ONE_LANE.rebuild(model, new Strip(0, 1), shocks.driven, out);
    }

    final Recursion recursion(int warmUp) {
        return new Recursion(slopes, unlagged, warmUp, path, first, ofChanges);
    }
}
