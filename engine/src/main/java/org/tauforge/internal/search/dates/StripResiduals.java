package org.tauforge.internal.search.dates;

import static org.tauforge.internal.search.dates.StripEdges.ONE;
import static org.tauforge.internal.search.dates.StripEdges.ZERO;

import org.tauforge.internal.numerics.LaneMoments;
import org.tauforge.internal.numerics.SearchKernels;

/**
 * A residual u in each slot of a {@link DateStrip}, near the two ends of the sample. With its changes e, that is enough to complete the
 * moments of {@link StripFits} from their first row.
 *
 * <p>Sums run over t = a + 1..T, with a = k + 1. Let M[i][j] be that of e[t-i] e[t-j], and N[i] that of u[t-1] e[t-i].
 * Lagging both columns gains one row and loses one, and u[t] = u[t-1] + e[t], so
 *
 * <pre>
 * M[i+1][j+1] = M[i][j] + e[a-i] e[a-j] - e[T-i] e[T-j]
 * N[0] = (u[T]^2 - u[a]^2 - M[0][0]) / 2
 * N[i+1] = N[i] + M[0][i] + u[a] e[a-i] - u[T] e[T-i].
 * </pre>
 */
abstract class StripResiduals {
    private static final double[] HALF = StripEdges.row(0.5);

    final SearchKernels kernels;

    StripResiduals(SearchKernels kernels) {
        this.kernels = kernels;
    }

    /** Returns u[t], for t = 1..a. */
    abstract double[] early(int t);

    /** Returns e[t], for t = 2..a. */
    abstract double[] earlyChange(int t);

    /** Returns u[T]. */
    abstract double[] last();

    /** Returns e[T - lag], for a lag below k. */
    abstract double[] lateChange(int lag);

    /** Returns the sum of squares of u[1..T]. */
    abstract double[] squares();

    /** Writes every other moment of a regression with k lags, given M[0][0..k]. */
    final void complete(StripFits fits, LaneMoments moments, int lags) {
        writeLags(fits, moments, lags);
        writeWithLevel(fits, moments, lags);
    }

    /** Writes M[i+1][j+1]. */
    private void writeLags(StripFits fits, LaneMoments moments, int lags) {
        for (int i = 0; i < lags; i++) {
            double[] gained = earlyChange(lags + 1 - i);
            double[] lost = lateChange(i);
            for (int j = i; j < lags; j++) {
                double[] moment = moments.moment(fits.change(i + 1), fits.change(j + 1));
                double[] before = moments.moment(fits.change(i), fits.change(j));
                kernels.addProduct(before, gained, earlyChange(lags + 1 - j), 0, moment);
                kernels.subtractProduct(moment, lost, lateChange(j), moment);
            }
        }
    }

    /** Writes N[i], and the squares of the level, which leave out u[1..k] and u[T]. */
    private void writeWithLevel(StripFits fits, LaneMoments moments, int lags) {
        double[] first = early(lags + 1);
        double[] last = last();
        double[] moment = moments.moment(fits.level(), fits.change(0));
        kernels.addProduct(moments.moment(fits.change(0), fits.change(0)), first, first, 0, moment);
        kernels.subtractProduct(moment, last, last, moment);
        kernels.subtractProduct(ZERO, HALF, moment, moment);
        for (int i = 0; i < lags; i++) {
            double[] next = moments.moment(fits.level(), fits.change(i + 1));
            kernels.addProduct(moment, ONE, moments.moment(fits.change(0), fits.change(i)), 0, next);
            kernels.addProduct(first, earlyChange(lags + 1 - i), next);
            kernels.subtractProduct(next, last, lateChange(i), next);
            moment = next;
        }
        double[] levels = moments.moment(fits.level(), fits.level());
        kernels.subtractProduct(squares(), last, last, levels);
        for (int t = 1; t <= lags; t++) {
            kernels.subtractProduct(levels, early(t), early(t), levels);
        }
    }
}
