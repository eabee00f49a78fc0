package org.tauforge.internal.catalogue.threshold;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.search.thresholds.Ranking;
import org.tauforge.internal.search.thresholds.RegimeFit;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.LinearBootstrap;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.SignalNames;

/**
 * The Caner-Hansen tests: dy[t] on y[t-1], the deterministic terms and lags of dy, with every coefficient switching as
 * z = y[t-1] - y[t-1-m] is below r or not. The threshold r, and the delay m if it is not given, minimise the RSS.
 *
 * <p>{@code t1} and {@code t2} are the t ratios of y[t-1] in the lower and upper regimes, on a pooled variance. {@code R2}
 * sums their squares, and {@code R1} only those of negative ratios. {@code W} = n (linear RSS / RSS - 1) tests for a
 * threshold.
 */
public final class CanerHansen {
    private static final String AUTO = "auto";
    private static final Option<OptionalInt> DELAY = Option.of(
                    "delay",
                    "m in the transition variable y[t-1] - y[t-1-m], or auto for the best of 1..lags",
                    "1",
                    text -> text.equals(AUTO)
                            ? OptionalInt.empty()
                            : OptionalInt.of(Transition.DELAY.parser().apply(text)))
            .spelled(Map.of(AUTO, AUTO));

    public static final TestDefinition TEST = TestDefinition.named("caner-hansen", "Caner-Hansen threshold tests")
            .by("Caner and Hansen (2001)")
            .nullHypothesis("the series has a unit root (for W: the autoregression has no threshold)")
            .against("at least one of two regimes is stationary (for W: there is a threshold)")
            .checkedAgainst("simulated size and power; no published figure was found")
            .neverCompared()
            .remark("The usual bootstrap imposes the unit root. For W, and for W alone, also run the unrestricted one"
                    + " and keep the larger p-value.")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS, Options.TRIM, DELAY)
            .bootstrapByDefault(
                    LinearBootstrap.UNIT_ROOT,
                    options -> new LinearBootstrap(options.get(Options.DET), options.lagRule(), true))
            .bootstrap(
                    LinearBootstrap.UNRESTRICTED,
                    options -> new LinearBootstrap(options.get(Options.DET), options.lagRule(), false))
            .nullModel(NullModel.UNIT_ROOT)
            .statistic((options, batch) -> new CanerHansen(options, batch).outputs());

    private static final int T_LOWER = 0;
    private static final int T_UPPER = 1;
    private static final int WALD = 2;
    private static final int THRESHOLD = 3;
    private static final int CHOSEN_DELAY = 4;

    private final SearchRows rows;
    private final int terms;
    private final double trim;
    private final List<Transition> candidates;
    private final RegimeFit regime;
    private final Ranking ranking;
    private final double[] keys;
    private final double[] upperRss;
    private final double[] upperT;
    private double leastRss;

    private CanerHansen(Options options, Batch batch) {
        Deterministic det = options.get(Options.DET);
        OptionalInt delay = options.get(DELAY);
        terms = det.terms().size();
        trim = options.get(Options.TRIM);
        // Each regime has its own terms, so adjusting the series first changes no statistic and helps the conditioning.
        rows = new SearchRows(
                det.removeFrom(batch.series()), longChange(delay.orElse(1)), options.lagRule(), 2 * (terms + 1), 2);
        candidates = IntStream.rangeClosed(delay.orElse(1), delay.orElse(Math.max(1, rows.mostLags())))
                .mapToObj(CanerHansen::longChange)
                .toList();
        regime = new RegimeFit(rows, terms);
        ranking = new Ranking(batch.length());
        keys = new double[batch.length()];
        upperRss = new double[batch.length()];
        upperT = new double[batch.length()];
    }

    private static Transition longChange(int delay) {
        return new Transition(Transition.Form.LONG_CHANGE, delay);
    }

    private List<Output> outputs() {
        Batch batch = rows.batch();
        List<Values> found = rows.search(CHOSEN_DELAY + 1, this::search);
        Values lower = found.get(T_LOWER);
        Values upper = found.get(T_UPPER);
        Values r1 = batch.combine(lower, upper, (a, b) -> squares(Math.min(a, 0), Math.min(b, 0)));
        return Outputs.of(
                        Output.main("R1", Tail.RIGHT, Explained.by(batch, r1, names -> equation(found, names))),
                        Output.extra("R2", Tail.RIGHT, batch.combine(lower, upper, CanerHansen::squares)),
                        Output.extra("t1", Tail.LEFT, lower),
                        Output.extra("t2", Tail.LEFT, upper),
                        Output.extra("W", Tail.RIGHT, found.get(WALD)),
                        Output.estimate("threshold", found.get(THRESHOLD)),
                        Output.estimate("delay", found.get(CHOSEN_DELAY)))
                .and(rows.estimates())
                .outputs();
    }

    private List<Equation> equation(List<Values> found, SignalNames names) {
        double r = found.get(THRESHOLD).get()[0];
        return rows.switching(
                List.of(
                        new SearchRows.Regressor("(z < threshold)", (v, z) -> z < r ? 1 : 0),
                        new SearchRows.Regressor("(z >= threshold)", (v, z) -> z >= r ? 1 : 0)),
                longChange((int) found.get(CHOSEN_DELAY).get()[0]),
                Deterministic.TREND.terms().subList(0, terms),
                names);
    }

    private static double squares(double a, double b) {
        return a * a + b * b;
    }

    private void search(double[] results) {
        leastRss = Double.NaN;
        int tried = Math.min(candidates.size(), Math.max(1, rows.lags()));
        for (int j = 0; j < tried; j++) {
            candidates.get(j).fill(rows.series(), keys.length - rows.count(), keys);
            ranking.sort(keys, rows.count());
            fitUpperRegimes();
            fitLowerRegimes(candidates.get(j).delay(), results);
        }
        if (!Double.isNaN(leastRss)) {
            double standardError = Math.sqrt(leastRss / (rows.count() - 2 * (terms + rows.lags() + 1)));
            results[T_LOWER] /= standardError;
            results[T_UPPER] /= standardError;
            // The lower regime has grown to hold every row, and so is the linear model.
            results[WALD] = rows.count() * (regime.solve() / leastRss - 1);
        }
    }

    private void fitUpperRegimes() {
        int margin = ranking.margin(trim);
        regime.clear();
        for (int split = rows.count() - 1; split >= margin; split--) {
            regime.add(ranking.row(split));
            upperRss[split] = ranking.allows(split, margin) ? regime.solve() : Double.NaN;
            upperT[split] = Double.isNaN(upperRss[split]) ? Double.NaN : regime.scaledT();
        }
    }

    private void fitLowerRegimes(int delay, double[] results) {
        int margin = ranking.margin(trim);
        regime.clear();
        for (int split = 1; split <= rows.count(); split++) {
            regime.add(ranking.row(split - 1));
            double rss = ranking.allows(split, margin) ? regime.solve() + upperRss[split] : Double.NaN;
            if (Best.isLess(rss, leastRss)) {
                leastRss = rss;
                results[T_LOWER] = regime.scaledT();
                results[T_UPPER] = upperT[split];
                results[THRESHOLD] = ranking.key(split);
                results[CHOSEN_DELAY] = delay;
            }
        }
    }
}
