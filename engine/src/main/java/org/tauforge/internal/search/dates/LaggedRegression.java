package org.tauforge.internal.search.dates;

import java.util.Arrays;
import org.tauforge.internal.numerics.LeastSquares;

/**
 * The regression at one set of dates with k lags, whose moments come from running sums whatever T is.
 *
 * <p>Column j of 0..k is the change at lag j, and column k + 1 the lagged level. The deterministic terms are projected
 * out in an orthogonal basis: a constant for each regime, and centred time for each run of regimes that share a slope.
 * A term that the rows cannot identify, as when the lags use up a regime, is left out and not counted.
 *
 * <p>Each such term z takes (z'x)(z'y) / z'z off the product of columns x and y. So a regime needs only its raw moments and
 * each column's products with 1 ({@code totals}) and with centred time ({@code timed}). A pulse fits its row exactly, and
 * the row is left out. The lines of model B must meet: that is one restriction c'b = 0 on two free lines, and gives back
 * (c'b[x])(c'b[y]) / c'(Z'Z)^-1 c, where b[x] are the coefficients of x on the terms Z.
 */
final class LaggedRegression {
    private final BreakModel model;
    private final BreakForm form;
    private final RunningSums sums;
    private final BrokenTrend trend;
    private final LeastSquares fit;
    private final double[][] moments;
    private final double[][] totals;
    private final double[][] timed;
    private final int[] rows = new int[BrokenTrend.MAX_REGIMES];
    private final double[] vector;
    private final double[] recentChanges;
    private final int leastPresample;
    private int firstRow;
    private int level;
    private int terms;

    /** {@code commonRows} keeps every order to the rows that the most lags leave. */
    LaggedRegression(
            BreakModel model, BreakForm form, RunningSums sums, BrokenTrend trend, int mostLags, boolean commonRows) {
        leastPresample = commonRows ? mostLags : 0;
        this.model = model;
        this.form = form;
        this.sums = sums;
        this.trend = trend;
        fit = new LeastSquares(mostLags + 1);
        moments = new double[mostLags + 2][mostLags + 2];
        totals = new double[BrokenTrend.MAX_REGIMES][mostLags + 2];
        timed = new double[BrokenTrend.MAX_REGIMES][mostLags + 2];
        vector = new double[mostLags + 2];
        recentChanges = new double[2 * mostLags + 2];
    }

    /** Returns the solved regression of the change on the level and the lags. Its rows are net of terms and pulses. */
    LeastSquares solve(int[] edges, int lags) {
        firstRow = 2 + Math.max(lags, leastPresample);
        level = lags + 1;
        terms = 0;
        for (int i = 0; i <= level; i++) {
            Arrays.fill(moments[i], 0, i + 1, 0);
        }
        int regimes = edges.length - 1;
        int allRows = 0;
        for (int regime = 0; regime < regimes; regime++) {
            addRegime(edges, regime, lags);
            allRows += rows[regime];
        }
        if (form == BreakForm.LM && !model.bendsAfter(0)) {
            projectOut(totals, 0, regimes - 1, allRows);
        } else if (form != BreakForm.AO) {
            for (int regime = 0; regime < regimes; regime++) {
                projectOut(totals, regime, regime, rows[regime]);
            }
        }
        if (model.hasTrend() && !form.detrendsFirst()) {
            projectOutSlopes(edges);
        }
        fit.resize(level, allRows - terms);
        for (int i = 0; i <= level; i++) {
            for (int j = 0; j <= i; j++) {
                fit.set(position(i), position(j), moments[i][j]);
            }
        }
        fit.solve();
        return fit;
    }

    /**
     * Returns the t ratio of DT in model C, or of DU in A and M, in the one-break regression last solved.
     *
     * <p>The dummy's coefficient is a {@link #contrast} c'b of the regimes' lines. Let h hold that contrast for each
     * regressor, and g be their coefficients. It is then c'b[change] - h'g, with variance s^2 c'(Z'Z)^-1 c + h' Var(g) h:
     * the two parts are uncorrelated, since g comes from columns that are net of Z.
     */
    double dummyRatio(int[] edges) {
        boolean kink = model.bendsAfter(0);
        if (Math.min(rows[0], rows[1]) < (kink ? 2 : 1)) {
            return Double.NaN;
        }
        double variance = fit.variance() * (kink ? contrast(0, -1 / spread(0), 1 / spread(1)) : gap(edges));
        double effect = vector[0];
        for (int i = 1; i <= level; i++) {
            effect -= vector[i] * fit.coefficient(position(i));
            for (int j = 1; j <= level; j++) {
                variance += vector[i] * vector[j] * fit.covariance(position(i), position(j));
            }
        }
        return effect / Math.sqrt(variance);
    }

    /** Returns a column's place in the solver, which takes the level first and the response last. */
    private int position(int column) {
        return column == 0 ? level : column == level ? 0 : column;
    }

    private void addRegime(int[] edges, int regime, int lags) {
        int to = edges[regime + 1];
        int from = Math.max(firstRow, edges[regime] + 1 + (regime == 0 ? 0 : form.pulses(model, lags)));
        int settled = form.detrendsFirst() ? Math.max(from, edges[regime] + lags + 2) : from;
        rows[regime] = Math.max(0, to - from + 1);
        if (settled <= to) {
            addSettledRows(regime, settled, to);
        } else {
            Arrays.fill(totals[regime], 0);
            Arrays.fill(timed[regime], 0);
        }
        if (from < settled && from <= to) {
            addEarlyRows(edges, regime, from, Math.min(to, settled - 1));
        }
    }

