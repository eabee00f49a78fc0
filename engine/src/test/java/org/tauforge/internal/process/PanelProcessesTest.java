package org.tauforge.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.testing.Samples;

/** The panel subscripts and the named panel processes, against plain loops over the same draws. */
class PanelProcessesTest {
    private static final int LENGTH = 50;
    private static final String DRAWS = "e[i,t] ~ normal(0, 1); f[t] ~ normal(0, 1); loading[i] ~ uniform(0, 1);"
            + " a[i] ~ uniform(0, 1); b[i] ~ uniform(0, 1); ";

    private static double[][] draw(String process, int units) {
        return Samples.draw(process, LENGTH, units, 3);
    }

    private static double[][] drawn(String variable, int units) {
        return draw(DRAWS + "y[i,t] = " + variable, units);
    }

    @Test
    void eachShapeVariesOverItsOwnSubscriptsAlone() {
        double[][] byUnit = drawn("a[i]", 3);
        double[][] byDate = drawn("f[t]", 3);
        assertThat(byUnit[1]).containsOnly(byUnit[1][0]).doesNotContain(byUnit[0][0]);
        assertThat(byDate[2]).isEqualTo(byDate[0]).doesNotHaveDuplicates();
        assertThat(Stream.of(drawn("e[i,t]", 3))
                        .flatMapToDouble(DoubleStream::of)
                        .toArray())
                .doesNotHaveDuplicates();
    }

    @Test
    void lagsAndInitialValuesStartAfreshInEachUnit() {
        double[][] e = drawn("e[i,t]", 3);
        double[][] a = drawn("a[i]", 3);
        double[] f = drawn("f[t]", 3)[0];
        double[][] y = draw(DRAWS + "y[i,0] = 10 * i; y[i,t] = a[i] * y[i,t-1] + e[i,t-2] + f[t-1] * i / N + t / T", 3);
        for (int i = 0; i < 3; i++) {
            double expected = 10 * (i + 1);
            for (int t = 0; t < LENGTH; t++) {
                expected = a[i][0] * expected
                        + (t < 2 ? 0 : e[i][t - 2])
                        + (t < 1 ? 0 : f[t - 1]) * (i + 1) / 3
                        + (t + 1.0) / LENGTH;
                assertThat(y[i][t]).isCloseTo(expected, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'panel-ar(rho=0.8, w=0.29)', 100, 29, none, 0, 0",
        "'panel-factor(rho=0.8)', 4, 0, level, 0, 0",
        "'panel-factor(rho=0.8, factor=innovation, w=0.5)', 4, 2, innovation, 0, 0",
        "'panel-breaks(design=sharp)', 10, 0, none, 1, 3",
        "'panel-breaks(design=lstar, factor=level)', 10, 0, level, 4, 4",
        "'panel-breaks(design=estar, w=1)', 5, 5, none, 8, 2",
        "'panel-breaks(k=2, factor=innovation, w=0.25)', 20, 5, innovation, 1, 10"
    })
    void namedProcessesFollowTheirFormulas(String call, int units, int walks, String factor, int first, int shapes) {
        double[][] y = draw(call, units);
        double[][] e = drawn("e[i,t]", units);
        double[][] common = drawn("loading[i] * f[t]", units);
        double[][] line = drawn("a[i] + b[i] * t", units);
        for (int i = 0; i < units; i++) {
            int shape = shapes == 0 ? 0 : first - 1 + (int) Math.ceil((i + 1.0) * shapes / units);
            double u = 0;
            for (int t = 0; t < LENGTH; t++) {
                u = (i < walks ? 1 : 0.8) * u + e[i][t] + (factor.equals("innovation") ? common[i][t] : 0);
                double level = (factor.equals("level") ? common[i][t] : 0) + (shape == 10 ? line[i][t] : 0);
                assertThat(y[i][t]).isCloseTo(shape(shape, t + 1) + level + u, within(1e-11));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"panel-factor", "panel-breaks"})
    void anObservedFactorIsTheLastSeries(String name) {
        assertThat(draw(name + "(observed=yes, factor=level)", 4)[3]).isEqualTo(drawn("f[t]", 4)[0]);
    }

    /** The shapes of Nazlioglu and Karul (2017), the last at k = 2. */
    private static double shape(int number, double t) {
        double n = LENGTH;
        DoubleUnaryOperator growth = centre -> Math.exp(0.05 * (t - centre * n));
        return switch (number) {
            case 1 -> t >= 20 && t <= 40 ? 0 : 3;
            case 2 -> t < n / 2 ? (t - 0.11 * n) / (0.13 * n) : (t + 2.02 * n) / (0.84 * n);
            case 3 -> t < n / 2 ? (0.06 * t + 0.9 * n) / (0.68 * n) : (t - 0.1 * n) / (0.6 * n);
            case 4 -> 3 / (1 + growth.applyAsDouble(0.5));
            case 5 -> 3 / (1 + growth.applyAsDouble(0.75));
            case 6 -> 2 + 3 / (1.5 + growth.applyAsDouble(0.2)) - 1 / (1 + growth.applyAsDouble(0.75));
            case 7 -> 1.5 / (1 + growth.applyAsDouble(0.2)) + 1.5 / (1 + growth.applyAsDouble(0.75));
            case 8 -> 3 * (1 - Math.exp(-0.003 * Math.pow(t - 0.75 * n, 2)));
            case 9 -> 3 * (1 - Math.exp(-0.003 * Math.pow(t - 0.25 * n, 2)));
            case 10 -> 3 * Math.sin(4 * Math.PI * t / n) + 5 * Math.cos(4 * Math.PI * t / n);
            default -> 0;
        };
    }
}
