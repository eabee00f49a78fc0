package org.tauforge.internal.catalogue.smoothtransition;

import java.util.List;
import java.util.function.Function;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.search.transitions.TransitionGrid;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.InPrint;

/**
 * The F-sup-t test: dv[t] on v[t-1] (1 - exp(-theta dv[t-d]^2)) and lags of dv, where v is the series
 * less its deterministic terms and one sine and cosine. Despite the name, the statistic is the inf of the t ratio over theta.
 */
public final class FSupT {
    private static final Option<Double> MAX_THETA =
            Option.number("max-theta", "the highest theta tried", "300", 0, Double.POSITIVE_INFINITY);
    private static final Option<Double> THETA_STEP = Option.number(
            "theta-step", "the lowest theta tried, and the gap between them", "0.1", 0, Double.POSITIVE_INFINITY);

    public static final TestDefinition TEST = TestDefinition.named("f-sup-t", "Fourier inf-t test against ESTAR")
            .inPrint(InPrint.as("F-Sup-$t$"))
            .by("Christopoulos and León-Ledesma (2010)")
            .against("the series reverts to smooth breaks, more strongly after a large change")
            .checkedAgainst("simulated size and power; no published figure was found")
            .papersOptions("scale=raw")
            .neverCompared()
            .remark("Adaptation: it takes the most negative t ratio, and standardises the series, since the statistic"
                    + " otherwise depends on its units; scale=raw leaves it as it is, and needs the sieve bootstrap.")
            .options(Options.DET, Frequency.K, Frequency.MAX_K, Frequency.K_STEP, Options.LAGS, Options.MAX_LAGS)
            .options(Transition.DELAY, MAX_THETA, THETA_STEP, InfTTests.SCALE)
            .statistic(FSupT::open);

    /** Keeps a quotient such as 0.3 / 0.1 from falling just short of a whole number. */
    private static final double ROUNDING = 1e-9;

    private FSupT() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal y = batch.series();
        List<Term> terms = options.get(Options.DET).terms();
        Function<Double, Detrended> at = k -> Detrended.of(y, Term.concat(terms, Term.fourier(k)));
        Frequency frequency = new Frequency(options, batch, at.andThen(Detrended::rss));
        Signal v = frequency.signal(at.andThen(Detrended::residuals));
        int degrees = batch.length() - terms.size() - 2;
        Values f = batch.combine(
                Detrended.of(y, terms).rss(),
                frequency.values(at.andThen(Detrended::rss)),
                (without, with) -> (without - with) / 2 / (with / degrees));
        return InfTTests.afterChange(v, options, grid(options), raw -> 1)
                .and(List.of(Frequency.wavesTest(f), frequency.estimate(), Output.curve("trend", y.minus(v))))
                .outputs();
    }

    private static TransitionGrid grid(Options options) {
        double step = options.get(THETA_STEP);
        double points = Math.floor(options.get(MAX_THETA) / step + ROUNDING);
        if (points < 1 || points > TransitionGrid.MAX_POINTS) {
            throw new InvalidInputException("max-theta over theta-step must give from 1 to "
                    + Numbers.grouped(TransitionGrid.MAX_POINTS) + " values of theta");
        }
        return new TransitionGrid.Arithmetic((int) points, step);
    }
}
