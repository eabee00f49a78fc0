package org.tauforge.internal.statistic.linear;

import java.util.ArrayList;
import org.tauforge.internal.statistic.Basis;
import org.tauforge.internal.statistic.Batch;
import org.tauforge.internal.statistic.Deterministic;
import java.util.List;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Output;
import org.tauforge.internal.statistic.Regression;
import org.tauforge.internal.statistic.Report;
import org.tauforge.internal.statistic.Signal;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.Values;

/**
 * The sequential test for the number of unit roots, of which there are at most p.
 *
 * <p>With D the difference, {@code t}<i>d</i> is the t ratio of the first regressor in the regression of D^p y[t] on
 * D^(d-1) y[t-1], ..., D^(p-1) y[t-1], the deterministic terms and lags of D^p y. It tests d roots against d - 1. Going
 * down from d = p, {@code roots} is the first d whose ratio is not below the Dickey-Fuller critical value, or 0.
 */
final class DickeyPantula {
    private static final Option<Deterministic> DET = Options.det(Deterministic.NONE, Deterministic.CONSTANT);
    private static final Option<Integer> ORDER = Option.whole("order", "the most unit roots entertained", "3", 1, 6);
    private static final Option<Double> SIGNIFICANCE = Option.number(
            "significance", "the level of each step when the roots are counted", "0.05", 0.0009, 0.5);

    static final TestDefinition TEST = TestDefinition.named("dickey-pantula", "Dickey-Pantula sequential test")
            .by("Dickey and Pantula (1987)")
            .nullHypothesis("the series has d unit roots (statistics t3, t2, t1 for d = 3, 2, 1)")
            .against("it has d - 1")
            .checkedAgainst("R lm on the formula; each step's size at its own number of roots")
            .remark("Read the statistics from the highest d down, and stop at the first that does not reject.")
            // Named again to drop the sieve bootstraps, which impose exactly one root.
            .nullProcess(unused -> "random-walk")
            .options(DET, ORDER, Options.LAGS, Options.MAX_LAGS, SIGNIFICANCE)
            .statistic(DickeyPantula::open);

    private DickeyPantula() {}

    private static List<Output> open(Options options, Batch batch) {
        int order = options.get(ORDER);
        Signal y = batch.series();
        Report report = new Report();
        List<Regression> steps = new ArrayList<>();
        for (int roots = order; roots >= 1; roots--) {
            Regression step = step(options, differenced(y, roots - 1), order - roots + 1);
            // With d roots the (d-1)th difference is a random walk, for which the null's own walk stands.
            Regression onWalk = step(options, y.lag(roots - 1), order - roots + 1);
            report.and(Output.main("t" + roots, Tail.LEFT, step.t(0)).underNull(onWalk.t(0)));
            steps.add(step);
        }
        Values critical = DickeyFullerQuantile.of(batch, options.get(DET), batch.length() - order, options.get(SIGNIFICANCE));
        return report.and(steps.get(order - 1).estimates())
                .and(Output.estimate("roots", roots(batch, steps, critical)))
                .and(Output.estimate("roots_cv", critical))
                .outputs();
    }

    /** Regresses the {@code depth}th difference of x on x[t-1] and its lower differences. */
    private static Regression step(Options options, Signal x, int depth) {
        Deterministic det = options.get(DET);
        List<Signal> regressors = new ArrayList<>();
        regressors.add((x.firstRow() == 0 ? det.removeFrom(x) : x).lag(1));
        for (int times = 1; times < depth; times++) {
            regressors.add(differenced(x, times).lag(1));
        }
        regressors.addAll(Basis.signals(x.batch(), det.terms()));
        return Regression.augmented(differenced(x, depth), regressors, options.lagRule());
    }

    private static Signal differenced(Signal x, int times) {
        return times == 0 ? x : differenced(x, times - 1).difference();
    }

    /** Takes the steps in the order that they are made. A step after the deciding one may fail without harm. */
    private static Values roots(Batch batch, List<Regression> steps, Values critical) {
        List<Values> ratios = steps.stream().map(step -> step.t(0)).toList();
        return batch.values(out -> {
            for (int lane = 0; lane < out.length; lane++) {
                int rejected = 0;
                while (rejected < ratios.size() && ratios.get(rejected).get()[lane] < critical.get()[lane]) {
                    rejected++;
                }
                boolean failed = rejected < ratios.size() && Double.isNaN(ratios.get(rejected).get()[lane]);
                out[lane] = failed ? Double.NaN : ratios.size() - rejected;
            }
        });
    }
}
