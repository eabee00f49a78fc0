package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** Searches on running sums against the same searches point by point; and what a search holds and costs. */
class SearchesTest {
    private static final Dimensions SIZE = Dimensions.series(28);

    /** Inside a search of its own a regression is hidden from the rules, so its points are wired one by one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adf(window(y, a, b))                                               | for b in 8..T for a in 1..b-7
            adf(window(y, a, b))                                               | for a in 1..T for b in a..T
            adf(window(y, a, b), det=trend, lags=2)                            | for b in 14..T for a in 1..b-13:2
            adf(window(y, 1, T + 1 - b), det=none)                             | for b in 1..20
            adf(window(diff(y), a, T))                                         | for a in 1..20
            adf(window(y, 3, b))                                               | for b in 10..T:3
            ols(diff(window(y, 1, b)), window(y, 1, b)[t-1]^3, 1, lags=1).t(1) | for b in 10..T
            ols(window(y, a, T), window(y[t-1], a, T), 1, t).F(1, 3)           | for a in 2..15
            ols(window(y, a, T), 1, window(y, a, T)[t-2]).t(1)                 | for a in 1..15
            ols(window(y, a, T) - mean(y), 1).rss                              | for a in 1..15
            ols(diff(window(y, 2, b)), window(y, 2, b)[t-1], 1, lags=2).lrv    | for b in 12..T
            """)
    void runningSumsOverWindowsEqualRegressionsFromScratch(String body, String ranges) {
        String variables = ranges.replaceAll("for (\\w) in [^f]*", "$1, ");
        String text = "least = min(X R); most = max(X R); Vz = argmax(X R); report least, most, Vz"
                .replace("R)", ranges + ")")
                .replace("Vz", variables.substring(0, variables.length() - 2));
        ConfiguredTest swept = Written.test(text.replace("X", body), "");
        ConfiguredTest plain = Written.test(text.replace("X", "sum(" + body + " for once in 1..1)"), "");
        assertThat(work(swept, 200)).isLessThan(work(plain, 200) / 3);
        Map<String, double[]> expected = Written.simulate(plain, SIZE, Kernels.plain(8), 8);
        Map<String, double[]> alone = Written.simulate(swept, SIZE, Kernels.plain(1), 8);
        Written.simulate(swept, SIZE, Kernels.plain(8), 8)
                .forEach((name, values) -> assertThat(values)
                        .as(name)
                        .containsExactly(expected.get(name), within(1e-8))
                        .containsExactly(alone.get(name)));
    }

    @Test
    void aSearchOverWindowsKeepsSeasonalDummies() {
        double[] y = Samples.series("random-walk", 40, 0);
        assertThat(Samples.apply(Written.test("left x = min(adf(window(y, 1, b), season=4) for b in T..T)", ""), y)
                        .get("x"))
                .isCloseTo(Samples.apply("adf(season=4, lags=0)", y).get("tau"), within(1e-9));
    }

    @Test
    void windowsKeepTheirDigitsAfterABubbleAndPassOverAFlatStretch() {
        double[] y = Samples.series(
                "e[t] ~ normal(0, 1); y[t] = if(t == 20, 1e7, if(t < 20, 2, 1) * y[t-1]) + e[t] * (t < 35 or t > 45)",
                60,
                0);
        String text = "left least = min(X for b in 30..T for a in 21..b-8)";
        String body = "adf(window(y, a, b))";
        assertThat(Samples.apply(Written.test(text.replace("X", body), ""), y).get("least"))
                .isCloseTo(
                        Samples.apply(
                                        Written.test(text.replace("X", "sum(%s for once in 1..1)".formatted(body)), ""),
                                        y)
                                .get("least"),
                        within(1e-8));
    }

    /** {@code abs} hides a dummy, which is then written out like any other column. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "t > b",
                "t <= b",
                "b < t",
                "t / T >= b / T",
                "t == b + 1",
                "t > b and t <= b + 5",
                "(t - b) * (t > b)",
                "max(t - b, 0)",
                "if(t > b, t - b, 0)",
                "(t > b) * y[t-2]^2",
                "y[t-2]^2 * (t > b) * (t < 25)"
            })
    void runningSumsOverDummiesEqualRegressionsFromScratch(String dummy) {
        String text =
                "report s = sum(ols(diff(y), y[t-1], 1, X, (t - 12) * (t > 12), lags=lags).t(3) for b in 13..T-8)";
        ConfiguredTest swept = Written.test(text.replace("X", dummy), "lags=bic, max-lags=2");
        ConfiguredTest plain = Written.test(text.replace("X", "abs(" + dummy + ")"), "lags=bic, max-lags=2");
        assertThat(work(swept, 5000)).isLessThan(work(plain, 5000) / 10);
        assertThat(Written.simulate(swept, SIZE, Kernels.plain(4), 8).get("s"))
                .containsExactly(
                        Written.simulate(plain, SIZE, Kernels.plain(4), 8).get("s"), within(1e-8));
    }

    @Test
    void theWorkOfGrowingWindowsIsQuadratic() {
        ConfiguredTest gsadf =
                Written.test("right g = max(adf(window(y, a, b), lags=1) for b in 20..T for a in 1..b-19)", "");
        assertThat(work(gsadf, 4000) / work(gsadf, 2000)).isBetween(3.9, 4.2);
    }

    @Test
    void aLongSearchHoldsNoMoreThanAShortOneAndGivesTheSameBits() {
        String text = "report k = argmin(ols(diff(y), sin(k * t) * y[t-1]).rss for k in 0.01..last:0.01)";
        long[] held = new long[2];
        for (int j = 0; j < 2; j++) {
            Batch batch = new Batch(new Draws(1, Dimensions.series(200), Kernels.plain(128)), new Precomputed());
            batch.load(new double[][] {new Random(1).doubles(200 * 128).toArray()});
            Values best =
                    Written.test(text, "last=" + (1 + 2 * j)).open(batch).get(0).values();
            assertThat(best.get()).doesNotContain(Double.NaN);
            held[j] = batch.budget().rows();
        }
        assertThat(held[1]).isCloseTo(held[0], within(1000L));

        // Wide lanes run out of room after a few points, and one lane keeps them all.
        ConfiguredTest test = Written.test("report m = mean(kss(y + sin(k * t), lags=aic) for k in 1..40)", "");
        assertThat(Written.simulate(test, Dimensions.series(300), Kernels.plain(128), 2)
                        .get("m"))
                .containsExactly(Written.simulate(test, Dimensions.series(300), Kernels.plain(1), 2)
                        .get("m"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "left x = min(kss(window(y, a, b)) for b in 20..T for a in 1..b-19)",
                "left x = sum(y[1] * a for a in 1..1e300)",
                "left x = sum(y[1] * a * b for a in 1..1e9 for b in 1..0)",
                "left x = sum(sum(sum(y[1] * a * b * c for a in 1..T) for b in 1..T) for c in 1..T)",
                "left x = sum(sum(y * a for a in 1..1e8))"
            })
    void tooMuchWorkIsRefusedBeforeAnythingRuns(String text) {
        assertThatThrownBy(() -> Written.test(text, "").outputs(Dimensions.series(5000)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("line 1, column")
                .hasMessageContaining("operations, past the limit of 1e+10");
    }

    private static double work(ConfiguredTest test, int length) {
        Batch batch = Batch.single(Dimensions.series(length), 0);
        test.open(batch);
        return batch.budget().work();
    }
}
