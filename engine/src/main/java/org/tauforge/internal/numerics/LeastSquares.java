package org.tauforge.internal.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One regression, solved from its moment matrix by an LDL' factorisation. A reusable workspace.
 *
 * <p>Regressors are numbered from 0, and the response takes the number after the last. One factorisation serves every
 * regression on a leading subset of the regressors. Failure is a value: what a singular design, an exact fit or an
 * overflow leaves undefined is NaN. Centre the columns first: moments square the condition number.
 */
public final class LeastSquares implements LeadingFits {
    /**
     * What keeps less than this share of a sum of squares, after moments are subtracted from it, is rounding error: a
     * column is then spanned by the others, or a fit is exact. Every solver that works from moments uses it.
     */
    public static final double SINGULAR = 1e-12;

    /** Where less than this share is left, moments have lost more than ten of their sixteen digits. */
    static final double ILL_CONDITIONED = 1e-10;

    /** Rows do not square the condition number, so from them a far smaller share is more than rounding error. */
    static final double SINGULAR_IN_ROWS = 1e-18;

    private final int stride;
    private final double[] moments;
    private final double[] factor;
    private final double[] pivots;
    private final double[] nestedRss;
    private final double[] inverse;
    private final boolean[] inverted;
    private final double[] scratch;
    private @Nullable LeastSquares restriction;
    private int columns;
    private int rows;
    private int rank;
    private boolean fromRows;

    /** Makes room for at most {@code capacity} regressors. */
    public LeastSquares(int capacity) {
        stride = capacity + 1;
        moments = new double[stride * stride];
        factor = new double[stride * stride];
        inverse = new double[stride * stride];
        pivots = new double[stride];
        nestedRss = new double[stride];
        inverted = new boolean[stride];
        scratch = new double[stride];
    }

    /** Starts a regression whose moments will all be given by {@link #set}. */
    public void resize(int regressors, int observations) {
        columns = regressors;
        rows = observations;
    }

    /** Starts an empty regression, to be filled by {@link #addRow}. */
    public void clear(int regressors) {
        resize(regressors, 0);
        Arrays.fill(moments, 0, (regressors + 1) * stride, 0);
    }

    /** Sets the inner product of columns i and j, in either order. */
    public void set(int i, int j, double moment) {
        moments[Math.max(i, j) * stride + Math.min(i, j)] = moment;
    }

    public double moment(int i, int j) {
        return moments[Math.max(i, j) * stride + Math.min(i, j)];
    }

    /** Adds an observation: the regressors, then the response. */
    public void addRow(double[] row) {
        for (int i = 0; i <= columns; i++) {
            for (int j = 0; j <= i; j++) {
                moments[i * stride + j] += row[i] * row[j];
            }
        }
        rows++;
    }

    /** Factorises the moments, which stay as they are, and says whether the full regression is defined. */
    public boolean solve() {
        fromRows = false;
        rank = 0;
        while (rank < columns) {
            pivots[rank] = eliminate(rank, rank);
            if (!(pivots[rank] > SINGULAR * moment(rank, rank))) {
                break;
            }
            inverted[rank++] = false;
        }
        eliminate(columns, rank);
        double total = moment(columns, columns);
        double left = total;
        for (int j = 0; j <= rank; j++) {
            nestedRss[j] = left > SINGULAR * total ? left : Double.NaN;
            left -= j < rank ? scratch[j] * factor[columns * stride + j] : 0;
        }
        return !Double.isNaN(rss());
    }

    /** Says whether the solved moments were finite, but left some column or the response with few digits. */
    public boolean isIllConditioned() {
        boolean ill = rank < columns || !(rss() > ILL_CONDITIONED * moment(columns, columns));
        double total = moment(columns, columns);
        for (int j = 0; j < columns; j++) {
            ill |= j < rank && pivots[j] < ILL_CONDITIONED * moment(j, j);
            total += moment(j, j);
        }
        return ill && Double.isFinite(total);
    }

    /**
     * Finds the same factorisation by modified Gram-Schmidt, which is slower and keeps twice the digits.
     *
     * @param x the rows of each regressor and then of the response, which are overwritten
     */
    public void solveFromRows(double[][] x) {
        fromRows = true;
        for (rank = 0; rank < columns; inverted[rank++] = false) {
            double squares = dot(x[rank], x[rank]);
            for (int j = 0; j < rank; j++) {
                project(x, rank, j);
            }
            pivots[rank] = dot(x[rank], x[rank]);
            if (!(pivots[rank] > SINGULAR_IN_ROWS * squares)) {
                break;
            }
        }
        double total = dot(x[columns], x[columns]);
        for (int j = 0; j <= rank; j++) {
            double left = dot(x[columns], x[columns]);
            nestedRss[j] = left > SINGULAR_IN_ROWS * total ? left : Double.NaN;
            if (j < rank) {
                project(x, columns, j);
            }
        }
    }

    private void project(double[][] x, int i, int j) {
        double multiple = dot(x[i], x[j]) / pivots[j];
        factor[i * stride + j] = multiple;
        for (int r = 0; r < rows; r++) {
            x[i][r] -= multiple * x[j][r];
        }
    }

    /**
     * Writes how much each row of the response counts in coefficient j.
     *
     * @param x what {@link #solveFromRows} left: orthogonal regressors, and then the residuals
     */
    public void weights(int j, double[][] x, double[] out) {
        invert(j);
        Arrays.fill(out, 0, rows, 0);
        for (int k = j; k < columns; k++) {
            double multiple = inverse[j * stride + k] / pivots[k];
            for (int r = 0; r < rows; r++) {
                out[r] += multiple * x[k][r];
            }
        }
    }

