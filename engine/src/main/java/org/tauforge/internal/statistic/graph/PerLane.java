package org.tauforge.internal.statistic.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Runs scalar code on each replication in turn: for work that sorts or branches, and so does not suit lanes. */
public final class PerLane {
    /** The work on one replication. It owns its scratch arrays and allocates nothing. */
    @FunctionalInterface
    public interface Work {
        /**
         * Computes one replication's results.
         *
         * @param lane where the replication is, for reading a number of its own from other {@link Values}
         * @param series a copy of each input signal, indexed by row
         * @param results all NaN on entry, and left so by a failure
         */
        void compute(int lane, double[][] series, double[] results);
    }

    private final Batch batch;
    private final Values results;

    private PerLane(Batch batch, Values results) {
        this.batch = batch;
        this.results = results;
    }

    /** Wires work that gives {@code count} numbers for each replication. */
    public static PerLane of(List<Signal> inputs, int count, Work work) {
        Batch batch = inputs.get(0).batch();
        return new PerLane(batch, batch.rows(count, filling(inputs, count, work)));
    }

    /** Wires work whose results are the rows of a series, as long as the first input and defined from some row on. */
    public static Signal series(List<Signal> inputs, int firstRow, Work work) {
        Batch batch = inputs.get(0).batch();
        return batch.derive(List.of(inputs, work), firstRow, filling(inputs, batch.length(), work));
    }

    public Values result(int index) {
        return batch.values(out -> System.arraycopy(results.get(), index * out.length, out, 0, out.length));
    }

    private static Consumer<double[]> filling(List<Signal> inputs, int count, Work work) {
        Batch batch = inputs.get(0).batch();
        double[][] series =
                inputs.stream().map(x -> new double[x.batch().length()]).toArray(double[][]::new);
        double[] own = new double[count];
        return out -> {
            int width = batch.width();
            for (int lane = 0; lane < batch.draws().count(); lane++) {
                for (int j = 0; j < series.length; j++) {
                    inputs.get(j).copyLane(lane, series[j]);
                }
                Arrays.fill(own, Double.NaN);
                work.compute(lane, series, own);
                for (int j = 0; j < count; j++) {
                    out[j * width + lane] = own[j];
                }
            }
        };
    }
}
