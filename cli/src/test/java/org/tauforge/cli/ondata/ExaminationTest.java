package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.cli.ondata.Walks.csv;
import static org.tauforge.cli.ondata.Walks.noise;
import static org.tauforge.cli.ondata.Walks.number;
import static org.tauforge.cli.ondata.Walks.rows;
import static org.tauforge.cli.ondata.Walks.show;
import static org.tauforge.cli.ondata.Walks.walk;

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
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.jobs.applied.TestPlots;
import org.tauforge.io.internal.render.drawing.Plot;

class ExaminationTest {
    private static final String TWO_WALKS = csv(walk(60, 1), walk(60, 2));
    private static final String TAU = "adf(lags=0, statistic=tau)";

    /** The figures are those of statsmodels 0.13.5: adfuller(y, maxlag=8), and kpss(y, nlags=4). */
    @Test
    void agreesWithStatsmodelsOnTheExampleFile() {
        List<Map<String, String>> rows = Cli.run(
                        "test",
                        Cli.project("experiments/examples/data/us-macro.csv"),
                        "--column",
                        "unemployment",
                        "adf(max-lags=8, statistic=tau)",
                        "kpss(bandwidth=4)",
                        "-R",
                        0,
                        "--format",
                        "csv")
                .rows();
        assertThat(number(rows.get(0), "value")).isCloseTo(-3.2234076124110156, within(1e-9));
        assertThat(rows.get(0))
                .containsEntry("lags", "1")
                .containsEntry("n", "201")
                .containsEntry("p_value", "");
        assertThat(number(rows.get(1), "value")).isCloseTo(0.39670400781337356, within(1e-9));
    }

    @Test
    void startsItsCsvWithTheFixedColumnsAndHasUsualTests() {
        String text = show(TWO_WALKS, "-R", 0, "--format", "csv").succeeded();
        assertThat(text)
                .startsWith(
                        "column,test,statistic,value,p_value,p_value_se,cv_01,cv_05,cv_10,n,lags,k,break,threshold,");
        assertThat(Cli.csv(text).stream().map(row -> row.get("test")).distinct())
                .containsExactly("adf", "kpss", "kss");
    }

    @Test
    void expandsListsAndSelectsStatistics() {
        assertThat(rows(TWO_WALKS, "-c", "b", "fsollis(k=1..2, statistic=[F, F_fourier])", "-R", 0))
                .extracting(row -> row.get("k") + " " + row.get("statistic"))
                .containsExactly("1 F", "1 F_fourier", "2 F", "2 F_fourier");
    }

    @Test
    void repeatsTheLagAndFrequencySearchInEveryReplication() {
        String call = "fkss(k=auto, lags=aic, statistic=t)";
        Cli table = Cli.run("critical-values", call, "-T", 60, "-R", 300, "--levels", 0.025, "--format", "csv");
        assertThat(rows(TWO_WALKS, call, "-R", 300, "--levels", 0.025))
                .extracting(row -> row.get("cv_025"))
                .containsOnly(table.rows().get(0).get("value"));
    }

    @Test
    void countsThePValueAmongTheNullsOwnReplications() {
        Map<String, String> row = rows(TWO_WALKS, TAU, "-R", 4000).get(0);
        Map<String, String> rate = Cli.run(
                        "size", TAU, "-T", 60, "--critical-values=" + row.get("value"), "--format", "csv")
                .rows()
                .get(0);
        double se = Math.hypot(number(row, "p_value_se"), number(rate, "se"));
        assertThat(number(row, "p_value")).isCloseTo(number(rate, "value"), within(4 * se));
    }

    @Test
    void givesTheSymmetryTestItsAsymptoticPValue() {
        Map<String, String> row = rows(TWO_WALKS, "sollis(lags=0)", "-R", 100).get(1);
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
        List<Map<String, String>> both = rows(TWO_WALKS, TAU, "kss", "-R", 1500, "--bootstrap", scheme, "--threads", 2);
        assertThat(rows(TWO_WALKS, "-c", "b", TAU, "-R", 1500, "--bootstrap", scheme, "--threads", 1))
                .containsExactly(both.get(1));
        assertThat(rows(TWO_WALKS, "-c", "b", TAU, "-R", 1500, "--bootstrap", scheme, "--seed", 2)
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
                rows(TWO_WALKS, "perron-1989(break=25)", "-R", 0).get(0);
        assertThat(rows(TWO_WALKS, "perron-1989(break=1825)", "-R", 0).get(0)).isEqualTo(byIndex);
        assertThat(rows(TWO_WALKS, "perron-1989(break=1825)", "-R", 0, "--from", 1811)
                        .get(0))
                .containsEntry("break", "15")
                .containsEntry("break_date", "1825");
        show(TWO_WALKS, "perron-1989(break=1925)").refused("'1925'", "1801 to 1860");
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
        List<Map<String, String>> rows = rows(
                TWO_WALKS,
                "-c",
                "a",
                "--define",
                study,
                "mine(lags=1)",
                "fsollis(k=1, lags=1, statistic=F)",
                "-R",
                300);
        for (String column : List.of("value", "p_value", "cv_05")) {
            assertThat(number(rows.get(0), column)).isCloseTo(number(rows.get(1), column), within(1e-8));
        }
    }

    @Test
    void savesItsResultsWithTheSeedAndTheDatasDigest(@TempDir Path folder) throws IOException {
        String printed = show(TWO_WALKS, TAU, "-R", 100, "--seed", 77, "--out", folder, "--format", "csv")
                .succeeded();
        assertThat(Files.readString(folder.resolve("results.csv"))).isEqualTo(printed);
        assertThat(Files.readString(folder.resolve("table.txt"))).contains("seed 77");
        assertThat(Files.readString(folder.resolve("manifest.json")))
                .contains(Digests.of(TWO_WALKS.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void keepsAColumnsNameFromBeingAFormula() {
        assertThat(rows(TWO_WALKS.replace("year,a", "year,=1+1"), TAU, "-R", 0).get(0))
                .containsEntry("column", "'=1+1");
    }

    @Test
    void refusesMistakenRequests() {
        show(TWO_WALKS, "adff").refused("did you mean 'adf'");
        show(TWO_WALKS, "adf(statistic=eta)").refused("unknown statistic");
        show(TWO_WALKS, "adf", "--bootstrap", "blocks").refused("sieve, wild");
        show(TWO_WALKS, "adf", "-R", 1).refused("--replications", "at least 2");
        show(TWO_WALKS, "adf", "--levels", 5).refused("--levels", "between 0 and 1");
    }

    private static void assertLowerThanSimulated(double[] y, String scheme) {
        Map<String, String> plain = rows(csv(y), TAU, "-R", 2000).get(0);
        Map<String, String> resampled =
                rows(csv(y), TAU, "-R", 2000, "--bootstrap", scheme).get(0);
        double se = Math.hypot(number(plain, "cv_05_se"), number(resampled, "cv_05_se"));
        assertThat(resampled).containsEntry("p_value_method", scheme + " bootstrap");
        assertThat(number(resampled, "cv_05")).isLessThan(number(plain, "cv_05") - 4 * se);
    }
}
