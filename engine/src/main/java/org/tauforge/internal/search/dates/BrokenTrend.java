package org.tauforge.internal.search.dates;

import java.util.Arrays;

/**
 * A line for each regime, fitted from running sums with no pass over the data. It is zero until fitted.
 *
 * <p>Here and in the regressions, regime r is t = edges[r] + 1..edges[r + 1]: the inner edges are the break dates.
 */
public final class BrokenTrend {
    static final int MAX_REGIMES = 3;

    private final BreakModel model;
    private final RunningSums sums;
    private final double[] intercepts = new double[MAX_REGIMES];
    private final double[] slopes = new double[MAX_REGIMES];
    private double explained;

    public BrokenTrend(BreakModel model, RunningSums sums) {
        this.model = model;
        this.sums = sums;
    }

    /** Moves every break by so many periods. */
    static void postpone(int[] edges, int periods) {
        for (int j = 1; j < edges.length - 1; j++) {
            edges[j] += periods;
        }
    }

    double slope(int regime) {
        return slopes[regime];
    }

    public double at(int regime, double t) {
        return intercepts[regime] + slopes[regime] * t;
    }

    double residual(int[] edges, int t) {
        int regime = 0;
        while (t > edges[regime + 1]) {
            regime++;
        }
        return sums.value(t) - at(regime, t);
    }

    /** Fits the trend that a form takes out first, if it has one. */
    void fit(BreakForm form, int[] edges) {
        if (form == BreakForm.AO) {
            fitLevels(edges);
        } else if (form == BreakForm.LM) {
            fitChanges(edges);
        }
    }

    /** Fits by least squares on the levels. */
    public void fitLevels(int[] edges) {
        int regimes = edges.length - 1;
        explained = 0;
        if (model.hasTrend()) {
            fitSlopes(edges);
        }
        for (int regime = 0; regime < regimes; regime++) {
            double sum = sums.sum(edges[regime] + 1, edges[regime + 1]);
            double mean = sum / (edges[regime + 1] - edges[regime]);
            intercepts[regime] = mean - slopes[regime] * middle(edges, regime);
            explained += mean * sum;
        }
        if (model.isJoined() && regimes == 2) {
            join(edges);
        }
    }

    /** Fits on the changes, as the LM principle asks: the residual starts at 0 and does not move across a break. */
    void fitChanges(int[] edges) {
        int regimes = edges.length - 1;
        double rise = 0;
        for (int regime = 0; regime < regimes; regime++) {
            double own = sums.change(edges[regime] + 2, edges[regime + 1]);
            rise += own;
            if (model.bendsAfter(0)) {
                slopes[regime] = own / (edges[regime + 1] - edges[regime] - 1);
            }
        }
        double common = rise / (sums.length() - regimes);
        double carried = 0;
        for (int regime = 0; regime < regimes; regime++) {
            int first = edges[regime] + 1;
            double slope = model.bendsAfter(0) ? slopes[regime] : common;
            slopes[regime] = slope;
            intercepts[regime] = sums.value(first) - carried - slope * first;
            carried = sums.value(edges[regime + 1]) - at(regime, edges[regime + 1]);
        }
    }

    /** Returns the t ratio of the one break dummy of model A, B or M, after {@link #fitLevels} on a detrended series. */
    double dummyRatio(int[] edges) {
        double variance = (sums.squares(1, sums.length()) - explained) / (sums.length() - model.terms(1));
        double effect = model.isJoined() ? slopes[1] - slopes[0] : at(1, edges[1]) - at(0, edges[1]);
        return Math.copySign(Math.sqrt(Math.max(explained, 0) / variance), effect);
    }

    private void fitSlopes(int[] edges) {
        int first = 0;
        double timed = 0;
        double spread = 0;
        for (int regime = 0; regime < edges.length - 1; regime++) {
            timed += sums.timed(edges[regime] + 1, edges[regime + 1]);
            spread += RunningSums.timeSquares(edges[regime + 1] - edges[regime]);
            if (regime == edges.length - 2 || model.bendsAfter(regime)) {
                Arrays.fill(slopes, first, regime + 1, timed / spread);
                explained += timed * slopes[regime];
                first = regime + 1;
                timed = 0;
                spread = 0;
            }
        }
    }

    /** Restricts two separate lines to meet at the break. */
    private void join(int[] edges) {
        int date = edges[1];
        double variance = 0;
        for (int regime = 0; regime < 2; regime++) {
            double rows = edges[regime + 1] - edges[regime];
            double reach = date - middle(edges, regime);
            variance += 1 / rows + reach * reach / RunningSums.timeSquares(rows);
        }
        double gap = at(1, date) - at(0, date);
        explained -= gap * gap / variance;
        for (int regime = 0; regime < 2; regime++) {
            double rows = edges[regime + 1] - edges[regime];
            double pull = (regime == 0 ? gap : -gap) / variance;
            double turn = pull * (date - middle(edges, regime)) / RunningSums.timeSquares(rows);
            slopes[regime] += turn;
            intercepts[regime] += pull / rows - turn * middle(edges, regime);
        }
    }

    private static double middle(int[] edges, int regime) {
        return 0.5 * (edges[regime] + 1 + edges[regime + 1]);
    }
}
