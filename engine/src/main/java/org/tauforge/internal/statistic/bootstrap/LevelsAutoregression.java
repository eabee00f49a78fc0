package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LaggedFit;

/**
 * The Dickey-Fuller regression as a model to resample: dy[t] = a y[t-1] + terms + b1 dy[t-1] + .. + bp dy[t-p] + e[t]. A
 * resample starts from the first p + 1 values, and draws the centred residuals with replacement.
 *
 * <p>In levels the slopes are 1 + a + b1, b2 - b1, .., -bp. The model is linear, so a resample is the path that it takes from
 * that start without shocks, plus what the shocks make of a start from zero.
 */
abstract class LevelsAutoregression extends SeriesAutoregression {
    /** The series to fit, which a scheme writes. */
    final double[] series;

    private final double[] changes;
    private final double[][] terms;
    private final double[][] levelAndTerms;
    private final LaggedFit regression;

    LevelsAutoregression(int length, Deterministic det, int mostLags) {
        super(length, false, false, 0);
        series = new double[length];
        changes = new double[length];
        terms = LaggedFit.columns(det.terms(), length);
        levelAndTerms = new double[1 + terms.length][];
        Arrays.setAll(levelAndTerms, j -> j == 0 ? new double[length] : terms[j - 1]);
        regression = new LaggedFit(levelAndTerms.length + mostLags);
    }

    /** Returns the regression with so many lags. Without the level it has a unit root. */
    final LeastSquares regress(boolean withLevel, int lags) {
        for (int row = 1; row < series.length; row++) {
            levelAndTerms[0][row] = series[row - 1];
            changes[row] = series[row] - series[row - 1];
        }
        return regression.solve(changes, withLevel ? levelAndTerms : terms, lags);
    }

    /** Returns the slopes in levels, from their sum and the coefficients of the lagged changes. */
    static double[] inLevels(double root, double[] ofChanges) {
        double[] padded = Arrays.copyOf(ofChanges, ofChanges.length + 1);
        double[] inLevels = new double[padded.length];
        Arrays.setAll(inLevels, j -> padded[j] + (j == 0 ? root : -padded[j - 1]));
        return inLevels;
    }

    /** Takes that regression as the model, with or without its fitted terms, and says whether it is defined. */
    final boolean take(boolean withLevel, int lags, boolean keepsTerms) {
        LeastSquares fit = regress(withLevel, lags);
        first = lags + 1;
        slopes = inLevels(withLevel ? 1 + fit.coefficient(0) : 1, regression.slopes());
        System.arraycopy(series, 0, path, 0, first);
        for (int row = first; row < series.length; row++) {
            residuals[row] = regression.residual(row);
            double fittedTerms = series[row] - predict(series, row) - residuals[row];
            path[row] = predict(path, row) + (keepsTerms ? fittedTerms : 0);
        }
        centre(residuals, first);
        return !Double.isNaN(fit.rss());
    }
}
