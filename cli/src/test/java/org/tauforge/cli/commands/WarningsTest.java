package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** What a command says of figures that may mislead, and of options that it has no use for. */
class WarningsTest {
    private static final Path DATA = Cli.project("experiments/examples/data/us-macro.csv");

    @Test
    void aWarpSpeedTableNamesTheFullFormWhichThenDrawsNoWarning() {
        String table = power("bootstrap(method=wild, order=1)").replace('\n', ' ');
        String full = Pattern.compile("--critical-values '(.*?)'")
                .matcher(table)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);

        assertThat(table).contains("Warning: ", "warp-speed method only approximates its power");
        assertThat(full).isEqualTo("bootstrap(method=wild, order=1, resamples=199)");
        assertThat(power(full))
                .contains("wild(order=1) bootstrap, 199 resamples")
                .doesNotContain("Warning");
    }

    @Test
    void warpSpeedHoldsWhereOnlyTheShocksAreResampled() {
        assertThat(power("bootstrap(method=residual-sieve)"))
                .contains("warp-speed")
                .doesNotContain("Warning");
        assertThat(power("bootstrap")).contains("Critical values: bootstrap, by the warp-speed method", "Warning");
    }

    @Test
    void anOptionWithNoEffectIsNamedInEveryFormatAndTheFiguresStay() {
        Cli run = Cli.run("critical-values", "fkss(max-k=3)", "-R", 500, "--format", "csv");

        assertThat(run.err()).contains("fkss: max-k has no effect unless k=auto");
        assertThat(run.rows().get(0).get("value"))
                .isEqualTo(Cli.run("critical-values", "fkss", "-R", 500, "--format", "csv")
                        .rows()
                        .get(0)
                        .get("value"));
        assertThat(Cli.run("moments", "adf(max-lags=3)", "-R", 100, "--levels", 0.1)
                        .err())
                .contains("max-lags has no effect", "--levels has no effect on moments");
    }

    @Test
    void aSearchSaysWhatItSkippedAndWhichFastPathItTakes(@TempDir Path folder) throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.tf"), "left x = min(-adf(window(y, 1, b)) for b in 1..T)");
        Cli run = Cli.run("test", DATA, "-c", "tbill", "mine", "--define", mine, "-R", 0);

        assertThat(run.err()).contains("mine skipped 5 of the points");
        assertThat(run.succeeded()).contains("skipped_points");
        assertThat(Cli.run("critical-values", "mine", "--define", mine, "--dry-run")
                        .succeeded()
                        .replace('\n', ' '))
                .contains("running sums over windows");
    }

    @Test
    void onDataTheDefaultsOfDataDecide() {
        assertThat(Cli.run("test", DATA, "-c", "tbill", "adf(max-lags=3)", "-R", 0)
                        .err())
                .doesNotContain("no effect");
        assertThat(Cli.run("test", DATA, "-c", "tbill", "adf(lags=2, max-lags=3)", "-R", 0, "--bootstrap", "wild")
                        .err())
                .contains("adf: max-lags has no effect", "--bootstrap has no effect with --replications 0");
    }

    @Test
    void aBootstrapOnDataTakesAnOrder() {
        assertThat(Cli.run(
                                "test",
                                DATA,
                                "-c",
                                "tbill",
                                "adf",
                                "-R",
                                99,
                                "--bootstrap",
                                "Residual_Wild(order=2)",
                                "--format",
                                "csv")
                        .rows())
                .allMatch(row -> row.get("p_value_method").equals("residual-wild(order=2) bootstrap"));
        Cli.run("test", DATA, "-c", "tbill", "adf", "--bootstrap", "wild(order=150)")
                .refused("too short", "order=150");
    }

    @Test
    void oneBootstrapServesTestsOfEitherNull() {
        assertThat(Cli.run(
                                "test",
                                DATA,
                                "-c",
                                "tbill",
                                "adf",
                                "kpss",
                                "-R",
                                99,
                                "--bootstrap",
                                "residual-wild",
                                "--format",
                                "csv")
                        .rows())
                .anyMatch(row -> row.get("test").equals("kpss"));
    }

    private static String power(String rule) {
        return Cli.run("power", "adf", "--process", "arma(ar=0.5)", "-T", 30, "-R", 100, "--critical-values", rule)
                .succeeded();
    }

    @Test
    void aRunWhoseReplicationsAllFailIsAFailure() {
        Cli none = Cli.run("size", "kss", "--process", "y[t] = 0", "-R", 20);
        assertThat(none.status()).isEqualTo(1);
        assertThat(none.err()).contains("every figure is missing");
        assertThat(none.out()).contains("n/a").doesNotContain("rests");
        Cli some = Cli.run(
                "size", "kss", "--process", "e[t] ~ normal(0, 1); y[t] = a * e[t]", "--grid", "a=0,1", "-R", 20);
        assertThat(some.status()).isZero();
        assertThat(some.err()).contains("1 of the figures");
    }

    @Test
    void anOptionOfATestGivenAsAFlagShowsTheCall() {
        Cli.run("size", "kss", "--max-lags", 3, "--det=ct").refused("--max-lags: ", "write 'kss(max-lags=3)'");
    }
}
