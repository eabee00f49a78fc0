package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;

/** Defined tests against the built-in ones that they restate. */
class OwnTestTest {
    private static final String DEFINITIONS = """
            [define.my-fsollis]
            detrend = ["constant", "fourier(k)"]
            response = "y[t] - y[t-1]"
            regressors = ["y[t-1]^3", "y[t-1]^4"]
            statistic = "F(1, 2)"
            tail = "right"
            parameters = { k = 1 }

            [define.my-kruse]
            detrend = ["1", "t/T"]
            response = "y[t] - y[t-1]"
            regressors = ["y[t-1] * y[t-1] * y[t-1]", "abs(y[t-1])^2"]
            lags = 2
            statistic = "wald(1, 2) - t(1)^2 + (coef(1) < 0) * (coef(1) / se(1))^2"
            tail = "right"

            [define.my-fkss]
            detrend = ["constant", "fourier(k)"]
            response = "y[t] - y[t-1]"
            regressors = ["y[t-1]^3"]
            statistic = "t(1)"
            tail = "left"
            """;

    @TempDir
    Path folder;

    @Test
    void aDefinedFSollisGivesTheBuiltInsDigits() throws IOException {
        assertThat(values(DEFINITIONS, "my-fsollis(k=1..2, lags=[0, aic])"))
                .hasSize(12)
                .isEqualTo(values("", "fsollis(k=1..2, lags=[0, aic])"));
    }

