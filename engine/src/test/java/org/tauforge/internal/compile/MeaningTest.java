package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** Two spellings of one thing give one value, wherever the data lie. */
class MeaningTest {
    private static final double[][] WALKS = Samples.draw("independent-walks", 80, 2, 0);
    private static final double[] Y = WALKS[0];

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u = detrend(window(y, 1, 50), 1, c=-7)    | ols(diff(u), u[t-1]).t(1)                 | df_gls(window(y, 1, 50))
            u = detrend(diff(y), 1, t, c=-13.5)       | ols(diff(u), u[t-1]).t(1)                 | df_gls(diff(y), det=trend)
            w = window(y, 11, 60)                     | ols(diff(w), w[t-1], 1, fourier(2)).t(1)  | fourier_df(w, k=2)
            w = window(y, 11, 60)                     | sum(detrend(w, 1, fourier(1))^2)          | ols(w, 1, sin(pi * t / 25), cos(pi * t / 25)).rss
            q = if(t == 1, y, y - 0.9 * y[t-1])       | sum(q^2)                                  | y[1]^2 + sum((y - 0.9 * y[t-1])^2)
            q = if(t < T, y[t+1], y)                  | sum(q) + rows(q)                          | sum(y) - y[1] + y[T] + T
            q = if(t == 1, y, y[t-2])                 | rows(q)                                   | T - 2
            s[t] = if(t == 1, y, s[t-1] + diff(y))    | sum(s^2)                                  | sum(y^2)
            g(s) = sum(y <= s / T)                    | sum(t * g(t) for t in 1..T)               | sum(b * g(b) for b in 1..T)
            g(s) = sum(y <= s / T)                    | max(abs(g(t) - t))                        | max(abs(g(b) - b) for b in 1..T)
            g(s) = sum(y <= s / T); G[t] = g(2 * t)   | G[7]                                      | g(14)
            g(s) = sum(y <= s); h(s) = g(s - 1)       | sum(h(y[t]) for t in 1..T)                | sum(g(y[b] - 1) for b in 1..T)
            g(s) = sum(y[t] * s for t in 1..3)        | sum(g(t) for t in 1..4)                   | 10 * (y[1] + y[2] + y[3])
            g(s) = sum(s * j for j in 1..3); j = 5    | g(j) + sum(g(j) for j in 1..2)            | 48
            f(x) = sum(x * y) / sum(x^2)              | sum((y - f(t) * t)^2)                     | ols(y, t).rss
            f(x) = sum(x * y)                         | f(t) + sum(y * f(y[t-1]))                 | sum(t * y) + sum(y) * sum(y * y[t-1])
            f(x, b) = mean(window(x, 1, b))           | sum(f(y[t-1], t) for t in 5..6)           | f(y[t-1], 5) + f(y[t-1], 6)
            median(a) = a + 1                         | median(2)                                 | 3
            x = y[t-2]                                | lrv(x, 3)                                 | lrv(window(y, 1, T - 2), 3)
            r(a, b) = ols(y, 1, t > a, t > b).rss     | min(r(a, b) for a in 20..22 for b in 20..22) | min(r(a, b) for a in 20..22 for b in a+1..22)
            r(a, b) = ols(y, 1, t > a, t > b).rss     | min(r(a, b) for a in 9..40 for b in 9..40)   | min(r(a, b) for a in 9..40 for b in a+1..40)
            """)
    void meansWhatItSays(String equations, String expression, String plain) {
        Map<String, Double> values = apply(equations + "; report one = " + expression + ", other = " + plain, Y);
        assertThat(values.get("one")).isCloseTo(values.get("other"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max(ols(y1, 1, y2, t > b, (t > b) * y2).F(3, 4) for b in 12..68)",
                "min(ols(y1, 1, y2, t > b, (t > b) * y2).t(4) for b in 12..68)",
                "sum(detrend(y1, 1, y2, t > 30, (t > 30) * y2)^2)",
                "ols(y1, 1, t).coef(1) - y1[1] + y2[1] - y2[2]"
            })
    void aLevelFarFromZeroChangesNothing(String expression) {
        double[][] far = Stream.of(WALKS)
                .map(x -> DoubleStream.of(x).map(value -> value + 1e7).toArray())
                .toArray(double[][]::new);
        String text = "report x = " + expression;
        assertThat(apply(text, far).get("x")).isCloseTo(apply(text, WALKS).get("x"), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adf(window(y, a, a + 20))", "adf(window(y, a, 60))"})
    void aWindowAcrossARedenominationKeepsItsValue(String body) {
        double[] y = IntStream.range(0, Y.length)
                .mapToDouble(t -> (100 + Y[t]) * (t < 40 ? 1e6 : 1))
                .toArray();
        // The least ratio is that of the window which starts at the last old value. Here it is in 34 digits.
        MathContext digits = MathContext.DECIMAL128;
        BigDecimal[] sums = new BigDecimal[5];
        Arrays.fill(sums, BigDecimal.ZERO);
        for (int t = 40; t < 60; t++) {
            BigDecimal x = new BigDecimal(y[t - 1]);
            BigDecimal d = new BigDecimal(y[t]).subtract(x);
            BigDecimal[] terms = {x, d, x.multiply(x), x.multiply(d), d.multiply(d)};
            Arrays.setAll(sums, j -> sums[j].add(terms[j]));
        }
        BigDecimal n = BigDecimal.valueOf(20);
        BigDecimal cross =
                n.multiply(sums[3]).subtract(sums[0].multiply(sums[1])).pow(2);
        BigDecimal spread = n.multiply(sums[2])
                .subtract(sums[0].pow(2))
                .multiply(n.multiply(sums[4]).subtract(sums[1].pow(2)));
        double expected =
                -Math.sqrt(18 * cross.divide(spread.subtract(cross), digits).doubleValue());
        assertThat(apply("report x = min(" + body + " for a in 1..50)", y).get("x") / expected)
                .isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(ols(y, 1, t > a, t > b).rss for a in 11..70 for b in 11..70) | 60
            max(adf(window(y, 1, b)) for b in 1..T)                          | 5
            max((adf(window(y, 1, t)) for t in 10..T))                       | 0
            max(sqrt(t - 4 + y - y))                                         | 3
            """)
    void skippedPointsAreCountedOnData(String search, long skipped) {
        Batch batch = Batch.ofData(1, Y);
        assertThat(Written.test("left x = " + search, "")
                        .open(batch)
                        .get(0)
                        .values()
                        .get())
                .doesNotContain(Double.NaN);
        assertThat(batch.searches().skipped()).isEqualTo(skipped);
    }

    @Test
    void aQuotedNullReadsTheParametersOfItsTest() {
        String text = """
                default rho = 0.5; choice start = zero, high
                null-process = "e[t] ~ normal(0, 1); y[t] = rho * y[t-1] + e[t]; y[0] = if(start == high, 9, 0)"
                left x = y[1] + y[2]
                """;
        String plain =
                "left x = y[1] + y[2]; null-process = \"e[t] ~ normal(0, 1); y[t] = 0.8 * y[t-1] + e[t]; y[0] = 9\"";
        assertThat(simulate(text, "rho=0.8, start=high"))
                .isEqualTo(simulate(plain, ""))
                .isNotEqualTo(simulate(text, "rho=0.8"));
    }

    @Test
    void aNumberThatOnlyOtherLanesNeedFailsNone() {
        String text = "d = diff(y); p = ols(d, 1, lags=aic, max_lags=3).lags;"
                + " left x = sum(y - sum(ols(d, lags=p).coef(j) * y[t-j] for j in 1..p))";
        assertThat(simulate(text, "")).doesNotContain(Double.NaN);
    }

    @Test
    void aWordUsedAsANumberIsWarnedOf() {
        String process = "choice size = small, large; e[t] ~ normal(0, 1); y[t] = %s * e[t]";
        assertThat(ProcessTemplate.cautions(process.formatted("size")))
                .singleElement()
                .asString()
                .contains("'size' as a number");
        assertThat(ProcessTemplate.cautions(process.formatted("if(size == large, 2, 1)")))
                .isEmpty();
    }

    @Test
    void anUnknownFunctionIsNoCycle() {
        assertThatThrownBy(() -> Written.test("trend = detrnd(y, trend); left x = sum(trend)", ""))
                .hasMessageContaining("unknown function 'detrnd'; did you mean 'detrend'?");
    }

    private static double[] simulate(String text, String options) {
        return Written.simulate(Written.test(text, options), Dimensions.series(30), Kernels.plain(16), 32)
                .get("x");
    }

    private static Map<String, Double> apply(String text, double[]... series) {
        return Samples.apply(Written.test(text, ""), series);
    }
}
