package org.tauforge.internal.catalogue.breaks;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.Curves;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LaggedFit;
import org.tauforge.internal.statistic.regression.SignalNames;

/**
 * Chow's (1960) test that all m coefficients of y[t] on the deterministic terms and y[t-1..t-p] are the same before and
 * after a known date.
 *
 * <p>F = ((RSS - RSS1 - RSS2) / m) / ((RSS1 + RSS2) / (n - 2m)). The forecast form, for a new regime too short to fit, is
 * F = ((RSS - RSS1) / n2) / (RSS1 / (n1 - m)).
 */
public final class Chow {
    private enum Form {
        BREAKPOINT,
        FORECAST
    }

    private static final Option<Form> FORM =
            Option.choice("form", "fit both regimes, or forecast a short new one from the old", Form.BREAKPOINT);

    private static final Option<Integer> ORDER = LevelsOrder.option(0);

    public static final TestDefinition TEST = TestDefinition.named("chow", "Chow, a known break in all coefficients")
            .by("Chow (1960)")
            .nullHypothesis("the series is stationary, with the same coefficients before and after the date")
            .against("the coefficients change at the date (mid-sample unless set)")
            .checkedAgainst("strucchange; the F distribution")
            .stationaryNull()
            .options(Options.DET, FORM, Dates.BREAK, Dates.LAMBDA, ORDER)
            .options(LevelsOrder.unless(ORDER, Options.LAGS), LevelsOrder.unless(ORDER, Options.MAX_LAGS))
            .statistic(Chow::open);

    private Chow() {}

    private static List<Output> open(Options options, Batch batch) {
        Deterministic det = options.get(Options.DET);
        boolean forecast = options.get(FORM) == Form.FORECAST;
        int length = batch.length();
        int terms = det.terms().size();
        LagRule rule = LevelsOrder.lagRule(options, ORDER);
        int most = options.find(ORDER).orElseGet(() -> mostOrder(options, rule, length, terms, forecast));
        if (terms + most == 0) {
            throw new InvalidInputException("det=none and p=0 leave no coefficient to test");
        }
        SampleTooShortException.requireRoom(length - most, terms + most);
        int date = Dates.known(options, length, terms + 2 * most + 1, forecast ? 1 : terms + most + 1);
        Comparison comparison = new Comparison(terms, rule, most, length);
        PerLane found = PerLane.of(
                List.of(det.removeFrom(batch.series())),
                2,
                (lane, y, results) -> comparison.run(y[0], date, forecast, results));
        Values order = found.result(1);
        Values ratio = Explained.by(
                batch,
                found.result(0),
                names -> equations(batch.series(), det, (int) order.get()[0], date, forecast, names));
        Outputs report = Outputs.of(
                Output.main("F", Tail.RIGHT, ratio)
                        .withPValue(Output.ASYMPTOTIC, batch.combine(found.result(0), order, (f, p) -> {
                            double restrictions = forecast ? length - date : terms + p;
                            return Distributions.fAbove(f, restrictions, length - 2 * p - terms - restrictions);
                        })),
                Output.estimate("n", batch.map(order, p -> length - p)),
                Output.estimate("lags", batch.map(order, p -> Math.max(0, p - 1))),
                Output.estimate("p", order),
                Output.date("break", batch.constant(date)));
        if (terms > 0 && length - date >= terms) {
            BreakModel model = det == Deterministic.TREND ? BreakModel.C : BreakModel.M;
            report.and(Curves.trend(batch, model, BreakForm.AO, List.of(batch.constant(date))));
        }
        return report.outputs();
    }

    private static List<Equation> equations(
            Signal y, Deterministic det, int p, int date, boolean forecast, SignalNames names) {
        int length = y.batch().length();
        List<Signal> terms = names.columns(y.batch(), det.terms());
        names.remark("the pooled regression comes first, then that up to observation " + date
                + (forecast ? "" : ", then that after it"));
        List<Equation> fits = new ArrayList<>(
                List.of(new Equation(y, terms, y, p, p, length, names), new Equation(y, terms, y, p, p, date, names)));
        if (!forecast) {
            fits.add(new Equation(y, terms, y, p, date, length, names));
        }
        return fits;
    }

    /** Fits the default maximum to the shorter regime. */
    private static int mostOrder(Options options, LagRule rule, int length, int terms, boolean forecast) {
        if (rule.limit() != LagRule.AUTOMATIC) {
            return rule.limit() + 1;
        }
        int date = Dates.known(options, length, 1, 1);
        return 1 + rule.most(length, forecast ? date - 1 : Math.min(date - 1, length - date), terms + 1, 1);
    }

    /** With p above 0 the regression is written as dy[t] on y[t-1], the terms and p - 1 lags of dy. */
    private static final class Comparison {
        private final LagRule rule;
        private final int most;
        private final LagChooser chooser;
        private final LaggedFit regression;
        private final double[] response;
        private final double[][] columns;

        Comparison(int terms, LagRule rule, int most, int length) {
            this.rule = rule;
            this.most = most;
            chooser = new LagChooser(rule.criterion(), length - most, terms + 1, 1, most - 1);
            regression = new LaggedFit(terms + most);
            response = new double[length];
            columns = new double[terms + Math.min(1, most)][length];
        }

        /** Writes F and p. */
        void run(double[] y, int date, boolean forecast, double[] results) {
            for (int row = Math.min(1, most); row < y.length; row++) {
                columns[0][row] = most == 0 ? 0 : y[row - 1];
                response[row] = y[row] - columns[0][row];
            }
            int p = rule.isFixed() ? most : 1 + chooser.choose(solve(most, most, y.length));
            LeastSquares pooled = solve(p, p, y.length);
            double restricted = pooled.rss();
            int restrictions = forecast ? y.length - date : pooled.columns();
            int degrees = pooled.rows() - pooled.columns() - restrictions;
            double free = solve(p, p, date).rss()
                    + (forecast ? 0 : solve(p, date, y.length).rss());
            results[0] = (restricted - free) / restrictions / (free / degrees);
            results[1] = p;
        }

        /** The trend is centred on the rows that are fitted, so that a short regime is well conditioned too. */
        private LeastSquares solve(int p, int from, int to) {
            int constant = Math.min(1, most);
            for (int j = constant; j < columns.length; j++) {
                for (int row = from; row < to; row++) {
                    columns[j][row] = j == constant ? 1 : (row - 0.5 * (from + to - 1)) / response.length;
                }
            }
            return regression.solve(response, columns, Math.max(0, p - 1), from, to);
        }
    }
}
