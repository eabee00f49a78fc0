package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;
import static org.tauforge.internal.search.dates.StripEdges.MINUS_ONE;
import static org.tauforge.internal.search.dates.StripEdges.ONE;
import static org.tauforge.internal.search.dates.StripEdges.ZERO;

import org.tauforge.internal.numerics.LaneMoments;
import org.tauforge.internal.numerics.SearchKernels;

/**
 * The {@link DateStrip} of the forms that take the trend out first. Their columns are the residual u[t-1] and its changes
 * e[t-i], and every moment follows from a few values near the edges.
 *
 * <p>Write e = d - g, where d is the change of the series v, and g that of the trend. g starts at the first slope s, ends
 * at the last slope z, and rises by a kink K[c] after a few periods c. Sums run over t = a + 1..T, with a = k + 1. Since
 * e[t] e[t-i] = d[t] d[t-i] - g[t] d[t-i] - e[t] g[t-i], and sums of d and e telescope wherever g is constant,
 *
 * <pre>
 * M[0][i] = sum d[t] d[t-i] + s (v[a-i] + u[a]) - z (v[T-i] + u[T]) + sum over c of K[c] (v[c-i] + u[c+i]).
 * </pre>
 *
 * <p>{@link StripResiduals} gives the other moments. The pulses, and the constants of the LM form, are then terms of
 * {@link LaneMoments}.
 */
final class ResidualStrip extends DateStrip {
    private final StripTrend trend;
    private final StripResiduals residuals;
    private final double[][][] totals;
    private final double[][] weights = new double[BrokenTrend.MAX_REGIMES][LANES];
    private final double[][] pulse;
    private final double[] minusLastSlope = StripEdges.row(0);
    private final double[] ends = StripEdges.row(0);
    private int lags;
    private int end;

    ResidualStrip(BreakSearch search, RunningSums sums, int mostLags, SearchKernels kernels) {
        super(search, sums, mostLags, kernels);
        trend = new StripTrend(search, sums, mostLags, dates, kernels);
        residuals = new Residuals(kernels);
        totals = new double[BrokenTrend.MAX_REGIMES][mostLags + 2][LANES];
        pulse = new double[mostLags + 2][];
    }

    @Override
    void place(int[] edges, int slots, int mostLags) {
        super.place(edges, slots, mostLags);
        end = dates.regimes();
        trend.fit(edges, mostLags);
    }

    @Override
    int write(LaneMoments moments, int lagCount) {
        lags = lagCount;
        writeWithChange(moments);
        residuals.complete(fits, moments, lags);
        int terms = 0;
        for (int edge = 1; edge < end; edge++) {
            for (int distance = 1; distance <= pulses(edge, lags); distance++, terms++) {
                pulse[fits.level()] = trend.residual(edge, distance - 1);
                for (int i = 0; i <= lags; i++) {
                    pulse[fits.change(i)] = trend.change(edge, distance - i);
                }
                moments.addTerm(ONE, pulse);
            }
        }
        int sharing = model.bendsAfter(0) ? 1 : end;
        for (int regime = 0; form == BreakForm.LM && regime < end; regime += sharing, terms++) {
            projectOutConstant(moments, regime, regime + sharing);
        }
        return terms;
    }

    /** Writes M[0][i]. */
    private void writeWithChange(LaneMoments moments) {
        kernels.subtractProduct(ZERO, ONE, trend.slopes[end - 1], minusLastSlope);
        kernels.addProduct(ZERO, trend.slopes[0], trend.residual(0, lags + 1), 0, ends);
        kernels.addProduct(minusLastSlope, trend.residual(end, 0), ends);
        for (int i = 0; i <= lags; i++) {
            double[] moment = moments.moment(fits.change(0), fits.change(i));
            kernels.fill(moment, sums.changeByChange(i, lags + 2, sums.length()));
            kernels.addProduct(ONE, ends, moment);
            dates.gather(moment, trend.slopes[0], sums.values, 0, lags + 1 - i, moment);
            dates.gather(moment, minusLastSlope, sums.values, end, -i, moment);
            for (int edge = 1; edge < end; edge++) {
                for (int c = 0; c < 2; c++) {
                    dates.gather(moment, trend.kinks[edge][c], sums.values, edge, c - i, moment);
                    kernels.addProduct(trend.kinks[edge][c], trend.residual(edge, c + i), moment);
                }
            }
        }
    }

    /** Projects out one constant for the regimes from {@code first} up to {@code past}. The sums of e telescope. */
    private void projectOutConstant(LaneMoments moments, int first, int past) {
        double[][] x = totals[first];
        int skippedRows = 0;
        for (int regime = first; regime < past; regime++) {
            int skipped = skipped(regime, lags);
            skippedRows += skipped;
            for (int i = 0; i <= lags; i++) {
                double[] change = x[fits.change(i)];
                double[] last = trend.residual(regime + 1, -i);
                if (regime > first) {
                    kernels.addProduct(ONE, last, change);
                }
                kernels.subtractProduct(
                        regime > first ? change : last, ONE, trend.residual(regime, skipped - i), change);
            }
            double[] level = x[fits.level()];
            kernels.addProduct(regime == first ? ZERO : level, ONE, trend.totals[regime], 0, level);
            kernels.addProduct(MINUS_ONE, trend.residual(regime + 1, 0), level);
            for (int distance = 1; distance < skipped; distance++) {
                kernels.addProduct(MINUS_ONE, trend.residual(regime, distance), level);
            }
        }
        dates.between(first, past, skippedRows, weights[first]);
        kernels.divide(ONE, weights[first], weights[first]);
        moments.addTerm(weights[first], x);
    }

    private final class Residuals extends StripResiduals {
        Residuals(SearchKernels kernels) {
            super(kernels);
        }

        @Override
        double[] early(int t) {
            return trend.residual(0, t);
        }

        @Override
        double[] earlyChange(int t) {
            return trend.change(0, t);
        }

        @Override
        double[] last() {
            return trend.residual(end, 0);
        }

        @Override
        double[] lateChange(int lag) {
            return trend.change(end, -lag);
        }

        @Override
        double[] squares() {
            return trend.squares;
        }
    }
}
