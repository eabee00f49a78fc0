package org.tauforge.internal.catalogue.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.search.Frequency;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.DateBootstrap;
import org.tauforge.internal.statistic.bootstrap.Factor;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.lm.Bridge;
import org.tauforge.internal.statistic.lm.ExactMoments;
import org.tauforge.internal.statistic.lm.LmDetrending;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.NullMoments;
import org.tauforge.internal.statistic.panel.UnitTest;
import org.tauforge.internal.statistic.panel.Units;
import org.tauforge.internal.statistic.regression.Change;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Names;

/**
 * The panel Fourier LM test: {@code P} is the mean of the units' Fourier LM ratios at one frequency, and {@code Z}
 * is sqrt(N) (P - mean) / sqrt(variance), with the moments of one ratio at T = 1,000.
 *
 * <p>A known factor F joins the terms: itself if it is in the level, its running sum if it is in the innovation. The
 * proxy adds the cross-section means of dy[t] and S[t-1], and those of the lags, to each test regression. With
 * {@code k=auto} the frequency has the least sum of log residual variances.
 */
public final class PanelFourierLm {
    private static final Option<Factor> FACTOR = Option.choice(
                    "factor", "the common factor; under level and innovation it is the last series", Factor.NONE)
            .withDefaultOnData("proxy");

    private static final int LONG_SAMPLE = 1000;
    private static final int LEAST_PERIODS_PER_CYCLE = 4;

    private record Exact(double k, int length) {}

    /** The test at one frequency, with its outputs in the order that they are shown. */
    private record Candidate(Values score, List<Output> outputs, Calibrated finite) {}

    private final TestDefinition unitTest;
    private final Options options;
    private final Batch batch;
    private final Factor factor;
    private final LagRule lags;
    private final Units units;
    private final Calibration calibration;

    private PanelFourierLm(TestDefinition unitTest, Options options, Batch batch) {
        this.unitTest = unitTest;
        this.options = options;
        this.batch = batch;
        factor = options.get(FACTOR);
        lags = options.lagRule();
        int count = batch.dimensions().units() - (factor.isKnown() ? 1 : 0);
        if (count < 1) {
            throw new InvalidInputException("a known factor is the last series, so at least 2 series are needed");
        }
        if (Units.areDemeaned(options) && factor != Factor.NONE) {
            throw new InvalidInputException(
                    "demean and factor are two ways to remove what the units share; with demean, set factor=none");
        }
        units = Units.first(batch, count, options);
        calibration = new Calibration(units, options);
    }

    public static TestDefinition over(TestDefinition unitTest) {
        return PanelDefinition.declare("panel-fourier-lm", "Panel Fourier LM")
                .by("Nazlioglu and Karul (2017)")
                .against("some units are stationary around trends with smooth breaks")
                .checkedAgainst("the report's Tables 1, 2 and 8")
                .remark(
                        "Adaptation: lags, k=auto and the bootstrap are additions. The report's normal approximation can be"
                                + " far from its nominal size, and the test has little power below T = 50.")
                .options(Frequency.K.withDefaultOnData("1"), Frequency.MAX_K, Frequency.K_STEP)
                .options(FACTOR, Options.LAGS, Options.MAX_LAGS, Units.DEMEAN, Calibration.PANELS)
                .nullProcess(PanelFourierLm::nullProcess)
                .nullModel(NullModel.UNIT_ROOT)
                .robustness(usual -> usual.resampledBy(options -> bootstrap(options, true)))
                .bootstrap(DateBootstrap.NAME, options -> bootstrap(options, false))
                .bootstrap(DateBootstrap.WILD, options -> bootstrap(options, true))
                .takesUnbalanced(options -> options.get(FACTOR) == Factor.NONE)
                .statistic((options, batch) -> new PanelFourierLm(unitTest, options, batch).outputs());
    }

    private static String nullProcess(Options options) {
        Factor factor = options.get(FACTOR);
        return factor.isKnown() ? "panel-factor(rho=1, observed=yes, factor=" + Names.of(factor) + ")" : UnitTest.WALKS;
    }

    private static Resampler bootstrap(Options options, boolean wild) {
        List<List<Term>> designs = Frequency.candidates(options).stream()
                .map(Change::ofFourierTrend)
                .toList();
        return new DateBootstrap(designs, options.get(FACTOR), options.lagRule(), wild);
    }

