package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;
import static org.tauforge.internal.search.dates.StripEdges.MINUS_ONE;
import static org.tauforge.internal.search.dates.StripEdges.ONE;
import static org.tauforge.internal.search.dates.StripEdges.ZERO;

import org.tauforge.internal.numerics.LaneMoments;
import org.tauforge.internal.numerics.SearchKernels;

/**
 * The {@link DateStrip} of the forms whose break dummies are regressors. The raw moments are the same at all dates. A pulse
 * drops its row; each regime's constant, and centred time in each run of regimes that share a slope, are orthogonal, and
 * are projected out a term each.
 *
 * <p>With S the running sum of v, the n rows t = a + 1..b give the change at lag i these products with the constant and,
 * summing by parts, with centred time:
 *
 * <pre>
 * v[b-i] - v[a-i]
 * (n - 1) / 2 v[b-i] + (n + 1) / 2 v[a-i] - (S[b-i-1] - S[a-i-1])
 * </pre>
 */
final class DummyStrip extends DateStrip {
    /** Takes w x x' from the moments: to drop a row, or to project out a dummy. See {@link LaneMoments}. */
    private record Downdate(double[] w, double[][] x) {}

    private final Downdate[] terms;
    private final double[] onStart = StripEdges.row(0);
    private final double[] onEnd = StripEdges.row(0);
    private int used;
    private int lags;

    DummyStrip(BreakSearch search, RunningSums sums, int mostLags, SearchKernels kernels) {
        super(search, sums, mostLags, kernels);
        terms = new Downdate[BrokenTrend.MAX_REGIMES * (2 + form.pulses(model, mostLags))];
        for (int j = 0; j < terms.length; j++) {
            terms[j] = new Downdate(StripEdges.row(0), new double[mostLags + 2][LANES]);
        }
    }

    @Override
    int write(LaneMoments moments, int lagCount) {
        lags = lagCount;
        used = 0;
        writeRawMoments(moments);
        int firstOfSlope = 0;
        for (int regime = 0; regime < dates.regimes(); regime++) {
            for (int row = 1; row <= pulses(regime, lags); row++) {
                dropRow(regime, row);
            }
            if (rows(regime, 0) > 0) {
                projectOutConstant(regime);
            }
            if (model.hasTrend() && (regime == dates.regimes() - 1 || model.bendsAfter(regime))) {
                if (firstOfSlope < regime || rows(regime, 0) > 1) {
                    projectOutTime(firstOfSlope, regime);
                }
                firstOfSlope = regime + 1;
            }
        }
        if (model.isJoined()) {
            giveBackGap();
        }
        for (int j = 0; j < used; j++) {
            moments.addTerm(terms[j].w, terms[j].x);
        }
        return model.isJoined() ? model.terms(1) : used;
    }

    private void writeRawMoments(LaneMoments moments) {
        int from = lags + 2;
        int to = sums.length();
        kernels.fill(moments.moment(fits.level(), fits.level()), sums.squares(from - 1, to - 1));
        for (int i = 0; i <= lags; i++) {
            kernels.fill(moments.moment(fits.level(), fits.change(i)), sums.levelByChange(i, from, to));
            for (int j = 0; j <= i; j++) {
                kernels.fill(
                        moments.moment(fits.change(i), fits.change(j)), sums.changeByChange(i - j, from - j, to - j));
            }
        }
    }

    private void dropRow(int edge, int distance) {
        Downdate term = terms[used++];
        kernels.fill(term.w, 1);
        dates.gather(ZERO, ONE, sums.values, edge, distance - 1, term.x[fits.level()]);
        for (int i = 0; i <= lags; i++) {
            dates.gather(ZERO, ONE, sums.differences, edge, distance - i, term.x[fits.change(i)]);
        }
    }

    private void projectOutConstant(int regime) {
        Downdate term = terms[used++];
        dates.between(regime, regime + 1, skipped(regime, lags), term.w);
        kernels.divide(ONE, term.w, term.w);
        addAcross(ZERO, MINUS_ONE, ONE, sums.sums, regime, 1, term.x[fits.level()]);
        for (int i = 0; i <= lags; i++) {
            addAcross(ZERO, MINUS_ONE, ONE, sums.values, regime, i, term.x[fits.change(i)]);
        }
    }

    private void projectOutTime(int firstRegime, int lastRegime) {
        Downdate term = terms[used++];
        kernels.fill(term.w, 0);
        for (int column = 0; column < lags + 2; column++) {
            kernels.fill(term.x[column], 0);
        }
        double[] level = term.x[fits.level()];
        for (int regime = firstRegime; regime <= lastRegime; regime++) {
            for (int slot = 0; slot < dates.count(); slot++) {
                int rows = rows(regime, slot);
                int last = dates.edge(regime + 1, slot);
                term.w[slot] += RunningSums.timeSquares(rows);
                level[slot] += sums.timed(last - rows, last - 1);
                onStart[slot] = 0.5 * (rows + 1);
                onEnd[slot] = 0.5 * (rows - 1);
            }
            for (int i = 0; i <= lags; i++) {
                double[] change = term.x[fits.change(i)];
                addAcross(change, onStart, onEnd, sums.values, regime, i, change);
                addAcross(change, ONE, MINUS_ONE, sums.sums, regime, i + 1, change);
            }
        }
        kernels.divide(ONE, term.w, term.w);
    }

    /**
     * Restricts the two lines of model B to meet, which gives back what the gap between them explains. A line's height at
     * the break is a weighted sum of a column's products with the constant and with time, and so is the gap.
     */
    private void giveBackGap() {
        Downdate gap = terms[used++];
        kernels.fill(gap.w, 0);
        for (int j = 0; j < 4; j++) {
            Downdate part = terms[j];
            int regime = j / 2;
            for (int slot = 0; slot < dates.count(); slot++) {
                double middle = dates.edge(regime + 1, slot) - 0.5 * (rows(regime, slot) - 1);
                double regressor = (regime == 0 ? 1 : -1) * (j % 2 == 0 ? 1 : dates.edge(1, slot) - middle);
                onEnd[slot] = regressor * part.w[slot];
                gap.w[slot] += regressor * onEnd[slot];
            }
            for (int column = 0; column < lags + 2; column++) {
                kernels.addProduct(j == 0 ? ZERO : gap.x[column], onEnd, part.x[column], 0, gap.x[column]);
            }
        }
        kernels.divide(MINUS_ONE, gap.w, gap.w);
    }

    /** Sets a row to start + atA table[a - lag] + atB table[b - lag], where a regime's rows are t = a + 1..b. */
    private void addAcross(
            double[] start, double[] atA, double[] atB, double[] table, int regime, int lag, double[] out) {
        dates.gather(start, atA, table, regime, skipped(regime, lags) - lag, out);
        dates.gather(out, atB, table, regime + 1, -lag, out);
    }

    private int rows(int regime, int slot) {
        return dates.span(regime, slot) - skipped(regime, lags);
    }
}
