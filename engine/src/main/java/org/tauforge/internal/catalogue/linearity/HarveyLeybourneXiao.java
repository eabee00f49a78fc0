package org.tauforge.internal.catalogue.linearity;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * A linearity test for a series that may be I(0) or I(1): W = (1 - w) W_S + w W_U, with w = exp(-0.1 (U/S)^2).
 *
 * <p>W_S = T (RSS_r/RSS_u - 1) tests y[t-1]^2 and y[t-1]^3 in the regression of y[t] on 1 and y[t-1]; W_U does the same for
 * the differences, with no constant. Each takes further lagged differences. U is the ADF t ratio, and S the statistic of
 * Harris, McCabe and Leybourne (2003): the studentised sum of y[t] y[t-m], with m = floor(sqrt(3T)).
 */
public final class HarveyLeybourneXiao {
    private static final double STEEPNESS = 0.1;

    public static final TestDefinition TEST = TestDefinition.named(
                    "harvey-leybourne-xiao", "Harvey-Leybourne-Xiao linearity test")
            .by("Harvey, Leybourne and Xiao (2008)")
            .nullHypothesis("the series is linear, whether stationary or with a unit root")
            .against("the series, or its difference, is nonlinear")
            .checkedAgainst("its chi-squared limit under both orders of integration")
            .neverCompared()
            .remark(
                    "Adaptation: the weight comes from the ADF t ratio and the Harris-McCabe-Leybourne statistic, and each"
                            + " of the three regressions chooses its own lags. Not compared with the paper.")
            .stationaryNull()
            .nullModel(NullModel.LINEAR)
            .options(LinearNull.DET, Options.LAGS, Options.MAX_LAGS)
            .statistic(HarveyLeybourneXiao::open);

    private HarveyLeybourneXiao() {}

    private static List<Output> open(Options options, Batch batch) {
        Deterministic det = options.get(LinearNull.DET);
        LagRule lags = options.lagRule();
        Signal y = LinearNull.standardised(batch, det);
        Signal change = y.difference();
        List<Signal> levels = new ArrayList<>(cubic(y.lag(1)));
        levels.add(LinearNull.constant(batch));
        Regression inLevels = Regression.augmented(change, levels, lags);
        Values stationary = wald(inLevels, batch);
        Values integrated =
                wald(Regression.augmented(change, cubic(change.lag(1)), lags, List.of(change.lag(1))), batch);
        Values weight = batch.combine(
                DickeyFuller.regression(batch.series(), det.terms(), lags).t(0),
                stationarity(y),
                (u, s) -> Exponential.of(-STEEPNESS * (u / s) * (u / s)));
        Values blend = batch.combine(
                batch.combine(stationary, weight, (wald, w) -> (1 - w) * wald),
                batch.combine(integrated, weight, (wald, w) -> w * wald),
                Double::sum);
        return Outputs.of(
                        Ratio.chiSquared(batch, blend, 2).main("W"),
                        Ratio.chiSquared(batch, stationary, 2).followUp("W_S"),
                        Ratio.chiSquared(batch, integrated, 2).followUp("W_U"),
                        Output.estimate("weight", weight))
                .and(inLevels.estimates())
                .outputs();
    }

    private static List<Signal> cubic(Signal x) {
        return List.of(x, x.power(2), x.power(3));
    }

    private static Values wald(Regression regression, Batch batch) {
        int[] squareAndCube = {1, 2};
        return regression.values(fit -> batch.length() * fit.wald(squareAndCube) / (fit.rows() - fit.columns()));
    }

    private static Values stationarity(Signal y) {
        Batch batch = y.batch();
        Signal distant = y.lag((int) Math.sqrt(3.0 * batch.length()));
        Signal products = y.times(distant);
        return batch.combine(
                Products.of(y, distant, products.firstRow()),
                LongRunVariance.bartlett(products, LongRunVariance.bandwidth(12, batch.length())),
                (sum, variance) -> sum / Math.sqrt(LinearNull.rows(products) * variance));
    }
}
