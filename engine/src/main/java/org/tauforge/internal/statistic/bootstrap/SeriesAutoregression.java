package org.tauforge.internal.statistic.bootstrap;

import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.numerics.ResampleKernels.Strip;

/** The null of a series that stands alone, and so shares its shocks with no other. */
abstract class SeriesAutoregression extends Autoregression implements Resampler.Fit {
    private final boolean wild;
    private final int warmUp;

    SeriesAutoregression(int length, boolean ofChanges, boolean wild, int warmUp) {
        super(length, ofChanges);
        this.wild = wild;
        this.warmUp = wild ? 0 : warmUp;
    }

    @Override
    public final void draw(UniformRandomProvider random, double[][] out) {
        Shocks shocks = new Shocks(wild, warmUp, first, path.length);
        shocks.draw(random, path.length - first, first, path.length);
        rebuild(shocks, 0, out[0]);
    }

    @Override
    public final void draw(Resamples into, Strip strip) {
        into.build(recursion(warmUp), residuals, wild, strip);
    }
}
