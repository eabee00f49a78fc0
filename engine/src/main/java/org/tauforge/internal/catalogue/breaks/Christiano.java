package org.tauforge.internal.catalogue.breaks;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.BreakRegression;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.Curves;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.RunningSums;
import org.tauforge.internal.search.dates.Scan;
import org.tauforge.internal.search.dates.SequentialScan;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.bootstrap.TrendBootstrap;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * Christiano's (1992) test for a break in trend: the greatest F, over the dates, of DU and t DU in y[t] on 1, t, DU, t DU
 * and y[t-1..t-p]. Its null depends on the series' persistence, so it is bootstrapped from a model without a break.
 */
public final class Christiano {
    private static final int REGRESSORS = 1 + BreakModel.C.terms(1);
    private static final Option<Integer> ORDER = LevelsOrder.option(1);

    public static final TestDefinition TEST = TestDefinition.named(
                    "christiano", "Christiano, a break in trend at any date")
            .by("Christiano (1992)")
            .nullHypothesis("the trend does not break")
            .against("the level and the slope of the trend change once")
            .checkedAgainst("R lm on the same formula; no published figure was found")
            .neverCompared()
            .remark("Adaptation: 15% is trimmed from each end. The paper reports both bootstraps.")
            .stationaryNull()
            .bootstrapByDefault("trend-stationary", options -> bootstrap(options, false))
            .bootstrap("differences", options -> bootstrap(options, true))
            .options(Options.TRIM, ORDER)
            .options(LevelsOrder.unless(ORDER, Options.LAGS.withDefault("1").withDefaultOnData("aic")))
            .options(LevelsOrder.unless(ORDER, Options.MAX_LAGS))
            .statistic(Christiano::open);

    private Christiano() {}

    private static Resampler bootstrap(Options options, boolean unitRoot) {
        return new TrendBootstrap(LevelsOrder.lagRule(options, ORDER), unitRoot, REGRESSORS);
    }

    private static List<Output> open(Options options, Batch batch) {
        int length = batch.length();
        LagRule rule = LevelsOrder.lagRule(options, ORDER);
        int most = rule.most(length, length - 1, REGRESSORS, 1);
        RunningSums.requireSpace(length, most);
        Dates dates = Dates.trimmed(options.get(Options.TRIM), length);
        Scan scan = new Scan(
                Deterministic.TREND.removeFrom(batch.series()),
                SequentialScan.RESULTS,
                () -> new SequentialScan(
                        new BreakRegression(BreakModel.C, BreakForm.NO_PULSE, length, rule, most),
                        dates,
                        length,
                        true));
        Values date = scan.result(SequentialScan.DATE_OF_MAX_F);
        return Outputs.of(Output.main("F", Tail.RIGHT, scan.result(SequentialScan.MAX_F)))
                .and(BreakSearch.estimates(batch, scan.result(SequentialScan.LAGS)))
                .and(Output.date("break", date))
                .and(scan.path())
                .and(Curves.trend(batch, BreakModel.C, BreakForm.NO_PULSE, List.of(date)))
                .outputs();
    }
}
