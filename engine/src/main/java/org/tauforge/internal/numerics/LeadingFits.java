package org.tauforge.internal.numerics;

import java.util.function.IntFunction;

/** The regressions of one response on each leading subset of some regressors: all that a choice of lags looks at. */
public interface LeadingFits extends IntFunction<LeadingFits> {
    /** Returns the fits that hold a lag order, which for every order are these. */
    @Override
    default LeadingFits apply(int lags) {
        return this;
    }

    int rows();

    /** Returns the residual sum of squares on the first {@code leading} regressors. */
    double rss(int leading);

    /** Returns the first regressor's coefficient in the regression on the first {@code leading}. Only MAIC reads it. */
    default double firstCoefficient(int leading) {
        return Double.NaN;
    }

    /** Returns the first regressor's sum of squares. Only MAIC reads it. */
    default double firstSquares() {
        return Double.NaN;
    }
}
