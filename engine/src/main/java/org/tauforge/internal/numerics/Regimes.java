package org.tauforge.internal.numerics;

import java.util.Arrays;

/**
 * The least-squares split of a sample into regimes, by the dynamic programme of Bai and Perron (2003). A reusable workspace.
 *
 * <p>The best split of the first rows into r + 1 regimes is the best, over the start of the last, of its own RSS plus the best
 * split into r of the rows before it. One pass over the rows keeps a regression for every start, so memory grows with the rows
 * and not with their square. A row joins them all by the Givens rotations of Gentleman (1973), which need no square root
 * and, unlike moments, do not square the condition number. With weight w and entry x in column k of the row:
 *
 * <pre>
 * d' = d + w x^2     c = d / d'     s = w x / d'     w' = c w
 * </pre>
 *
 * <p>Each later entry z of the row becomes z - x r, where r is that of the triangle, and r becomes c r + s z. What is left of the
 * response adds w z^2 to the RSS. Every array is indexed by the start, so that these loops take vector instructions.
 */
public final class Regimes {
    /** Starts each d, so that a regime's first rows need no branch. */
    private static final double NEXT_TO_NOTHING = 1e-200;

    private final int rows;
    private final int size;
    private final int breaks;
    private final int least;
    private final double[][] pivots;
    private final double[][] squares;
    private final double[][][] triangle;
    private final double[][] entries;
    private final double[] weights;
    private final double[] cosines;
    private final double[] sines;
    private final double[] rss;

    /** By the number of breaks and of rows: the least RSS, and where its last regime starts. */
    private final double[][] best;

    private final int[][] lastStart;

    /** Prepares for {@code size} regressors, and regimes of at least {@code least} rows. */
    public Regimes(int rows, int size, int breaks, int least) {
        this.rows = rows;
        this.size = size;
        this.breaks = breaks;
        this.least = least;
        int starts = breaks == 0 ? 1 : rows - 2 * least + 2;
        pivots = new double[size][starts];
        squares = new double[size][starts];
        triangle = new double[size][][];
        Arrays.setAll(triangle, k -> new double[size - k][starts]);
        entries = new double[size + 1][starts];
        weights = new double[starts];
        cosines = new double[starts];
        sines = new double[starts];
        rss = new double[starts];
        best = new double[breaks + 1][rows + 1];
        lastStart = new int[breaks + 1][rows + 1];
    }

    /**
     * Returns the least RSS. It is NaN if the fit is exact, or if every split has a singular regime.
     *
     * @param x each regressor and then the response, whose rows start at {@code first}
     */
    public double split(double[][] x, int first) {
        for (int k = 0; k < size; k++) {
            Arrays.fill(pivots[k], NEXT_TO_NOTHING);
            Arrays.fill(squares[k], 0);
            Arrays.stream(triangle[k]).forEach(line -> Arrays.fill(line, 0));
        }
        Arrays.fill(rss, 0);
        double total = 0;
        for (int end = 1; end <= rows; end++) {
            add(x, first + end - 1, Math.min(rss.length, Math.max(1, place(end - 1) + 1)));
            total += x[size][first + end - 1] * x[size][first + end - 1];
            best[0][end] = isSingular(0) ? Double.NaN : rss[0];
            for (int before = 1; before <= breaks; before++) {
                if (before == breaks ? end == rows : end + (breaks - before) * least <= rows) {
                    choose(before, end);
                }
            }
        }
        double found = best[breaks][rows];
        return found > LeastSquares.SINGULAR_IN_ROWS * total && Double.isFinite(found) ? found : Double.NaN;
    }

    /** Returns how many rows lie before a break of the last split, counted from 1. */
    public int rowsBefore(int number) {
        return lastStart[number][number == breaks ? rows : rowsBefore(number + 1)];
    }

    /** No regime but the first, which has place 0, starts before row {@code least}. */
    private int place(int start) {
        return start - least + 1;
    }

    private void add(double[][] x, int row, int count) {
        for (int k = 0; k <= size; k++) {
            Arrays.fill(entries[k], 0, count, x[k][row]);
        }
        Arrays.fill(weights, 0, count, 1);
        for (int k = 0; k < size; k++) {
            rotate(pivots[k], entries[k], count);
            for (int later = k + 1; later <= size; later++) {
                eliminate(triangle[k][later - k - 1], entries[k], entries[later], count);
            }
            double square = x[k][row] * x[k][row];
            double[] sums = squares[k];
            for (int at = 0; at < count; at++) {
                sums[at] += square;
            }
        }
        double[] left = entries[size];
        for (int at = 0; at < count; at++) {
            rss[at] += weights[at] * left[at] * left[at];
        }
    }

    private void rotate(double[] d, double[] x, int count) {
        for (int at = 0; at < count; at++) {
            double weighted = weights[at] * x[at];
            double grown = d[at] + weighted * x[at];
            double share = 1 / grown;
            cosines[at] = d[at] * share;
            sines[at] = weighted * share;
            d[at] = grown;
        }
        for (int at = 0; at < count; at++) {
            weights[at] *= cosines[at];
        }
    }

    private void eliminate(double[] r, double[] x, double[] z, int count) {
        for (int at = 0; at < count; at++) {
            double entry = z[at];
            z[at] = entry - x[at] * r[at];
            r[at] = cosines[at] * r[at] + sines[at] * entry;
        }
    }

    /** Finds the best start for a regime that follows some breaks and ends with some row. The earliest wins a tie. */
    private void choose(int before, int end) {
        double[] earlier = best[before - 1];
        double lowest = Double.POSITIVE_INFINITY;
        for (int start = before * least; start <= end - least; start++) {
            double sum = earlier[start] + rss[place(start)];
            if (sum < lowest && !isSingular(place(start))) {
                lowest = sum;
                lastStart[before][end] = start;
            }
        }
        best[before][end] = lowest;
    }

    private boolean isSingular(int place) {
        for (int k = 0; k < size; k++) {
            if (!(pivots[k][place] > LeastSquares.SINGULAR_IN_ROWS * squares[k][place] + 2 * NEXT_TO_NOTHING)) {
                return true;
            }
        }
        return false;
    }
}
