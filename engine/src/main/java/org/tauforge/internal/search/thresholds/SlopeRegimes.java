package org.tauforge.internal.search.thresholds;

import java.util.ArrayList;
import java.util.List;

/**
 * Regressions of dv[t] on (v[t-1] - c) 1(regime) for one or two regimes, and on lags of dv that are common to all.
 *
 * <p>A regime is a range of ranks of the transition variable. After one sort and one projection, each regression costs
 * O(p) and no pass over the data. One that is singular gives NaN.
 */
public final class SlopeRegimes {
    private final SearchRows rows;
    private final LagProjection projection;
    private final Ranking ranking;
    private final RankedSums ofLevel;
    private final RankedSums ofResiduals;
    private final List<RankedSums> ofLags = new ArrayList<>();
    private final Regressor lower;
    private final Regressor upper;
    private double linearRss;
    private double lowerSlope;
    private double upperSlope;

    public SlopeRegimes(SearchRows rows) {
        int capacity = rows.batch().length();
        this.rows = rows;
        projection = new LagProjection(rows);
        ranking = new Ranking(capacity);
        ofLevel = new RankedSums(capacity);
        ofResiduals = new RankedSums(capacity);
        lower = new Regressor(rows.mostLags());
        upper = new Regressor(rows.mostLags());
    }

    /** Prepares the replication that the rows now hold. */
    public void prepare() {
        projection.run();
        ranking.sort(rows.transitions(), rows.count());
        ofLevel.accumulate(rows.levels(), rows.levels(), ranking);
        ofResiduals.accumulate(projection.residuals(), rows.levels(), ranking);
        for (int j = 0; j < rows.lags(); j++) {
            if (j == ofLags.size()) {
                ofLags.add(new RankedSums(rows.batch().length()));
            }
            ofLags.get(j).accumulate(projection.basis(j), rows.levels(), ranking);
        }
        linearRss = unitRootRss() - explained(0, count(), 0);
    }

    public Ranking ranking() {
        return ranking;
    }

    public int count() {
        return rows.count();
    }

    /** Returns the residual degrees of freedom of a regression with this many regimes. */
    public int degrees(int regimes) {
        return count() - rows.lags() - regimes;
    }

    /** Returns the RSS on the lags alone. */
    public double unitRootRss() {
        return projection.rss();
    }

    /** Returns the RSS with one slope for all rows. */
    public double linearRss() {
        return linearRss;
    }

    /** Returns the sum of squares of one regime's regressor, net of the lags. */
    public double squares(int from, int to, double centre) {
        lower.span(from, to, centre);
        return lower.squares;
    }

    /** Returns by how much one regime's regressor lowers the RSS. */
    public double explained(int from, int to, double centre) {
        lower.span(from, to, centre);
        return lower.withChange * lower.withChange / lower.squares;
    }

    /** Returns the t ratio of v[t-1] above a split, with a unit root below it. */
    public double tAbove(int split) {
        double rss = LagProjection.left(unitRootRss() - explained(split, count(), 0), unitRootRss());
        return lower.withChange / Math.sqrt(lower.squares * rss / degrees(1));
    }

    /** Fits one slope below a split and another above a second split, which may be the same, and returns the RSS. */
    public double fit(int lowerSplit, int upperSplit, double centre) {
        lower.span(0, lowerSplit, centre);
        upper.span(upperSplit, count(), centre);
        // The regimes share no row, so their regressors are correlated only through the lags.
        double cross = 0;
        for (int j = 0; j < rows.lags(); j++) {
            cross -= lower.withLags[j] * upper.withLags[j];
        }
        double product = lower.squares * upper.squares;
        double inverse = 1 / LagProjection.left(product - cross * cross, product);
        lowerSlope = (upper.squares * lower.withChange - cross * upper.withChange) * inverse;
        upperSlope = (lower.squares * upper.withChange - cross * lower.withChange) * inverse;
        return LagProjection.left(
                unitRootRss() - lowerSlope * lower.withChange - upperSlope * upper.withChange, unitRootRss());
    }

    /** Returns the lower regime's slope in the last {@link #fit}. */
    public double lowerSlope() {
        return lowerSlope;
    }

    public double upperSlope() {
        return upperSlope;
    }

    /** The inner products of (v[t-1] - centre) 1(regime). */
    private final class Regressor {
        private final double[] withLags;
        private double withChange;
        private double squares;

        Regressor(int mostLags) {
            withLags = new double[mostLags];
        }

        void span(int from, int to, double centre) {
            double left = ofLevel.product(from, to, centre) - centre * (ofLevel.sum(from, to) - centre * (to - from));
            for (int j = 0; j < rows.lags(); j++) {
                withLags[j] = ofLags.get(j).product(from, to, centre);
                left -= withLags[j] * withLags[j];
            }
            // A prefix sum's rounding error comes from all the rows before it, not only from the regime's.
            squares = LagProjection.left(left, ofLevel.product(0, to, 0));
            withChange = ofResiduals.product(from, to, centre);
        }
    }
}
