package org.tauforge.internal.statistic.regression;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.numerics.LeadingFits;

/**
 * Picks a lag order from solved regressions, whose first regressor is the level and whose last are the lags in order. Ties
 * go to the fewer lags.
 *
 * <p>n ln RSS + penalty ranks the orders as RSS exp(penalty / n) does, which needs no logarithm in a replication. MAIC adds
 * 2 b^2 sum y[t-1]^2 / (RSS / n) to the penalty, for the level's coefficient b, and so the factor
 * exp(2 b^2 sum y[t-1]^2 / RSS). For CAT the product is the unbiased variance s^2, and the criterion at p lags is the sum of
 * 1 / (n s^2) over 1..p, less 1 / s^2 at p.
 *
 * <p>For a VAR of N series each lag adds N regressors, and RSS stands for the N-th root of the determinant D of the
 * residuals' moments. Its LR is (n - regressors) ln(D without the last lag / D), a chi-squared with N^2 degrees of freedom.
 */
public final class LagChooser {
    /** The square of the two-sided 10% point of the normal. */
    private static final double CHI_SQUARED_10 = 2.705543454095404;

    private final LagCriterion criterion;
    private final int commonRows;
    private final int regressors;
    private final int perLag;
    private final int most;
    private final double critical;
    private final double[] inflations;

    /**
     * Prepares to choose among 0 to {@code most} lags.
     *
     * @param commonRows the rows that the most lags leave
     * @param regressors those of the regression without lags
     * @param perLag the regressors that each lag adds
     */
    public LagChooser(LagCriterion criterion, int commonRows, int regressors, int perLag, int most) {
        this.criterion = criterion;
        this.commonRows = commonRows;
        this.regressors = regressors;
        this.perLag = perLag;
        this.most = most;
        critical = switch (criterion) {
            case LR -> chiSquared(perLag * perLag, 0.95);
            case TSTAT -> perLag == 1 ? CHI_SQUARED_10 : chiSquared(perLag, 0.9);
            default -> Double.NaN;
        };
        inflations = new double[most + 1];
        Arrays.setAll(inflations, lags -> inflation(commonRows, columns(lags)));
    }

    /** Chooses from the regression with the most lags, and so on the rows that all the orders have. */
    public int choose(LeadingFits longest) {
        return choose(longest, null);
    }

    /**
     * Chooses from each order's own regression.
     *
     * @param ownRows each order's {@linkplain LagSample#OWN own rows}, or null if all have the common ones. A regression
     *     that counts fewer has had as many terms projected out of it
     */
    public int choose(IntFunction<? extends LeadingFits> fits, @Nullable IntUnaryOperator ownRows) {
        if (criterion == LagCriterion.FIXED) {
            return most;
        }
        if (criterion != LagCriterion.TSTAT && criterion != LagCriterion.LR) {
            return leastCriterion(fits, ownRows);
        }
        int lags = most;
        while (lags > 0 && !needsLastLag(fits.apply(lags), columns(lags))) {
            lags--;
        }
        return lags;
    }

    private int leastCriterion(IntFunction<? extends LeadingFits> fits, @Nullable IntUnaryOperator ownRows) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double precisions = 0;
        for (int lags = 0; lags <= most; lags++) {
            LeadingFits fit = fits.apply(lags);
            int n = ownRows == null ? commonRows : ownRows.applyAsInt(lags);
            double rss = fit.rss(columns(lags));
            double score = rss * (ownRows == null ? inflations[lags] : inflation(n, columns(lags) + n - fit.rows()));
            if (criterion == LagCriterion.MAIC) {
                double slope = fit.firstCoefficient(columns(lags));
                score *= Exponential.of(2 * slope * slope * fit.firstSquares() / rss);
            }
            if (criterion == LagCriterion.CAT) {
                precisions += lags == 0 ? 0 : 1 / (n * score);
                score = precisions - (lags == 0 ? 1 + 1.0 / n : 1) / score;
            } else if (ownRows != null) {
                score /= n;
            }
            if (score < least) {
                least = score;
                best = lags;
            }
        }
        return best;
    }

    private boolean needsLastLag(LeadingFits fit, int columns) {
        double rss = fit.rss(columns);
        double without = fit.rss(columns - perLag);
        int degrees = fit.rows() - columns;
        return criterion == LagCriterion.LR
                ? degrees * perLag * StrictMath.log(without / rss) >= critical
                : (without - rss) * degrees / rss >= critical;
    }

    private int columns(int lags) {
        return regressors + perLag * lags;
    }

    private double inflation(double rows, int columns) {
        return switch (criterion) {
            case FPE -> (rows + columns) / (rows - columns);
            case CAT -> 1 / (rows - columns);
            default -> StrictMath.exp(criterion.penalty(rows, columns) / rows);
        };
    }

    private static double chiSquared(int degrees, double below) {
        return new ChiSquaredDistribution(null, degrees).inverseCumulativeProbability(below);
    }
}
