package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.SearchKernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.search.dates.ShiftSearch;
import org.tauforge.internal.search.dates.ShiftSearch.Regressor;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** ADF on the residuals of a relation that shifts (Gregory and Hansen 1996): running sums against a fit at each date. */
class ShiftSweepTest {
    private static final String WALKS = "independent-walks";
    private static final String LEVEL = "adf(detrend(y1, 1, y2, t > b), det=none, lags=aic)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1, y2, t > b                               | lags=0     | 1..T-1
            1, y2, t > b                               | lags=aic   | 1..T-1
            1, t, y2, y3, t > b                        | lags=3     | 10..T-10:3
            1, y2, y3, t > b, (t > b) * y2             | lags=tstat | 2..T-2
            1, t, y2, t >= b, (t - b) * (t >= b)       | lags=maic  | 5..T-5
            y2, (t > b) * y3                           | lags=bic   | 5..T-5
            1, t > 5, fourier(1), t / T > b / T        | lags=2     | 10..T-10
            """)
    void runningSumsEqualAFitAtEachDate(String terms, String lags, String dates) {
        String body = "adf(detrend(y1, %s), det=none, %s)".formatted(terms, lags);
        assertThat(work(swept(body, dates), 2000)).isLessThan(work(plain(body, dates), 2000) / 3);
        assertAgree(body, dates);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "adf(detrend(y1, 1, y2, t > b), lags=1)",
                "adf(detrend(y1, 1, y2, t > b), det=none, season=4)",
                "adf(detrend(y1, 1, y2, t > b), det=none, lags=aic, lag_sample=common)",
                "adf(detrend(y1, 1, y2, t > b), det=none, lags=floor(b / 20))",
                "adf(detrend(y1, 1, y2, t > b), det=none).rho",
                "adf(detrend(y1, 1, y2, t > b, c=-7), det=none)",
                "adf(detrend(y1, 1, y2, t > b, t > b + 4), det=none)",
                "adf(detrend(y1, 1, y2, t > b and t < 65), det=none)",
                "adf(detrend(y1, 1, y2, (t - b) * (t > b)), det=none)",
                "adf(detrend(y1, 1, y2[t-1], t > b), det=none)",
                "adf(detrend(y1, 1, if(b == 17, y3, y2), t > b), det=none)",
                "adf(detrend(y1 * (t > b), 1, y2, t > b), det=none)",
                "adf(detrend(y1, 1, fourier(1 + (y1[1] > 0)), t > b), det=none)"
            })
    void aSearchOfAnotherFormKeepsItsMeaning(String body) {
        assertAgree(body, "10..T-10");
    }

    /** The tighter the relation, the more dates are fitted one by one. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1, 1e7, 0", "1, 0, 300", "1, 0, 1e5", "3e-2, 0, 0", "1e-2, 0, 0", "1e-5, 0, 0"})
    void digitsAreKeptOnAwkwardData(double noise, double level, double shift) {
        double[][] walks = Samples.draw(WALKS, 300, 2, 0);
        double[] x = Arrays.stream(walks[0]).map(value -> value + level).toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(t ->
                        2 * x[t] + (t < 100 ? 0 : shift) + noise * (walks[1][t] - walks[1][Math.max(0, t - 3)]))
                .toArray();
        Map<String, Double> expected = Samples.apply(plain(LEVEL, "45..255"), y, x);
        Samples.apply(swept(LEVEL, "45..255"), y, x)
                .forEach((name, value) -> assertThat(value).as(name).isCloseTo(expected.get(name), within(1e-9)));
    }

    /** A kernel that gave up everywhere would pass the other tests on the fits at each date. */
    @Test
    void ordinaryDataNeedNoFitAtAnyDate() {
        double[][] walks = Samples.draw(WALKS, 100, 2, 0);
        double[] ones = new double[100];
        Arrays.fill(ones, 1);
        List<Regressor> regressors = List.of(new Regressor(1, false), new Regressor(2, false), new Regressor(2, true));
        double[] ratios = new double[99];
        new ShiftSearch(3, regressors, 100, LagRule.BY_AIC, SearchKernels.forBatchOf(1))
                .ratios(new double[][] {walks[0], walks[1], ones}, 1, ratios);
        assertThat(Arrays.stream(ratios).average().orElseThrow())
                .isCloseTo(Samples.apply(plain(LEVEL, "1..99"), walks).get("average"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"level", "trend", "regime"})
    void theWorkOfGregoryHansenIsLinearInT(String model) {
        ConfiguredTest test = Catalogue.standard().configure("gregory-hansen(lags=4, model=" + model + ")");
        assertThat(work(test, 2000) / work(test, 1000)).isBetween(1.9, 2.1);
    }

    private static void assertAgree(String body, String dates) {
        Dimensions size = new Dimensions(70, 3);
        Map<String, double[]> expected = Written.simulate(plain(body, dates), size, Kernels.plain(8), 8);
        Map<String, double[]> alone = Written.simulate(swept(body, dates), size, Kernels.plain(1), 8);
        Written.simulate(swept(body, dates), size, Kernels.fastest(8), 8)
                .forEach((name, values) -> assertThat(values)
                        .as(name)
                        .doesNotContain(Double.NaN)
                        .containsExactly(expected.get(name), within(1e-9))
                        .containsExactly(alone.get(name)));
    }

    private static ConfiguredTest swept(String body, String dates) {
        return Written.test("""
                require N >= 2
                report least = min(%1$s), most = max(%1$s), average = mean(%1$s), at = argmin(%1$s)
                """.formatted(body + " for b in " + dates), "");
    }

    /** Inside a search of its own a regression is hidden from the rules, so its points are wired one by one. */
    private static ConfiguredTest plain(String body, String dates) {
        return swept("sum(%s for once in 1..1)".formatted(body), dates);
    }

    private static double work(ConfiguredTest test, int length) {
        Batch batch = Batch.single(new Dimensions(length, 3), 0);
        test.open(batch);
        return batch.budget().work();
    }
}
