package org.tauforge.internal.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.testing.Reference;
import org.tauforge.testing.Samples;

/** Where the sum of squares has a flat valley, the outcome must not be left to rounding. */
class DegenerateFitTest {
    private static final List<DoubleUnaryOperator> UNITS =
            List.of(y -> 100 * y + 7, y -> 0.013 * y, y -> Math.rint(y * 1e6) / 1e6);

    @ParameterizedTest
    @CsvSource({"star, NZL", "estar, NZL", "mlstar, JAP"})
    void realExchangeRatesHaveOneOutcomeInAnyUnits(String call, String country) {
        assertOneOutcome(
                call,
                Reference.csv(Reference.file("reference/parity-panel.csv")).stream()
                        .mapToDouble(row -> Double.parseDouble(row.get(country)))
                        .toArray());
    }

    /** Whole numbers leave wide gaps for a step to fall in, and an outlier draws a notch to itself. */
    @ParameterizedTest
    @ValueSource(strings = {"lstar(p=1, d=1)", "estar(p=1, d=2)"})
    void coarseSeriesWithOutliersHaveOneOutcomeInAnyUnits(String call) {
        for (int replication = 0; replication < 8; replication++) {
            double[] y = Samples.series("e[t] ~ student(3); y[t] = 0.8 * y[t-1] + e[t]", 60, replication);
            assertOneOutcome(call, DoubleStream.of(y).map(Math::rint).toArray());
        }
    }

    @Test
    void aStepBetweenTwoObservationsIsHeldHalfWay() {
        double[] y = Samples.series("e[t] ~ uniform(-1, 1); y[t] = if(y[t-1] > 0, -3, 3) + e[t]", 60, 0);
        double below =
                DoubleStream.of(y).limit(59).filter(value -> value < 0).max().orElseThrow();
        double above =
                DoubleStream.of(y).limit(59).filter(value -> value > 0).min().orElseThrow();
        StarFit fit = StarFitTest.fit("lstar(p=1, d=1)", y);
        assertThat(fit.failure()).isEmpty();
        assertThat(fit.parameters().get(5).status()).isEqualTo(StarFit.Status.AT_LIMIT);
        assertThat(fit.parameters().get(5).value()).isCloseTo((below + above) / 2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"9, 0.5, 9 of the 10 observations", "50, -2.5, root of 2.5"})
    void aThinOrWildRegimeIsFlagged(int observations, double slope, String reason) {
        assertThat(new Regime("G=1", List.of(true), observations, List.of(0.0, slope)).warning())
                .hasValueSatisfying(warning -> assertThat(warning).contains("G=1 is degenerate", reason));
        assertThat(new Regime("G=1", List.of(true), 10, List.of(0.0, 1.5)).warning())
                .isEmpty();
    }

    private static void assertOneOutcome(String call, double[] y) {
        StarFit fit = StarFitTest.fit(call, y);
        for (DoubleUnaryOperator units : UNITS) {
            StarFit other = StarFitTest.fit(call, DoubleStream.of(y).map(units).toArray());
            assertThat(outcome(other)).isEqualTo(outcome(fit));
            if (fit.converged()) {
                assertThat(other.rSquared()).isCloseTo(fit.rSquared(), within(1e-5));
            }
        }
    }

    private static List<?> outcome(StarFit fit) {
        return fit.converged()
                ? List.of(
                        fit.model(),
                        fit.isLocal(),
                        fit.parameters().stream().map(StarFit.Parameter::status).toList(),
                        Regime.of(fit).stream().map(Regime::warning).toList())
                : List.of(fit.model(), fit.failure());
    }
}
