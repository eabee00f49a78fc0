package org.tauforge.internal.search.dates;

import org.tauforge.internal.numerics.LeadingFits;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LagSample;

/** One thread's workspace for the unit root regression of one series at any dates, or on any window. */
public final class BreakRegression {
    private final BreakForm form;
    private final int mostLags;
    private final boolean fixedLags;
    private final LagSample sample;
    private final int[] unbroken;
    private final RunningSums sums;
    private final BrokenTrend trend;
    private final UnlaggedRegression unlagged;
    private final LaggedRegression lagged;
    private final LagChooser chooser;
    private final LevelFit fit = new LevelFit();
    private int headStart;
    private int headEnd;

    public BreakRegression(BreakModel model, BreakForm form, int length, LagRule rule, int mostLags) {
        this.form = form;
        this.mostLags = mostLags;
        fixedLags = rule.isFixed();
        sample = rule.sample();
        unbroken = new int[] {0, length};
        sums = new RunningSums(length, mostLags);
        trend = new BrokenTrend(model, sums);
        unlagged = new UnlaggedRegression(model, form, sums, trend);
        lagged = new LaggedRegression(model, form, sums, trend, mostLags, sample == LagSample.COMMON);
        chooser = new LagChooser(rule.criterion(), length - mostLags - 1, 1, 1, mostLags);
    }

    /** Takes a series from which the model's unbroken terms have been removed. */
    public void load(double[] detrended) {
        sums.load(detrended);
        headEnd = 0;
    }

    public RunningSums sums() {
        return sums;
    }

    /** Returns the lag order that the rule picks at these dates. */
    public int chooseLags(int[] edges) {
        if (fixedLags) {
            return mostLags;
        }
        trend.fit(form, edges);
        return sample == LagSample.OWN
                ? chooser.choose(lags -> lagged.solve(edges, lags), lags -> sums.length() - lags - 1)
                : chooseLags(lagged.solve(edges, mostLags));
    }

    /** Returns the lag order that the rule picks among fits with the most lags. */
    public int chooseLags(LeadingFits nested) {
        return chooser.choose(nested);
    }

    public int chooseLagsWithoutBreaks() {
        return chooseLags(unbroken);
    }

    /** Returns the fit at some dates, which the next call overwrites. See {@link BrokenTrend} for the edges. */
    public LevelFit at(int[] edges, int lags) {
        trend.fit(form, edges);
        if (lags == 0 && sample != LagSample.COMMON) {
            unlagged.solve(edges, edges[0] == headStart && edges[1] == headEnd, fit);
            headStart = edges[0];
            headEnd = edges[1];
        } else {
            reduce(lagged.solve(edges, lags));
        }
        return fit;
    }

    public LevelFit withoutBreaks(int lags) {
        return at(unbroken, lags);
    }

    /** Returns the t ratio of the one break's dummy, or NaN where the rows do not identify it. */
    double dummyRatio(int[] edges, int lags) {
        if (form == BreakForm.AO) {
            trend.fitLevels(edges);
            return trend.dummyRatio(edges);
        }
        lagged.solve(edges, lags);
        return lagged.dummyRatio(edges);
    }

    private void reduce(LeastSquares solved) {
        double slope = solved.coefficient(0);
        double levels = solved.variance() / solved.covariance(0, 0);
        fit.set(sums, levels, slope * levels, solved.rss() + slope * slope * levels, solved.rows() - solved.columns());
    }
}
