package org.tauforge.internal.search.transitions;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.search.thresholds.LagProjection;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The inf over a grid of the t ratio of (v[t-1] - mu) G((z - mu)^2 / unit), in a regression of dv[t] on it and lags of dv.
 * The location mu is 0, or runs over quantiles of the transition variable z.
 */
public final class TransitionSearch {
    private static final int INF_T = 0;
    private static final int POINT = 1;
    private static final int UNIT = 2;
    private static final int LOCATION = 3;

    private final SearchRows rows;
    private final TransitionGrid grid;
    private final ToDoubleFunction<double[]> unitOfSeries;
    private final double[] quantiles;
    private final LagProjection projection;
    private final double[] sorted;
    private final List<Values> results;
    private @Nullable TransitionSweep sweep;

    /**
     * Wires a search.
     *
     * @param unit a function of the whole adjusted series
     * @param quantiles the shares of z that lie below each location tried; none for a location of 0
     */
    public TransitionSearch(
            SearchRows rows, TransitionGrid grid, ToDoubleFunction<double[]> unit, double... quantiles) {
        this.rows = rows;
        this.grid = grid;
        this.quantiles = quantiles;
        unitOfSeries = unit;
        projection = new LagProjection(rows);
        sorted = new double[quantiles.length == 0 ? 0 : rows.batch().length()];
        results = rows.search(LOCATION + 1, this::search);
    }

    /** Returns the statistic, with theta and any location in the units of the data. */
    public Outputs report() {
        Values theta = atBest((point, unit) -> grid.theta((int) point) / unit);
        Outputs outputs = Outputs.of(
                Output.main("inf_t", Tail.LEFT, rows.explained(results.get(INF_T), this::bestRegressor)),
                Output.estimate("theta", theta));
        if (quantiles.length > 0) {
            outputs.and(Output.estimate("mu", results.get(LOCATION)));
        }
        return outputs.and(rows.estimates());
    }

    /** Returns a function of the best grid point's number and of the unit. Both are NaN if the search failed. */
    public Values atBest(DoubleBinaryOperator function) {
        return rows.batch().combine(results.get(POINT), results.get(UNIT), function);
    }

    private List<SearchRows.Regressor> bestRegressor() {
        int point = (int) results.get(POINT).get()[0];
        double unit = results.get(UNIT).get()[0];
        double mu = results.get(LOCATION).get()[0];
        return List.of(new SearchRows.Regressor(
                quantiles.length == 0 ? "%s " + grid.written("z") : "(%s - mu) " + grid.written("(z - mu)"),
                (v, z) -> (v - mu) * grid.weight(point, (z - mu) * (z - mu) / unit)));
    }

    private void search(double[] found) {
        if (sweep == null) {
            sweep = new TransitionSweep(
                    rows, grid, SearchKernels.forBatchOf(rows.batch().width()));
        }
        projection.run();
        double unit = unitOfSeries.applyAsDouble(rows.series());
        if (quantiles.length == 0) {
            tryLocation(sweep, 0, unit, found);
            return;
        }
        System.arraycopy(rows.transitions(), 0, sorted, 0, rows.count());
        Arrays.sort(sorted, 0, rows.count());
        for (double share : quantiles) {
            double rank = share * (rows.count() - 1);
            int below = (int) rank;
            tryLocation(sweep, sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]), unit, found);
        }
    }

    private void tryLocation(TransitionSweep points, double location, double unit, double[] found) {
        double t = points.run(projection, location, unit);
        if (Best.isLess(t, found[INF_T])) {
            found[INF_T] = t;
            found[POINT] = points.bestPoint();
            found[UNIT] = unit;
            found[LOCATION] = location;
        }
    }
}
