package org.tauforge.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.check.Model;
import org.tauforge.testing.Samples;

/** The compiled processes against plain loops over the same innovations, and the draws against their distributions. */
class ProcessesTest {
    private static final int LENGTH = 60;
    private static final double[] E = Samples.series("white-noise", LENGTH, 3);

    private interface Recursion {
        double next(double last, double beforeLast, double shock);
    }

    @Test
    void nonlinearProcessesFollowTheirEquations() {
        assertPath(
                "estar(gamma=-0.5, theta=0.2, c=1)",
                recur((y, x, e) -> y - 0.5 * y * (1 - Math.exp(-0.2 * (y - 1) * (y - 1))) + e));
        double[] w = recur((y, x, e) -> y - y * (1 - Math.exp(-0.1 * (y - x) * (y - x))) + e);
        assertPath("estar(theta=0.1, transition=difference)", w);
        assertPath(
                "fourier-estar(delta=2, k=3)",
                byT(t -> w[t - 1] + 2 * (Math.sin(6 * Math.PI * t / LENGTH) + Math.cos(6 * Math.PI * t / LENGTH))));
        assertPath(
                "aestar(gamma1=-0.1, gamma2=-0.9)",
                recur((y, x, e) -> y + (1 - Math.exp(-0.1 * y * y)) * (-0.9 + 0.8 / (1 + Math.exp(-y))) * y + e));
        assertPath("tar(rho1=-0.1, rho2=-0.6)", recur((y, x, e) -> y + (y >= 0 ? -0.1 : -0.6) * y + e));
        assertPath(
                "lstar(phi0=0.8, phi1=-0.5, mu0=0, mu1=0, gamma=2, c=1)",
                recur((y, x, e) -> 0.8 * y - 0.5 * y / (1 + Math.exp(-2 * (y - 1))) + e));
    }

    @Test
    void linearProcessesFollowTheirEquations() {
        assertPath("arma(ar=0.5, ar2=0.2)", recur((y, x, e) -> 0.5 * y + 0.2 * x + e));
        assertPath("random-walk(ar=0.5)", recur((y, x, e) -> y + 0.5 * (y - x) + e));
        double[] walk = recur((y, x, e) -> y + e);
        assertPath(
                "random-walk(ma=0.4, drift=1, y0=5)", byT(t -> 5 + t + walk[t - 1] + (t > 1 ? 0.4 * walk[t - 2] : 0)));
        assertPath("level-break(shift=4, lambda=0.25)", byT(t -> walk[t - 1] + (t > 15 ? 4 : 0)));
        assertPath("trend-break(slope=2)", byT(t -> walk[t - 1] + 2 * Math.max(t - 30, 0)));
        assertPath("variance-shift(rho=0)", byT(t -> E[t - 1] * (t > 30 ? 3 : 1)));
        double[] state = {1, 0};
        assertPath("garch(rho=0)", byT(t -> {
            state[0] = 0.1 + 0.1 * state[1] * state[1] + 0.8 * state[0];
            state[1] = Math.sqrt(state[0]) * E[t - 1];
            return state[1];
        }));
    }

    @Test
    void aFractionalSumOfTheOutputReachesBackThroughTheBurnIn() {
        String equations = "e[t] ~ normal(0, 1); y[t] = 0.5 * y[t-1] + e[t] + 0.1 * z[t-1]; z[t] = fracsum(y[t], 0.3)";
        assertThat(Samples.series("burn-in = 5; " + equations, 20, 0))
                .isEqualTo(Samples.series(
                        "burn-in = 5; " + equations.replace("y[", "x[") + "; y[t] = 2 * x[t] / 2", 20, 0));
    }

    @Test
    void aBurnInDropsALeadingStretch() {
        double[] shocks = Samples.series("white-noise(burn-in=25)", LENGTH, 0);
        double[] walk = Samples.series("random-walk(burn-in=25)", LENGTH, 0);
        assertThat(walk[0]).isNotEqualTo(shocks[0]);
        assertThat(walk[LENGTH - 1] - walk[LENGTH - 2]).isCloseTo(shocks[LENGTH - 1], within(1e-12));
    }

    @Test
    void aParameterCanBeDrawnInEachReplication() {
        double[] means = IntStream.range(0, 300)
                .mapToDouble(r -> Samples.series("white-noise(mean=uniform(2, 4), sd=0)", 2, r)[1])
                .toArray();
        assertDrawnFrom(new UniformRealDistribution(2, 4), means);
    }

    @Test
    void drawsFollowTheirDistributions() {
        Map.of(
                        "normal(1, 2)", new NormalDistribution(1, 2),
                        "uniform(-1, 3)", new UniformRealDistribution(-1, 3),
                        "student(3)", new TDistribution(3),
                        "chisq(1)", new ChiSquaredDistribution(1),
                        "chisq(7)", new ChiSquaredDistribution(7),
                        "exponential(4)", new ExponentialDistribution(0.25),
                        "laplace(1, 2)", new LaplaceDistribution(1, 2),
                        "cauchy(1, 2)", new CauchyDistribution(1, 2))
                .forEach((law, expected) -> assertDrawnFrom(expected, Samples.series("y[t] ~ " + law, 20_000, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"student(8)", "chisq(4)", "exponential", "laplace", "uniform", "bernoulli(0.2)"})
    void nonNormalErrorsKeepTheMeanAndVariance(String law) {
        double[] y = Samples.series("white-noise(mean=1, sd=2, errors=" + law + ")", 50_000, 0);
        double[] squares = DoubleStream.of(y).map(x -> (x - 1) * (x - 1)).toArray();
        assertThat(StatUtils.mean(y)).isCloseTo(1, within(4 * 2 / Math.sqrt(y.length)));
        assertThat(StatUtils.mean(squares)).isCloseTo(4, within(4 * Math.sqrt(StatUtils.variance(squares) / y.length)));
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(1, 2), y))
                .isGreaterThan(2 / Math.sqrt(y.length));
    }

    @Test
    void everyNamedProcessRunsWithItsDefaultsAndAsShown() {
        for (String name : NamedProcesses.names()) {
            Model model = ProcessTemplate.process(name).model();
            int units = model.isPanel() ? 10 : model.outputs().size();
            double[][] sample = Samples.draw(name, LENGTH, units, 0);
            assertThat(Stream.of(sample).flatMapToDouble(DoubleStream::of))
                    .as(name)
                    .allMatch(Double::isFinite);
            assertThat(Samples.draw(NamedProcesses.get(name).script().source(), LENGTH, units, 0))
                    .isDeepEqualTo(sample);
        }
    }

    /** 1.95 is the 0.1% point of the Kolmogorov distribution. */
    private static void assertDrawnFrom(RealDistribution law, double[] sample) {
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(law, sample))
                .as(law.toString())
                .isLessThan(1.95 / Math.sqrt(sample.length));
    }

    private static void assertPath(String process, double[] expected) {
        assertThat(Samples.series(process, LENGTH, 3)).as(process).containsExactly(expected, within(1e-8));
    }

    private static double[] byT(IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, LENGTH).mapToDouble(value).toArray();
    }

    private static double[] recur(Recursion recursion) {
        double[] y = new double[LENGTH + 2];
        for (int t = 0; t < LENGTH; t++) {
            y[t + 2] = recursion.next(y[t + 1], y[t], E[t]);
        }
        return Arrays.copyOfRange(y, 2, y.length);
    }
}
