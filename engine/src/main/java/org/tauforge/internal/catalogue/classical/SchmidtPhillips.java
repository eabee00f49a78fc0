package org.tauforge.internal.catalogue.classical;

import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Remainder;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The LM test of Schmidt and Phillips: dy[t] on S[t-1], a constant and lags of dS, where S is y less the line through its
 * first and last values.
 */
public final class SchmidtPhillips {
    public static final TestDefinition TEST = TestDefinition.named("schmidt-phillips", "Schmidt-Phillips LM")
            .by("Schmidt and Phillips (1992)")
            .against("the series is stationary around a trend")
            .checkedAgainst("urca without lags; Nazlioglu and Lee (2020)")
            .options(Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE)
            .statistic(SchmidtPhillips::open);

    private record Bridge(Signal of) {}

    private SchmidtPhillips() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal bridge = bridge(Deterministic.TREND.removeFrom(batch.series()));
        // dS is dy less a constant, so this is the Dickey-Fuller regression of S.
        Regression regression = DickeyFuller.regression(bridge, Deterministic.CONSTANT.terms(), options.lagRule());
        return Outputs.of(Output.main("tau", Tail.LEFT, regression.t(0)))
                .and(regression.estimates())
                .and(Output.curve("trend", batch.series().minus(bridge)))
                .outputs();
    }

    private static Signal bridge(Signal series) {
        Batch batch = series.batch();
        int last = batch.length() - 1;
        double[] toFirst = IntStream.rangeClosed(0, last)
                .mapToDouble(row -> (double) (last - row) / last)
                .toArray();
        double[] toLast = IntStream.rangeClosed(0, last)
                .mapToDouble(row -> (double) row / last)
                .toArray();
        Remainder left = new Remainder(toFirst, toLast, batch.width());
        return batch.derive(new Bridge(series), 0, out -> {
            System.arraycopy(series.get(), 0, left.onFirst, 0, batch.width());
            System.arraycopy(series.get(), series.at(last), left.onSecond, 0, batch.width());
            batch.kernels().store(left.of(series.get()), out);
        });
    }
}
