package org.tauforge.internal.statistic.bootstrap;

import java.util.function.ToIntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;

/** One unit under the null: its changes as an autoregression around some terms. Row r is t = r + 1. */
final class ChangeModel {
    private final Solver solver;
    private final double[] slopes;
    private final double[] residuals;
    private final double[] trend;
    private int order;
    private double start;

    /** Makes a model whose resamples have the fitted terms, or only the autoregression. */
    ChangeModel(Solver solver, boolean keepsTrend) {
        this.solver = solver;
        slopes = new double[solver.most];
        residuals = new double[solver.detrended.length];
        trend = new double[keepsTrend ? residuals.length : 0];
    }

    /** Fits the model, and says whether it could. */
    boolean fit(double[] y, double[][] terms) {
        start = y[0];
        solver.detrend(y, terms);
        for (int row = 1; row < trend.length; row++) {
            trend[row] = y[row] - y[row - 1] - solver.detrended[row];
        }
        order = solver.chooseOrder(terms);
        boolean solved = solver.regress(terms, order);
        System.arraycopy(solver.detrended, 1, residuals, 1, order);
        solver.residuals(terms, order, residuals);
        for (int j = 0; j < order; j++) {
            slopes[j] = solver.fit.coefficient(terms.length + j);
        }
        return solved;
    }

    int order() {
        return order;
    }

    void centreResidualsFrom(int firstRow) {
        double mean = StatUtils.sum(residuals, firstRow, residuals.length - firstRow) / (residuals.length - firstRow);
        for (int row = firstRow; row < residuals.length; row++) {
            residuals[row] -= mean;
        }
    }

    /** Builds a series from the residuals of some rows, of which those beyond T - 1 come first and only warm it up. */
    void rebuild(int[] rows, double[] changes, double[] y) {
        for (int t = 0; t < rows.length; t++) {
            double change = residuals[rows[t]];
            for (int j = 0; j < Math.min(order, t); j++) {
                change += slopes[j] * changes[t - 1 - j];
            }
            changes[t] = change;
        }
        y[0] = start;
        for (int row = 1; row < y.length; row++) {
            y[row] = y[row - 1] + changes[rows.length - y.length + row] + (trend.length == 0 ? 0 : trend[row]);
        }
    }

    /** Builds a series from its own residuals, each times the sign of its date. Its first changes have no lags to fit. */
    void rebuildWithSigns(double[] signs, int firstDate, double[] changes, double[] y) {
        y[0] = start;
        for (int row = 1; row < residuals.length; row++) {
            double change = signs[firstDate + row] * residuals[row];
            for (int j = 0; row > order && j < order; j++) {
                change += slopes[j] * changes[row - 1 - j];
            }
            changes[row] = change;
            y[row] = y[row - 1] + change + (trend.length == 0 ? 0 : trend[row]);
        }
    }

    /** The workspace that the units share. */
    static final class Solver {
        private final int most;
        private final boolean searched;
        private final ToIntFunction<LeastSquares> chooser;
        private final LeastSquares fit;
        private final double[] detrended;
        private final double[] values;
        private final double[] coefficients;

        Solver(int length, int terms, LagRule given) {
            // On stationary data AIC fits the changes with long lags, which make the resamples look stationary too.
            LagRule rule = given.isFixed() ? given : new LagRule(LagCriterion.BIC, given.limit());
            most = rule.most(length, length - 1, terms, 1);
            searched = !rule.isFixed();
            chooser = rule.chooser(length - 1 - most, terms, 1, most);
            fit = new LeastSquares(terms + most);
            detrended = new double[length];
            values = new double[terms + most + 1];
            coefficients = new double[terms + most];
        }

        /** Keeps a series' changes less their fit on the terms, and returns their sum of squares. */
        double detrend(double[] y, double[][] terms) {
            double drift = (y[y.length - 1] - y[0]) / (y.length - 1);
            for (int row = 1; row < y.length; row++) {
                detrended[row] = y[row] - y[row - 1] - drift;
            }
            regress(terms, 0);
            residuals(terms, 0, detrended);
            return fit.rss();
        }

        private int chooseOrder(double[][] terms) {
            if (!searched) {
                return most;
            }
            regress(terms, most);
            return chooser.applyAsInt(fit);
        }

        private boolean regress(double[][] terms, int lags) {
            fit.clear(terms.length + lags);
            for (int row = 1 + lags; row < detrended.length; row++) {
                gather(terms, lags, row);
                fit.addRow(values);
            }
            return fit.solve();
        }

        private void residuals(double[][] terms, int lags, double[] out) {
            for (int j = 0; j < fit.columns(); j++) {
                coefficients[j] = fit.coefficient(j);
            }
            for (int row = 1 + lags; row < detrended.length; row++) {
                gather(terms, lags, row);
                out[row] = detrended[row];
                for (int j = 0; j < fit.columns(); j++) {
                    out[row] -= coefficients[j] * values[j];
                }
            }
        }

        private void gather(double[][] terms, int lags, int row) {
            for (int j = 0; j < terms.length; j++) {
                values[j] = terms[j][row];
            }
            for (int j = 0; j < lags; j++) {
                values[terms.length + j] = detrended[row - 1 - j];
            }
            values[terms.length + lags] = detrended[row];
        }
    }
}
