package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.io.internal.jobs.applied.Reports.csv;
import static org.tauforge.io.internal.jobs.applied.Reports.noise;
import static org.tauforge.io.internal.jobs.applied.Reports.number;
import static org.tauforge.io.internal.jobs.applied.Reports.refused;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.test;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.render.drawing.Plot;

class ExaminationTest {
    private static final String TWO_WALKS = csv(walk(60, 1), walk(60, 2));
    private static final String TAU = "adf(lags=0, statistic=tau)";

    /** The figures are those of statsmodels 0.13.5: adfuller(y, maxlag=8), and kpss(y, nlags=4). */
    @Test
    void agreesWithStatsmodelsOnTheExampleFile() {
        List<Map<String, String>> rows = rows(Request.test("adf(max-lags=8, statistic=tau)", "kpss(bandwidth=4)")
                .data(Path.of(System.getProperty("tauforge.root"), "experiments/examples/data/us-macro.csv"))
                .set("column", "unemployment")
                .replications(0));
        assertThat(number(rows.get(0), "value")).isCloseTo(-3.2234076124110156, within(1e-9));
        assertThat(rows.get(0))
                .containsEntry("lags", "1")
                .containsEntry("n", "201")
                .containsEntry("p_value", "");
        assertThat(number(rows.get(1), "value")).isCloseTo(0.39670400781337356, within(1e-9));
    }

    @Test
    void startsItsCsvWithTheFixedColumnsAndHasUsualTests() {
        String text = test(TWO_WALKS).replications(0).run().render(Format.CSV);
        assertThat(text)
                .startsWith(
                        "column,test,statistic,value,p_value,p_value_se,cv_01,cv_05,cv_10,n,lags,k,break,threshold,");
        assertThat(rows(test(TWO_WALKS).replications(0)).stream()
                        .map(row -> row.get("test"))
                        .distinct())
                .containsExactly("adf", "kpss", "kss");
    }

    @Test
    void expandsListsAndSelectsStatistics() {
        assertThat(rows(test(TWO_WALKS, "fsollis(k=1..2, statistic=[F, F_fourier])")
                        .set("column", "b")
                        .replications(0)))
                .extracting(row -> row.get("k") + " " + row.get("statistic"))
                .containsExactly("1 F", "1 F_fourier", "2 F", "2 F_fourier");
    }

    @Test
    void repeatsTheLagAndFrequencySearchInEveryReplication() {
        String call = "fkss(k=auto, lags=aic, statistic=t)";
        Request table =
                Request.criticalValues(call).sampleSizes(60).replications(300).levels(0.025);
        assertThat(rows(test(TWO_WALKS, call).replications(300).set("levels", 0.025)))
                .extracting(row -> row.get("cv_025"))
                .containsOnly(rows(table).get(0).get("value"));
    }

    @Test
    void countsThePValueAmongTheNullsOwnReplications() {
        Map<String, String> row = rows(test(TWO_WALKS, TAU).replications(4000)).get(0);
        Map<String, String> rate = rows(Request.size(TAU).sampleSizes(60).set("critical-values", row.get("value")))
                .get(0);
        double se = Math.hypot(number(row, "p_value_se"), number(rate, "se"));
        assertThat(number(row, "p_value")).isCloseTo(number(rate, "value"), within(4 * se));
    }

