package org.tauforge.internal.catalogue.breaks;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.BreakRegression;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.BrokenTrend;
import org.tauforge.internal.search.dates.Curves;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.LevelFit;
import org.tauforge.internal.search.dates.Scan;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.syntax.InPrint;

/**
 * Which form a known shift in level takes. The distributed outlier, y[t] on 1, t, y[t-1..t-p] and DU[t..t-p], nests the
 * innovational one, with no lag of DU, and the additive one, an autoregression in y - shift DU. Each is tested against it by
 * F = ((RSS0 - RSS) / p) / (RSS / (n - 2p - 3)), and BIC ranks all three.
 */
public final class OutlierForm implements Scan.Work {
    private static final Option<BreakModel> MODEL =
            BreakModel.option("A with a trend, M without", BreakModel.A, BreakModel.M);

    private static final Option<BreakForm> FORM = Option.choice(
            "form", "the null form, innovational or additive", BreakForm.IO, List.of(BreakForm.IO, BreakForm.AO));

    private static final Option<Integer> ORDER = LevelsOrder.option(1);

    public static final TestDefinition TEST = TestDefinition.named("outlier-form", "The form of a known shift in level")
            .inPrint(InPrint.as("Outlier form"))
            .by("after Perron (1989)")
            .nullHypothesis("the series is stationary, and its shift has the named form")
            .against("the shift has dynamics of its own: a distributed outlier")
            .checkedAgainst("the F distribution")
            .neverCompared()
            .remark("Adaptation: the null is simulated from an AR(1) with coefficient 0.5 and a shift of 5.")
            .nullProcess(OutlierForm::nullProcess)
            .options(MODEL, FORM, Dates.BREAK, Dates.LAMBDA, ORDER)
            .options(LevelsOrder.unless(ORDER, Options.LAGS), LevelsOrder.unless(ORDER, Options.MAX_LAGS))
            .statistic(OutlierForm::open);

    private static final int RSS_IO = 0;
    private static final int RSS_AO = 1;
    private static final int RSS_DO = 2;
    private static final int LAGS = 3;

    /** The additive shift is sought this many residual deviations beyond its two natural estimates. */
    private static final double MARGIN = 5;

    private static final int GRID = 16;
    private static final int REFINEMENTS = 28;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final BreakRegression distributed;
    private final BreakRegression pulseless;
    private final BrokenTrend trend;
    private final int[] edges;
    private final double[] unshifted;

    private OutlierForm(BreakModel model, int date, int length, LagRule rule, int most) {
        distributed = new BreakRegression(model, BreakForm.DO, length, rule, most);
        pulseless = new BreakRegression(model, BreakForm.NO_PULSE, length, rule, most);
        trend = new BrokenTrend(model, distributed.sums());
        edges = new int[] {0, date, length};
        unshifted = new double[length];
    }

    private static String nullProcess(Options options) {
        String date = options.find(Dates.BREAK)
                .map(String::valueOf)
                .orElse("floor(" + Numbers.text(options.find(Dates.LAMBDA).orElse(0.5)) + " * T + 1e-9)");
        return "e[t] ~ normal(0, 1); d[t] = 5 * (t > " + date + "); y[t] = 0.5 * y[t-1] + e[t] + d[t]"
                + (options.get(FORM) == BreakForm.AO ? " - 0.5 * d[t-1]" : "");
    }

