package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.testing.Written;

/** Each fast path is taken however a search is spelt, and gives what its points give one by one. */
class RulesTest {
    private static final Dimensions SIZE = new Dimensions(400, 2);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -adf(window(y1, 1, b))                                    | 12..60         | over windows
            1 - exp(adf(window(y1, 1, b)) / -2)                       | 12..60         | over windows
            abs(adf(window(y1, 1, b)))                                | 12..60         | over windows
            (b - 20) * adf(window(y1, 1, b)) + adf(window(y2, b-9, 99)) | 12..60        | over windows
            if(b > 20, adf(window(y1, 1, b)), y1[b])                  | 12..60         | over windows
            adf(u(b), det=none, lags=aic)                             | 10..50         | dates of a shift
            -ols(diff(u(b)), u(b)[t-1], lags=2).t(1)                  | 10..50         | dates of a shift
            ols(u(b) - u(b)[t-1], u(b)[t-1], lags=bic).t(1) / b       | 10..50         | dates of a shift
            ols(y1, 1, t, logistic((t - b) / 9), t * (t > b)).rss     | 2..390:9       | deterministic trends
            log(ols(y1 + 1e4 * (t > 200), fourier(b / 50), t > b).rss) | 20..380:10     | deterministic trends
            adf(detrend(y1, 1, t, (t-b)*(t>b), max(0, t-205), c=-21.5), det=none) | 20..380:10 | deterministic trends
            adf(detrend(y1 + 1e4 * (t > 200), 1, t > b, c=-7), det=none, lags=2)  | 20..380:10 | deterministic trends
            -adf(ols(y1, tanh(t - b), t > 105, t > b).resid, det=none, lags=1)    | 20..380:10 | deterministic trends
            ols(diff(y1), y1[t-1] * (1 - exp(-b * y1[t-1]^2)), lags=aic).t(1) | 0.01..1:0.01 | one wiring
            ols(y1, 1, y2, logistic(b * (t - 30))).F(2, 3)            | 0.01..1:0.01 | one wiring
            kss(y1 + sin(b * t), lags=1) + lrv(y2 - b, 2)             | 0.01..1:0.01 | one wiring
            ols(y1, 1, t > b * T, (t - b * T) * (t > b * T), (t > b * T) * y2).rss | 0.2..0.8:0.001 | one wiring
            mean(y1 + b * y2[t-9])                                    | -1..1:0.02    | one wiring
            """)
    void aFastPathIsTakenAndChangesNoValue(String body, String range, String fastPath) {
        String text =
                "require N > 1; u(b) = ols(y1, 1, y2, t > b).resid; report least = min(X), most = max(X), average = mean(X), at = argmin(X), z = y2[1]";
        ConfiguredTest fast = Written.test(text.replace("X", body + " for b in " + range), "");
        ConfiguredTest plain =
                Written.test(text.replace("X", "sum(" + body + " for once in 1..1) for b in " + range), "");
        assertThat(fastPaths(fast)).contains(fastPath);
        assertThat(fastPaths(plain)).doesNotContain(fastPath);
        // The second batch would show a value left over from the first.
        Map<String, double[]> expected = Written.simulate(plain, SIZE, Kernels.plain(2), 4);
        Map<String, double[]> alone = Written.simulate(fast, SIZE, Kernels.plain(1), 4);
        Written.simulate(fast, SIZE, Kernels.plain(2), 4)
                .forEach((name, values) -> assertThat(values)
                        .as(name)
                        .doesNotContain(Double.NaN)
                        .containsExactly(expected.get(name), within(1e-8))
                        .containsExactly(alone.get(name)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adf(detrend(y1, 1, t, (t-a)*(t>a), (t-b)*(t>b), c=-21.5), det=none)
            ols(y1, 1, t > a, t > b, t > 100).rss
            """)
    void aTableOfTrendsLeavesRepeatedAndCollinearTermsToTheirPoints(String body) {
        String text = "report least = min(X), most = max(X), z = y2[1]";
        String ranges = " for a in 96..102 for b in a..a+4";
        ConfiguredTest fast = Written.test(text.replace("X", body + ranges), "");
        assertThat(fastPaths(fast)).contains("deterministic trends");
        String plain = text.replace("X", "max(" + body + " for once in 1..1)" + ranges);
        Map<String, double[]> expected = Written.simulate(Written.test(plain, ""), SIZE, Kernels.plain(2), 4);
        Written.simulate(fast, SIZE, Kernels.plain(2), 4)
                .forEach((name, values) -> assertThat(values)
                        .doesNotContain(Double.NaN)
                        .containsExactly(expected.get(name), within(1e-8)));
    }

    @Test
    void aVariableThatShapesTheBodyIsWiredApartFromThoseThatDoNot() {
        String text = "k, g = argmin(X for k in 1..3 for g in 0.01..1:0.01); report k, g, z = y2[1]";
        String body = "ols(y1, fourier(k), y1[t-k], tanh(g * y2)).rss";
        ConfiguredTest fast = Written.test(text.replace("X", body), "");
        assertThat(fastPaths(fast)).contains("one wiring");
        assertThat(Written.simulate(fast, SIZE, Kernels.plain(2), 4))
                .usingRecursiveComparison()
                .isEqualTo(Written.simulate(
                        Written.test(text.replace("X", "sum(" + body + " for once in 1..1)"), ""),
                        SIZE,
                        Kernels.plain(2),
                        4));
    }

    @Test
    void negatingABodyAddsNoWork() {
        String text = "left x = %sadf(window(y, a, b)) for b in 20..T for a in 1..b-19)";
        assertThat(wired(Written.test(text.formatted("min(-"), "")).budget().work())
                .isLessThan(1.1
                        * wired(Written.test(text.formatted("max("), ""))
                                .budget()
                                .work());
    }

    private static String fastPaths(ConfiguredTest test) {
        return wired(test).searches().fastPaths().toString();
    }

    private static Batch wired(ConfiguredTest test) {
        Batch batch = Batch.single(SIZE, 0);
        test.open(batch);
        return batch;
    }
}
