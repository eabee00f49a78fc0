package org.tauforge.internal.search.thresholds;

import org.tauforge.internal.numerics.LeastSquares;

/**
 * One regime's own regression of dv[t] on deterministic terms, lags of dv and v[t-1], to which rows are added one by
 * one. The level comes last, so that one factorisation gives the fits with and without it.
 */
public final class RegimeFit {
    private final SearchRows rows;
    private final int terms;
    private final LeastSquares fit;
    private final double[] observation;

    /** Takes 0, 1 or 2 terms: a constant, then a trend. */
    public RegimeFit(SearchRows rows, int terms) {
        this.rows = rows;
        this.terms = terms;
        fit = new LeastSquares(terms + rows.mostLags() + 1);
        observation = new double[terms + rows.mostLags() + 2];
    }

    public void clear() {
        fit.clear(terms + rows.lags() + 1);
    }

    public void add(int row) {
        observe(row);
        fit.addRow(observation);
    }

    /** Solves the regression and returns its RSS, which is NaN unless the regime has more rows than regressors. */
    public double solve() {
        return fit.rows() > fit.columns() && fit.solve() ? fit.rss() : Double.NaN;
    }

    /** Returns the RSS of the solved regression without the level. */
    public double unitRootRss() {
        return fit.rss(level());
    }

    /** Returns the level's t ratio times the standard error of the regression. */
    public double scaledT() {
        return Math.copySign(Math.sqrt(unitRootRss() - fit.rss()), fit.coefficient(level()));
    }

    private int level() {
        return fit.columns() - 1;
    }

    private void observe(int row) {
        for (int term = 0; term < terms; term++) {
            observation[term] = term == 0 ? 1 : (double) row / rows.count() - 0.5;
        }
        for (int lag = 1; lag <= rows.lags(); lag++) {
            observation[terms + lag - 1] = rows.change(row, lag);
        }
        observation[level()] = rows.levels()[row];
        observation[level() + 1] = rows.change(row, 0);
    }
}