    private static List<Output> open(Options options, Batch batch) {
        int length = batch.length();
        BreakModel model = options.get(MODEL);
        BreakSearch known =
                KnownBreakTests.placed(model, BreakForm.DO, LevelsOrder.lagRule(options, ORDER), options, length);
        int date = known.dates().get(0).first();
        int most = known.mostLags(length);
        Scan scan = new Scan(
                model.unbroken().removeFrom(batch.series()),
                LAGS + 1,
                () -> new OutlierForm(model, date, length, known.lagRule(), most));
        Comparison fits = new Comparison(batch, scan, model.terms(1));
        boolean additive = options.get(FORM) == BreakForm.AO;
        Output io = fits.test("F_io", RSS_IO, !additive);
        Output ao = fits.test("F_ao", RSS_AO, additive);
        return Outputs.of(additive ? ao : io, additive ? io : ao)
                .and(BreakSearch.estimates(batch, scan.result(LAGS)))
                .and(Output.date("break", batch.constant(date)))
                .and(List.of(fits.bic("bic_io", RSS_IO), fits.bic("bic_ao", RSS_AO), fits.bic("bic_do", RSS_DO)))
                .and(Curves.trend(batch, model, BreakForm.AO, List.of(batch.constant(date))))
                .outputs();
    }

    @Override
    public void run(double[] series, double[] results, double[] path) {
        distributed.load(series);
        int lags = distributed.chooseLags(edges);
        LevelFit free = distributed.at(edges, lags);
        pulseless.load(series);
        results[RSS_DO] = free.rss();
        results[RSS_IO] = pulseless.at(edges, lags).rss();
        results[RSS_AO] = leastAdditiveRss(series, lags, MARGIN * Math.sqrt(free.rss() / free.degrees()));
        results[LAGS] = lags;
    }

    /**
     * The best shift is near the jump at the date if the series is persistent, and near the gap between the regimes' lines
     * if it is not. There may be a local minimum at each, so a grid comes before the golden-section search.
     */
    private double leastAdditiveRss(double[] series, int lags, double margin) {
        int date = edges[1];
        trend.fitLevels(edges);
        double gap = trend.at(1, date) - trend.at(0, date);
        double jump = series[date] - series[date - 1];
        double step = (Math.abs(gap - jump) + 2 * margin) / GRID;
        double best = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int point = 0; point <= GRID; point++) {
            double shift = Math.min(gap, jump) - margin + point * step;
            double rss = additiveRss(series, lags, shift);
            if (rss < least) {
                least = rss;
                best = shift;
            }
        }
        double near = best - step;
        double far = best + step;
        double inner = far - GOLDEN * (far - near);
        double innerRss = additiveRss(series, lags, inner);
        for (int round = 0; round < REFINEMENTS; round++) {
            double trial = near + GOLDEN * (far - near);
            double rss = additiveRss(series, lags, trial);
            if (rss < innerRss) {
                near = inner;
                inner = trial;
                innerRss = rss;
            } else {
                far = near;
                near = trial;
            }
        }
        return Math.min(least, innerRss);
    }

    private double additiveRss(double[] series, int lags, double shift) {
        for (int row = 0; row < series.length; row++) {
            unshifted[row] = series[row] - (row < edges[1] ? 0 : shift);
        }
        pulseless.load(unshifted);
        return pulseless.withoutBreaks(lags).rss();
    }

    /** Turns the three sums of squares into outputs. */
    private record Comparison(Batch batch, Scan scan, int terms) {
        Output test(String name, int restricted, boolean main) {
            Values lags = scan.result(LAGS);
            Values excess = batch.combine(scan.result(restricted), scan.result(RSS_DO), (own, free) -> own / free - 1);
            Values f = batch.combine(excess, lags, (share, k) -> share * degrees(k) / (k + 1));
            Values pValue = batch.combine(f, lags, (value, k) -> Distributions.fAbove(value, k + 1, degrees(k)));
            return main
                    ? Output.main(name, Tail.RIGHT, f).withPValue(Output.ASYMPTOTIC, pValue)
                    : Output.followUp(name, Tail.RIGHT, f, pValue);
        }

        Output bic(String name, int form) {
            return Output.estimate(name, batch.combine(scan.result(form), scan.result(LAGS), (rss, k) -> {
                double rows = batch.length() - k - 1;
                double coefficients = terms + (form == RSS_DO ? 2 : 1) * (k + 1);
                return rows * StrictMath.log(rss / rows) + coefficients * StrictMath.log(rows);
            }));
        }

        private double degrees(double lags) {
            return batch.length() - 3 * (lags + 1) - terms;
        }
    }
}