    @Test
    void givesTheSymmetryTestItsAsymptoticPValue() {
        Map<String, String> row =
                rows(test(TWO_WALKS, "sollis(lags=0)").replications(100)).get(1);
        double expected = 1 - new FDistribution(1, 57).cumulativeProbability(number(row, "value"));
        assertThat(row)
                .containsEntry("statistic", "F_symmetry")
                .containsEntry("p_value_method", "asymptotic")
                .containsEntry("cv_05", "");
        assertThat(number(row, "p_value")).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "sieve", "wild"})
    void dependsOnTheSeedAloneNotOnThreadsOrOtherColumns(String scheme) {
        List<Map<String, String>> both = rows(test(TWO_WALKS, TAU, "kss")
                .replications(1500)
                .set("bootstrap", scheme)
                .set("threads", 2));
        assertThat(rows(test(TWO_WALKS, TAU)
                        .set("column", "b")
                        .replications(1500)
                        .set("bootstrap", scheme)
                        .set("threads", 1)))
                .containsExactly(both.get(1));
        assertThat(rows(test(TWO_WALKS, TAU)
                                .set("column", "b")
                                .replications(1500)
                                .set("bootstrap", scheme)
                                .set("seed", 2))
                        .get(0)
                        .get("cv_05"))
                .isNotEqualTo(both.get(1).get("cv_05"));
        assertThat(both.get(0).get("cv_05").equals(both.get(1).get("cv_05"))).isEqualTo(scheme.equals("none"));
    }

    @Test
    void movesTheSievesCriticalValueWithSerialCorrelation() {
        double[] e = noise(201, 3);
        double[] y =
                IntStream.range(0, 200).mapToDouble(t -> e[t + 1] - 0.6 * e[t]).toArray();
        Arrays.parallelPrefix(y, Double::sum);
        assertLowerThanSimulated(y, "sieve");
    }

    @Test
    void movesTheWildCriticalValueWithAFallInVariance() {
        double[] y = noise(200, 4);
        IntStream.range(0, 40).forEach(t -> y[t] *= 10);
        Arrays.parallelPrefix(y, Double::sum);
        assertLowerThanSimulated(y, "wild");
    }

    @Test
    void takesABreakAsAnIndexOrADate() {
        Map<String, String> byIndex =
                rows(test(TWO_WALKS, "perron-1989(break=25)").replications(0)).get(0);
        assertThat(rows(test(TWO_WALKS, "perron-1989(break=1825)").replications(0))
                        .get(0))
                .isEqualTo(byIndex);
        assertThat(rows(test(TWO_WALKS, "perron-1989(break=1825)")
                                .replications(0)
                                .set("from", 1811))
                        .get(0))
                .containsEntry("break", "15")
                .containsEntry("break_date", "1825");
        refused(test(TWO_WALKS, "perron-1989(break=1925)"), "'1925'", "1801 to 1860");
    }

    @Test
    void plotsTheFittedTrendAndTheSearchForABreak() {
        List<Series> data = List.of(Series.of("y", walk(60, 1)));
        List<TestCall> calls = TestCall.parse(List.of("fadf(k=1)", "zivot-andrews(lags=0)"), Catalogue.standard());
        List<TestResult> findings =
                Examination.of("data", data, calls, Inference.of(0, 1)).observed();
        List<Plot.Lines> plots =
                TestPlots.of(findings).stream().map(Plot.Lines.class::cast).toList();

        List<Plot.Line> fitted = plots.get(0).lines();
        double residuals = IntStream.range(0, 60)
                .mapToDouble(t -> fitted.get(0).y().get(t) - fitted.get(1).y().get(t))
                .sum();
        assertThat(residuals).isCloseTo(0, within(1e-9));

        Plot.Lines search = plots.get(plots.size() - 1);
        int date = (int) search.markers().get(0).at();
        assertThat(search.lines().get(0).y().get(date - 1))
                .isCloseTo(findings.get(1).outcomes().get(0).value(), within(1e-8));
    }

    @Test
    void runsATestThatAStudyFileDefines(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("mine.toml"), """
                [define.mine]
                detrend = ["constant", "fourier(1)"]
                response = "y[t] - y[t-1]"
                regressors = ["y[t-1]^3", "y[t-1]^4"]
                statistic = "F(1, 2)"
                tail = "right"
                """, StandardCharsets.UTF_16);
        List<Map<String, String>> rows = rows(test(TWO_WALKS, "mine(lags=1)", "fsollis(k=1, lags=1, statistic=F)")
                .set("column", "a")
                .define(study)
                .replications(300));
        for (String column : List.of("value", "p_value", "cv_05")) {
            assertThat(number(rows.get(0), column)).isCloseTo(number(rows.get(1), column), within(1e-8));
        }
    }

    @Test
    void savesItsResultsWithTheSeedAndTheDatasDigest(@TempDir Path folder) throws IOException {
        String printed = test(TWO_WALKS, TAU)
                .replications(100)
                .set("seed", 77)
                .set("out", folder)
                .run()
                .render(Format.CSV);
        assertThat(Files.readString(folder.resolve("results.csv"))).isEqualTo(printed);
        assertThat(Files.readString(folder.resolve("table.txt"))).contains("seed 77");
        assertThat(Files.readString(folder.resolve("manifest.json")))
                .contains(Digests.of(TWO_WALKS.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void keepsAColumnsNameFromBeingAFormula() {
        assertThat(rows(test(TWO_WALKS.replace("year,a", "year,=1+1"), TAU).replications(0))
                        .get(0))
                .containsEntry("column", "'=1+1");
    }

    @Test
    void refusesMistakenRequests() {
        refused(test(TWO_WALKS, "adff"), "did you mean 'adf'");
        refused(test(TWO_WALKS, "adf(statistic=eta)"), "unknown statistic");
        refused(test(TWO_WALKS, "adf").set("bootstrap", "blocks"), "sieve, wild");
        refused(test(TWO_WALKS, "adf").replications(1), "'replications'", "at least 2");
        refused(test(TWO_WALKS, "adf").set("levels", 5), "'levels'", "between 0 and 1");
    }

    private static void assertLowerThanSimulated(double[] y, String scheme) {
        Map<String, String> plain = rows(test(csv(y), TAU).replications(2000)).get(0);
        Map<String, String> resampled = rows(test(csv(y), TAU)
                        .replications(2000)
                        .set("bootstrap", scheme))
                .get(0);
        double se = Math.hypot(number(plain, "cv_05_se"), number(resampled, "cv_05_se"));
        assertThat(resampled).containsEntry("p_value_method", scheme + " bootstrap");
        assertThat(number(resampled, "cv_05")).isLessThan(number(plain, "cv_05") - 4 * se);
    }
}
