package org.tauforge.internal.catalogue.fourier;

import java.util.List;
import java.util.function.Function;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * A test regression at the given frequency, or at the one with the least residual variance. At a fixed lag order that is
 * the least RSS; where each frequency chooses its own order, the variance is what can be compared.
 */
final class ChosenRegression {
    private final Function<Double, Regression> byFrequency;
    private final Frequency frequency;

    ChosenRegression(Options options, Batch batch, Function<Double, Regression> byFrequency) {
        this.byFrequency = byFrequency;
        frequency = new Frequency(options, batch, byFrequency.andThen(ChosenRegression::variance));
    }

    static Values variance(Regression regression) {
        return regression.values(LeastSquares::variance);
    }

    Frequency frequency() {
        return frequency;
    }

    Values values(Function<Regression, Values> reader) {
        return frequency.values(byFrequency.andThen(reader));
    }

    Values lags() {
        return values(Regression::lags);
    }

    List<Output> estimates() {
        return List.of(
                Output.estimate("n", values(each -> each.values(LeastSquares::rows))),
                Output.estimate("lags", lags()),
                frequency.estimate());
    }
}
