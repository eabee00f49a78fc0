package org.tauforge.internal.catalogue.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.lm.Bridge;
import org.tauforge.internal.statistic.lm.LmDetrending;
import org.tauforge.internal.statistic.regression.Change;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The Fourier LM test: with z[t] = (t, sin, cos) and S from {@link LmDetrending}, dy[t] on S[t-1], dz[t] and p lags of dS,
 * over t = p+2..T. {@code tau} is the t ratio of S[t-1].
 *
 * <p>{@code F_fourier} compares the residual sum of squares with that of the same test without the sine and cosine, at
 * the same lag order. The two have different paths S, so it can be negative.
 */
public final class FourierLm {
    public static final TestDefinition TEST = TestDefinition.named("fourier-lm", "Fourier LM")
            .by("Enders and Lee (2012, Oxford Bulletin)")
            .against("the series is stationary around a trend with smooth breaks")
            .checkedAgainst("the paper's tables, second-hand; Table 1 of Nazlioglu and Karul (2017)")
            .options(Frequency.K, Frequency.MAX_K, Frequency.K_STEP, Options.LAGS, Options.MAX_LAGS)
            .statistic(FourierLm::open);

    private static final LmDetrending LINEAR = new LmDetrending(List.of(new Change(Term.TREND)));

    private FourierLm() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal y = batch.series();
        LagRule rule = options.lagRule();
        Function<Double, Regression> at = k -> LmDetrending.fourier(k).regression(y, rule);
        // Each frequency may choose other lags and so have other rows, which leaves the variance to compare.
        Function<Double, Values> variance = k -> at.apply(k).values(LeastSquares::variance);
        Frequency frequency = new Frequency(options, batch, variance);
        Values tau = frequency.values(k ->
                rule.equals(LagRule.NONE) ? Bridge.of(y, k).tau() : at.apply(k).t(0));
        Values lags = frequency.values(at.andThen(Regression::lags));
        Values excess = batch.combine(
                rssWithoutWaves(y, lags),
                frequency.values(k -> at.apply(k).values(LeastSquares::rss)),
                (without, with) -> without - with);
        Signal path = frequency.signal(k -> LmDetrending.fourier(k).path(y));
        Values explained = Explained.by(
                batch, tau, names -> equation(y, frequency.estimate().values().get()[0], rule, names));
        return List.of(
                Output.main("tau", Tail.LEFT, explained),
                Frequency.wavesTest(batch.combine(excess, frequency.values(variance), (gain, s2) -> gain / 2 / s2)),
                Output.estimate("n", batch.map(lags, order -> batch.length() - 1 - order)),
                Output.estimate("lags", lags),
                frequency.estimate(),
                Output.curve("trend", y.minus(Deterministic.CONSTANT.removeFrom(path))));
    }

    private static List<Equation> equation(Signal y, double k, LagRule rule, SignalNames names) {
        LmDetrending detrending = LmDetrending.fourier(k);
        Signal path = names.define(
                detrending.path(y), "u", "u is the series less its trend and waves, fitted in differences");
        List<Signal> regressors = new ArrayList<>(List.of(path.lag(1)));
        regressors.addAll(names.columns(y.batch(), List.of(Term.CONSTANT)));
        names.columns(y.batch(), Term.fourier(k)).forEach(wave -> regressors.add(wave.difference()));
        return Equation.like(detrending.regression(y, rule), y.difference(), regressors, path.difference(), names);
    }

    /** The regression for a lag order is wired when a lane first chooses that order. */
    private static Values rssWithoutWaves(Signal y, Values lags) {
        Values[] byOrder = new Values[LagRule.MAX_LAGS + 1];
        return y.batch().values(out -> {
            for (int lane = 0; lane < out.length; lane++) {
                int order = (int) lags.get()[lane];
                if (byOrder[order] == null) {
                    byOrder[order] = LINEAR.regression(y, LagRule.fixed(order)).values(LeastSquares::rss);
                }
                out[lane] = byOrder[order].get()[lane];
            }
        });
    }
}
