package org.tauforge.internal.statistic.graph;

import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** Runs scalar code on each replication in turn: for searches that sort or branch, and so do not suit lanes. */
public final class PerLane {
    /** The work on one replication. It owns its scratch arrays and allocates nothing. */
    @FunctionalInterface
    public interface Work {
        /**
         * Computes one replication's results.
         *
         * @param series a copy of each input signal, indexed by row
         * @param results all NaN on entry
         */
        void compute(double[][] series, double[] results);
    }

    private final double[][] results;
    private final Runnable refresh;

    private PerLane(List<Signal> inputs, int count, Work work) {
        Batch batch = inputs.get(0).batch();
        results = new double[count][batch.width()];
        double[][] series = new double[inputs.size()][batch.length()];
        double[] own = new double[count];
        refresh = batch.once(() -> {
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                for (int j = 0; j < series.length; j++) {
                    inputs.get(j).copyLane(lane, series[j]);
                }
                Arrays.fill(own, Double.NaN);
                work.compute(series, own);
                for (int j = 0; j < count; j++) {
                    results[j][lane] = own[j];
                }
            }
        });
    }

    /** Wires work that gives {@code count} numbers for each replication. */
    public static PerLane of(List<Signal> inputs, int count, Work work) {
        return new PerLane(inputs, count, work);
    }

    public Values result(int index) {
        return () -> {
            refresh.run();
            return results[index];
        };
    }
}
