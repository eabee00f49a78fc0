package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;
import static org.tauforge.internal.search.dates.StripEdges.ONE;
import static org.tauforge.internal.search.dates.StripEdges.ZERO;

import java.util.List;
import org.tauforge.internal.numerics.LaneMoments;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.search.dates.ShiftSearch.Regressor;

/**
 * The residuals of a regression some of whose regressors start after a date b, at 32 dates in a row.
 *
 * <p>Let w[t] hold the response and the series behind the regressors, and d[t] their changes, 0 outside t = 2..T. The
 * regression's moments are sums of w w' over all periods or over those after b. Its residual is u[t] = p'w[t] up to b and
 * q'w[t] after it, so the change e[t] is p'd[t] up to b, the jump q'w[b+1] - p'w[b], and then f[t] = q'd[t]. With D[i] the
 * sum of d[t] d[t-i]' up to b, and E[i] the sum after it, f stands for e in all but the i + 1 products that touch the jump:
 *
 * <pre>
 * sum of e[t] e[t-i] = p'D[i] p + q'E[i] q + sum over t = b+1..b+1+i of (e[t] e[t-i] - f[t] f[t-i]).
 * </pre>
 *
 * <p>The sums gain one term from each date to the next, so what a date costs does not depend on T. Leaving out the periods
 * that the lags use up gives the first row of moments, and {@link StripResiduals} the rest.
 */
final class ShiftingRelation extends StripResiduals {
    private final List<Regressor> regressors;
    private final int length;
    private final int most;
    /** Series are padded with zeros, and period t is at index {@code most + t}. */
    private final double[][] levels;

    private final double[][] changes;
    private final SplitSum[][] ofLevels;
    private final SplitSum[][][] ofChanges;
    private final LaneMoments fit;
    private final double[][] slopes;
    private final double[][] before;
    private final double[][] after;
    /** At index {@code most + s}, e[b+s] and f[b+s]. */
    private final double[][] near;

    private final double[][] nearWithoutJump;
    private final double[][] products;
    private final double[][] early;
    private final double[][] earlyChanges;
    private final double[][] late;
    private final double[][] lateChanges;
    private final double[] one = new double[LANES];
    private final double[] other = new double[LANES];
    private int date;
    private double grossLevel;
    private double grossChange;

    ShiftingRelation(int series, List<Regressor> regressors, int length, int mostLags, SearchKernels kernels) {
        super(kernels);
        this.regressors = regressors;
        this.length = length;
        most = mostLags;
        levels = new double[series][length + 2 * most + LANES + 1];
        changes = new double[series][levels[0].length];
        ofLevels = new SplitSum[series][series];
        ofChanges = new SplitSum[series][series][most + 1];
        for (int j = 0; j < series; j++) {
            for (int l = 0; l < series; l++) {
                ofLevels[j][l] = l < j ? ofLevels[l][j] : new SplitSum(levels[j], levels[l], 0);
                for (int lag = 0; lag <= most; lag++) {
                    ofChanges[j][l][lag] = new SplitSum(changes[j], changes[l], lag);
                }
            }
        }
        fit = new LaneMoments(regressors.size() + 1, 0);
        slopes = new double[regressors.size()][LANES];
        before = new double[series][LANES];
        after = new double[series][LANES];
        near = new double[2 * most + 2][LANES];
        nearWithoutJump = new double[2 * most + 2][LANES];
        products = new double[most + 1][LANES];
        early = new double[most + 2][LANES];
        earlyChanges = new double[most + 2][LANES];
        late = new double[most + 1][LANES];
        lateChanges = new double[most][LANES];
    }

    /** Counts one pass for each running sum, and at each date two eliminations and the moments that they need. */
    double work(int dates) {
        double sums = (most + 2.0) * levels.length * levels.length;
        double columns = most + 2;
        double terms = regressors.size() + 1;
        return length * sums + dates * (3 * sums + columns * columns * (columns / 6 + 4) + terms * terms * terms / 6);
    }

