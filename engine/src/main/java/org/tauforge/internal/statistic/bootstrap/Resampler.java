package org.tauforge.internal.statistic.bootstrap;

import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.regression.LagRule;

/** A bootstrap scheme: it fits the null to a sample and draws new samples from the fit. An immutable value. */
@FunctionalInterface
public interface Resampler {
    /** Returns a workspace for one sample at a time. */
    Fit open(Dimensions dimensions);

    /**
     * Says whether the statistic's bootstrap distribution is nearly the same in every sample, as the warp-speed method
     * takes it to be. It is so if shocks are drawn with replacement and nothing else is fitted.
     */
    default boolean suitsWarpSpeed() {
        return false;
    }

    /** Returns the scheme for one of the test's statistics, which may have a null of its own. */
    default Resampler forStatistic(String name) {
        return this;
    }

    /** A scheme that fits an autoregression, whose order a user may set. */
    interface Autoregressive extends Resampler {
        Resampler withOrder(LagRule order);
    }

    /** Says whether it can resample a panel whose units have different dates. */
    default boolean takesUnbalanced() {
        return false;
    }

    /** The null as fitted to one sample. Arrays are ordinary ones, a series each. */
    interface Fit {
        /** Fits the null, and says whether it could. The arrays are reused afterwards: copy what is needed. */
        boolean fit(double[][] series);

        void draw(UniformRandomProvider random, double[][] out);

        /** Draws a resample in each lane of a strip, with the digits of one drawn alone. */
        default void draw(Resamples into, Strip strip) {
            into.oneByOne(this, strip);
        }
    }
}
