package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/** {@code tauforge diagnose} on series whose nature is known. Hepkorucu (2020), section 3.3. */
class DiagnoseCommandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "random-walk | constant | linear | unit-root-not-rejected | adf fadf",
                "arma(ar=0.5, trend=0.3) | trend | linear | stationary | adf fadf",
                "estar(gamma=-1.5, theta=0.2) | constant | estar | stationary | kss sollis kruse fkss fsollis fkruse",
                "lstar(phi0=-0.5, phi1=1.2, gamma=2) | constant | lstar | stationary | adf sollis fadf",
                "e[t] ~ normal(0, 1); u[t] = 0.5 * u[t-1] + e[t]; y[t] = 12 * sin(2*pi*t/T) + u[t] | constant | linear | stationary-around-breaks | adf fadf"
            })
    void readsASeriesForWhatItIs(String process, String det, String dynamics, String conclusion, String decisive) {
        List<Map<String, String>> rows = diagnose(
                        process, "--det", det, "--lags", 1, "--level", 0.02, "--format", "csv")
                .rows();
        assertThat(rows)
                .allSatisfy(row ->
                        assertThat(row).containsEntry("dynamics", dynamics).containsEntry("conclusion", conclusion));
        List<Map<String, String>> judging = rows.stream()
                .filter(row -> !row.get("p_value_adjusted").isEmpty())
                .toList();
        assertThat(judging).map(row -> row.get("test")).containsExactly(decisive.split(" "));
        assertThat(judging)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("p_value_adjusted")))
                        .isEqualTo(Math.min(1, judging.size() * Double.parseDouble(row.get("p_value")))));
    }

    @Test
    void putsLinearityFirstAndOwnsUpToTheManyTests() {
        assertThat(diagnose("random-walk").succeeded().replaceAll("\\s+", " "))
                .containsSubsequence("12 tests were tried", "y: linearity tests", "which adf does not support")
                .containsSubsequence(
                        "y: unit root tests", "Linear tests", "against ESTAR", "smooth breaks", "adf and fadf apply");
    }

    @Test
    void givesTheFiguresOfTheTestCommand() {
        Map<String, String> alone = Cli.withInput(
                        series("estar"),
                        "test",
                        "-",
                        "fkruse(statistic=tau)",
                        "-R",
                        399,
                        "--threads",
                        1,
                        "--format",
                        "csv")
                .rows()
                .get(0);
        assertThat(diagnose("estar", "--format", "csv").rows())
                .anySatisfy(row -> assertThat(row).containsAllEntriesOf(alone));
    }

    @Test
    void refusesBadInput() {
        diagnose("random-walk", "--level", 5).refused("--level");
        diagnose("random-walk", "--level", 0.001).refused("at least 6,000 replications");
        diagnose("random-walk", "--det", "none").refused("det");
        diagnose("random-walk", "--lags", "many").refused("lags");
        diagnose("y[t] = 2 * t").refused("straight line");
        Cli.withInput("y\n3\n1\n4\n1\n5\n".getBytes(StandardCharsets.UTF_8), "diagnose", "-")
                .refused("the least T that would do is 30");
    }

    private static Cli diagnose(String process, Object... flags) {
        return Cli.withInput(
                series(process),
                Stream.concat(Stream.of("diagnose", "-", "-R", 399, "--threads", 1), Stream.of(flags))
                        .toArray());
    }

    private static byte[] series(String process) {
        return Cli.run("generate", "--process", process, "-T", 300).succeeded().getBytes(StandardCharsets.UTF_8);
    }
}