    /**
     * Adds rows whose every column has one and the same line taken out: its slope s from each change d, and h + s c from the
     * level v, where c is centred time. The products expand as follows, with e = d - s and u = v - h - s c.
     *
     * <pre>
     * e[i]'e[j] = d[i]'d[j] - s (1'd[i] + 1'e[j])
     * u'e[i]    = v'd[i] - s (1'v + c'd[i]) - h 1'e[i]
     * u'u       = v'v - h (1'v + 1'u) - s (2 c'v - s c'c)
     * </pre>
     */
    private void addSettledRows(int regime, int from, int to) {
        double count = to - from + 1;
        double slope = trend.slope(regime);
        double height = trend.at(regime, 0.5 * (from + to) - 1);
        double levels = sums.sum(from - 1, to - 1);
        double[] total = totals[regime];
        double[] byTime = timed[regime];
        for (int i = 0; i < level; i++) {
            double changes = sums.change(from - i, to - i);
            total[i] = changes - count * slope;
            byTime[i] = sums.timedChange(from - i, to - i);
            double[] row = moments[i];
            for (int j = 0; j <= i; j++) {
                row[j] += sums.changeByChange(i - j, from - j, to - j) - slope * (changes + total[j]);
            }
            moments[level][i] += sums.levelByChange(i, from, to) - slope * (levels + byTime[i]) - height * total[i];
        }
        total[level] = levels - count * height;
        byTime[level] = sums.timed(from - 1, to - 1);
        moments[level][level] += sums.squares(from - 1, to - 1)
                - height * (levels + total[level])
                - slope * (2 * byTime[level] - slope * RunningSums.timeSquares(count));
    }

    /** Adds, one by one, the few rows whose lags reach back across a break. */
    private void addEarlyRows(int[] edges, int regime, int from, int to) {
        double later = trend.residual(edges, to);
        for (int back = 0; back < to - from + level; back++) {
            double earlier = trend.residual(edges, to - back - 1);
            recentChanges[back] = later - earlier;
            later = earlier;
        }
        for (int t = from; t <= to; t++) {
            System.arraycopy(recentChanges, to - t, vector, 0, level);
            vector[level] = trend.residual(edges, t - 1);
            addOuter(1);
            for (int i = 0; i <= level; i++) {
                totals[regime][i] += vector[i];
            }
        }
    }

    private void projectOutSlopes(int[] edges) {
        int first = 0;
        double squares = 0;
        for (int regime = 0; regime < edges.length - 1; regime++) {
            squares += spread(regime);
            if (regime == edges.length - 2 || model.bendsAfter(regime)) {
                projectOut(timed, first, regime, squares);
                first = regime + 1;
                squares = 0;
            }
        }
        if (model.isJoined() && edges.length == 3 && rows[0] > 0) {
            addOuter(1 / gap(edges));
            terms--;
        }
    }

    /** Projects out one term, given its products with the columns in each regime that it covers, and with itself. */
    private void projectOut(double[][] products, int firstRegime, int lastRegime, double squares) {
        if (squares > 0) {
            for (int i = 0; i <= level; i++) {
                double sum = 0;
                for (int regime = firstRegime; regime <= lastRegime; regime++) {
                    sum += products[regime][i];
                }
                vector[i] = sum;
            }
            addOuter(-1 / squares);
            terms++;
        }
    }

    /** The {@link #contrast} that is the distance between the two regimes' lines at the break. */
    private double gap(int[] edges) {
        double before = 0.5 * (rows[0] - 1);
        double after = edges[2] - 0.5 * (rows[1] - 1) - edges[1];
        if (model.bendsAfter(0)) {
            return contrast(1, rows[0] > 1 ? -before / spread(0) : 0, -after / spread(1));
        }
        double weight = model.hasTrend() ? -(before + after) / (spread(0) + spread(1)) : 0;
        return contrast(1, weight, weight);
    }

    /**
     * Writes, for each column, a weighted sum of three things: how far its mean rises at the break, and its products with
     * centred time before and after. Returns the variance of that sum for white noise of variance 1.
     */
    private double contrast(double onRise, double onTimeBefore, double onTimeAfter) {
        for (int i = 0; i <= level; i++) {
            vector[i] = onRise * (totals[1][i] / rows[1] - totals[0][i] / rows[0])
                    + onTimeBefore * timed[0][i]
                    + onTimeAfter * timed[1][i];
        }
        return onRise * onRise * (1.0 / rows[0] + 1.0 / rows[1])
                + onTimeBefore * onTimeBefore * spread(0)
                + onTimeAfter * onTimeAfter * spread(1);
    }

    private double spread(int regime) {
        return RunningSums.timeSquares(rows[regime]);
    }

    private void addOuter(double weight) {
        for (int i = 0; i <= level; i++) {
            double scaled = weight * vector[i];
            double[] row = moments[i];
            for (int j = 0; j <= i; j++) {
                row[j] += scaled * vector[j];
            }
        }
    }
}
