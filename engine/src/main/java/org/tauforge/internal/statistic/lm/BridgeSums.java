package org.tauforge.internal.statistic.lm;

import java.util.stream.IntStream;
import org.tauforge.internal.numerics.BridgeKernels;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/** A series less the line through its ends, with the sums that every frequency's {@link Bridge} starts from. */
final class BridgeSums implements Values {
    /** The rows of {@link BridgeKernels#changeSums}. */
    static final int SUMS = 3;

    private static final double LOST_IN_LINE = 1e-19;

    private record Key(Signal series) {}

    private record Pair(BridgeSums a, BridgeSums b) {}

    private final Batch batch;
    private final BridgeKernels kernels;
    private final Values values;
    private final double[] ownSums;
    private final double[] noiseFloor;

    private BridgeSums(Signal series) {
        batch = series.batch();
        kernels = batch.kernels().forBridges();
        int length = batch.length();
        ownSums = new double[2 * batch.width()];
        noiseFloor = new double[batch.width()];
        double[] ramp = IntStream.range(0, length)
                .mapToDouble(row -> row / (length - 1.0))
                .toArray();
        values = batch.rows(length, out -> tieDown(series.get(), ramp, out));
    }

    static BridgeSums of(Signal series) {
        return series.batch().share(new Key(series), BridgeSums.class, () -> new BridgeSums(series));
    }

    @Override
    public double[] get() {
        return values.get();
    }

    /** Returns two rows: the sums of squares of the changes and of the levels. */
    double[] ownSums() {
        get();
        return ownSums;
    }

    /** Returns the sum of squared changes that rounding error alone could leave. */
    double[] noiseFloor() {
        get();
        return noiseFloor;
    }

    /** Returns the {@link BridgeKernels#changeSums} of this series with another, which may be in a parent batch. */
    Values sumsWith(BridgeSums other) {
        return batch.share(
                new Pair(this, other),
                Values.class,
                () -> batch.rows(SUMS, out -> kernels.changeSums(get(), other.get(), batch.length(), out)));
    }

    private void tieDown(double[] y, double[] ramp, double[] out) {
        kernels.tieDown(y, ramp, out, ownSums);
        double lost = LOST_IN_LINE / batch.length();
        for (int lane = 0; lane < noiseFloor.length; lane++) {
            double rise = y[y.length - noiseFloor.length + lane] - y[lane];
            noiseFloor[lane] = LeastSquares.SINGULAR * ownSums[lane] + lost * rise * rise;
        }
    }
}
