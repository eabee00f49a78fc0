package org.tauforge.internal.catalogue.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.testing.Samples;

/** The decision rules of the panel tests: which hold their size, and which do not. */
class PanelDecisionTest {
    private static final String STRONG_FACTOR = "panel-factor(rho=1, factor=innovation, low=1, high=3)";

    @ParameterizedTest
    @ValueSource(strings = {"panel-fourier-lm(k=2)", "panel-fourier-lm(lags=1)", "ips", "maddala-wu", "llc"})
    void momentsForTheActualLengthHoldTheSizeOnIndependentWalks(String test) {
        assertNominal(size(test, "independent-walks", "finite-t", 10, 25), 0.005);
    }

    @Test
    void momentsOfALongSampleDoNot() {
        Figure size = size("panel-fourier-lm", "panel-breaks(rho=1)", "asymptotic", 100, 25);
        assertThat(size.value()).isGreaterThan(0.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ips", "panel-fourier-lm"})
    void drawingWholeDatesHoldsTheSizeWhereIndependentWalksDoNot(String test) {
        assertThat(size(test, STRONG_FACTOR, "simulated", 10, 50).value()).isGreaterThan(0.15);
        assertNominal(size(test, STRONG_FACTOR, "bootstrap", 10, 50), 0.01);
    }

    @Test
    void theBootstrapKeepsSerialCorrelationAndAChosenWave() {
        String process = "e[i,t] ~ normal(0, 1); v[i,t] = 0.4 * v[i,t-1] + e[i,t]; u[i,t] = u[i,t-1] + v[i,t];"
                + " y[i,t] = 20 * sin(4*pi*t/T) + u[i,t]";
        assertNominal(size("panel-fourier-lm(k=auto, max-k=2, lags=1)", process, "bootstrap", 4, 80), 0.02);
    }

    @Test
    void theBootstrapKeepsItsPowerWhenLagsAreChosen() {
        Figure power = Simulation.power("panel-fourier-lm(factor=proxy, lags=aic)")
                .process("panel-breaks(factor=innovation)")
                .criticalValuesFrom("bootstrap")
                .replications(400)
                .run()
                .figures()
                .get(0);
        assertThat(power.value() - 4 * power.se()).isGreaterThan(0.25);
    }

    @Test
    void aKnownFactorStaysAsObservedAndLeavesNoTraceInTheResamples() {
        double[][] weak = Samples.draw("panel-factor(rho=1, observed=yes)", 40, 3, 0);
        double[][] strong = Samples.draw("panel-factor(rho=1, observed=yes, low=50, high=90)", 40, 3, 0);
        double[][] first = resample("panel-fourier-lm(factor=level, lags=1)", weak);
        double[][] second = resample("panel-fourier-lm(factor=level, lags=1)", strong);
        assertThat(first[2]).isEqualTo(weak[2]);
        assertThat(changes(first[0])).containsExactly(changes(second[0]), within(1e-9));
    }

    @Test
    void withoutLagsAResampleIsTheCentredChangesOfTheSameDatesInEveryUnit() {
        double[][] panel = Samples.draw("independent-walks(drift=3)", 30, 2, 0);
        double[][] drawn = resample("ips", panel);
        for (int t = 0; t < 29; t++) {
            int at = t;
            assertThat(IntStream.range(0, 29))
                    .anyMatch(date -> IntStream.range(0, 2).allMatch(i -> {
                        double[] observed = changes(panel[i]);
                        return Math.abs(observed[date] - StatUtils.mean(observed) - changes(drawn[i])[at]) < 1e-12;
                    }));
        }
    }

    @Test
    void aFigureDoesNotDependOnTheTestsThatShareItsSweep() {
        Figure alone = Simulation.criticalValues("cips")
                .replications(200)
                .run()
                .figures()
                .get(0);
        List<Figure> together = Simulation.criticalValues("panel-fourier-lm(factor=proxy, lags=1)", "cips")
                .replications(200)
                .run()
                .figures();
        assertThat(together).extracting(Figure::value).contains(alone.value());
    }

    @Test
    void dataGetTheProxyAndChosenLags() {
        assertThat(Catalogue.standard()
                        .get("panel-fourier-lm")
                        .configureForData(Map.of())
                        .options()
                        .values())
                .containsEntry("factor", "proxy")
                .containsEntry("lags", "aic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cips", "panel-fourier-lm(factor=proxy)", "panel-fourier-lm(factor=level)"})
    void aFactorNeedsASecondSeries(String test) {
        assertThatThrownBy(() -> Simulation.criticalValues(test).units(1).run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at least 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"panel-fourier-lm(factor=proxy)", "panel-fourier-lm(factor=proxy, lags=1)"})
    void unitsThatTheProxyExplainsInFullFail(String test) {
        double[] y = Samples.series("random-walk", 50, 0);
        assertThat(Samples.apply(
                                test,
                                y,
                                DoubleStream.of(y).map(value -> 3 * value).toArray())
                        .get("P"))
                .isNaN();
    }

    private static double[][] resample(String call, double[][] panel) {
        Resampler.Fit fit = Catalogue.standard()
                .configure(call)
                .resampler(Scheme.USUAL, new Dimensions(panel[0].length, panel.length))
                .open(new Dimensions(panel[0].length, panel.length));
        assertThat(fit.fit(panel)).isTrue();
        double[][] drawn = new double[panel.length][panel[0].length];
        fit.draw(new SplitMix64(5), drawn);
        return drawn;
    }

    private static double[] changes(double[] y) {
        return IntStream.range(1, y.length).mapToDouble(t -> y[t] - y[t - 1]).toArray();
    }

    private static Figure size(String test, String process, String rule, int units, int length) {
        return Simulation.size(test)
                .process(process)
                .criticalValuesFrom(rule)
                .units(units)
                .sampleSizes(length)
                .replications(1500)
                .run()
                .figures()
                .get(0);
    }

    private static void assertNominal(Figure size, double allowance) {
        assertThat(size.value()).isCloseTo(0.05, within(4 * size.se() + allowance));
    }
}
