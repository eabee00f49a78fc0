package org.tauforge.internal.catalogue.fourier;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The Fourier Dickey-Fuller test: dy[t] on y[t-1], the deterministic terms, a sine, a cosine and p lags of dy, in one step
 * over t = p+2..T. {@code tau} is the t ratio of y[t-1], and {@code F_fourier} the F statistic of the sine and cosine.
 */
public final class FourierDf {
    public static final TestDefinition TEST = Frequency.declare("fourier-df", "Fourier Dickey-Fuller")
            .by("Enders and Lee (2012, Economics Letters)")
            .against("the series is stationary around smooth breaks")
            .checkedAgainst("the paper's tables, second-hand")
            .options(
                    Options.det(Deterministic.CONSTANT, Deterministic.TREND),
                    Options.LAGS,
                    Options.MAX_LAGS,
                    Options.LAG_SAMPLE)
            .statistic(FourierDf::open);

    private FourierDf() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal y = batch.series();
        Deterministic det = options.get(Options.DET);
        ChosenRegression fit = new ChosenRegression(options, batch, k -> {
            // The level keeps its waves, or zero coefficients on the sine and cosine would not mean their absence.
            List<Signal> regressors = new ArrayList<>(List.of(det.removeFrom(y).lag(1)));
            regressors.addAll(Basis.signals(batch, Term.concat(det.terms(), Term.fourier(k))));
            return Regression.augmented(y.difference(), regressors, options.lagRule());
        });
        int sine = 1 + det.terms().size();
        Signal residuals = fit.frequency()
                .signal(k -> Detrended.of(y, Term.concat(det.terms(), Term.fourier(k)))
                        .residuals());
        return Outputs.of(
                        Output.main("tau", Tail.LEFT, fit.values(each -> each.t(0))),
                        FourierDetrending.termsTest(fit.values(each -> each.f(sine, sine + 1))))
                .and(fit.estimates())
                .and(Output.curve("trend", y.minus(residuals)))
                .outputs();
    }
}
