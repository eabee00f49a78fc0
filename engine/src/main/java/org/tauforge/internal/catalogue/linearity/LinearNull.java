package org.tauforge.internal.catalogue.linearity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/** The linear model that these tests start from: y[t] on 1 and y[t-1..t-p], with y detrended and scaled. */
final class LinearNull {
    static final int MAX_ORDER = 24;

    static final Option<Integer> ORDER = Option.whole("p", "the order of the autoregression", "1", 1, MAX_ORDER);

    static final Option<Deterministic> DET = Options.det(Deterministic.CONSTANT, Deterministic.TREND);

    private record UnitVariance(Signal of) {}

    private final Signal series;
    private final List<Signal> lags;

    LinearNull(Batch batch, int order, Deterministic det) {
        // With a mean square of 1, its high powers neither overflow nor vanish.
        Signal detrended = det.removeFrom(batch.series());
        series = scaled(detrended, Products.sumOfSquares(detrended));
        lags = IntStream.rangeClosed(1, order).mapToObj(series::lag).toList();
    }

    /** Returns the number of rows in which a signal is defined. */
    static int rows(Signal signal) {
        return signal.batch().length() - signal.firstRow();
    }

    Signal series() {
        return series;
    }

    List<Signal> lags() {
        return lags;
    }

    /** Returns the regression with further terms after the constant and the lags. */
    NestedFits with(List<Signal> added) {
        List<Signal> regressors = new ArrayList<>(List.of(series.batch().fixed(Term.CONSTANT, row -> 1)));
        regressors.addAll(lags);
        regressors.addAll(added);
        return new NestedFits(series, regressors);
    }

    /** Returns the residuals, with mean 0 and mean square 1. They are NaN where the fit is exact. */
    Signal residuals() {
        if (lags.isEmpty()) {
            return series;
        }
        Regression regression = with(List.of()).regression();
        return scaled(regression.residuals(), regression.values(LeastSquares::rss));
    }

    private static Signal scaled(Signal signal, Values squares) {
        Batch batch = signal.batch();
        Values factors = batch.map(squares, sum -> Double.isFinite(sum) ? Math.sqrt(rows(signal) / sum) : Double.NaN);
        return batch.derive(new UnitVariance(signal), signal.firstRow(), out -> {
            double[] values = signal.get();
            double[] factor = factors.get();
            for (int at = signal.at(signal.firstRow()); at < out.length; at += factor.length) {
                for (int lane = 0; lane < factor.length; lane++) {
                    out[at + lane] = values[at + lane] * factor[lane];
                }
            }
        });
    }
}
