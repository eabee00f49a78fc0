package org.tauforge.internal.statistic.regression;

import org.tauforge.internal.statistic.graph.SampleTooShortException;

/**
 * How many lagged differences a regression takes.
 *
 * @param limit the number of lags if fixed, else the most that are tried, or {@link #AUTOMATIC}
 */
public record LagRule(LagCriterion criterion, int limit, LagSample sample) {
    public static final int AUTOMATIC = -1;
    public static final int MAX_LAGS = 200;
    public static final LagRule NONE = fixed(0);
    public static final LagRule BY_AIC = new LagRule(LagCriterion.AIC, AUTOMATIC);

    public LagRule(LagCriterion criterion, int limit) {
        this(criterion, limit, LagSample.REFIT);
    }

    public static LagRule fixed(int lags) {
        return new LagRule(LagCriterion.FIXED, lags);
    }

    public LagRule upTo(int most) {
        return new LagRule(criterion, most, sample);
    }

    public boolean isFixed() {
        return criterion == LagCriterion.FIXED;
    }

    /**
     * Returns the most lags that are tried. The default, floor(12 (T/100)^(1/4)) (Schwert 1989), shrinks until a third of
     * the rows are degrees of freedom.
     *
     * @param rows the rows of the regression without lags
     * @param regressors its regressors
     * @param perLag the regressors that each lag adds
     * @throws SampleTooShortException if the regression with the most lags does not fit
     */
    public int most(int length, int rows, int regressors, int perLag) {
        int most = limit;
        if (limit == AUTOMATIC) {
            most = Math.min(MAX_LAGS, (int) (12 * Math.sqrt(Math.sqrt(length / 100.0))));
            while (most > 0
                    && rows - most - regressors - perLag * most
                            < Math.max(SampleTooShortException.LEAST_DEGREES, (rows - most) / 3.0)) {
                most--;
            }
        }
        SampleTooShortException.requireRoom(rows - most, regressors + perLag * most);
        return most;
    }
}
