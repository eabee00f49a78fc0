package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

class SurfaceCommandTest {
    private static final Path SHIPPED = Cli.project("results/surfaces");

    @Test
    void theReportedCoefficientsGiveTheValuesThatAreLookedUp(@TempDir Path folder) {
        List<Map<String, String>> terms = Cli.run(
                        "surface",
                        "kss(det=trend)",
                        "-T",
                        "20,30,50,90",
                        "--levels",
                        0.04,
                        "-R",
                        2000,
                        "--format",
                        "csv",
                        "--out",
                        folder)
                .rows();
        assertThat(terms).extracting(row -> row.get("term")).containsExactly("1", "1/T", "1/T^2");
        double sum = IntStream.range(0, 3)
                .mapToDouble(j -> number(terms.get(j), "value") / Math.pow(41, j))
                .sum();

        List<Map<String, String>> found = Cli.run(
                        "surface",
                        "--from",
                        folder,
                        "KSS(det=ct, lags=0)",
                        "-T",
                        41,
                        "--levels",
                        0.04,
                        "--observed=" + sum,
                        "--format",
                        "csv")
                .rows();

        assertThat(number(found.get(0), "value")).isCloseTo(sum, within(1e-10));
        assertThat(number(found.get(1), "value")).isCloseTo(0.04, within(1e-10));
        Cli.run("surface", "--from", folder, "-T", 41, "--out", folder, "--force")
                .refused("holds a saved surface");
    }

    @Test
    void theShippedSurfacesAgreeWithAFreshSimulation() {
        Object[] common = {
            "fadf(det=c, k=1..5)",
            "fkss(det=ct, k=1..5)",
            "fsollis(det=c, k=1..5)",
            "fkruse(det=ct, k=1..5)",
            "-T",
            73,
            "--levels",
            0.05,
            "--format",
            "csv"
        };
        List<Map<String, String>> saved = rows(List.of("surface", "--from", SHIPPED), common);
        List<Map<String, String>> fresh = rows(List.of("critical-values", "--seed", 1, "--threads", 1), common);
        assertThat(saved).hasSize(20).hasSameSizeAs(fresh);
        for (int j = 0; j < saved.size(); j++) {
            double se = Math.hypot(number(saved.get(j), "se"), number(fresh.get(j), "se"));
            assertThat(number(saved.get(j), "value"))
                    .as("%s", saved.get(j))
                    .isCloseTo(number(fresh.get(j), "value"), within(4 * se));
        }
    }

    @Test
    void extrapolatesOnlyWhenToldAndThenSaysSo() {
        Cli.run("surface", "--from", SHIPPED, "fkss(k=1)", "-T", 2000).refused("T from 25 to 1000", "--extrapolate");
        Object[] lookUp = {
            "--from", SHIPPED, "fkss(k=1, det=c)", "-T", "100,2000", "--levels", 0.05, "--observed=-30", "--extrapolate"
        };
        assertThat(rows(List.of("surface", "--format", "csv"), lookUp))
                .extracting(row -> row.get("note"))
                .containsExactly("", "extrapolated", "upper bound", "extrapolated, upper bound");
    }

    @Test
    void refusesWhatItCannotFitOrFind() {
        Cli.run("surface").refused("name at least one test");
        Cli.run("surface", "adf", "-T", "50,100").refused("at least 3 values of T");
        Cli.run("surface", "adf", "-T", "50,60,70,80", "--degree", 3).refused("at least 5 values of T");
        Cli.run("surface", "adf", "-R", 999).refused("at least 1,000 replications");
        Cli.run("surface", "adf", "--observed=-3").refused("--observed", "needs --from");
        Cli.run("surface", "adf(statistic=n)", "-T", "20,30,40", "-R", 1000).refused("discrete");
        Cli.run("surface", "--from", SHIPPED).refused("-T");
        Cli.run("surface", "--from", SHIPPED, "-T", 50, "--seed", 1).refused("--seed", "not to --from");
        Cli.run("surface", "--from", SHIPPED, "-T", 50, "fkss(lags=2)").refused("no saved surface is of fkss(lags=2)");
        Cli.run("surface", "--from", SHIPPED, "-T", 50, "--levels", 1e-4).refused("levels from 0.001");
        Cli.run("surface", "--from", SHIPPED.resolve("report.json"), "-T", 50).refused("is not a surface");
    }

    private static List<Map<String, String>> rows(List<Object> first, Object[] rest) {
        return Cli.run(Stream.concat(first.stream(), Stream.of(rest)).toArray()).rows();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
