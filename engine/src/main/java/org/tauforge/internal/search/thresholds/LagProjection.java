package org.tauforge.internal.search.thresholds;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.internal.numerics.LeastSquares;

/**
 * Takes the lags out of a replication's regression once, by Gram-Schmidt. Any column x can then be tried in the
 * regression from its inner products alone (Frisch and Waugh 1933): with the residuals, and with each basis vector.
 */
public final class LagProjection {
    private final SearchRows rows;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] residuals;
    private double rss;

    public LagProjection(SearchRows rows) {
        this.rows = rows;
        residuals = new double[rows.batch().length()];
    }

    /** Returns what is left of a sum of squares, or NaN if that is only rounding error. */
    public static double left(double left, double total) {
        return left > LeastSquares.SINGULAR * total ? left : Double.NaN;
    }

    /** Projects the replication that the rows now hold. */
    public void run() {
        for (int j = 0; j < rows.lags(); j++) {
            if (j == basis.size()) {
                basis.add(new double[residuals.length]);
            }
            double[] column = basis.get(j);
            double scale = 1 / Math.sqrt(orthogonalise(j + 1, j, column));
            for (int row = 0; row < rows.count(); row++) {
                column[row] *= scale;
            }
        }
        rss = orthogonalise(0, rows.lags(), residuals);
    }

    /** Returns one of the orthonormal columns that span the lags. */
    public double[] basis(int j) {
        return basis.get(j);
    }

    /** Returns the residuals of dv on the lags alone. */
    public double[] residuals() {
        return residuals;
    }

    /** Returns their sum of squares, which is the RSS under a unit root. */
    public double rss() {
        return rss;
    }

    /** Sets a column to what the first {@code earlier} basis vectors leave of a lag, and returns its sum of squares. */
    private double orthogonalise(int lag, int earlier, double[] column) {
        int count = rows.count();
        for (int row = 0; row < count; row++) {
            column[row] = rows.change(row, lag);
        }
        double total = dot(column, column, count);
        for (int j = 0; j < earlier; j++) {
            double[] unit = basis.get(j);
            double weight = dot(column, unit, count);
            for (int row = 0; row < count; row++) {
                column[row] -= weight * unit[row];
            }
        }
        return left(earlier == 0 ? total : dot(column, column, count), total);
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int row = 0; row < count; row++) {
            sum += a[row] * b[row];
        }
        return sum;
    }
}
