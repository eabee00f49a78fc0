package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.cli.commands.DetailsTest.column;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Series;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** P-values adjusted across series. */
class AdjustTest {
    private static final String ADF = "adf(lags=0, statistic=tau)";
    private static final String ADJUSTED = "adjusted_p_value";
    private static final int COUNT = 5;
    private static final List<Series> APART = series(i -> filtered(DetailsTest.walk(10 + i), 0.7 + 0.075 * i));

    @Test
    void holmAndFdrFollowTheirDefinitions() {
        List<Map<String, String>> holm = rows(ADF, APART, "holm", 999, 1);
        double[] p = column(holm, "p_value");
        double[] sorted = Arrays.stream(p).sorted().toArray();
        double[] byHolm = Arrays.stream(p)
                .map(own -> IntStream.range(0, COUNT)
                        .filter(j -> sorted[j] <= own)
                        .mapToDouble(j -> Math.min(1, (COUNT - j) * sorted[j]))
                        .max()
                        .orElseThrow())
                .toArray();
        double[] byFdr = Arrays.stream(p)
                .map(own -> IntStream.range(0, COUNT)
                        .filter(j -> sorted[j] >= own)
                        .mapToDouble(j -> COUNT * sorted[j] / (j + 1))
                        .min()
                        .orElseThrow())
                .toArray();
        assertThat(column(holm, ADJUSTED)).containsExactly(byHolm, within(1e-12));
        assertThat(column(rows(ADF, APART, "fdr", 999, 1), ADJUSTED)).containsExactly(byFdr, within(1e-12));
    }

    @Test
    void aStepdownChargesForIndependentSeriesButNotForCopies() {
        IntFunction<double[]> copy =
                i -> Arrays.stream(DetailsTest.walk(5)).map(y -> y * (i + 1)).toArray();
        double alone = column(rows(ADF, series(copy).subList(0, 1), "stepdown", 999, 1), ADJUSTED)[0];
        // Another number of series has other draws, and two simulations of 999 differ by 0.022 in standard error.
        assertThat(column(rows(ADF, series(copy), "stepdown", 999, 1), ADJUSTED))
                .containsOnly(new double[] {alone}, within(0.07));

        // Among independent walks the first step is Sidak's, up to the bootstrap's own approximation.
        List<Map<String, String>> walks = rows(ADF, series(i -> DetailsTest.walk(20 + i)), "stepdown", 1999, 1);
        double least = StatUtils.min(column(walks, "p_value"));
        assertThat(StatUtils.min(column(walks, ADJUSTED))).isCloseTo(1 - StrictMath.pow(1 - least, COUNT), within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"holm", "fdr", "stepdown"})
    void theStatedErrorIsTheSpreadOverSeeds(String method) {
        List<Map<String, String>> third = IntStream.range(0, 30)
                .mapToObj(seed -> rows(ADF, APART, method, 299, seed).get(2))
                .toList();
        double spread = Math.sqrt(StatUtils.variance(column(third, ADJUSTED)));
        // A spread of 30 has a relative error of 0.13. The greatest of several p-values varies a little less than one.
        assertThat(spread / StatUtils.mean(column(third, ADJUSTED + "_se"))).isBetween(0.55, 1.4);
    }

    @Test
    void aPanelsUnitsGetThePValuesOfTheirOwnTest() {
        Request panel =
                request("ips(lags=0, calibration=1000)", APART, "holm", 1999, 1).set("bootstrap", "none");
        List<Map<String, String>> units = Cli.csv(panel.run().render(Format.CSV)).stream()
                .filter(row -> !"".equals(row.get(ADJUSTED)))
                .toList();
        assertThat(units)
                .map(row -> row.get("statistic"))
                .containsExactly("tau_s0", "tau_s1", "tau_s2", "tau_s3", "tau_s4");
        // Two simulations of 1,999 differ by at most 0.016 in standard error.
        assertThat(column(units, "p_value"))
                .containsExactly(column(rows(ADF, APART, "none", 1999, 1), "p_value"), within(0.055));
    }

    @Test
    void refusesWhatItCannotAdjust() {
        assertThatThrownBy(() -> rows(ADF, APART, "holm", 0, 1)).hasMessageContaining("no p-values to adjust");
        assertThatThrownBy(() -> rows("hegy(period=4)", APART, "stepdown", 99, 1))
                .hasMessageContaining("take holm");
        assertThat(request("engle-granger", APART, "holm", 19, 1).run().notices())
                .anyMatch(notice -> notice.contains("no statistic for each series"));
    }

    private static Request request(String call, List<Series> data, String method, int replications, int seed) {
        return Request.test(call)
                .data(data)
                .set("adjust", method)
                .set("checks", "none")
                .replications(replications)
                .set("seed", seed);
    }

    private static List<Map<String, String>> rows(
            String call, List<Series> data, String method, int replications, int seed) {
        return Cli.csv(request(call, data, method, replications, seed).run().render(Format.CSV));
    }

    private static List<Series> series(IntFunction<double[]> values) {
        return IntStream.range(0, COUNT)
                .mapToObj(i -> Series.of("s" + i, values.apply(i)))
                .toList();
    }

    /** Returns the autoregression that has a walk's shocks. */
    private static double[] filtered(double[] walk, double root) {
        double[] y = new double[walk.length];
        for (int t = 1; t < y.length; t++) {
            y[t] = root * y[t - 1] + walk[t] - walk[t - 1];
        }
        return y;
    }
}
