package org.tauforge.internal.catalogue.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;
import static org.tauforge.testing.PlainFit.join;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.lm.ExactMoments;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;
import org.tauforge.testing.Reference;
import org.tauforge.testing.Samples;

/**
 * The LM and Dickey-Fuller regressions with a sine and a cosine (Enders and Lee 2012, both papers), and KPSS on the
 * residuals of a Fourier trend (Becker, Enders and Lee 2006).
 */
class OneStepFourierTest extends Contract {
    private static final String STATIONARY = "fourier-break(delta=3, rho=0.5)";

    @Override
    protected List<TestDefinition> tests() {
        return named("fourier-lm", "fourier-df", "fourier-kpss");
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                Case.of("fourier-lm", y -> lm(y, 1, 0))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("fourier-break(delta=20)", 0)
                        .rejects(STATIONARY),
                Case.of("fourier-lm(k=0.3)", y -> lm(y, 0.3, 0)).at(8),
                Case.of("fourier-lm(k=2.5, lags=3)", y -> lm(y, 2.5, 3)).invariantTo(SCALE, LEVEL, TREND),
                Case.of("fourier-lm(k=auto)", y -> bestFitting(k -> lm(y, k, 0), k -> lmFit(y, k, 0))),
                Case.of("fourier-lm(lags=aic, max-lags=5)", y -> lm(y, 1, orderByAic(y))),
                Case.of("fourier-df(lags=2)", y -> df(y, 1, 1, 2))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("fourier-break(delta=20)", 0)
                        .rejects(STATIONARY),
                Case.of("fourier-df(det=trend, k=auto)", y -> bestFitting(k -> df(y, 2, k, 0), k -> dfFit(y, 2, k, 0)))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.of("fourier-kpss(bandwidth=3)", y -> kpss(y, 1, 1, 3))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("fourier-break(delta=20, rho=0)", 0)
                        .rejects("random-walk"),
                Case.of("fourier-kpss(det=trend, k=auto)", y -> bestFitting(k -> kpss(y, 2, k, 4), k -> trend(y, 2, k)))
                        .invariantTo(SCALE, LEVEL, TREND));
    }

    @Test
    void theRestrictedRegressionTakesTheChosenLags() {
        double[] y = Samples.series("random-walk(ar=0.7)", 100, 0);
        int order = orderByAic(y);
        assertThat(order).isPositive();
        assertThat(Samples.apply("fourier-lm(lags=aic, max-lags=5)", y).get("F_fourier"))
                .isCloseTo(lm(y, 1, order).get("F_fourier"), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fourier-lm", "fourier-lm(lags=1)", "fourier-df(det=trend)"})
    void failsOnASeriesThatIsAllTrend(String call) {
        for (double amplitude : new double[] {0, 2}) {
            double[] y = IntStream.rangeClosed(1, 60)
                    .mapToDouble(t -> 1000 + 0.1 * t + amplitude * Math.sin(2 * Math.PI * t / 60))
                    .toArray();
            assertThat(Samples.apply(call, y).get("tau")).isNaN();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 20", "2.5, 60"})
    void exactMomentsAreThoseOfASimulation(double k, int length) {
        ExactMoments exact = ExactMoments.of(k, length);
        List<Figure> simulated = Simulation.moments("fourier-lm(k=" + k + ")")
                .sampleSizes(length)
                .replications(40_000)
                .run()
                .figures();
        assertThat(simulated.get(0).value())
                .isCloseTo(exact.mean(), within(4 * simulated.get(0).se()));
        assertThat(simulated.get(1).value())
                .isCloseTo(exact.variance(), within(4 * simulated.get(1).se()));
    }

    @Test
    void exactMomentsAgreeWithNazliogluAndKarul() {
        List<Map<String, String>> rows = Reference.csv(Reference.file("published/panel-t01.csv"));
        assertThat(rows).hasSize(10).allSatisfy(row -> {
            ExactMoments exact = ExactMoments.of(Double.parseDouble(row.get("k")), 1000);
            boolean mean = row.get("measure").equals("mean");
            double spread = mean ? Math.sqrt(exact.variance()) : Math.sqrt(2) * exact.variance();
            assertThat(Double.parseDouble(row.get("value")))
                    .isCloseTo(mean ? exact.mean() : exact.variance(), within(3.5 * spread / Math.sqrt(50_000) + 5e-4));
        });
    }

    private static Map<String, Double> bestFitting(
            Function<Double, Map<String, Double>> outputs, Function<Double, PlainFit> fit) {
        return outputs.apply(Stream.of(1.0, 2.0, 3.0, 4.0, 5.0)
                .min(Comparator.comparingDouble(k -> fit.apply(k).rss()))
                .orElseThrow());
    }

    private static int orderByAic(double[] y) {
        return PlainLm.fourier(y, 1, List.of()).orderByAic(5, order -> List.of());
    }

    private static PlainFit lmFit(double[] y, double k, int lags) {
        return PlainLm.fourier(y, k, List.of()).fit(lags);
    }

    private static Map<String, Double> lm(double[] y, double k, int lags) {
        PlainFit fit = lmFit(y, k, lags);
        return outputs(fit, new PlainLm(y, List.of(t -> t)).fit(lags), k, lags);
    }

    private static PlainFit dfFit(double[] y, int terms, double k, int lags) {
        return adf(y, join(PlainFit.polynomial(terms), PlainFit.fourier(k, y.length)), lags);
    }

    private static Map<String, Double> df(double[] y, int terms, double k, int lags) {
        return outputs(dfFit(y, terms, k, lags), adf(y, PlainFit.polynomial(terms), lags), k, lags);
    }

    private static PlainFit adf(double[] y, List<IntToDoubleFunction> terms, int lags) {
        IntToDoubleFunction level = PlainFit.of(y);
        return PlainLags.fit(
                y.length, PlainFit.change(level), join(List.of(PlainFit.lag(level, 1)), terms), "" + lags, lags);
    }

    private static Map<String, Double> outputs(PlainFit fit, PlainFit without, double k, double lags) {
        return Map.of("tau", fit.t(0), "F_fourier", f(fit, without), "k", k, "lags", lags, "n", (double) fit.rows());
    }

    private static double f(PlainFit fit, PlainFit without) {
        return (without.rss() - fit.rss()) / 2 / fit.variance();
    }

    private static PlainFit trend(double[] y, int terms, double k) {
        return new PlainFit(
                1, y.length, PlainFit.of(y), join(PlainFit.polynomial(terms), PlainFit.fourier(k, y.length)));
    }

    private static Map<String, Double> kpss(double[] y, int terms, double k, int bandwidth) {
        PlainFit fit = trend(y, terms, k);
        double[] e = fit.residuals();
        double squares = 0;
        double longRun = 0;
        for (int t = 0; t < e.length; t++) {
            squares += Math.pow(Arrays.stream(e, 0, t + 1).sum(), 2);
            for (int s = 0; s < e.length; s++) {
                longRun += Math.max(0, 1 - Math.abs(t - s) / (bandwidth + 1.0)) * e[t] * e[s];
            }
        }
        PlainFit without = new PlainFit(1, y.length, PlainFit.of(y), PlainFit.polynomial(terms));
        return Map.of("eta", squares / e.length / longRun, "F_fourier", f(fit, without), "k", k);
    }
}
