package org.tauforge.internal.search.dates;

import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.SearchKernels;

/** Prefix sums of a series v[1..T] and its changes d, from which any moment over t = from..to takes a subtraction. */
public final class RunningSums {
    private static final long MAX_ENTRIES = 10_000_000;

    /** v, d and the prefix sums of v, by t, with room after T for {@link StripEdges} to read. */
    final double[] values;

    final double[] differences;
    final double[] sums;

    private final int length;
    private final double[] timedSums;
    private final double[] squares;
    private final double[][] changeProducts;
    private final double[][] levelProducts;
    private double levelNoise;
    private double changeNoise;

    RunningSums(int length, int mostLags) {
        this.length = length;
        values = new double[length + SearchKernels.LANES];
        differences = new double[length + SearchKernels.LANES];
        sums = new double[length + SearchKernels.LANES];
        timedSums = new double[length + 1];
        squares = new double[length + 1];
        changeProducts = new double[mostLags + 1][length + 1];
        levelProducts = new double[mostLags + 1][length + 1];
    }

    /** Refuses sums that would take too much memory. */
    public static void requireSpace(int length, int mostLags) {
        if ((mostLags + 1L) * length > MAX_ENTRIES) {
            throw new InvalidInputException("T times (lags + 1) may be at most " + Numbers.grouped(MAX_ENTRIES)
                    + " in a break test, and here T = " + length + " with up to " + mostLags + " lags");
        }
    }

    /** Returns the sum of (t - its mean)^2 over some consecutive rows. */
    static double timeSquares(double rows) {
        return rows * (rows * rows - 1) * (1.0 / 12);
    }

    /** Takes a centred series whose first value is at index 0. */
    public void load(double[] series) {
        System.arraycopy(series, 0, values, 1, length);
        double sum = 0;
        double timed = 0;
        double square = 0;
        double time = 0;
        for (int t = 1; t <= length; t++) {
            time++;
            sum += values[t];
            timed += time * values[t];
            square += values[t] * values[t];
            differences[t] = values[t] - values[t - 1];
            sums[t] = sum;
            timedSums[t] = timed;
            squares[t] = square;
        }
        for (int lag = 0; lag < changeProducts.length; lag++) {
            loadProducts(lag, changeProducts[lag], levelProducts[lag]);
        }
        levelNoise = LeastSquares.SINGULAR * squares[length];
        changeNoise = LeastSquares.SINGULAR * changeProducts[0][length];
    }

    private void loadProducts(int lag, double[] withChange, double[] withLevel) {
        double changes = 0;
        double levels = 0;
        for (int t = lag + 2; t <= length; t++) {
            double lagged = differences[t - lag];
            changes += differences[t] * lagged;
            levels += values[t - 1] * lagged;
            withChange[t] = changes;
            withLevel[t] = levels;
        }
    }

    public int length() {
        return length;
    }

    double value(int t) {
        return values[t];
    }

    double sum(int from, int to) {
        return sums[to] - sums[from - 1];
    }

    double squares(int from, int to) {
        return squares[to] - squares[from - 1];
    }

    /** Returns the sum of (t - its mean) v[t]. */
    double timed(int from, int to) {
        return timedSums[to] - timedSums[from - 1] - 0.5 * (from + to) * sum(from, to);
    }

    double change(int from, int to) {
        return values[to] - values[from - 1];
    }

    /** Returns the sum of (t - its mean) d[t], by parts. */
    double timedChange(int from, int to) {
        return 0.5 * (to - from) * (values[to] + values[from - 1]) + values[from - 1] - sum(from - 1, to - 1);
    }

    /** Returns the sum of d[t] d[t - lag]. */
    double changeByChange(int lag, int from, int to) {
        double[] products = changeProducts[lag];
        return products[to] - products[from - 1];
    }

    /** Returns the sum of v[t-1] d[t - lag]. */
    double levelByChange(int lag, int from, int to) {
        double[] products = levelProducts[lag];
        return products[to] - products[from - 1];
    }

    double levelNoise() {
        return levelNoise;
    }

    double changeNoise() {
        return changeNoise;
    }
}