    /** Returns an inner product over the rows. */
    public double dot(double[] a, double[] b) {
        double sum = 0;
        for (int r = 0; r < rows; r++) {
            sum += a[r] * b[r];
        }
        return sum;
    }

    /** Fills row i of L against the first {@code count} columns, and returns what is left of its sum of squares. */
    private double eliminate(int i, int count) {
        double left = moments[i * stride + i];
        for (int j = 0; j < count; j++) {
            double sum = moments[i * stride + j];
            for (int k = 0; k < j; k++) {
                sum -= scratch[k] * factor[j * stride + k];
            }
            scratch[j] = sum;
            factor[i * stride + j] = sum / pivots[j];
            left -= sum * factor[i * stride + j];
        }
        return left;
    }

    @Override
    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double rss() {
        return rss(columns);
    }

    @Override
    public double rss(int leading) {
        return leading <= rank ? nestedRss[leading] : Double.NaN;
    }

    @Override
    public double firstCoefficient(int leading) {
        return coefficient(0, leading);
    }

    @Override
    public double firstSquares() {
        return moment(0, 0);
    }

    /** Returns s^2 = RSS / (rows - columns). */
    public double variance() {
        return rows > columns ? rss() / (rows - columns) : Double.NaN;
    }

    public double coefficient(int j) {
        return coefficient(j, columns);
    }

    /** Returns coefficient j in the regression on the first {@code leading} regressors. */
    public double coefficient(int j, int leading) {
        if (leading > rank) {
            return Double.NaN;
        }
        invert(j);
        double sum = 0;
        for (int k = j; k < leading; k++) {
            sum += inverse[j * stride + k] * factor[columns * stride + k];
        }
        return sum;
    }

    /** Returns an entry of s^2 (X'X)^-1. */
    public double covariance(int i, int j) {
        if (rank < columns) {
            return Double.NaN;
        }
        invert(i);
        invert(j);
        double sum = 0;
        for (int k = Math.max(i, j); k < columns; k++) {
            sum += inverse[i * stride + k] * inverse[j * stride + k] / pivots[k];
        }
        return sum * variance();
    }

    /** Returns x'(X'X)^-1 x for a row of regressors: with z solving L z = x, it is the sum of z^2 over the pivots. */
    public double leverage(double[] row) {
        double sum = 0;
        for (int i = 0; i < rank; i++) {
            double z = row[i];
            for (int k = 0; k < i; k++) {
                z -= factor[i * stride + k] * scratch[k];
            }
            scratch[i] = z;
            sum += z * z / pivots[i];
        }
        return rank < columns ? Double.NaN : sum;
    }

    public double standardError(int j) {
        return Math.sqrt(covariance(j, j));
    }

    public double t(int j) {
        return coefficient(j) / standardError(j);
    }

    /** Returns the Wald statistic that the first {@code count} coefficients are zero. */
    public double waldOfFirst(int count) {
        return wald(null, count);
    }

    /** Returns the Wald statistic that the listed coefficients are zero. In a hot loop, pass a kept array. */
    public double wald(int... tested) {
        return wald(tested, tested.length);
    }

    /** Returns the F statistic that the listed coefficients are zero. In a hot loop, pass a kept array. */
    public double f(int... tested) {
        return wald(tested) / tested.length;
    }

    /** Finds b' V^-1 b as the sum of squares that V, taken as a moment matrix, explains of b. */
    private double wald(int @Nullable [] tested, int count) {
        if (count == columns) {
            return (rss(0) - rss()) / variance();
        }
        if (restriction == null) {
            restriction = new LeastSquares(stride - 1);
        }
        LeastSquares block = restriction;
        if (fromRows) {
            return waldFromRows(block, tested, count);
        }
        block.resize(count, 0);
        for (int i = 0; i < count; i++) {
            int column = tested == null ? i : tested[i];
            block.set(i, count, coefficient(column));
            for (int j = 0; j <= i; j++) {
                block.set(i, j, covariance(column, tested == null ? j : tested[j]));
            }
        }
        block.set(count, count, 0);
        block.solve();
        return block.rank == count ? -block.eliminate(count, count) : Double.NaN;
    }

    /**
     * With v(i) the column of the inverse of L for coefficient i over the roots of the pivots, and z the response's row of L
     * times those roots, b(i) is v(i)'z and V(i, j) is s^2 v(i)'v(j). So s^2 b' V^-1 b is what the v explain of z.
     */
    private double waldFromRows(LeastSquares block, int @Nullable [] tested, int count) {
        double[][] x = new double[count + 1][columns];
        for (int i = 0; i < count && rank == columns; i++) {
            int column = tested == null ? i : tested[i];
            invert(column);
            for (int k = column; k < columns; k++) {
                x[i][k] = inverse[column * stride + k] / Math.sqrt(pivots[k]);
                x[count][k] = factor[columns * stride + k] * Math.sqrt(pivots[k]);
            }
        }
        block.resize(count, columns);
        block.solveFromRows(x);
        double explained = block.rank == count ? 0 : Double.NaN;
        for (int j = 0; j < count; j++) {
            explained +=
                    block.factor[count * block.stride + j] * block.factor[count * block.stride + j] * block.pivots[j];
        }
        return explained / variance();
    }

    /** Works out column j of the inverse of L, once for each solution. */
    private void invert(int j) {
        if (inverted[j]) {
            return;
        }
        inverted[j] = true;
        inverse[j * stride + j] = 1;
        for (int i = j + 1; i < rank; i++) {
            double sum = 0;
            for (int k = j; k < i; k++) {
                sum -= factor[i * stride + k] * inverse[j * stride + k];
            }
            inverse[j * stride + i] = sum;
        }
    }
}
