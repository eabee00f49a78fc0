package org.tauforge.internal.catalogue.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SignalNames;

/**
 * The sequential test for the number of unit roots, of which there are at most p.
 *
 * <p>With D the difference, {@code t}<i>d</i> is the t ratio of the first regressor in the regression of D^p y[t] on
 * D^(d-1) y[t-1], ..., D^(p-1) y[t-1], the deterministic terms and lags of D^p y. It tests d roots against d - 1. Going
 * down from d = p, {@code roots} is the first d whose ratio is not below its critical value, or 0.
 */
public final class DickeyPantula {
    private static final Option<Deterministic> DET = Options.det(Deterministic.NONE, Deterministic.CONSTANT);
    private static final Option<Integer> ORDER = Option.whole("order", "the most unit roots entertained", "3", 1, 6);
    private static final Option<Double> SIGNIFICANCE =
            Option.number("significance", "the level of each step when the roots are counted", "0.05", 0.001, 0.5);

    public static final TestDefinition TEST = TestDefinition.named("dickey-pantula", "Dickey-Pantula sequential test")
            .by("Dickey and Pantula (1987)")
            .otherNull("the series has d unit roots (statistics t3, t2, t1 for d = 3, 2, 1)")
            .against("it has d - 1")
            .checkedAgainst("R lm on the formula; each step's size at its own number of roots")
            .neverCompared()
            .remark("Read the statistics from the highest d down, and stop at the first that does not reject.")
            // Named again to drop the sieve bootstraps, which impose exactly one root.
            .nullProcess(unused -> "random-walk")
            .options(DET, ORDER, Options.LAGS.withDefault("0"), Options.MAX_LAGS, SIGNIFICANCE)
            .statistic(DickeyPantula::open);

    /** The test of one number of roots. */
    private record Step(Options options, int roots) {
        Regression onData(Signal y) {
            return regression(differenced(y, roots - 1));
        }

        /** With d roots the (d-1)th difference is a random walk, for which a walk of the same length stands. */
        Values onWalk(Signal walk) {
            return regression(walk.lag(roots - 1)).t(0);
        }

        private Regression regression(Signal x) {
            Deterministic det = options.get(DET);
            List<Signal> regressors =
                    regressors(roots == 1 ? det.removeFrom(x) : x, x, Basis.signals(x.batch(), det.terms()));
            return Regression.augmented(differenced(x, depth()), regressors, options.lagRule());
        }

        List<Equation> equation(Signal y, SignalNames names) {
            Signal x = differenced(y, roots - 1);
            Signal response = differenced(x, depth());
            List<Signal> terms = names.columns(y.batch(), options.get(DET).terms());
            return Equation.like(onData(y), response, regressors(x, x, terms), response, names);
        }

        private List<Signal> regressors(Signal level, Signal x, List<Signal> terms) {
            List<Signal> regressors = new ArrayList<>(List.of(level.lag(1)));
            for (int times = 1; times < depth(); times++) {
                regressors.add(differenced(x, times).lag(1));
            }
            regressors.addAll(terms);
            return regressors;
        }

        private int depth() {
            return options.get(ORDER) - roots + 1;
        }
    }

    private DickeyPantula() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal y = batch.series();
        Outputs report = new Outputs();
        List<Values> margins = new ArrayList<>();
        for (int roots = options.get(ORDER); roots >= 1; roots--) {
            Step step = new Step(options, roots);
            Values ratio = Explained.by(batch, step.onData(y).t(0), names -> equations(step, y, names));
            report.and(Output.main("t" + roots, Tail.LEFT, ratio).underNull(step.onWalk(y)));
            Values critical = WalkQuantile.of(batch, step, step::onWalk, options.get(SIGNIFICANCE));
            margins.add(batch.combine(ratio, critical, (t, bound) -> t - bound));
        }
        return report.and(new Step(options, 1).onData(y).estimates())
                .and(Output.estimate("roots", roots(batch, margins)))
                .outputs();
    }

    /** One step's regression comes first, and then the others' in the order of testing. */
    private static List<Equation> equations(Step chief, Signal y, SignalNames names) {
        return IntStream.concat(
                        IntStream.of(chief.roots()),
                        IntStream.iterate(chief.options().get(ORDER), d -> d >= 1, d -> d - 1))
                .distinct()
                .mapToObj(roots -> new Step(chief.options(), roots).equation(y, names))
                .flatMap(List::stream)
                .toList();
    }

    private static Signal differenced(Signal x, int times) {
        return times == 0 ? x : differenced(x, times - 1).difference();
    }

    /** Takes each step's ratio less its critical value, in order. A step after the deciding one may fail without harm. */
    private static Values roots(Batch batch, List<Values> margins) {
        return batch.values(out -> {
            for (int lane = 0; lane < out.length; lane++) {
                int rejected = 0;
                while (rejected < margins.size() && margins.get(rejected).get()[lane] < 0) {
                    rejected++;
                }
                boolean failed = rejected < margins.size()
                        && Double.isNaN(margins.get(rejected).get()[lane]);
                out[lane] = failed ? Double.NaN : margins.size() - rejected;
            }
        });
    }
}
