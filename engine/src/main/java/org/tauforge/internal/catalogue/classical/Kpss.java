package org.tauforge.internal.catalogue.classical;

import java.util.Arrays;
import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;

/**
 * The KPSS test of stationarity: eta = sum S[t]^2 / (T^2 w^2), where S is the partial sum of the residuals of y on the
 * deterministic terms and w^2 is their long-run variance.
 */
public final class Kpss {
    private static final Option<Deterministic> DET = Options.det(Deterministic.CONSTANT, Deterministic.TREND);

    public static final TestDefinition TEST = TestDefinition.named("kpss", "KPSS stationarity test")
            .by("Kwiatkowski, Phillips, Schmidt and Shin (1992)")
            .nullHypothesis("the series is stationary around its mean or trend")
            .against("the series has a unit root")
            .checkedAgainst("urca, statsmodels; the paper's table; Sephton (1995)")
            .stationaryNull()
            .options(DET, Bandwidth.OPTION)
            .statistic(Kpss::open);

    private Kpss() {}

    /** Returns eta for any residuals, over the rows where they are defined. */
    public static Values eta(Signal residuals, Bandwidth bandwidth) {
        Batch batch = residuals.batch();
        int rows = batch.length() - residuals.firstRow();
        Values longRun = bandwidth.estimate(residuals).variance();
        double[] sums = new double[batch.width()];
        return batch.values(out -> {
            double[] e = residuals.get();
            Arrays.fill(sums, 0);
            Arrays.fill(out, 0);
            for (int row = residuals.firstRow(); row < batch.length(); row++) {
                int at = residuals.at(row);
                for (int lane = 0; lane < out.length; lane++) {
                    sums[lane] += e[at + lane];
                    out[lane] += sums[lane] * sums[lane];
                }
            }
            double[] variance = longRun.get();
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] /= variance[lane] * rows * rows;
            }
        });
    }

    private static List<Output> open(Options options, Batch batch) {
        Detrended fit = Detrended.of(batch.series(), options.get(DET).terms());
        Bandwidth bandwidth = options.get(Bandwidth.OPTION);
        return List.of(
                Output.main("eta", Tail.RIGHT, eta(fit.residuals(), bandwidth)),
                Output.estimate("n", batch.constant(batch.length())),
                bandwidth.estimate(fit.residuals()).output(),
                Output.curve("trend", fit.fitted()));
    }
}