    @Test
    void anyExpressionMayBeATermARegressorOrTheStatistic() throws IOException {
        assertThat(values(DEFINITIONS, "my-kruse"))
                .containsExactly(values("", "kruse(det=trend, lags=2)"), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "sup", "mean"})
    void aSearchReducesTheStatisticOverItsGrid(String reducer) throws IOException {
        var each = DoubleStream.of(values("", "fkss(k=1..3)", "--replay", "5")).summaryStatistics();
        double expected =
                reducer.equals("inf") ? each.getMin() : reducer.equals("sup") ? each.getMax() : each.getAverage();
        assertThat(values(DEFINITIONS + reducer + " = { k = \"1..3\" }", "my-fkss", "--replay", "5"))
                .containsExactly(new double[] {expected}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            F(1, 2)     | F(1, 3)     | a whole number from 1 to 2
            y[t-1]^4    | y[t+1]^4    | read in the future
            y[t-1]^4    | y[t-1]^^4   | line 4, in regressors, column 8: expected
            "right"     | "rigth"     | did you mean 'right'?
            response    | responce    | did you mean 'response'?
            k = 1       | q = 1       | no expression uses the parameter 'q'
            y[t-1]^4    | constant    | in a regression write 1 and t
            lags = 2    | inf = { lags = "0..4" } | a search cannot run over lags
            ["y[t-1]^3", "y[t-1]^4"] | `["1", "y[t-1]^3"]\\nlags = "maic"` | maic takes the first regressor
            my-kruse    | adf         | already a test named 'adf'
            """)
    void aBadDefinitionIsRefused(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.toml"), DEFINITIONS.replace(good, bad.translateEscapes()));
        Cli.run("critical-values", "my-fsollis", "--define", file).refused(message);
    }

    @Test
    void aTestInAFileRunsInShardsUnderABootstrapAndOnData() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.tf"), """
        r(b) = ols(diff(y), y[t-1], 1, t, t > b, lags=lags).t(1)
        left tau = min(r(b) for b in floor(0.15*T)+1..T-floor(0.15*T))
        date when = argmin(r(b) for b in floor(0.15*T)+1..T-floor(0.15*T))
        """);
        for (String shard : List.of("1/2", "2/2")) {
            Cli.run(
                            "size",
                            "mine",
                            "zivot-andrews",
                            "--define",
                            file,
                            "-T",
                            40,
                            "-R",
                            2000,
                            "--critical-values",
                            "bootstrap",
                            "--shard",
                            shard,
                            "--out",
                            folder.resolve("run"))
                    .succeeded();
        }
        Files.move(file, folder.resolve("moved.tf"));
        List<Map<String, String>> rates =
                Cli.run("merge", folder.resolve("run"), "--format", "csv").rows();
        assertThat(rates).extracting(row -> row.get("test")).contains("mine", "zivot-andrews");
        assertThat(rates.get(0).get("value"))
                .isEqualTo(rates.get(rates.size() / 2).get("value"));

        Path data = Cli.project("experiments/examples/data/us-macro.csv");
        List<Map<String, String>> rows = Cli.run(
                        "test",
                        data,
                        "--column",
                        "unemployment",
                        "zivot-andrews(lags=1)",
                        "moved(lags=1)",
                        "--define",
                        folder.resolve("moved.tf"),
                        "-R",
                        0,
                        "--format",
                        "csv")
                .rows();
        assertThat(rows.get(1).get("when")).isNotEmpty().isEqualTo(rows.get(0).get("break"));
    }

    @Test
    void theTestsOfAStudyFileCallEachOtherInAnyOrderButNotInACircle() throws IOException {
        String tests = """
        [define.outer]
        equations = "left t = inner(y, det=det)"
        [define.inner]
        equations = '''
        v = detrend(y, det)
        left t = ols(diff(v), v[t-1]^3).t(1)
        '''
        """;
        assertThat(values(tests, "outer(det=trend)")).isEqualTo(values("", "kss(det=trend)"));
        Path file = Files.writeString(folder.resolve("circle.toml"), tests.replace(".t(1)", ".t(1) + outer(y)"));
        Cli.run("critical-values", "outer", "--define", file)
                .refused(
                        "circle.toml, in the equations of inner, line 2, column 40: a test cannot call itself: outer -> inner -> outer");
    }

    @Test
    void anEstimatorShowsItsEstimateOnDataAndNoPValue() {
        Map<String, String> row = Cli.run(
                        "test",
                        Cli.project("experiments/examples/data/us-macro.csv"),
                        "--column",
                        "unemployment",
                        "ar1",
                        "--define",
                        Cli.project("experiments/examples/own-test/ar1.tf"),
                        "--format",
                        "csv")
                .rows()
                .get(0);
        assertThat(Double.parseDouble(row.get("value"))).isBetween(0.9, 1.0);
        assertThat(row.get("p_value")).isEmpty();
    }

    /** The figure is that of release 1.0.0. */
    @Test
    void aSearchInTheShortFormKeepsItsDigits() throws IOException {
        String test = """
        [define.mine]
        detrend = ["t^2", "trend", "constant"]
        response = "y[t] - y[t-2]"
        regressors = ["y[t-1] * (1 - exp(-theta * y[t-1]^2))", "t > break", "(t > break) * y[t-1]"]
        statistic = "t(1)"
        tail = "left"
        inf = { theta = "0.1..1:0.3", break = [20, 30] }
        """;
        assertThat(values(test, "mine", "--levels", "0.05")).containsExactly(-1.1325535334462595);
    }

    @Test
    void aPluginMayReadSeveralSeries() throws IOException {
        Path jar = jar("panel", """
        public class VarianceRatio implements org.tauforge.api.PanelPlugin {
            public String name() { return "last-less-first"; }
            public org.tauforge.api.Tail tail() { return org.tauforge.api.Tail.RIGHT; }
            public double statistic(double[][] y) { return y[y.length - 1][5] - y[0][2]; }
        }
        """);
        assertThat(values("", "last-less-first", "--plugin", jar.toString(), "-N", "3"))
                .isEqualTo(values("define.same.equations = 'right x = y[N,6] - y[1,3]'", "same", "-N", "3"));
    }

    @Test
    void theExamplePluginRunsAndOneThatThrowsCanBeReplayed() throws IOException {
        String source = Files.readString(Cli.project("experiments/examples/plugin/VarianceRatio.java"));
        Map<String, String> power = Cli.run(
                        "power",
                        "variance-ratio",
                        "--plugin",
                        jar("good", source),
                        "--process",
                        "arma(ar=0.5)",
                        "-R",
                        1000,
                        "--format",
                        "csv")
                .rows()
                .get(0);
        assertThat(Double.parseDouble(power.get("value"))).isGreaterThan(0.8);

        Path data = Cli.project("experiments/examples/data/us-macro.csv");
        assertThat(Cli.run(
                                "test",
                                data,
                                "--column",
                                "unemployment",
                                "variance-ratio",
                                "--plugin",
                                folder.resolve("good.jar"),
                                "-R",
                                99,
                                "--format",
                                "csv")
                        .rows())
                .singleElement()
                .satisfies(row ->
                        assertThat(Double.parseDouble(row.get("p_value"))).isBetween(0.01, 0.99));

        Path broken = jar(
                "broken",
                source.replace(
                        "double mean = 0;",
                        "if (y[0] > 3) throw new IllegalStateException(\"odd\"); double mean = 0;"));
        Cli failed = Cli.run("critical-values", "variance-ratio", "--plugin", broken);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("odd", "test=variance-ratio", "T=100").doesNotContain("\tat ");
        int number = Integer.parseInt(failed.err().replaceAll("(?s).*--replay (\\d+).*", "$1"));
        assertThat(Cli.run("critical-values", "variance-ratio", "--plugin", broken, "--replay", number)
                        .err())
                .contains("at VarianceRatio.statistic");
        Cli.run("critical-values", "variance-ratio", "--plugin", broken, "--replay", number - 1)
                .succeeded();
        Cli.run("size", "kss", "--plugin", Files.writeString(folder.resolve("no.jar"), "text"))
                .refused("has no tests");
    }

    @Test
    void mergeRefusesAPluginThatChangedAfterTheShards() throws IOException {
        String source = Files.readString(Cli.project("experiments/examples/plugin/VarianceRatio.java"));
        Path jar = jar("mine", source);
        Cli.run("critical-values", "variance-ratio", "--plugin", jar, "-R", 100, "--shard", "1/2", "--out", folder)
                .succeeded();
        Cli.run("critical-values", "variance-ratio", "--plugin", jar, "-R", 100, "--shard", "2/2", "--out", folder)
                .succeeded();
        Files.copy(jar("other", "\n" + source), jar, StandardCopyOption.REPLACE_EXISTING);
        Cli.run("merge", folder).refused("since the shards were run", "mine.jar changed");
    }

    private Path jar(String name, String source) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name));
        Path file = Files.writeString(classes.resolve("VarianceRatio.java"), source);
        Path jar = folder.resolve(name + ".jar");
        assertThat(tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), file))
                .isZero();
        assertThat(tool(
                        "jar",
                        "cf",
                        jar,
                        "-C",
                        classes,
                        ".",
                        "-C",
                        Cli.project("experiments/examples/plugin"),
                        "META-INF"))
                .isZero();
        return jar;
    }

    private static int tool(String name, Object... args) {
        return java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    private double[] values(String definitions, String test, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("own.toml"), definitions);
        Object[] args = Stream.concat(
                        Stream.of("critical-values", test, "--define", file, "-T", 60, "-R", 500, "--format", "csv"),
                        Stream.of(flags))
                .toArray();
        return Cli.run(args).rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .toArray();
    }
}
