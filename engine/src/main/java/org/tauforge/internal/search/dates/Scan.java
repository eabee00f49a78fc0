package org.tauforge.internal.search.dates;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** A walk over the dates of each replication in turn, with its results and, when that is read, its path. */
public final class Scan {
    private static final double[] NO_PATH = {};

    /** The work on one replication. It owns its scratch arrays and allocates nothing. */
    @FunctionalInterface
    public interface Work {
        /**
         * Scans one series.
         *
         * @param results all NaN on entry, and left so by a failure
         * @param path all NaN on entry, with row b - 1 for date b; empty when nobody reads it
         */
        void run(double[] series, double[] results, double[] path);
    }

    private final Signal input;
    private final int count;
    private final Supplier<Work> factory;
    private final PerLane lanes;
    private @Nullable Work work;

    /** Wires the scan. Its workspace is made on first use, since tests are also opened only to be listed or checked. */
    public Scan(Signal input, int count, Supplier<Work> factory) {
        this.input = input;
        this.count = count;
        this.factory = factory;
        lanes = PerLane.of(List.of(input), count, (lane, series, results) -> work().run(series[0], results, NO_PATH));
    }

    public Values result(int index) {
        return lanes.result(index);
    }

    public Output path() {
        double[] results = new double[count];
        return Output.curve(
                "path",
                PerLane.series(List.of(input), 0, (lane, series, path) -> work().run(series[0], results, path)));
    }

    private Work work() {
        if (work == null) {
            work = factory.get();
        }
        return work;
    }
}
