package org.tauforge.internal.search.thresholds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.PerLane;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The rows of a regression of dv[t] on v[t-1] and p lags of dv, one replication at a time, for a search over regimes.
 *
 * <p>A lag rule is applied once, to the linear Dickey-Fuller regression of v, and its order holds over the whole search.
 * Rows are numbered from 0, at the first t for which the lags and the transition variable exist.
 */
public final class SearchRows {
    /** A regressor at a search's best point, from v[t-1] and the transition variable z. Its name has %s for v[t-1]. */
    public record Regressor(String name, DoubleBinaryOperator value) {}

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

    /** Lets a statistic on data show its regression, which has these regressors before the lags. */
    public Values explained(Values statistic, Supplier<List<Regressor>> atBest) {
        return Explained.by(batch(), statistic, names -> {
            List<Signal> regressors = columns(atBest.get(), transition, names);
            return List.of(equation(regressors, (int) lagOrders.get()[0], names));
        });
    }

    /** Returns the regression on data in which the level, some terms and the lags all switch with each regime's indicator. */
    public List<Equation> switching(List<Regressor> regimes, Transition by, List<Term> terms, SignalNames names) {
        List<Signal> linear = new ArrayList<>(List.of(adjusted.lag(1)));
        linear.addAll(names.columns(batch(), terms));
        IntStream.rangeClosed(1, (int) lagOrders.get()[0])
                .forEach(lag -> linear.add(adjusted.difference().lag(lag)));
        List<Signal> regressors = columns(regimes, by, names).stream()
                .flatMap(regime -> linear.stream().map(column -> column.times(regime)))
                .toList();
        return List.of(equation(regressors, 0, names));
    }

    private Equation equation(List<Signal> regressors, int furtherLags, SignalNames names) {
        int count = batch().length() - firstRow((int) lagOrders.get()[0]);
        return new Equation(adjusted.difference(), regressors, adjusted.difference(), furtherLags, count, names);
    }

    private List<Signal> columns(List<Regressor> regressors, Transition by, SignalNames names) {
        names.detrended(adjusted);
        names.remark("z is " + by.meaning());
        double[] v = adjusted.get();
        double[] z = new double[v.length];
        int from = by.firstRow();
        by.fill(v, from, z);
        return regressors.stream()
                .map(each -> names.call(
                        batch().derive(each, from, out -> {
                            for (int row = from; row < out.length; row++) {
                                out[row] = each.value().applyAsDouble(v[row - 1], z[row - from]);
                            }
                        }),
                        each.name().formatted(names.of(adjusted.lag(1)))))
                .toList();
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
