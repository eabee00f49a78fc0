package org.tauforge.internal.statistic.linear;

import java.util.Arrays;
import org.tauforge.internal.statistic.Batch;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.statistic.Deterministic;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.statistic.LagRule;
import org.tauforge.internal.statistic.Precomputed;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import java.util.function.Supplier;
import org.tauforge.internal.statistic.Values;

/**
 * A critical value of the Dickey-Fuller t ratio, for a procedure that must decide inside one replication. It is
 * simulated once, when first read, on a seed of its own, so that the same data always get the same decision.
 */
final class DickeyFullerQuantile {
    private static final long SEED = 1979;
    private static final int LANES = 16;
    private static final int REPLICATIONS = 40_000;

    /** Beyond this many rows the quantiles move by less than their Monte Carlo error. */
    private static final int MOST_ROWS = 500;

    private record Key(Deterministic det, int rows, double level) {}

    private DickeyFullerQuantile() {}

    static Values of(Batch batch, Deterministic det, int rows, double level) {
        Key key = new Key(det, Math.min(rows, MOST_ROWS), level);
        Supplier<Double> simulation = () -> simulate(key);
        return batch.values(out -> Arrays.fill(out, batch.precomputed().get(key, Double.class, simulation)));
    }

    private static double simulate(Key key) {
        Draws draws = new Draws(SEED, Dimensions.series(key.rows() + 1), Kernels.fastest(LANES));
        Batch walks = new Batch(draws, new Precomputed());
        DataProcess.Generator generator = ProcessTemplate.process("random-walk").open(draws);
        Values tau = Adf.regression(walks.series(), key.det().terms(), LagRule.NONE).t(0);
        double[][] series = new double[1][walks.length() * LANES];
        double[] all = new double[REPLICATIONS];
        for (int first = 0; first < REPLICATIONS; first += LANES) {
            draws.start(Purpose.NULL, first, LANES);
            generator.fill(series);
            walks.load(series);
            System.arraycopy(tau.get(), 0, all, first, LANES);
        }
        Arrays.sort(all);
        return all[(int) (key.level() * REPLICATIONS)];
    }
}
