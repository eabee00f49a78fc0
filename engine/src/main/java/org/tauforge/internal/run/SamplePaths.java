package org.tauforge.internal.run;

import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;

/** The paths of a process, one replication at a time, exactly as a study with the same seed sees them. */
public final class SamplePaths {
    private final Draws draws;
    private final DataProcess.Generator generator;
    private final Purpose purpose;

    public SamplePaths(DataProcess process, Dimensions size, Purpose purpose, Seed seed) {
        this.purpose = purpose;
        draws = new Draws(seed, size, Kernels.plain(1));
        generator = process.open(draws);
    }

    /** Returns each series of a replication, numbered from 0. */
    public double[][] get(long replication) {
        double[][] series =
                new double[draws.dimensions().units()][draws.dimensions().length()];
        draws.start(purpose, replication, 1);
        generator.fill(series);
        return series;
    }
}
