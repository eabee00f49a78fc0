package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * The bootstraps of Christiano (1992): an autoregression around a trend, or one in differences with a drift.
 *
 * @param regressors those of the test without lags, which limit the lags that are tried
 */
public record TrendBootstrap(LagRule rule, boolean unitRoot, int regressors) implements Resampler {
    @Override
    public Fit open(Dimensions dimensions) {
        int length = dimensions.length();
        int most = rule.most(length, length - 1, regressors, 1);
        Deterministic det = unitRoot ? Deterministic.CONSTANT : Deterministic.TREND;
        int columns = det.terms().size() + (unitRoot ? 0 : 1);
        LagChooser chooser = new LagChooser(rule.criterion(), length - 1 - most, columns, 1, most);
        return new LevelsAutoregression(length, det, most) {
            @Override
            public boolean fit(double[][] sample) {
                // The test ignores any line, and the fit is well conditioned without that through the ends.
                double[] y = sample[0];
                double drift = (y[length - 1] - y[0]) / (length - 1);
                Arrays.setAll(series, row -> y[row] - y[0] - drift * row);
                return take(!unitRoot, rule.isFixed() ? most : chooser.choose(regress(!unitRoot, most)), true);
            }
        };
    }
}
