package org.tauforge.internal.catalogue.threshold;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The Enders-Granger test: dv[t] on I v[t-1], (1 - I) v[t-1] and lags of dv, where I is 1(v[t-1] >= 0) for the TAR model
 * and 1(dv[t-1] >= 0) for the momentum one.
 *
 * <p>{@code Phi} is the F statistic that both slopes are zero, and {@code F_symmetry} that they are equal.
 */
public final class EndersGranger {
    private static final Option<Regimes> MODEL =
            Option.choice("model", "whether the regime follows the last level or the last change", Regimes.TAR);
    private static final Option<Presample> PRESAMPLE = Option.choice(
                    "presample",
                    "for m-tar without lags, zero keeps t = 2 by taking dv[1] = 0, and none drops it",
                    Presample.ZERO)
            .needs(
                    "model=m-tar and lags=0",
                    options -> options.get(MODEL) != Regimes.TAR
                            && options.lagRule().equals(LagRule.NONE));

    public static final TestDefinition TEST = TestDefinition.named(
                    "enders-granger", "Enders-Granger test against TAR and M-TAR")
            .by("Enders and Granger (1998)")
            .against("the series is stationary, with adjustment that may be asymmetric")
            .checkedAgainst("the paper's demeaned and detrended tables, second-hand")
            .remark("Adaptation: m-tar puts t = 2 in the upper regime, since the published table has T - 1 rows. A path"
                    + " that stays in one regime has no statistic, and is counted as failed.")
            .options(Options.DET, MODEL, Options.LAGS, Options.MAX_LAGS, PRESAMPLE)
            .statistic(EndersGranger::open);

    private enum Regimes {
        TAR,
        M_TAR
    }

    private enum Presample {
        NONE,
        ZERO
    }

    private record UpperLevel(Signal level, Signal transition) {}

    private EndersGranger() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal v = options.get(Options.DET).removeFrom(batch.series());
        Signal change =
                options.get(PRESAMPLE) == Presample.ZERO ? v.difference().zeroFilled() : v.difference();
        Signal upper = whereNotNegative(v, options.get(MODEL) == Regimes.TAR ? v : change);
        // These span what the two regimes do, and the second's coefficient is the difference of the slopes.
        Regression regression =
                Regression.augmented(v.difference(), List.of(v.lag(1), upper.lag(1)), options.lagRule());
        Values phi = Explained.by(batch, regression.values(fit -> fit.waldOfFirst(2) / 2), names -> {
            names.detrended(v);
            String meaning = "above is the level where " + (options.get(MODEL) == Regimes.TAR ? "it" : "its change")
                    + " is not negative, and otherwise 0; below is the rest of the level";
            List<Signal> regimes = List.of(
                    names.define(upper, "above", meaning).lag(1),
                    names.define(v.minus(upper), "below", meaning).lag(1));
            return Equation.like(regression, v.difference(), regimes, v.difference(), names);
        });
        Values symmetry = regression.f(1);
        Values degrees = regression.values(fit -> fit.rows() - fit.columns());
        return Outputs.of(
                        Output.main("Phi", Tail.RIGHT, phi),
                        Output.followUp(
                                        "F_symmetry",
                                        Tail.RIGHT,
                                        symmetry,
                                        batch.combine(symmetry, degrees, (f, left) -> Distributions.fAbove(f, 1, left)))
                                .describedAs(
                                        "tests symmetric against asymmetric adjustment, and applies once the null is rejected"))
                .and(regression.estimates())
                .outputs();
    }

    private static Signal whereNotNegative(Signal level, Signal transition) {
        int first = transition.firstRow();
        return level.batch().derive(new UpperLevel(level, transition), first, out -> {
            double[] levels = level.get();
            double[] transitions = transition.get();
            for (int at = level.at(first); at < out.length; at++) {
                out[at] = transitions[at] >= 0 ? levels[at] : 0;
            }
        });
    }
}
