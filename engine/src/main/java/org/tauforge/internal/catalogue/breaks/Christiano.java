package org.tauforge.internal.catalogue.breaks;

import org.tauforge.internal.search.dates.BreakRegression;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.Curves;
import org.tauforge.internal.search.dates.RunningSums;
import org.tauforge.internal.search.dates.SequentialScan;
import org.tauforge.internal.search.dates.Scan;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.BreakForm;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * Christiano's (1992) test for a break in trend: the greatest F, over the dates, of DU and t DU in y[t] on 1, t, DU, t DU
 * and y[t-1..t-p]. Its null depends on the series' persistence, so it is bootstrapped from a model without a break.
 */
final class Christiano {
    private static final Option<Integer> ORDER = Autoregression.orderOption(1);

    static final TestDefinition TEST = TestDefinition.named("christiano", "Christiano, a break in trend at any date")
            .by("Christiano (1992)")
            .nullHypothesis("the trend does not break")
            .against("the level and the slope of the trend change once")
            .checkedAgainst("R lm on the same formula; no published figure was found")
            .remark("Adaptation: 15% is trimmed from each end. The paper reports both bootstraps.")
            .stationaryNull()
            .bootstrapByDefault("trend-stationary", options -> new Refit(Autoregression.lagRule(options, ORDER), false))
            .bootstrap("differences", options -> new Refit(Autoregression.lagRule(options, ORDER), true))
            .options(Options.TRIM, ORDER)
            .options(Autoregression.unless(ORDER, Options.LAGS.withDefault("1").withDefaultOnData("aic")))
            .options(Autoregression.unless(ORDER, Options.MAX_LAGS))
            .statistic(Christiano::open);

    private Christiano() {}

    private static int mostLags(LagRule rule, int length) {
        int most = rule.most(length, length - 1, 1 + BreakModel.C.terms(1), 1);
        RunningSums.requireSpace(length, most);
        return most;
    }

    private static List<Output> open(Options options, Batch batch) {
        int length = batch.length();
        LagRule rule = Autoregression.lagRule(options, ORDER);
        int most = mostLags(rule, length);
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

    /** Resamples the residuals of an autoregression around a trend, or of one in differences with a drift. */
    private record Refit(LagRule rule, boolean unitRoot) implements Resampler {
        @Override
        public Fit open(Dimensions dimensions) {
            int length = dimensions.length();
            int most = 1 + mostLags(rule, length);
            Deterministic det = unitRoot ? Deterministic.CONSTANT : Deterministic.TREND;
            return new Residuals(new Autoregression(det, unitRoot, length, rule, most), length, most);
        }
    }

    private static final class Residuals implements Resampler.Fit {
        private final Autoregression model;
        private final double[] series;
        private final double[] residuals;
        private final double[] coefficients;
        private int order;

        Residuals(Autoregression model, int length, int mostOrder) {
            this.model = model;
            series = new double[length];
            residuals = new double[length];
            coefficients = new double[mostOrder + 2];
        }

        @Override
        public boolean fit(double[][] sample) {
            // The test ignores any line, and the fit is well conditioned without the one from the first value to the
            // last.
            double[] y = sample[0];
            double drift = (y[y.length - 1] - y[0]) / (y.length - 1);
            for (int row = 0; row < y.length; row++) {
                series[row] = y[row] - y[0] - drift * row;
            }
            order = model.chooseOrder(series);
            LeastSquares fit = model.solve(series, order, order + 1, y.length);
            for (int j = 0; j < fit.columns(); j++) {
                coefficients[j] = fit.coefficient(j);
            }
            for (int t = order + 1; t <= y.length; t++) {
                residuals[t - 1] = series[t - 1] - model.predict(coefficients, series, t);
            }
            return !Double.isNaN(fit.rss());
        }

        @Override
        public void draw(UniformRandomProvider random, double[][] out) {
            double[] y = out[0];
            System.arraycopy(series, 0, y, 0, order);
            for (int t = order + 1; t <= y.length; t++) {
                y[t - 1] = model.predict(coefficients, y, t) + residuals[order + random.nextInt(y.length - order)];
            }
        }
    }
}
