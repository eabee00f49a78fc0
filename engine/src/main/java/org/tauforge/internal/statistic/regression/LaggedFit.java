package org.tauforge.internal.statistic.regression;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.numerics.LeastSquares;

/**
 * A workspace for the regression of one plain series x on some columns and then its own lags. Bootstraps fit their nulls with
 * it. Arrays are indexed by row. A lag never reads row 0, where the changes of a series have no value.
 */
public final class LaggedFit {
    private final LeastSquares fit;
    private final double[] observation;
    private final double[] coefficients;
    private double[] x = {};
    private double[][] columns = {};
    private int lags;

    /** Makes room for so many columns and lags together. */
    public LaggedFit(int regressors) {
        fit = new LeastSquares(regressors);
        observation = new double[regressors + 1];
        coefficients = new double[regressors];
    }

    /** Returns the values of some terms, a column each. */
    public static double[][] columns(List<Term> terms, int length) {
        return terms.stream().map(term -> Term.tabulate(term, length)).toArray(double[][]::new);
    }

    /** Fits the changes of a series, on all the rows that the lags leave. */
    public LeastSquares solve(double[] changes, double[][] regressors, int order) {
        return solve(changes, regressors, order, order + 1, changes.length);
    }

    /** Fits the rows from {@code from} up to {@code to}. The arrays are kept, and the result is overwritten by the next. */
    public LeastSquares solve(double[] response, double[][] regressors, int order, int from, int to) {
        x = response;
        columns = regressors;
        lags = order;
        fit.clear(columns.length + lags);
        for (int row = from; row < to; row++) {
            fit.addRow(observe(row));
        }
        fit.solve();
        for (int j = 0; j < fit.columns(); j++) {
            coefficients[j] = fit.coefficient(j);
        }
        return fit;
    }

    /** Returns the coefficients of the lags. */
    public double[] slopes() {
        return Arrays.copyOfRange(coefficients, columns.length, columns.length + lags);
    }

    /** Returns the residual of any row, taking the values before the first as zero. */
    public double residual(int row) {
        double left = observe(row)[fit.columns()];
        for (int j = 0; j < fit.columns(); j++) {
            left -= coefficients[j] * observation[j];
        }
        return left;
    }

    /** Returns z'(Z'Z)^-1 z for the regressors z of a row. */
    public double leverage(int row) {
        return fit.leverage(observe(row));
    }

    private double[] observe(int row) {
        for (int j = 0; j < columns.length; j++) {
            observation[j] = columns[j][row];
        }
        for (int lag = 1; lag <= lags; lag++) {
            observation[columns.length + lag - 1] = lag < row ? x[row - lag] : 0;
        }
        observation[columns.length + lags] = x[row];
        return observation;
    }
}
