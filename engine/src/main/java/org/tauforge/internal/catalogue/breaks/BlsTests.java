package org.tauforge.internal.catalogue.breaks;

import java.util.List;
import java.util.function.Supplier;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.BreakRegression;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.Curves;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.LevelFit;
import org.tauforge.internal.search.dates.RunningSums;
import org.tauforge.internal.search.dates.Scan;
import org.tauforge.internal.search.dates.SequentialScan;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * The tests of Banerjee, Lumsdaine and Stock (1992): the Dickey-Fuller regression with a trend on growing windows, on
 * moving windows, or on the whole sample with a break dummy at each date. Lags are chosen once, on the whole sample.
 */
public final class BlsTests {
    /** The lagged level, the constant and the trend. */
    private static final int REGRESSORS = 3;

    private static final Option<Double> START =
            Option.number("start", "the first window, as a share of T", "0.25", 0, 1);

    private static final Option<Double> WINDOW =
            Option.number("window", "the window, as a share of T; by default a third", null, 0, 1);

    private static final Option<BreakModel> MODEL =
            BreakModel.option("what breaks: A the level, B the slope", BreakModel.A, BreakModel.B);

    public static final TestDefinition RECURSIVE = declare("recursive", START)
            .checkedAgainst("statsmodels on each window; no published figure was found")
            .statistic((options, batch) -> windows(options, batch, options.get(START), false));

    public static final TestDefinition ROLLING = declare("rolling", WINDOW)
            .checkedAgainst("statsmodels on each window; no published figure was found")
            .statistic((options, batch) ->
                    windows(options, batch, options.find(WINDOW).orElse(1.0 / 3), true));

    public static final TestDefinition SEQUENTIAL = declare("sequential", MODEL, Options.TRIM)
            .against("the series is stationary around a trend that breaks once")
            .checkedAgainst("urca, for the least tau")
            .remark("Adaptation: Quandt's ratio takes one error variance for both regimes.")
            .statistic(BlsTests::sequential);

    private BlsTests() {}

    private static TestDefinition.Builder declare(String kind, Option<?>... own) {
        return TestDefinition.named("bls-" + kind, "Banerjee-Lumsdaine-Stock, " + kind)
                .by("Banerjee, Lumsdaine and Stock (1992)")
                .neverCompared()
                .nullHypothesis("the series has a unit root throughout, and no break")
                .against("the series is stationary around a trend in at least part of the sample")
                .options(own)
                .options(Options.LAGS, Options.MAX_LAGS);
    }

    /** Returns what makes workspaces whose lags fit the shortest stretch that is regressed alone. */
    private static Supplier<BreakRegression> regressions(BreakModel model, Options options, int length, int shortest) {
        LagRule rule = options.lagRule();
        int most = rule.most(length, shortest - 1, REGRESSORS, 1);
        RunningSums.requireSpace(length, most);
        return () -> new BreakRegression(model, BreakForm.NO_PULSE, length, rule, most);
    }

    private static List<Output> windows(Options options, Batch batch, double share, boolean rolling) {
        int width = Dates.share(share, batch.length());
        Supplier<BreakRegression> regressions = regressions(BreakModel.A, options, batch.length(), width);
        Scan scan = new Scan(
                Deterministic.TREND.removeFrom(batch.series()),
                Windows.RESULTS,
                () -> new Windows(regressions.get(), width, rolling));
        Values least = scan.result(Windows.MIN_TAU);
        Values greatest = scan.result(Windows.MAX_TAU);
        return Outputs.of(
                        Output.main("tau_min", Tail.LEFT, least),
                        Output.extra("tau_max", Tail.LEFT, greatest),
                        Output.extra("tau_diff", Tail.RIGHT, batch.combine(greatest, least, (a, b) -> a - b)),
                        Output.estimate("n", scan.result(Windows.ROWS)),
                        Output.estimate("lags", scan.result(Windows.LAGS)),
                        Output.date("break", scan.result(Windows.END)),
                        scan.path())
                .outputs();
    }

