package org.tauforge.internal.catalogue.breaks;

import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.Curves;
import org.tauforge.internal.search.dates.Scan;
import org.tauforge.internal.search.dates.BreakForm;
import java.util.Arrays;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * Chow's (1960) test that all m coefficients of y[t] on the deterministic terms and y[t-1..t-p] are the same before and
 * after a known date.
 *
 * <p>F = ((RSS - RSS1 - RSS2) / m) / ((RSS1 + RSS2) / (n - 2m)). The forecast form, for a new regime too short to fit, is
 * F = ((RSS - RSS1) / n2) / (RSS1 / (n1 - m)).
 */
final class Chow {
    private enum Form {
        BREAKPOINT,
        FORECAST
    }

    private static final Option<Form> FORM =
            Option.choice("form", "fit both regimes, or forecast a short new one from the old", Form.BREAKPOINT);

    private static final Option<Integer> ORDER = Autoregression.orderOption(0);

    static final TestDefinition TEST = TestDefinition.named("chow", "Chow, a known break in all coefficients")
            .by("Chow (1960)")
            .nullHypothesis("the series is stationary, with the same coefficients before and after the date")
            .against("the coefficients change at the date (mid-sample unless set)")
            .checkedAgainst("strucchange; the F distribution")
            .stationaryNull()
            .options(Options.DET, FORM, Dates.BREAK, Dates.LAMBDA, ORDER)
            .options(Autoregression.unless(ORDER, Options.LAGS), Autoregression.unless(ORDER, Options.MAX_LAGS))
            .statistic(Chow::open);

    private static final int F = 0;
    private static final int CHOSEN_ORDER = 1;
    private static final int NUMERATOR = 2;
    private static final int DENOMINATOR = 3;

    private Chow() {}

    private static List<Output> open(Options options, Batch batch) {
        Deterministic det = options.get(Options.DET);
        boolean forecast = options.get(FORM) == Form.FORECAST;
        int length = batch.length();
        int terms = det.terms().size();
        LagRule rule = Autoregression.lagRule(options, ORDER);
        int most = options.find(ORDER).orElseGet(() -> mostOrder(options, rule, length, terms, forecast));
        if (terms + most == 0) {
            throw new InvalidInputException("det=none and p=0 leave no coefficient to test");
        }
        SampleTooShortException.requireRoom(length - most, terms + most);
        int date = Dates.known(options, length, terms + 2 * most + 1, forecast ? 1 : terms + most + 1);
        Scan scan = new Scan(det.removeFrom(batch.series()), DENOMINATOR + 1, () -> {
            Autoregression model = new Autoregression(det, false, length, rule, most);
            return (y, results, path) -> compare(model, y, date, forecast, results);
        });
        Values pValue = batch.values(out -> Arrays.setAll(
                out,
                lane -> Distributions.fAbove(
                        scan.result(F).get()[lane],
                        scan.result(NUMERATOR).get()[lane],
                        scan.result(DENOMINATOR).get()[lane])));
        Outputs report = Outputs.of(
                Output.main("F", Tail.RIGHT, scan.result(F)).withPValue(Output.ASYMPTOTIC, pValue),
                Output.estimate("n", batch.map(scan.result(CHOSEN_ORDER), p -> length - p)),
                Output.estimate("lags", batch.map(scan.result(CHOSEN_ORDER), p -> Math.max(0, p - 1))),
                Output.estimate("p", scan.result(CHOSEN_ORDER)),
                Output.date("break", batch.constant(date)));
        if (terms > 0 && length - date >= terms) {
            BreakModel model = det == Deterministic.TREND ? BreakModel.C : BreakModel.M;
            report.and(Curves.trend(batch, model, BreakForm.AO, List.of(batch.constant(date))));
        }
        return report.outputs();
    }

    /** Fits the default maximum to the shorter regime. */
    private static int mostOrder(Options options, LagRule rule, int length, int terms, boolean forecast) {
        if (rule.limit() != LagRule.AUTOMATIC) {
            return rule.limit() + 1;
        }
        int date = Dates.known(options, length, 1, 1);
        return 1 + rule.most(length, forecast ? date - 1 : Math.min(date - 1, length - date), terms + 1, 1);
    }

    private static void compare(Autoregression model, double[] y, int date, boolean forecast, double[] results) {
        int p = model.chooseOrder(y);
        LeastSquares pooled = model.solve(y, p, p + 1, y.length);
        double restricted = pooled.rss();
        int degrees = pooled.rows() - pooled.columns();
        int restrictions = forecast ? y.length - date : pooled.columns();
        double free = model.solve(y, p, p + 1, date).rss();
        if (!forecast) {
            free += model.solve(y, p, date + 1, y.length).rss();
        }
        results[F] = (restricted - free) / restrictions / (free / (degrees - restrictions));
        results[CHOSEN_ORDER] = p;
        results[NUMERATOR] = restrictions;
        results[DENOMINATOR] = degrees - restrictions;
    }
}
