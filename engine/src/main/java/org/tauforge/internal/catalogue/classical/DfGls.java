package org.tauforge.internal.catalogue.classical;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.GlsDetrended;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The DF-GLS test: the Dickey-Fuller regression, without deterministic terms, of a series detrended by GLS.
 *
 * <p>With a = 1 - 7/T for a constant and 1 - 13.5/T for a trend, the terms' coefficients come from regressing y[1],
 * y[2] - a y[1], ..., y[T] - a y[T-1] on the terms transformed alike.
 */
public final class DfGls {
    private static final Option<Deterministic> DET = Options.det(Deterministic.CONSTANT, Deterministic.TREND);

    public static final TestDefinition TEST = TestDefinition.named("df-gls", "Dickey-Fuller with GLS detrending")
            .by("Elliott, Rothenberg and Stock (1996)")
            .checkedAgainst("urca, gretl; the paper's table; Otero and Baum (2017)")
            .options(DET, Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE)
            .statistic(DfGls::open);

    private DfGls() {}

    private static List<Output> open(Options options, Batch batch) {
        Deterministic det = options.get(DET);
        double root = 1 - (det == Deterministic.CONSTANT ? 7 : 13.5) / batch.length();
        Signal detrended = GlsDetrended.of(batch.series(), det.terms(), root);
        Regression regression = DickeyFuller.regression(detrended, List.of(), options.lagRule());
        return Outputs.of(Output.main("tau", Tail.LEFT, regression.t(0)))
                .and(regression.estimates())
                .and(Output.curve("trend", batch.series().minus(detrended)))
                .outputs();
    }
}