    private static List<Output> sequential(Options options, Batch batch) {
        int length = batch.length();
        BreakModel model = options.get(MODEL);
        Dates dates = Dates.trimmed(options.get(Options.TRIM), length);
        Supplier<BreakRegression> regressions = regressions(model, options, length, length / 2);
        Signal detrended = Deterministic.TREND.removeFrom(batch.series());
        Scan scan = new Scan(
                detrended, SequentialScan.RESULTS, () -> new SequentialScan(regressions.get(), dates, length, false));
        Scan quandt = new Scan(detrended, 1, () -> new Quandt(regressions.get(), dates, length));
        Values date = scan.result(SequentialScan.DATE_OF_MIN_TAU);
        return Outputs.of(
                        Output.main("tau_min", Tail.LEFT, scan.result(SequentialScan.MIN_TAU)),
                        Output.extra("F_max", Tail.RIGHT, scan.result(SequentialScan.MAX_F)),
                        Output.extra("tau_at_F_max", Tail.LEFT, scan.result(SequentialScan.TAU_AT_MAX_F)),
                        Output.extra("quandt", Tail.RIGHT, quandt.result(0)))
                .and(BreakSearch.estimates(batch, scan.result(SequentialScan.LAGS)))
                .and(Output.date("break", date))
                .and(scan.path())
                .and(Curves.trend(batch, model, BreakForm.NO_PULSE, List.of(date)))
                .outputs();
    }

    /** Tau on each window, taken as a sample of its own and dated by its last observation. */
    private static final class Windows implements Scan.Work {
        static final int MIN_TAU = 0;
        static final int MAX_TAU = 1;
        static final int END = 2;
        static final int ROWS = 3;
        static final int LAGS = 4;
        static final int RESULTS = 5;

        private final BreakRegression regression;
        private final int width;
        private final boolean rolling;
        private final int[] edges = new int[2];

        Windows(BreakRegression regression, int width, boolean rolling) {
            this.regression = regression;
            this.width = width;
            this.rolling = rolling;
        }

        @Override
        public void run(double[] series, double[] results, double[] path) {
            regression.load(series);
            int lags = regression.chooseLagsWithoutBreaks();
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int end = width; end <= series.length; end++) {
                edges[0] = (rolling ? end - width : 0) + lags + 1;
                edges[1] = end;
                double square = regression.at(edges, lags).signedSquare();
                if (square < least) {
                    results[END] = end;
                    results[ROWS] = end - edges[0];
                }
                least = Math.min(least, square);
                greatest = Math.max(greatest, square);
                if (path.length > 0) {
                    path[end - 1] = LevelFit.tau(square);
                }
            }
            results[MIN_TAU] = LevelFit.tau(least);
            results[MAX_TAU] = LevelFit.tau(greatest);
            results[LAGS] = lags;
        }
    }

    /** The greatest n ln(RSS / (RSS1 + RSS2)) over the dates that leave both regimes room for a regression. */
    private static final class Quandt implements Scan.Work {
        private final BreakRegression regression;
        private final Dates dates;
        private final int[] before = new int[2];
        private final int[] after;

        Quandt(BreakRegression regression, Dates dates, int length) {
            this.regression = regression;
            this.dates = dates;
            after = new int[] {0, length};
        }

        @Override
        public void run(double[] series, double[] results, double[] path) {
            regression.load(series);
            int lags = regression.chooseLagsWithoutBreaks();
            int rows = REGRESSORS + lags + SampleTooShortException.LEAST_DEGREES;
            int last = Math.min(dates.last(), series.length - rows);
            double least = Double.POSITIVE_INFINITY;
            for (int date = Math.max(dates.first(), lags + 1 + rows); date <= last; date++) {
                before[1] = date;
                after[0] = date;
                double first = regression.at(before, lags).rss();
                least = Math.min(least, first + regression.at(after, lags).rss());
            }
            results[0] = (series.length - lags - 1)
                    * StrictMath.log(regression.withoutBreaks(lags).rss() / least);
        }
    }
}
