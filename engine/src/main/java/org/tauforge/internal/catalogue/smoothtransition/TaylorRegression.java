package org.tauforge.internal.catalogue.smoothtransition;

import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The second step of the Taylor-expansion tests: dv[t] on powers of v[t-1] and p lags of dv, with no constant, over
 * t = p+2..T, where v is the series less its deterministic terms.
 */
public enum TaylorRegression {
    /** The t ratio of v[t-1]. */
    LINEAR {
        @Override
        public Outputs open(Signal v, Options options) {
            return tRatio(regress(v, options, 1));
        }
    },

    /** The t ratio of v[t-1]^3. */
    KSS {
        @Override
        public Outputs open(Signal v, Options options) {
            return tRatio(regress(v, options, 3));
        }
    },

    /** The F statistic of v[t-1]^3 and v[t-1]^4, and that of the second alone, for symmetry. */
    SOLLIS {
        @Override
        public Outputs open(Signal v, Options options) {
            Regression regression = regress(v, options, 3, 4);
            Values symmetry = regression.values(fit -> square(fit.t(1)));
            Values pValue =
                    regression.values(fit -> Distributions.fAbove(square(fit.t(1)), 1, fit.rows() - fit.columns()));
            return Outputs.of(
                            Output.main("F", Tail.RIGHT, regression.values(fit -> fit.waldOfFirst(2) / 2)),
                            Output.followUp("F_symmetry", Tail.RIGHT, symmetry, pValue)
                                    .describedAs(
                                            "tests symmetric against asymmetric adjustment, and applies once the null is rejected"))
                    .and(regression.estimates());
        }
    },

    /** The Wald statistic of v[t-1]^3 and v[t-1]^2, one-sided in the first (Abadir and Distaso 2007). */
    KRUSE {
        @Override
        public Outputs open(Signal v, Options options) {
            Regression regression = regress(v, options, 3, 2);
            boolean full = options.get(FORM) == Form.FULL;
            Values tau = regression.values(fit -> {
                double t = fit.t(0);
                double oneSided = square(Math.min(t, 0));
                return full ? fit.waldOfFirst(2) - square(t) + oneSided : oneSided;
            });
            return Outputs.of(Output.main("tau", Tail.RIGHT, tau)).and(regression.estimates());
        }
    };

    public static final Option<Form> FORM =
            Option.choice("form", "one-term drops the two-sided part, to reproduce tables that did so", Form.FULL);

    public static final Option<Presample> PRESAMPLE = Option.choice(
            "presample", "zero puts v[0] = 0 before the residuals, to reproduce tables that did so", Presample.NONE);

    /** The Kruse statistic, or the part of it that some tables kept. */
    public enum Form {
        FULL,
        ONE_TERM
    }

    /** What comes before the first residual. */
    public enum Presample {
        NONE,
        ZERO
    }

    public abstract Outputs open(Signal v, Options options);

    private static Regression regress(Signal v, Options options, int... powers) {
        boolean zero = options.get(PRESAMPLE) == Presample.ZERO;
        Signal lagged = zero ? v.lag(1).zeroFilled() : v.lag(1);
        Signal change = zero ? v.minus(lagged) : v.difference();
        return Regression.augmented(
                change, IntStream.of(powers).mapToObj(lagged::power).toList(), options.lagRule());
    }

    private static Outputs tRatio(Regression regression) {
        return Outputs.of(Output.main("t", Tail.LEFT, regression.t(0))).and(regression.estimates());
    }

    private static double square(double x) {
        return x * x;
    }
}
