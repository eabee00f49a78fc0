package org.tauforge.internal.statistic.bootstrap;

import java.util.List;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The residual bootstrap of Caner and Hansen (2001), from the linear Dickey-Fuller regression of the series less its
 * deterministic terms. A resample has no such terms, since the tests remove them.
 *
 * @param unitRoot whether the level is left out of the regression; if not, it is left out only when its root is explosive
 */
public record LinearBootstrap(Deterministic det, LagRule rule, boolean unitRoot) implements Resampler {
    public static final String UNIT_ROOT = "unit-root";
    public static final String UNRESTRICTED = "unrestricted";

    @Override
    public Fit open(Dimensions dimensions) {
        int length = dimensions.length();
        int most = rule.most(length, length - 1, det.terms().size() + 1, 1);
        Batch batch = Batch.single(dimensions, 0);
        Signal v = det.removeFrom(batch.series());
        Values order = rule.isFixed()
                ? batch.constant(most)
                : Regression.augmented(v.difference(), List.of(v.lag(1)), rule.upTo(most))
                        .lags();
        return new LevelsAutoregression(length, det, most) {
            @Override
            public boolean fit(double[][] sample) {
                batch.load(sample);
                v.copyLane(0, series);
                int lags = (int) order.get()[0];
                LeastSquares free = regress(true, lags);
                return !Double.isNaN(free.rss()) && take(!unitRoot && free.coefficient(0) < 0, lags, false);
            }
        };
    }
}
