package org.tauforge.internal.numerics;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * One sample's quantile regressions, at any quantiles in any order. A reusable workspace.
 *
 * <p>A quantile starts from the solution at the nearest decile, a decile from its neighbour towards the median, and the median
 * from least squares. So each is a few steps from its start, and yet depends on nothing that was asked before.
 *
 * <p>The search runs on orthonormal regressors and the least-squares residuals, which have the same best rows. Ties in the data
 * would let it cycle, so those residuals are shaken in their tenth digit; the coefficients are then fitted to the rows as given.
 * Where several vertices are best, it takes the one that is also best just below the quantile.
 */
public final class QuantileRegression {
    private static final int MEDIAN = 5;
    private static final double SHAKE = 1e-10;
    private static final double JUST_BELOW = 1 - 1e-9;

    /** A residual that is this small a share of the terms that make it is a zero, rounded. */
    private static final double ROUNDING = 4e-15;

    /** The shakes repeat after this prime number of rows, and are scaled a little each time round. */
    private static final double[] SHAKES = new Random(1).doubles(4093, -1, 1).toArray();

    private final QuantileSimplex simplex;
    private final double[][] given;
    private final double[][] orthonormal;
    private final double[] means;
    private final double[] partialNorms;
    private final double[] coefficients;
    private final int[] @Nullable [] deciles = new int[2 * MEDIAN][];
    private int[] basis = {};
    private int rows;
    private int size;
    private double scale;

    /** Makes room for so many rows and regressors. The simplex may serve other samples too. */
    public QuantileRegression(QuantileSimplex simplex, int mostRows, int mostRegressors) {
        this.simplex = simplex;
        given = new double[mostRegressors + 1][mostRows];
        orthonormal = new double[mostRegressors + 1][mostRows];
        means = new double[mostRegressors];
        partialNorms = new double[mostRegressors];
        coefficients = new double[mostRegressors];
    }

    /** Returns where to write the rows of each regressor, and then of the response, before {@link #start}. */
    public double[][] columns() {
        return given;
    }

    /** Takes a new sample, whose size is that of a least-squares workspace. A singular or exact fit has no solutions. */
    public void start(LeastSquares squares) {
        rows = squares.rows();
        size = squares.columns();
        for (int j = 0; j <= size; j++) {
            System.arraycopy(given[j], 0, orthonormal[j], 0, rows);
        }
        squares.solveFromRows(orthonormal);
        scale = Math.sqrt(squares.rss() / rows);
        for (int j = 0; j < size; j++) {
            double sum = 0;
            double norm = 0;
            for (int i = 0; i < rows; i++) {
                sum += given[j][i];
                norm += orthonormal[j][i] * orthonormal[j][i];
            }
            norm = 1 / Math.sqrt(norm);
            for (int i = 0; i < rows; i++) {
                orthonormal[j][i] *= norm;
            }
            means[j] = sum / rows;
            partialNorms[j] = Math.sqrt(squares.variance() / squares.covariance(j, j));
        }
        for (int i = 0; i < rows; i++) {
            orthonormal[size][i] += SHAKE * scale * SHAKES[i % SHAKES.length] * (1 + (double) i / rows);
        }
        Arrays.fill(deciles, null);
    }

    /** Solves at a quantile. Without a solution, all that is then read is NaN. */
    public QuantileRegression at(double q) {
        int nearest = (int) Math.max(1, Math.min(deciles.length - 1, Math.round(q * deciles.length)));
        basis = scale > 0 && q > 0 && q < 1 ? decile(nearest) : new int[0];
        if (q != (double) nearest / deciles.length) {
            basis = improved(basis, q);
        }
        if (basis.length == 0) {
            Arrays.fill(coefficients, Double.NaN);
        } else {
            simplex.fit(given, basis, coefficients);
        }
        return this;
    }

    public double coefficient(int j) {
        return coefficients[j];
    }

    /** Returns the residual of a row, which is exactly 0 if the fit passes through it. */
    public double residual(int row) {
        double left = given[size][row];
        double terms = Math.abs(left);
        for (int j = 0; j < size; j++) {
            left -= coefficients[j] * given[j][row];
            terms += Math.abs(coefficients[j] * given[j][row]);
        }
        return Math.abs(left) <= ROUNDING * terms || Arrays.binarySearch(basis, row) >= 0 ? 0 : left;
    }

    /** Returns the length of what the other regressors leave of one. */
    public double partialNorm(int j) {
        return partialNorms[j];
    }

    /** Returns how far the fit at the mean regressors rises between two quantiles, or NaN if it does not. */
    public double rise(double from, double to) {
        double rise = at(to).fitAtMeans() - at(from).fitAtMeans();
        return rise > 10 * SHAKE * scale ? rise : Double.NaN;
    }

    private double fitAtMeans() {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += means[j] * coefficients[j];
        }
        return sum;
    }

    private int[] decile(int number) {
        int[] known = deciles[number];
        if (known == null) {
            int[] free = new int[size];
            Arrays.fill(free, QuantileSimplex.FREE);
            int[] start = number == MEDIAN ? free : decile(number + Integer.signum(MEDIAN - number));
            known = improved(start, (double) number / deciles.length);
            deciles[number] = known;
        }
        return known;
    }

    /** Returns the best basis from some start, or an empty one. */
    private int[] improved(int[] start, double q) {
        int[] best = start.clone();
        return best.length > 0 && simplex.improve(orthonormal, rows, best, q * JUST_BELOW) ? best : new int[0];
    }
}