    /** Takes one replication's series, the response first, and the date that {@link #advance} will start from. */
    void load(double[][] series, int firstDate) {
        date = firstDate - LANES;
        for (int j = 0; j < series.length; j++) {
            System.arraycopy(series[j], 0, levels[j], most + 1, length);
            for (int row = 1; row < length; row++) {
                changes[j][most + 1 + row] = series[j][row] - series[j][row - 1];
            }
            ofChanges[j][j][0].start(most + 1, most + firstDate, most + length);
        }
        for (int j = 0; j < series.length; j++) {
            for (int l = 0; l < series.length; l++) {
                if (l <= j) {
                    ofLevels[j][l].start(most + 1, most + firstDate, most + length);
                }
                for (int lag = j == l ? 1 : 0; lag <= most && varies(j) && varies(l); lag++) {
                    ofChanges[j][l][lag].start(most + 1, most + firstDate, most + length);
                }
            }
        }
    }

    /** Fits the regression at the next 32 dates, of which the first few are wanted. */
    void advance(int wanted) {
        date += LANES;
        regress();
        sumProducts();
        correctForJump();
        for (int i = 0; i <= most; i++) {
            residual(1 + i, early[1 + i]);
            residual(length - i, late[i]);
            if (i > 0) {
                kernels.subtractProduct(early[1 + i], ONE, early[i], earlyChanges[1 + i]);
                kernels.subtractProduct(late[i - 1], ONE, late[i], lateChanges[i - 1]);
            }
        }
        measureCancellation(wanted);
    }

    /** Writes and solves the Dickey-Fuller regression of the residuals, over t = lags + 2..T. */
    void solve(StripFits fits, int lags) {
        LaneMoments moments = fits.start(lags, grossLevel, grossChange);
        for (int i = 0; i <= lags; i++) {
            double[] moment = moments.moment(fits.change(0), fits.change(i));
            System.arraycopy(products[i], 0, moment, 0, LANES);
            for (int t = i + 2; t <= lags + 1; t++) {
                kernels.subtractProduct(moment, earlyChanges[t], earlyChanges[t - i], moment);
            }
        }
        complete(fits, moments, lags);
        fits.solve(length - lags - 1);
    }

    /** Finds p and q, which are NaN where a regressor is nearly spanned by the others. */
    private void regress() {
        for (int j = 0; j < levels.length; j++) {
            for (int l = 0; l <= j; l++) {
                ofLevels[j][l].advance();
            }
            kernels.fill(before[j], j == 0 ? 1 : 0);
            kernels.fill(after[j], j == 0 ? 1 : 0);
        }
        int response = regressors.size();
        fit.clear(response + 1);
        for (int i = 0; i <= response; i++) {
            Regressor x = column(i);
            fit.require(i, StripFits.SOUND * ofLevels[x.series()][x.series()].total);
            for (int j = 0; j <= i; j++) {
                SplitSum sum = ofLevels[x.series()][column(j).series()];
                if (x.shifts() || column(j).shifts()) {
                    System.arraycopy(sum.after, 0, fit.moment(i, j), 0, LANES);
                } else {
                    kernels.fill(fit.moment(i, j), sum.total);
                }
            }
        }
        kernels.eliminate(fit);
        for (int j = response - 1; j >= 0; j--) {
            System.arraycopy(fit.moment(j, response), 0, one, 0, LANES);
            for (int i = j + 1; i < response; i++) {
                kernels.subtractProduct(one, fit.moment(j, i), slopes[i], one);
            }
            kernels.addProduct(ZERO, one, fit.weight(j), 0, slopes[j]);
            int series = column(j).series();
            kernels.subtractProduct(after[series], ONE, slopes[j], after[series]);
            if (!column(j).shifts()) {
                kernels.subtractProduct(before[series], ONE, slopes[j], before[series]);
            }
        }
    }

