package org.tauforge.internal.catalogue.classical;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.InPrint;
import org.tauforge.internal.syntax.Names;

/**
 * The number of lags that each criterion picks for the Dickey-Fuller regression, all from one fit on the common sample.
 *
 * <p>Its statistic, {@code lr} = n ln(RSS without lags / RSS with the most), asks whether any lag is needed.
 */
public final class LagCriteria {
    private static final Option<Integer> MAX_LAGS =
            Option.whole(Options.MAX_LAGS.name(), Options.MAX_LAGS.description(), null, 1, LagRule.MAX_LAGS);

    public static final TestDefinition TEST = TestDefinition.named("lag-criteria", "Lag order by each criterion")
            .inPrint(InPrint.as("Lag order"))
            .by("Akaike (1969, 1974), Parzen (1974), Schwarz (1978), Hannan and Quinn (1979), Ng and Perron (2001)")
            .otherNull("the Dickey-Fuller regression needs no lagged difference")
            .against("it needs at least one")
            .checkedAgainst("the lags that statsmodels picks by aic, bic and tstat")
            .remark("The estimates count lagged differences; the autoregressive order in levels is one more.")
            // Named again to drop the sieve bootstraps, which would keep the correlation that is being tested.
            .nullProcess(unused -> "random-walk")
            .options(Options.DET, MAX_LAGS)
            .statistic(LagCriteria::open);

    private LagCriteria() {}

    private static List<Output> open(Options options, Batch batch) {
        List<Term> terms = options.get(Options.DET).terms();
        int regressors = 1 + terms.size();
        LagRule search = new LagRule(LagCriterion.AIC, options.find(MAX_LAGS).orElse(LagRule.AUTOMATIC));
        int most = Math.max(1, search.most(batch.length(), batch.length() - 1, regressors, 1));
        int n = batch.length() - 1 - most;
        Regression longest = DickeyFuller.regression(batch.series(), terms, LagRule.fixed(most));
        Values lr = longest.values(fit -> n * StrictMath.log(fit.rss(regressors) / fit.rss()));
        Outputs report = Outputs.of(
                Output.main("lr", Tail.RIGHT, lr)
                        .withPValue(
                                Output.ASYMPTOTIC, batch.map(lr, value -> Distributions.chiSquaredAbove(value, most))),
                Output.estimate("n", batch.constant(n)),
                Output.estimate("lags", batch.constant(most)));
        for (LagCriterion criterion : LagCriterion.FOR_ONE_SERIES) {
            LagChooser chooser = new LagChooser(criterion, n, regressors, 1, most);
            report.and(Output.estimate(
                    "lags_" + Names.of(criterion),
                    longest.values(fit -> Double.isNaN(fit.rss()) ? Double.NaN : chooser.choose(fit))));
        }
        return report.outputs();
    }
}
