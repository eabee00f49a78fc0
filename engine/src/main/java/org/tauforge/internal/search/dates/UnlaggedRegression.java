package org.tauforge.internal.search.dates;

/**
 * The regression at one set of dates when there are no lags: a few dozen operations on each regime's moments.
 * {@link LaggedRegression} does the same with matrices.
 */
final class UnlaggedRegression {
    private final BreakModel model;
    private final BreakForm form;
    private final RunningSums sums;
    private final BrokenTrend trend;
    private final int pulses;
    private final SegmentMoments head = new SegmentMoments();
    private final SegmentMoments middle = new SegmentMoments();
    private final SegmentMoments tail = new SegmentMoments();
    private double levels;
    private double product;
    private double changes;
    private int terms;

    UnlaggedRegression(BreakModel model, BreakForm form, RunningSums sums, BrokenTrend trend) {
        this.model = model;
        this.form = form;
        this.sums = sums;
        this.trend = trend;
        pulses = form.pulses(model, 0);
    }

    /**
     * Solves the regression. Every regime must have a row.
     *
     * @param sameHead whether the series and the first regime are those of the last call
     */
    void solve(int[] edges, boolean sameHead, LevelFit out) {
        int breaks = edges.length - 2;
        int first = Math.max(2, edges[0] + 1);
        if (!sameHead) {
            head.cover(sums, first, edges[1]);
        }
        if (breaks == 2) {
            middle.cover(sums, edges[1] + 1 + pulses, edges[2]);
        }
        if (breaks > 0) {
            tail.cover(sums, edges[breaks] + 1 + pulses, edges[breaks + 1]);
        }
        levels = 0;
        product = 0;
        changes = 0;
        terms = 0;
        if (!form.detrendsFirst()) {
            projectOutTerms(breaks);
        } else if (form == BreakForm.LM && model.bendsAfter(0)) {
            takeOutOwnDrifts(breaks);
        } else {
            takeOutTrend(breaks);
        }
        out.set(sums, levels, product, changes, edges[breaks + 1] - first - breaks * pulses - terms);
    }

    private void projectOutTerms(int breaks) {
        double spread = 0;
        double timedLevel = 0;
        double timedChange = 0;
        for (int regime = 0; regime <= breaks; regime++) {
            SegmentMoments own = regime == 0 ? head : regime == breaks ? tail : middle;
            addWithin(own, 0);
            terms++;
            spread += own.timeSquares;
            timedLevel += own.timeByLevel;
            timedChange += own.timeByChange;
            if (model.hasTrend() && spread > 0 && (regime == breaks || model.bendsAfter(regime))) {
                addOuter(timedLevel, timedChange, -1 / spread);
                terms++;
                spread = 0;
                timedLevel = 0;
                timedChange = 0;
            }
        }
        if (model.isJoined() && breaks == 1) {
            join();
        }
    }

    /** Makes the regimes' lines meet, by adding back to the moments what the gap between them explained. */
    private void join() {
        double date = head.meanTime + 0.5 * (head.rows - 1);
        double before = head.rows > 1 ? (date - head.meanTime) / head.timeSquares : 0;
        double after = (date - tail.meanTime) / tail.timeSquares;
        addOuter(
                tail.meanLevel + after * tail.timeByLevel - head.meanLevel - before * head.timeByLevel,
                tail.meanChange + after * tail.timeByChange - head.meanChange - before * head.timeByChange,
                1
                        / (head.perRow
                                + tail.perRow
                                + before * before * head.timeSquares
                                + after * after * tail.timeSquares));
        terms--;
    }

    /** In the LM test with a change in slope, each regime has its own drift and its own constant. */
    private void takeOutOwnDrifts(int breaks) {
        addWithin(head, head.meanChange);
        if (breaks == 2) {
            addWithin(middle, middle.meanChange);
        }
        if (breaks > 0) {
            addWithin(tail, tail.meanChange);
        }
        terms = breaks + 1;
    }

    private void takeOutTrend(int breaks) {
        double rows = head.rows;
        double levelSum = addResiduals(head, 0);
        if (breaks == 2) {
            rows += middle.rows;
            levelSum += addResiduals(middle, 1);
        }
        if (breaks > 0) {
            rows += tail.rows;
            levelSum += addResiduals(tail, breaks);
        }
        if (form == BreakForm.LM) {
            // The changes of the LM residuals sum to zero, so the constant touches the level alone.
            levels -= levelSum * levelSum / rows;
            terms = 1;
        }
    }

    /** Adds the raw moments of a regime's residuals from the trend, and returns the sum of their lagged levels. */
    private double addResiduals(SegmentMoments own, int regime) {
        double level = own.meanLevel - trend.at(regime, own.meanTime - 1);
        addWithin(own, trend.slope(regime));
        addOuter(level, own.meanChange - trend.slope(regime), own.rows);
        return level * own.rows;
    }

    /** Adds the centred moments of a regime less a line. */
    private void addWithin(SegmentMoments own, double slope) {
        levels += own.levelSquaresLess(slope);
        product += own.levelByChange - slope * own.timeByChange;
        changes += own.changeSquares;
    }

    private void addOuter(double level, double change, double weight) {
        levels += weight * level * level;
        product += weight * level * change;
        changes += weight * change * change;
    }
}
