package org.tauforge.internal.numerics;

import java.util.Arrays;

/**
 * The leading fits of a regression in every lane at once. A reusable workspace, which reads as one lane's fits.
 *
 * <p>It does the operations of {@link LeastSquares#solve} in the same order, and so has its bits. It handles no failure: read only
 * the lanes that are well conditioned.
 */
public final class LaneFits implements LeadingFits {
    private final Kernels kernels;
    private final int width;
    private final int regressors;

    /** Lane arrays. The rows of L lie one after another, without its diagonal. */
    private final double[] factor;

    private final double[] pivots;
    private final double[] scratch;
    private final double[] nestedRss;
    private final double[] firstOfInverse;
    private final double[] firstSquares;
    private final boolean[] wellConditioned;
    private boolean inverted;
    private int rows;
    private int lane;

    public LaneFits(Kernels kernels, int regressors) {
        this.kernels = kernels;
        this.regressors = regressors;
        width = kernels.width();
        factor = new double[startOf(regressors + 1)];
        pivots = new double[regressors * width];
        scratch = new double[regressors * width];
        nestedRss = new double[(regressors + 1) * width];
        firstOfInverse = new double[regressors * width];
        firstSquares = new double[width];
        wellConditioned = new boolean[width];
    }

    /** Factorises moments [i][j], for j <= i, in which column 0 is the response and the regressors follow. */
    public void solve(double[][][] moments, int observations) {
        rows = observations;
        inverted = false;
        Arrays.fill(wellConditioned, true);
        for (int i = 0; i < regressors; i++) {
            for (int j = 0; j < i; j++) {
                eliminate(moments[i + 1][j + 1], i, j);
            }
            double[] squares = moments[i + 1][i + 1];
            kernels.subtractProducts(squares, 0, scratch, 0, factor, startOf(i), i, pivots, i * width);
            requireDigits(pivots, i, squares);
        }
        System.arraycopy(moments[0][0], 0, nestedRss, 0, width);
        for (int j = 0, at = 0; j < regressors; j++, at += width) {
            eliminate(moments[j + 1][0], regressors, j);
            kernels.subtractProducts(
                    nestedRss, at, scratch, at, factor, startOf(regressors) + at, 1, nestedRss, at + width);
        }
        requireDigits(nestedRss, regressors, moments[0][0]);
        System.arraycopy(moments[Math.min(1, regressors)][Math.min(1, regressors)], 0, firstSquares, 0, width);
    }

    public boolean isWellConditioned(int number) {
        return wellConditioned[number];
    }

    /** Turns to a lane, and returns this. */
    public LeadingFits in(int number) {
        lane = number;
        return this;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double rss(int leading) {
        return nestedRss[leading * width + lane];
    }

    @Override
    public double firstCoefficient(int leading) {
        if (!inverted) {
            invert();
        }
        double sum = 0;
        for (int at = lane; at < leading * width; at += width) {
            sum += firstOfInverse[at] * factor[startOf(regressors) + at];
        }
        return sum;
    }

    @Override
    public double firstSquares() {
        return firstSquares[lane];
    }

    private void eliminate(double[] moment, int i, int j) {
        kernels.subtractProducts(moment, 0, scratch, 0, factor, startOf(j), j, scratch, j * width);
        kernels.divide(scratch, j * width, pivots, j * width, factor, startOf(i) + j * width, width);
    }

    private void requireDigits(double[] left, int row, double[] squares) {
        for (int at = 0; at < width; at++) {
            wellConditioned[at] &=
                    squares[at] > 0 && left[row * width + at] > LeastSquares.ILL_CONDITIONED * squares[at];
        }
    }

    /** Works out the first column of the inverse of L. */
    private void invert() {
        inverted = true;
        Arrays.setAll(firstOfInverse, at -> at < width ? 1 : 0);
        for (int i = 1, at = width; i < regressors; i++, at += width) {
            kernels.subtractProducts(firstOfInverse, at, factor, startOf(i), firstOfInverse, 0, i, firstOfInverse, at);
        }
    }

    private int startOf(int row) {
        return row * (row - 1) / 2 * width;
    }
}
