package org.tauforge.internal.search.thresholds;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The rows of a regression of dv[t] on v[t-1] and p lags of dv, one replication at a time, for a search over regimes.
 *
 * <p>A lag rule is applied once, to the linear Dickey-Fuller regression of v, and its order holds over the whole search.
 * Rows are numbered from 0, at the first t for which the lags and the transition variable exist.
 */
public final class SearchRows {
    private final Signal adjusted;
    private final Transition transition;
    private final int mostLags;
    private final Values lagOrders;
    private double[] series;
    private final double[] levels;
    private final double[] transitions;
    private int lags;
    private int first;

    /**
     * Wires the rows to an adjusted series.
     *
     * @param regressors those of the searched regression without lags
     * @param perLag the regressors that each lag adds to it
     */
    public SearchRows(Signal adjusted, Transition transition, LagRule rule, int regressors, int perLag) {
        Batch batch = adjusted.batch();
        this.adjusted = adjusted;
        this.transition = transition;
        mostLags = rule.most(batch.length(), batch.length() - transition.firstRow(), regressors, perLag);
        lagOrders = rule.isFixed()
                ? batch.constant(mostLags)
                : Regression.augmented(
                                adjusted.difference(),
                                List.of(adjusted.lag(1)),
                                new LagRule(rule.criterion(), mostLags))
                        .lags();
        series = new double[batch.length()];
        levels = new double[batch.length()];
        transitions = new double[batch.length()];
    }

    /** Returns the rows for a test with the usual options, in which only the slope of v[t-1] switches. */
    public static SearchRows ofSlopes(Options options, Batch batch, Transition transition, int slopes) {
        return new SearchRows(
                options.get(Options.DET).removeFrom(batch.series()), transition, options.lagRule(), slopes, 1);
    }

    /** Moves to one series, on a batch that is one lane wide. */
    public void load(double[][] sample) {
        batch().load(sample);
        adjusted.copyLane(0, series);
        load(series, 0);
    }

    private void load(double[] v, int lane) {
        series = v;
        lags = (int) lagOrders.get()[lane];
        first = firstRow(lags);
        System.arraycopy(series, first - 1, levels, 0, count());
        transition.fill(series, first, transitions);
    }

    /** Runs a search on each replication. It writes {@code count} results to an array that is all NaN on entry. */
    public List<Values> search(int count, Consumer<double[]> search) {
        PerLane found = PerLane.of(List.of(adjusted), count, (lane, v, results) -> {
            load(v[0], lane);
            search.accept(results);
        });
        return IntStream.range(0, count).mapToObj(found::result).toList();
    }

    /** Returns the effective n and the lag order. */
    public List<Output> estimates() {
        return List.of(
                Output.estimate("n", batch().map(lagOrders, order -> series.length - firstRow((int) order))),
                Output.estimate("lags", lagOrders));
    }

    public Batch batch() {
        return adjusted.batch();
    }

    public int count() {
        return series.length - first;
    }

    public int lags() {
        return lags;
    }

    public int mostLags() {
        return mostLags;
    }

    /** Returns v over t = 1..T. This and the next two arrays are kept, and the caller must not change them. */
    public double[] series() {
        return series;
    }

    /** Returns v[t-1], by row. */
    public double[] levels() {
        return levels;
    }

    /** Returns the transition variable, by row. */
    public double[] transitions() {
        return transitions;
    }

    /** Returns dv[t - lag] in a row. */
    double change(int row, int lag) {
        return series[first + row - lag] - series[first + row - lag - 1];
    }

    private int firstRow(int order) {
        return Math.max(order + 1, transition.firstRow());
    }
}
