package org.tauforge.internal.catalogue.fourier;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.classical.Kpss;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The KPSS statistic of what a {@link FourierDetrending} leaves. {@code F_fourier} is the F statistic of the sine and
 * cosine in that regression, and its null is white noise too.
 */
public final class FourierKpss {
    public static final TestDefinition TEST = Frequency.declare("fourier-kpss", "Fourier KPSS stationarity test")
            .by("Becker, Enders and Lee (2006)")
            .nullHypothesis("the series is stationary around smooth breaks")
            .against("the series has a unit root")
            .checkedAgainst("the paper's tables, second-hand")
            .remark("With k=auto the null is simulated without a break. If F_fourier finds one, test again at that k.")
            .stationaryNull(FourierKpss::trends)
            .options(Options.det(Deterministic.CONSTANT, Deterministic.TREND), Bandwidth.OPTION)
            .statistic(FourierKpss::open);

    private FourierKpss() {}

    private static List<List<Term>> trends(Options options) {
        return Frequency.candidates(options).stream()
                .map(k -> Term.concat(options.get(Options.DET).terms(), Term.fourier(k)))
                .toList();
    }

    private static List<Output> open(Options options, Batch batch) {
        FourierDetrending detrending = new FourierDetrending(options, batch.series());
        Signal residuals = detrending.residuals();
        Bandwidth bandwidth = options.get(Bandwidth.OPTION);
        return Outputs.of(Output.main("eta", Tail.RIGHT, Kpss.eta(residuals, bandwidth)))
                .and(detrending.outputs())
                .and(Output.estimate("n", batch.constant(batch.length())))
                .and(bandwidth.estimate(residuals).output())
                .outputs();
    }
}
