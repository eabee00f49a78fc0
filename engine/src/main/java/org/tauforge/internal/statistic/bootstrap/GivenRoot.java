package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Roots;

/**
 * One point of Hansen's (1999) grid bootstrap: the Dickey-Fuller regression with its sum of autoregressive coefficients held at
 * {@code root}. The lags' coefficients are estimated under that restriction, and the residuals without it. A resample has no
 * deterministic terms. It starts from the first values of the detrended series, or from zero if the root is one or more.
 */
public record GivenRoot(Deterministic det, int lags, double root) implements Resampler {
    @Override
    public Fit open(Dimensions size) {
        return new Model(size);
    }

    /** Returns the logarithm of the factor by which a shock can grow over the sample: 0 unless the model is explosive. */
    public double logGrowth(double[] series) {
        Model model = new Model(Dimensions.series(series.length));
        model.fit(new double[][] {series});
        return series.length * StrictMath.log(Math.max(1, Roots.largestModulus(model.slopes)));
    }

    private final class Model extends LevelsAutoregression {
        private final Batch batch;

        Model(Dimensions size) {
            super(size.length(), det, lags);
            batch = Batch.single(size, 0);
        }

        /** Moving one coefficient by d moves the least-squares estimate of another by d times their covariance over its variance. */
        @Override
        public boolean fit(double[][] sample) {
            batch.load(sample);
            det.removeFrom(batch.series()).copyLane(0, series);
            boolean defined = take(true, lags, false);
            LeastSquares free = regress(true, lags);
            double move = (root - 1 - free.coefficient(0)) / free.covariance(0, 0);
            double[] ofChanges = new double[lags];
            Arrays.setAll(ofChanges, lag -> {
                int column = free.columns() - lags + lag;
                return free.coefficient(column) + move * free.covariance(column, 0);
            });
            slopes = inLevels(root, ofChanges);
            for (int row = 0; row < path.length; row++) {
                path[row] = root >= 1 ? 0 : row < first ? series[row] : predict(path, row);
            }
            return defined;
        }
    }
}
