package org.tauforge.internal.catalogue.panel;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.numerics.LeastSquares;

/**
 * One unit's LM regression at given break dates: dy[t] on S[t-1], dZ, lags of dS, and any further regressors.
 *
 * <p>dZ holds a pulse at the first row of each new regime, and a drift: one for each regime if the slope breaks, else
 * one in all. A pulse fits its row exactly, so that row is left out, and dS is 0 there. Elsewhere dS is dy less its
 * drift, and serves as the response too.
 *
 * <p>If the slope breaks, S is a bridge from 0 to 0 in each regime. The ratio's limit then weighs each bridge by the
 * square of its regime's share of the sample. Rescaling divides S by that share, which leaves equal weights, and so a
 * limit that does not depend on the dates (Im, Lee and Tieslau 2012).
 */
final class BrokenLm {
    /** The first row of each regime, counted from 0, and then T. */
    private final int[] edges;

    private final boolean slopeBreaks;
    private final double[] changes;
    private final double[] path;

    BrokenLm(double[] y, int[] edges, boolean slopeBreaks, boolean rescaled) {
        this.edges = edges;
        this.slopeBreaks = slopeBreaks;
        changes = new double[y.length];
        path = new double[y.length];
        double[] sums = new double[edges.length];
        int[] counts = new int[edges.length];
        for (int regime = 0; regime < edges.length - 1; regime++) {
            sums[drift(regime)] += y[edges[regime + 1] - 1] - y[edges[regime]];
            counts[drift(regime)] += edges[regime + 1] - 1 - edges[regime];
        }
        double sum = 0;
        for (int regime = 0; regime < edges.length - 1; regime++) {
            double scale = rescaled && slopeBreaks ? (double) y.length / (edges[regime + 1] - edges[regime]) : 1;
            for (int row = edges[regime]; row < edges[regime + 1]; row++) {
                if (row > edges[regime]) {
                    changes[row] = y[row] - y[row - 1] - sums[drift(regime)] / counts[drift(regime)];
                }
                sum += changes[row];
                path[row] = scale * sum;
            }
        }
    }

    /** Returns dS, which is never rescaled: its lags stand for one autoregression over all the regimes. */
    double[] changes() {
        return changes;
    }

    double[] path() {
        return path;
    }

    /** A regressor: a series, some periods back. */
    record Lagged(double[] series, int periods) {}

    /** Returns the t ratio of S[t-1] on the last so many rows. A regime that lies before them has no drift to fit. */
    double tau(int rows, int lags, List<Lagged> further) {
        int first = changes.length - rows;
        int firstRegime = 0;
        while (edges[firstRegime + 1] <= first) {
            firstRegime++;
        }
        int drifts = drift(edges.length - 2) - drift(firstRegime) + 1;
        int columns = 1 + drifts + lags + further.size();
        LeastSquares fit = new LeastSquares(columns);
        fit.clear(columns);
        double[] values = new double[columns + 1];
        for (int regime = firstRegime; regime < edges.length - 1; regime++) {
            Arrays.fill(values, 0);
            values[1 + drift(regime) - drift(firstRegime)] = 1;
            for (int row = Math.max(first, edges[regime] + 1); row < edges[regime + 1]; row++) {
                values[0] = path[row - 1];
                int next = 1 + drifts;
                for (int lag = 1; lag <= lags; lag++) {
                    values[next++] = changes[row - lag];
                }
                for (Lagged regressor : further) {
                    values[next++] = regressor.series()[row - regressor.periods()];
                }
                values[next] = changes[row];
                fit.addRow(values);
            }
        }
        return fit.solve() ? fit.t(0) : Double.NaN;
    }

    private int drift(int regime) {
        return slopeBreaks ? regime : 0;
    }
}
