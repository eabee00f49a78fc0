package org.tauforge.internal.statistic.lm;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Change;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * Detrending under the null of a unit root (Schmidt and Phillips 1992): dy[t] is regressed on the changes of the
 * deterministic terms, and the path S is the running sum of the residuals. It starts and ends at 0.
 *
 * @param changes the terms, each a {@link Change}
 */
public record LmDetrending(List<Term> changes) {
    private record RunningSum(Signal of) {}

    private record Purged(Signal path, Signal other) {}

    /** Removes a linear trend and one sine and cosine. */
    public static LmDetrending fourier(double k) {
        return new LmDetrending(Change.ofFourierTrend(k));
    }

    public Signal path(Signal series) {
        return runningSum(
                Detrended.of(series.difference().zeroFilled(), changes).residuals());
    }

    /**
     * Returns the test regression: dS[t] on S[t-1], the changes, further regressors, and lags of dS and of further
     * signals. Beside the changes, dS serves for dy and is better conditioned.
     */
    public Regression regression(Signal path, List<Signal> further, LagRule lags, List<Signal> furtherLagged) {
        List<Signal> regressors = new ArrayList<>(List.of(path.lag(1)));
        regressors.addAll(Basis.signals(path.batch(), changes));
        regressors.addAll(further);
        List<Signal> lagged = new ArrayList<>(List.of(path.difference()));
        lagged.addAll(furtherLagged);
        return Regression.augmented(path.difference(), regressors, lags, lagged);
    }

    public Regression regression(Signal series, LagRule lags) {
        return regression(path(series), List.of(), lags, List.of());
    }

    /** Returns the path that would result if the series behind {@code other} had been among the terms. */
    public static Signal purge(Signal path, Signal other) {
        Batch batch = path.batch();
        Values slopes = batch.combine(
                Products.of(path.difference(), other.difference(), 1),
                Products.sumOfSquares(other.difference()),
                (product, squares) -> product / squares);
        return batch.derive(new Purged(path, other), 0, out -> {
            for (int at = 0; at < out.length; at += batch.width()) {
                batch.kernels().multiply(other.get(), at, slopes.get(), 0, out, at, batch.width());
            }
            batch.kernels().subtract(path.get(), 0, out, 0, out, 0, out.length);
        });
    }

    /** Sums a signal that is defined in every row. */
    public static Signal runningSum(Signal signal) {
        Batch batch = signal.batch();
        int width = batch.width();
        return batch.derive(new RunningSum(signal), 0, out -> {
            double[] terms = signal.get();
            System.arraycopy(terms, 0, out, 0, width);
            for (int at = width; at < out.length; at += width) {
                batch.kernels().add(out, at - width, terms, at, out, at, width);
            }
        });
    }
}