    private Regressor column(int number) {
        return number < regressors.size() ? regressors.get(number) : Regressor.RESPONSE;
    }

    /** Writes p'D[i] p + q'E[i] q. */
    private void sumProducts() {
        for (double[] product : products) {
            kernels.fill(product, 0);
        }
        for (int j = 0; j < levels.length; j++) {
            for (int l = 0; l < levels.length; l++) {
                if (varies(j) && varies(l)) {
                    kernels.addProduct(ZERO, before[j], before[l], 0, one);
                    kernels.addProduct(ZERO, after[j], after[l], 0, other);
                    for (int lag = 0; lag <= most; lag++) {
                        SplitSum sum = ofChanges[j][l][lag];
                        sum.advance();
                        kernels.addProduct(one, sum.before, products[lag]);
                        kernels.addProduct(other, sum.after, products[lag]);
                    }
                }
            }
        }
    }

    /** Says whether a series ever changes. A constant does not, and is left out of the moments of the changes. */
    private boolean varies(int series) {
        return ofChanges[series][series][0].total != 0;
    }

    private void correctForJump() {
        for (int s = 1 - most; s <= most + 1; s++) {
            combine(after, changes, date + s, nearWithoutJump[most + s]);
            if (s != 1) {
                combine(s < 1 ? before : after, changes, date + s, near[most + s]);
            }
        }
        combine(after, levels, date + 1, one);
        combine(before, levels, date, other);
        kernels.subtractProduct(one, ONE, other, near[most + 1]);
        for (int i = 0; i <= most; i++) {
            for (int at = most + 1; at <= most + 1 + i; at++) {
                kernels.addProduct(near[at], near[at - i], products[i]);
                kernels.subtractProduct(products[i], nearWithoutJump[at], nearWithoutJump[at - i], products[i]);
            }
        }
    }

    /** Writes a weighted sum of the series, at period t in slot 0 and one period later in each further slot. */
    private void combine(double[][] weights, double[][] series, int t, double[] out) {
        for (int j = 0; j < series.length; j++) {
            kernels.addProduct(j == 0 ? ZERO : out, weights[j], series[j], most + t, out);
        }
    }

    /** Writes u[t], for the same t in every slot. */
    private void residual(int t, double[] out) {
        int shifted = Math.max(0, Math.min(LANES, t - date));
        weigh(shifted == 0 ? before : after, t, out);
        if (shifted > 0 && shifted < LANES) {
            weigh(before, t, other);
            System.arraycopy(other, shifted, out, shifted, LANES - shifted);
        }
    }

    private void weigh(double[][] weights, int t, double[] out) {
        for (int j = 0; j < levels.length; j++) {
            kernels.fill(one, levels[j][most + t]);
            kernels.addProduct(j == 0 ? ZERO : out, weights[j], one, 0, out);
        }
    }

    /** Finds the size of the terms that cancel in the moments, against which {@link StripFits} judges what is left. */
    private void measureCancellation(int wanted) {
        grossLevel = 0;
        grossChange = 0;
        for (int slot = 0; slot < wanted; slot++) {
            double level = 0;
            double change = products[0][slot];
            for (int j = 0; j < levels.length; j++) {
                double weight = before[j][slot] * before[j][slot] + after[j][slot] * after[j][slot];
                level += weight * ofLevels[j][j].total;
                change += weight * ofChanges[j][j][0].total;
            }
            grossLevel = level > grossLevel ? level : grossLevel;
            grossChange = change > grossChange ? change : grossChange;
        }
    }

    @Override
    double[] early(int t) {
        return early[t];
    }

    @Override
    double[] earlyChange(int t) {
        return earlyChanges[t];
    }

    @Override
    double[] last() {
        return late[0];
    }

    @Override
    double[] lateChange(int lag) {
        return lateChanges[lag];
    }

    @Override
    double[] squares() {
        return fit.moment(regressors.size(), regressors.size());
    }
}
