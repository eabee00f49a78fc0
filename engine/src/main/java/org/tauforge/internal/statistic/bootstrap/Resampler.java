package org.tauforge.internal.statistic.bootstrap;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.numerics.ResampleKernels.Strip;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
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

    /** A scheme that is wired to a batch of samples as a test is, and so fits and draws all its lanes at once. */
    interface Wired extends Resampler {
        InLanes wire(Batch samples);

        @Override
        default Fit open(Dimensions dimensions) {
            Batch sample = Batch.single(dimensions, 0);
            InLanes resamples = wire(sample);
            return new Fit() {
                @Override
                public boolean fit(double[][] series) {
                    sample.load(Stream.of(series).map(double[]::clone).toArray(double[][]::new));
                    return true;
                }

                @Override
                public void draw(UniformRandomProvider random, double[][] out) {
                    sample.draws().random().seed(random.nextLong(), 0);
                    resamples.draw(new int[1], 1, out);
                }
            };
        }
    }

    /** Draws resamples of the samples in a batch. One that cannot be fitted gives NaN. */
    @FunctionalInterface
    interface InLanes {
        /**
         * Fills the first so many lanes of an array for each series, each from the stream that has been started in it.
         *
         * @param samples the lane of the sample that each lane resamples
         */
        void draw(int[] samples, int count, double[][] out);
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
