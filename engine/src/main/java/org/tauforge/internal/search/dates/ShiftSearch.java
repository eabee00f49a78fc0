package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * The ADF t ratio, without deterministic terms, of the residuals of a {@link ShiftingRelation} at each date: the search of
 * Gregory and Hansen (1996). Lags are chosen at each date on common rows, and then fitted on all that they leave.
 */
public final class ShiftSearch {
    /** One of the series, in every period or, if it shifts, in those after the date alone. */
    public record Regressor(int series, boolean shifts) {
        static final Regressor RESPONSE = new Regressor(0, false);
    }

    private final ShiftingRelation relation;
    private final StripFits fits;
    private final int most;
    private final boolean chooses;
    private final LagChooser chooser;
    private final int[] orders = new int[LANES];
    private final boolean[] chosen;
    private final double[] coefficients = new double[LANES];
    private final double[] signedSquares = new double[LANES];

    /** Prepares for so many series of some length, of which the first is the response. */
    public ShiftSearch(int series, List<Regressor> regressors, int length, LagRule rule, SearchKernels kernels) {
        most = rule.most(length, length - 1, 1, 1);
        chooses = !rule.isFixed();
        chooser = new LagChooser(rule.criterion(), length - 1 - most, 1, 1, most);
        chosen = new boolean[most + 1];
        relation = new ShiftingRelation(series, regressors, length, most, kernels);
        fits = new StripFits(most, 0, kernels);
    }

    /** Returns roughly the operations of one replication at so many dates. */
    public double work(int dates) {
        return relation.work(dates);
    }

    /**
     * Writes the ratio at each date from a first on, all of them in 1..T-1. It is NaN wherever the sums have lost too many
     * digits to say.
     */
    public void ratios(double[][] series, int firstDate, double[] out) {
        relation.load(series, firstDate);
        for (int from = 0; from < out.length; from += LANES) {
            int count = Math.min(LANES, out.length - from);
            relation.advance(count);
            relation.solve(fits, most);
            choose(count);
            for (int order = most; order >= 0; order--) {
                if (chosen[order]) {
                    read(order, count, out, from);
                }
            }
        }
    }

    /** A slot that is not sound keeps the most lags, and so reads as NaN. */
    private void choose(int count) {
        if (chooses) {
            fits.nest();
        }
        Arrays.fill(chosen, false);
        for (int slot = 0; slot < count; slot++) {
            orders[slot] = chooses && fits.isSound(slot) ? chooser.choose(fits.nested(slot)) : most;
            chosen[orders[slot]] = true;
        }
    }

    private void read(int order, int count, double[] out, int from) {
        if (order < most) {
            relation.solve(fits, order);
        }
        fits.read(coefficients, signedSquares);
        for (int slot = 0; slot < count; slot++) {
            if (orders[slot] == order) {
                out[from + slot] = Math.copySign(Math.sqrt(Math.abs(signedSquares[slot])), signedSquares[slot]);
            }
        }
    }
}
