package org.tauforge.internal.search.dates;

import org.tauforge.internal.statistic.Option;

/** What a search minimises over the dates. */
public enum DateRule {
    MIN_TAU,
    /** The break dummy's t ratio, at its greatest in absolute value. */
    MAX_ABS_T,
    MIN_T,
    MAX_T;

    public static final Option<DateRule> OPTION = Option.choice(
            "date-rule", "the date is that of the least tau, or of the break dummy's most extreme t ratio", MIN_TAU);

    /** Returns NaN if the regression failed, and infinity for a date that cannot be chosen. */
    double score(BreakRegression regression, LevelFit fit, int[] edges, int lags) {
        if (this == MIN_TAU) {
            return fit.signedSquare();
        }
        if (Double.isNaN(fit.coefficient())) {
            return fit.coefficient();
        }
        double ratio = regression.dummyRatio(edges, lags);
        if (Double.isNaN(ratio)) {
            return Double.POSITIVE_INFINITY;
        }
        return this == MIN_T ? ratio : this == MAX_T ? -ratio : -Math.abs(ratio);
    }
}
