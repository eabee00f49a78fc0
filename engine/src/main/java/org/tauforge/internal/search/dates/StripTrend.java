package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;
import static org.tauforge.internal.search.dates.StripEdges.MINUS_ONE;
import static org.tauforge.internal.search.dates.StripEdges.ONE;
import static org.tauforge.internal.search.dates.StripEdges.ZERO;

import org.tauforge.internal.numerics.SearchKernels;

/** The {@link BrokenTrend} in each slot of a {@link DateStrip}, with its residuals u and their changes e near each edge. */
final class StripTrend {
    private static final int REGIMES = BrokenTrend.MAX_REGIMES;

    /** The sum of u^2 over t = 1..T. */
    final double[] squares = new double[LANES];

    /** The sum of u in each regime, which the LM form needs. */
    final double[][] totals = new double[REGIMES][LANES];

    final double[][] slopes = new double[REGIMES][LANES];

    /** How much the trend's change rises after the periods b and b + 1, for the break at each edge. */
    final double[][][] kinks = new double[REGIMES][2][LANES];

    private final BreakForm form;
    private final boolean flat;
    private final RunningSums sums;
    private final BrokenTrend trend;
    private final StripEdges dates;
    private final SearchKernels kernels;
    private final int centre;
    private final double[][] intercepts = new double[REGIMES][LANES];
    private final double[] scratch = new double[LANES];
    private final double[] minusSlope = new double[LANES];
    private final double[][][] residuals;
    private final double[][][] changes;

    StripTrend(BreakSearch search, RunningSums sums, int mostLags, StripEdges dates, SearchKernels kernels) {
        form = search.form();
        flat = !search.model().hasTrend();
        this.sums = sums;
        this.dates = dates;
        this.kernels = kernels;
        trend = new BrokenTrend(search.model(), sums);
        centre = mostLags;
        residuals = new double[REGIMES + 1][2 * mostLags + 2][LANES];
        changes = new double[REGIMES + 1][2 * mostLags + 2][LANES];
    }

    /** Fits each slot, and tabulates the residuals from {@code lags} periods before each edge to lags + 1 after it. */
    void fit(int[] edges, int lags) {
        kernels.fill(squares, sums.squares(1, sums.length()));
        if (flat) {
            fitMeans();
        } else {
            for (int slot = 0; slot < dates.count(); slot++) {
                fitLines(edges, slot);
                BrokenTrend.postpone(edges, 1);
            }
            BrokenTrend.postpone(edges, -dates.count());
        }
        tabulate(edges, 0, 1, lags + 1);
        tabulate(edges, dates.regimes(), -lags, 0);
        for (int edge = 1; edge < dates.regimes(); edge++) {
            tabulate(edges, edge, -lags, lags + 1);
            double[] minusJump = scratch;
            dates.gather(change(edge, 1), MINUS_ONE, sums.differences, edge, 1, minusJump);
            kernels.addProduct(slopes[edge], ONE, minusJump, 0, kinks[edge][1]);
            kernels.subtractProduct(ZERO, ONE, minusJump, kinks[edge][0]);
            kernels.addProduct(MINUS_ONE, slopes[edge - 1], kinks[edge][0]);
        }
    }

    double[] residual(int edge, int distance) {
        return residuals[edge][centre + distance];
    }

    double[] change(int edge, int distance) {
        return changes[edge][centre + distance];
    }

    private void fitMeans() {
        for (int regime = 0; regime < dates.regimes(); regime++) {
            double[] mean = intercepts[regime];
            dates.gather(ZERO, ONE, sums.sums, regime + 1, 0, scratch);
            dates.gather(scratch, MINUS_ONE, sums.sums, regime, 0, scratch);
            dates.between(regime, regime + 1, 0, mean);
            kernels.divide(scratch, mean, mean);
            kernels.subtractProduct(squares, scratch, mean, squares);
        }
    }

    /** A line is its height in mid-regime plus its slope times centred time, and these two are orthogonal. */
    private void fitLines(int[] edges, int slot) {
        trend.fit(form, edges);
        for (int regime = 0; regime < edges.length - 1; regime++) {
            int from = edges[regime] + 1;
            int to = edges[regime + 1];
            double slope = trend.slope(regime);
            double height = trend.at(regime, 0.5 * (from + to));
            double total = sums.sum(from, to) - (to - from + 1) * height;
            squares[slot] -= height * (sums.sum(from, to) + total)
                    + slope * (2 * sums.timed(from, to) - slope * RunningSums.timeSquares(to - from + 1));
            totals[regime][slot] = total;
            slopes[regime][slot] = slope;
            intercepts[regime][slot] = trend.at(regime, 0);
        }
    }

    /** Within a regime e is the series' change less the slope, and u its running sum. */
    private void tabulate(int[] edges, int edge, int from, int to) {
        int regime = -1;
        for (int distance = from; distance <= to; distance++) {
            double[] row = residual(edge, distance);
            if (regime >= 0 && edges[edge] + distance <= edges[regime + 1]) {
                dates.gather(minusSlope, ONE, sums.differences, edge, distance, change(edge, distance));
                kernels.addProduct(residual(edge, distance - 1), ONE, change(edge, distance), 0, row);
                continue;
            }
            while (edges[edge] + distance > edges[regime + 1]) {
                regime++;
            }
            kernels.subtractProduct(ZERO, ONE, slopes[regime], minusSlope);
            dates.gather(ZERO, minusSlope, dates.times, edge, distance, row);
            dates.gather(row, ONE, sums.values, edge, distance, row);
            kernels.addProduct(MINUS_ONE, intercepts[regime], row);
            if (distance > from) {
                kernels.subtractProduct(row, ONE, residual(edge, distance - 1), change(edge, distance));
            }
        }
    }
}
