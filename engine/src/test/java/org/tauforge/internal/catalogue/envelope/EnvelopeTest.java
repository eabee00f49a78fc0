package org.tauforge.internal.catalogue.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.testing.Samples;

class EnvelopeTest {
    private static final int T = 37;

    /** Each process with minus twice its log likelihood, written by hand. */
    static Stream<Arguments> deviances() {
        return Stream.of(
                of("estar(theta=0.2, y0=2)", y -> markov(y, 2, x -> x * Math.exp(-0.2 * x * x))),
                of("tar", y -> markov(y, 0, x -> x + (x >= 0 ? -0.05 : -0.3) * x)),
                of("arma(ar=1-7/T)", y -> markov(y, 0, x -> (1 - 7.0 / T) * x)),
                of("arma(ar=0.8, ma=-0.6, mean=3)", y -> {
                    double sum = 0;
                    double e = 0;
                    for (int t = 0; t < T; t++) {
                        e = y[t] - 3 - (t == 0 ? 0 : 0.8 * (y[t - 1] - 3)) + 0.6 * e;
                        sum += e * e;
                    }
                    return sum;
                }),
                of("garch(rho=0.9)", y -> {
                    double sum = 0;
                    double e = 0;
                    double h = 1;
                    for (int t = 0; t < T; t++) {
                        h = 0.1 + 0.1 * e * e + 0.8 * h;
                        e = y[t] - (t == 0 ? 0 : 0.9 * y[t - 1]);
                        sum += e * e / h + Math.log(h);
                    }
                    return sum;
                }),
                of("fractional(d=0.6)", y -> {
                    double sum = 0;
                    for (int t = 0; t < T; t++) {
                        double e = 0;
                        double weight = 1;
                        for (int j = 0; j <= t; weight *= (j - 0.6) / (j + 1), j++) {
                            e += weight * y[t - j];
                        }
                        sum += e * e;
                    }
                    return sum;
                }),
                of(
                        "e[t] ~ normal(1, 3); u[t] = (e[t] - 1) / 2;"
                                + " y[t] = sum(0.5 * y[t-j] for j in 1..1) + if(t > 0, 3 * u[t] - u[t], 7)",
                        y -> markov(y, 0, x -> x / 2) / 9 + T * Math.log(9)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("deviances")
    void theRatioIsThatOfTheLikelihoodsWrittenByHand(String process, ToDoubleFunction<double[]> deviance) {
        for (String source : List.of(process, "random-walk")) {
            double[] y = Samples.series(source, T, 3);
            assertThat(ratio("random-walk", process, "none", y))
                    .isCloseTo(markov(y, 0, x -> x) - deviance.applyAsDouble(y), within(1e-9));
        }
    }

    @Test
    void severalSeriesAreSolvedInWhateverOrderTheirShocksAllow() {
        double[][] y = Samples.draw("cointegrated(beta=2)", T, 2, 0);
        double[] gap =
                IntStream.range(0, T).mapToDouble(t -> y[0][t] - 2 * y[1][t]).toArray();
        assertThat(ratio("cointegrated(beta=2, rho=1)", "cointegrated(beta=2)", "none", y))
                .isCloseTo(markov(gap, 0, x -> x) - markov(gap, 0, x -> 0.7 * x), within(1e-9));
        double[][] units = Samples.draw("panel-ar", T, 3, 0);
        double expected = Stream.of(units)
                .mapToDouble(unit -> markov(unit, 0, x -> x) - markov(unit, 0, x -> 0.9 * x))
                .sum();
        assertThat(ratio("panel-ar(rho=1)", "panel-ar", "none", units)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"constant, 1", "trend, 2"})
    void withUnknownTermsItComparesTheQuasiDifferencedRegressions(String det, int terms) {
        double[] y = Samples.series("arma(mean=40, trend=0.5)", T, 1);
        assertThat(ratio("arma(ar=1)", "arma(ar=0.8)", det, y))
                .isCloseTo(quasiDifferencedRss(y, 1, terms) - quasiDifferencedRss(y, 0.8, terms), within(1e-8));
    }

    /** The best test of a mean of 0 against 0.3 has the power Phi(0.3 sqrt(25) - 1.645). */
    @Test
    void aShiftInMeanHasItsTextbookPower() {
        Figure power = powers(Simulation.power("envelope")
                        .process("default m = 0.3; null m = 0; y[t] ~ normal(m, 1)")
                        .sampleSizes(25))
                .get(0);
        assertThat(power.value()).isCloseTo(0.4424, within(3.5 * power.se()));
    }

    /** Elliott, Rothenberg and Stock chose these c, to the nearest half, as those at which the limit is one half. */
    @ParameterizedTest
    @CsvSource({"constant, 7", "trend, 13.5"})
    void theInvariantEnvelopeIsNearOneHalfAtThePapersPointAndItsLevelAtTheNull(String det, double c) {
        List<Figure> curve = powers(Simulation.power("envelope(det=" + det + ")")
                .process("arma(ar=1-c/T)")
                .grid("c", 0, c)
                .sampleSizes(400));
        assertThat(curve.get(0).value())
                .isCloseTo(0.05, within(3.5 * curve.get(0).se()));
        assertThat(curve.get(1).value())
                .isCloseTo(0.5, within(3.5 * curve.get(1).se()));
    }

    @Test
    void itKeepsItsOwnNullBesideAnyRuleAndBoundsTheTests() {
        Simulation study = Simulation.power("envelope", "kss(det=none)")
                .process("estar(theta=0.01)")
                .sampleSizes(50);
        List<Figure> simulated = powers(study);
        assertThat(simulated.get(0).value()).isGreaterThan(simulated.get(1).value());
        assertThat(powers(study.criticalValuesFrom("-2.2").threads(3)).get(0)).isEqualTo(simulated.get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "envelope | arma(errors=student(5)) | 'e' is not drawn from a normal distribution",
                "envelope | estar(c=uniform(-1, 1)) | 'c' is drawn once for each sample",
                "envelope | estar(burn-in=50) | set burn-in=0",
                "envelope | arma(ma=2) | not invertible",
                "envelope | random-walk | 'null rho = 1'",
                "envelope | default r = 0; null r = 1; e[t] ~ normal; y[t] = r * y[t-1] + e[t]^3 | 'y' is not linear in the shock of e",
                "envelope | default r = 0; null r = 1; e[t] ~ normal; v[t] ~ normal; y[t] = r * y[t-1] + e[t] + v[t] | 2 new shocks",
                "envelope | default r = 0; null r = 1; e[t] ~ normal; v[t] ~ normal; y[t] = r * y[t-1] + e[t] + v[t-1] | only through its lags",
                "envelope(det=constant) | estar | linear in its shocks",
                "envelope(det=trend) | garch(rho=0.9) | linear in its shocks"
            },
            quoteCharacter = '"')
    void whatHasNoKnownLikelihoodIsRefusedWithTheReason(String call, String process, String reason) {
        assertThatThrownBy(Simulation.power(call).process(process)::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("envelope", reason);
    }

    @Test
    void itIsOnlyForPowerUnlessAUsersTestTakesItsName() {
        assertThatThrownBy(Simulation.criticalValues("envelope")::run).hasMessageContaining("needs the command power");
        Simulation own = Simulation.moments("envelope").define("envelope", Tail.LEFT, y -> 4);
        assertThat(own.replications(10).run().figures().get(0).value()).isEqualTo(4);
    }

    private static Arguments of(String process, ToDoubleFunction<double[]> deviance) {
        return Arguments.of(process, deviance);
    }

    private static List<Figure> powers(Simulation study) {
        return study.replications(6000).run().figures();
    }

    private static double ratio(String underNull, String process, String det, double[]... sample) {
        return Samples.apply(
                        Envelope.between(ProcessTemplate.process(underNull), ProcessTemplate.process(process))
                                .configure(Map.of("det", det)),
                        sample)
                .get("LR");
    }

    private static double markov(double[] y, double start, DoubleUnaryOperator mean) {
        return IntStream.range(0, y.length)
                .mapToDouble(t -> Math.pow(y[t] - mean.applyAsDouble(t == 0 ? start : y[t - 1]), 2))
                .sum();
    }

    private static double quasiDifferencedRss(double[] y, double root, int terms) {
        SimpleMatrix response = new SimpleMatrix(T, 1);
        SimpleMatrix design = new SimpleMatrix(T, terms);
        for (int t = 0; t < T; t++) {
            response.set(t, y[t] - (t == 0 ? 0 : root * y[t - 1]));
            for (int j = 0; j < terms; j++) {
                design.set(t, j, Math.pow(t + 1, j) - (t == 0 ? 0 : root * Math.pow(t, j)));
            }
        }
        return Math.pow(response.minus(design.mult(design.solve(response))).normF(), 2);
    }
}
