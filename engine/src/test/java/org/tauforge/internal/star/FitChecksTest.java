package org.tauforge.internal.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.testing.Samples;

/** A fit's residuals on its gradient and added terms (Eitrheim and Teräsvirta 1996), and the other checks of a fit. */
class FitChecksTest {
    private final double[] y = Samples.series(StarFitTest.LSTAR, 500, 0);

    /** The figures are from R's anova and t.test on the residuals and gradient of nls. */
    @Test
    void matchTheSameRegressionsInR() {
        StarFit fit = StarFitTest.fit("lstar(p=1, d=1)", y);
        assertThat(Misspecification.nonlinearity(fit, 1).all().value()).isCloseTo(1.225629409, within(1e-4));
        assertThat(Misspecification.autocorrelation(fit, 2).value()).isCloseTo(2.17601718, within(1e-4));
        assertThat(Misspecification.reset(fit).value()).isCloseTo(0.5324399155, within(1e-4));
        assertThat(Loss.ABSOLUTE.dieboldMariano(linear(1).residuals(), fit.residuals()))
                .isCloseTo(5.764515818, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "4, 4", "trend, 0"})
    void onALinearFitAreTheLinearityTest(String option, int delay) {
        Misspecification.Nonlinearity test = Misspecification.nonlinearity(linear(2), delay);
        Map<String, Double> expected = Samples.apply("terasvirta(p=2, d=" + option + ")", y);
        Map.of("F", test.all(), "F_cubic", test.cubic(), "F_square", test.square(), "F_linear", test.linear())
                .forEach((name, step) -> assertThat(expected.get(name)).as(name).isCloseTo(step.value(), within(1e-8)));
        assertThat(expected).containsEntry("estar", test.family() == Family.ESTAR ? 1.0 : 0.0);
    }

    @Test
    void findAMissingTransitionAndAMissingLag() {
        StarFit oneOfTwo = StarFitTest.fit("lstar(p=1, d=1)", Samples.series("mlstar(d2=3)", 300, 0));
        Misspecification.Nonlinearity strongest = Misspecification.strongest(Misspecification.byDelay(oneOfTwo, 4));
        assertThat(strongest.delay()).isEqualTo(3);
        assertThat(strongest.all().pValue()).isLessThan(1e-4);
        double[] secondOrder = Samples.series("arma(ar=0.3, ar2=0.5)", 300, 0);
        StarFit tooShort = StarFit.of(StarModel.linear(1, true), secondOrder, 1);
        assertThat(Misspecification.autocorrelation(tooShort, 2).pValue()).isLessThan(1e-4);
        assertThat(StarFit.bestLinearOrder(LagCriterion.BIC, secondOrder, 8, true))
                .isEqualTo(2);
    }

    @Test
    void aRegimeSumsTheBlocksThatAreOn() {
        StarFit fit = StarFitTest.fit("lstar(p=1, d=1)", y);
        List<Double> values =
                fit.parameters().stream().map(StarFit.Parameter::value).toList();
        long above = DoubleStream.of(y)
                .limit(y.length - 1L)
                .filter(value -> value > values.get(5))
                .count();
        assertThat(Regime.of(fit).get(1))
                .isEqualTo(new Regime(
                        "G=1",
                        List.of(true),
                        (int) above,
                        List.of(values.get(0) + values.get(2), values.get(1) + values.get(3))));
        assertThat(new Regime("", List.of(), 0, List.of(5.0, 1.3, -0.4)).largestRoot())
                .isCloseTo(0.8, within(1e-12));
    }

    /** The figures are from statsmodels' acf and pacf(method="ldb"). */
    @Test
    void theCorrelogramMatchesStatsmodels() {
        Correlogram found = Correlogram.of(
                IntStream.rangeClosed(1, 60)
                        .mapToDouble(t -> Math.pow((t * t * t + 3 * t) % 47, 2))
                        .toArray(),
                4);
        assertThat(found.acf().get(1)).isCloseTo(0.11208306356573947, within(1e-12));
        assertThat(found.acf().get(3)).isCloseTo(-0.21798404394121465, within(1e-12));
        assertThat(found.pacf().get(1)).isCloseTo(0.11167815957697996, within(1e-12));
        assertThat(found.pacf().get(3)).isCloseTo(-0.24006025766421038, within(1e-12));
    }

    private StarFit linear(int order) {
        return StarFit.of(StarModel.linear(order, true), y, 1);
    }
}