    private List<Output> outputs() {
        Map<Double, Candidate> candidates = new HashMap<>();
        Function<Double, Candidate> at = k -> candidates.computeIfAbsent(k, this::candidate);
        Frequency frequency = new Frequency(options, batch, at.andThen(Candidate::score));
        List<Output> outputs = new ArrayList<>(frequency.outputs(at.andThen(Candidate::outputs)));
        // The choice of k keeps values alone, so the error of the moments is chosen beside them.
        Calibrated finite = Calibrated.of(
                frequency.values(k -> at.apply(k).finite()),
                NullMoments.WAYS,
                way -> frequency.values(k -> at.apply(k).finite().shaken().get(way)),
                redraw -> frequency.values(k -> Calibrated.redrawn(at.apply(k).finite(), redraw)));
        outputs.set(0, outputs.get(0).withPValue(PanelDefinition.FINITE_T, finite));
        outputs.add(2, frequency.estimate());
        return outputs;
    }

    private Candidate candidate(double k) {
        Function<Batch, Regression> regression = units.forEachLength(unit -> regression(unit, LmDetrending.fourier(k)));
        Units.Column ratios = units.each(unit -> ratio(unit, k, regression.apply(unit)));
        Values mean = ratios.mean();
        Values z = PanelDefinition.standardise(units, mean, limitMoments(k));
        Calibrated finite = NullMoments.wire(
                PanelDefinition.averageMoments(units, unit -> finiteMoments(unit, k)),
                moments -> batch.map(PanelDefinition.standardise(units, mean, moments), Distributions::normalBelow));
        Values asymptotic = batch.map(z, Distributions::normalBelow);
        Values score = units.each(unit -> regression.apply(unit).values(fit -> StrictMath.log(fit.variance())))
                .sum();
        List<Output> outputs = Outputs.of(
                        Output.main("P", Tail.LEFT, mean).withPValue(Output.ASYMPTOTIC, asymptotic),
                        Output.extra("Z", Tail.LEFT, z).withPValue(Output.ASYMPTOTIC, asymptotic))
                .and(PanelDefinition.estimates(units, ratios, regression.andThen(Regression::estimates)))
                .outputs();
        return new Candidate(score, outputs, finite);
    }

    private Regression regression(Batch unit, LmDetrending detrending) {
        Signal path = detrending.path(unit.series());
        if (factor == Factor.NONE) {
            return detrending.regression(path, List.of(), lags, List.of());
        }
        if (factor == Factor.PROXY) {
            Signal mean = units.unit().borrow(detrending.path(units.crossSectionMean()));
            return detrending.regression(
                    path, List.of(mean.lag(1), mean.difference()), lags, List.of(mean.difference()));
        }
        Signal given = batch.series(units.count());
        Signal level =
                factor == Factor.LEVEL ? given : LmDetrending.runningSum(Deterministic.CONSTANT.removeFrom(given));
        Signal known = units.unit().borrow(detrending.path(level));
        return detrending.regression(LmDetrending.purge(path, known), List.of(known.difference()), lags, List.of());
    }

    private Values ratio(Batch unit, double k, Regression regression) {
        if (factor.isKnown() || !lags.equals(LagRule.NONE)) {
            return regression.t(0);
        }
        Bridge own = Bridge.of(unit.series(), k);
        return factor == Factor.NONE ? own.tau() : own.tauBeside(Bridge.of(units.crossSectionMean(), k));
    }

    /** A frequency too high for the long sample is lowered: the moments have all but settled by then. */
    private Supplier<NullMoments> limitMoments(double k) {
        return exactMoments(Math.min(k, (double) LONG_SAMPLE / LEAST_PERIODS_PER_CYCLE), LONG_SAMPLE);
    }

    private Supplier<NullMoments> finiteMoments(Batch unit, double k) {
        int length = unit.length();
        if (lags.equals(LagRule.NONE) && length >= ExactMoments.SHORTEST && length <= ExactMoments.LONGEST) {
            return exactMoments(k, length);
        }
        Options atK = new Options(options.values().with(Frequency.K.name(), Numbers.text(k)));
        return calibration.moments(unit, UnitTest.of(unitTest, atK));
    }

    private Supplier<NullMoments> exactMoments(double k, int length) {
        return Calibration.onFirstUse(batch, new Exact(k, length), NullMoments.class, () -> {
            ExactMoments exact = ExactMoments.of(k, length);
            return NullMoments.exact(exact.mean(), exact.variance());
        });
    }
}
