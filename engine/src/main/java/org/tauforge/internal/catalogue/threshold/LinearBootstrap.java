package org.tauforge.internal.catalogue.threshold;

import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.RegimeFit;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * The residual bootstrap of Caner and Hansen (2001), from the linear Dickey-Fuller regression of the adjusted series.
 *
 * <p>A resample starts from the first p + 1 adjusted values and follows the fitted autoregression, with centred residuals
 * drawn with replacement. It has no deterministic terms, since the tests remove them.
 *
 * @param unitRoot whether the level is left out of the regression; if not, it is left out only when its root is explosive
 */
record LinearBootstrap(Deterministic det, LagRule rule, boolean unitRoot) implements Resampler {
    static final String UNIT_ROOT = "unit-root";
    static final String UNRESTRICTED = "unrestricted";

    static Function<Options, Resampler> of(boolean unitRoot) {
        return options -> new LinearBootstrap(options.get(Options.DET), options.lagRule(), unitRoot);
    }

    @Override
    public Fit open(Dimensions dimensions) {
        return new Autoregression(Batch.single(dimensions, 0));
    }

    private final class Autoregression implements Fit {
        private final SearchRows rows;
        private final RegimeFit regression;
        private final double[] lagSlopes;
        private final double[] residuals;
        private double levelSlope;

        Autoregression(Batch batch) {
            int terms = det.terms().size();
            rows = new SearchRows(det.removeFrom(batch.series()), Transition.LAST_LEVEL, rule, terms + 1, 1);
            regression = new RegimeFit(rows, terms);
            lagSlopes = new double[rows.mostLags()];
            residuals = new double[batch.length()];
        }

        @Override
        public boolean fit(double[][] series) {
            rows.batch().load(series);
            rows.load(0);
            regression.clear();
            for (int row = 0; row < rows.count(); row++) {
                regression.add(row);
            }
            if (Double.isNaN(regression.solve())) {
                return false;
            }
            boolean withLevel = !unitRoot && regression.slope() < 0;
            levelSlope = withLevel ? regression.slope() : 0;
            for (int lag = 1; lag <= rows.lags(); lag++) {
                lagSlopes[lag - 1] = regression.lagCoefficient(lag, withLevel);
            }
            double sum = 0;
            for (int row = 0; row < rows.count(); row++) {
                residuals[row] = regression.residual(row, withLevel);
                sum += residuals[row];
            }
            for (int row = 0; row < rows.count(); row++) {
                residuals[row] -= sum / rows.count();
            }
            return true;
        }

        @Override
        public void draw(UniformRandomProvider random, double[][] out) {
            double[] y = out[0];
            System.arraycopy(rows.series(), 0, y, 0, rows.lags() + 1);
            for (int t = rows.lags() + 1; t < y.length; t++) {
                double change = levelSlope * y[t - 1] + residuals[random.nextInt(rows.count())];
                for (int lag = 1; lag <= rows.lags(); lag++) {
                    change += lagSlopes[lag - 1] * (y[t - lag] - y[t - lag - 1]);
                }
                y[t] = y[t - 1] + change;
            }
        }
    }
}
