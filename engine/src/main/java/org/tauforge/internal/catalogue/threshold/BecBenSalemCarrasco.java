package org.tauforge.internal.catalogue.threshold;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.search.thresholds.Ranking;
import org.tauforge.internal.search.thresholds.RegimeFit;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The Bec-Ben Salem-Carrasco test: dv[t] on a constant, v[t-1] and lags of dv, separately for v[t-1] at most -r, between
 * -r and r, and at least r. Under the null the three slopes of v[t-1] are zero, and all else still switches.
 *
 * <p>With q the sup over r of RSS0 / RSS, the statistics are n (q - 1), n (1 - 1/q) and n ln q.
 */
public final class BecBenSalemCarrasco {
    public static final TestDefinition TEST = TestDefinition.named(
                    "bec-ben-salem-carrasco", "Bec-Ben Salem-Carrasco test against a three-regime SETAR")
            .by("Bec, Ben Salem and Carrasco (2004)")
            .against("the series is a stationary SETAR process with a band around its mean")
            .checkedAgainst("tsDyn; the paper's critical values, as tsDyn quotes them")
            .remark("Adaptation: a threshold is skipped if it leaves a regime no more rows than regressors.")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS, Options.TRIM)
            .statistic((options, batch) -> new BecBenSalemCarrasco(options, batch).outputs());

    private static final Transition DISTANCE = new Transition(Transition.Form.DISTANCE, 1);
    private static final int REGIMES = 3;

    private static final int WALD = 0;
    private static final int LM = 1;
    private static final int LR = 2;
    private static final int THRESHOLD = 3;

    private final SearchRows rows;
    private final double trim;
    private final Ranking ranking;
    private final RegimeFit middle;
    private final OuterRegime lower;
    private final OuterRegime upper;
    private final double[] outerRss;
    private final double[] outerUnitRootRss;

    private BecBenSalemCarrasco(Options options, Batch batch) {
        rows = new SearchRows(
                options.get(Options.DET).removeFrom(batch.series()), DISTANCE, options.lagRule(), 2 * REGIMES, REGIMES);
        trim = options.get(Options.TRIM);
        ranking = new Ranking(batch.length());
        middle = new RegimeFit(rows, 1);
        lower = new OuterRegime(new RegimeFit(rows, 1));
        upper = new OuterRegime(new RegimeFit(rows, 1));
        outerRss = new double[batch.length()];
        outerUnitRootRss = new double[batch.length()];
    }

    private List<Output> outputs() {
        List<Values> found = rows.search(THRESHOLD + 1, this::search);
        Values wald = Explained.by(
                rows.batch(),
                found.get(WALD),
                names -> equation(found.get(THRESHOLD).get()[0], names));
        return Outputs.of(
                        Output.main("sup_Wald", Tail.RIGHT, wald),
                        Output.extra("sup_LM", Tail.RIGHT, found.get(LM)),
                        Output.extra("sup_LR", Tail.RIGHT, found.get(LR)),
                        Output.estimate("threshold", found.get(THRESHOLD)))
                .and(rows.estimates())
                .outputs();
    }

    private List<Equation> equation(double r, SignalNames names) {
        return rows.switching(
                List.of(
                        new SearchRows.Regressor("(%s <= -threshold)", (v, z) -> v <= -r ? 1 : 0),
                        new SearchRows.Regressor("(z < threshold)", (v, z) -> z < r ? 1 : 0),
                        new SearchRows.Regressor("(%s >= threshold)", (v, z) -> v >= r ? 1 : 0)),
                DISTANCE,
                List.of(Term.CONSTANT),
                names);
    }

    private void search(double[] results) {
        int count = rows.count();
        ranking.sort(rows.transitions(), count);
        int margin = ranking.margin(trim);
        fitOuterRegimes(margin);
        middle.clear();
        double most = Double.NaN;
        for (int split = 1; split <= count - margin; split++) {
            middle.add(ranking.row(split - 1));
            if (ranking.allows(split, margin) && !Double.isNaN(outerRss[split])) {
                double rss = middle.solve() + outerRss[split];
                double ratio = (middle.unitRootRss() + outerUnitRootRss[split]) / rss;
                if (Best.isGreater(ratio, most)) {
                    most = ratio;
                    results[THRESHOLD] = ranking.key(split);
                }
            }
        }
        results[WALD] = count * (most - 1);
        results[LM] = count * (1 - 1 / most);
        results[LR] = count * StrictMath.log(most);
    }

    /** Narrows the band from outside. Each step moves one row to one outer regime, and leaves the other as it was. */
    private void fitOuterRegimes(int margin) {
        lower.clear();
        upper.clear();
        for (int split = rows.count() - 1; split >= margin; split--) {
            int row = ranking.row(split);
            (rows.levels()[row] < 0 ? lower : upper).add(row);
            outerRss[split] = lower.rss + upper.rss;
            outerUnitRootRss[split] = lower.unitRootRss + upper.unitRootRss;
        }
    }

    /** A regime that is solved again whenever it gains a row. */
    private static final class OuterRegime {
        private final RegimeFit fit;
        private double rss;
        private double unitRootRss;

        OuterRegime(RegimeFit fit) {
            this.fit = fit;
        }

        void clear() {
            fit.clear();
            rss = Double.NaN;
        }

        void add(int row) {
            fit.add(row);
            rss = fit.solve();
            unitRootRss = fit.unitRootRss();
        }
    }
}
