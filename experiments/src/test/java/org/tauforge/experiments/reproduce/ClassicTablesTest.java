package org.tauforge.experiments.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.internal.jobs.execution.Reproductions;
import org.tauforge.io.internal.settings.BuiltInStudies;

/** The classic tables of critical values, at a fraction of their replications, and the evidence for the errata. */
class ClassicTablesTest {
    private static final int FRACTION = 80;
    private static final int FEWEST_REPLICATIONS = 50;

    /** Wide enough for some 450 figures. */
    private static final double DEVIATIONS = 4.5;

    static Stream<String> tables() {
        return Reproductions.tables().stream().filter(id -> id.matches(".*-\\d{4}"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everyFigureAgreesOrTheErrataSayWhyNot(String id) throws IOException {
        boolean differs = stored(id).anyMatch(row -> !row.get("verdict").equals("agrees"));
        assertThat(Files.readString(Cli.project("results/errata.md")).contains("(" + id + "/table.md)"))
                .as("whether the errata link to the table")
                .isEqualTo(differs);
    }

    /**
     * Ties the stored verdicts to today's code. A rate has an exact standard error however few the replications, as a
     * quantile has not; and they say little of the far tail, so each table is held at its highest level.
     */
    @ParameterizedTest
    @MethodSource("tables")
    void thePrintedValuesHaveTheirStoredTrueSizes(String id) throws IOException {
        double level = stored(id).mapToDouble(row -> number(row, "level")).max().orElseThrow();
        List<Map<String, String>> stored =
                stored(id).filter(row -> number(row, "level") == level).toList();
        long replications = Math.max(FEWEST_REPLICATIONS, BuiltInStudies.get(id).replications() / FRACTION);
        List<Map<String, String>> now = Cli.run("run", id, "--levels", level, "-R", replications, "--format", "csv")
                .rows();
        assertThat(now).hasSameSizeAs(stored);
        for (int j = 0; j < now.size(); j++) {
            double size = number(stored.get(j), "true_size");
            assertThat(number(now.get(j), "true_size"))
                    .as(stored.get(j).toString())
                    .isCloseTo(size, within(DEVIATIONS * Math.sqrt(size * (1 - size) / replications)));
        }
    }

    /** On the same draws, the half step stands clear of the noise. Without it the formula is the test's own limit. */
    @Test
    void halfAStepMakesPerronsLimitMoreExtreme(@TempDir Path folder) throws IOException {
        String study = BuiltInStudies.text("perron-1989");
        Path centred = Files.writeString(folder.resolve("centred.toml"), study.replace("place = 1", "place = 0.5"));
        double test = perron("perron-1989", false);
        assertThat(perron("perron-1989", true) - test).isBetween(-0.2, -0.04);
        assertThat(perron(centred, true) - test).isBetween(-0.04, 0.04);
    }

    /** Without lags tau^2 = df rho / (-2 T - rho) on any sample. Only the table of model A has the df of our regression. */
    @ParameterizedTest
    @CsvSource({"A, false, 0", "C, false, 2", "C, true, 6"})
    void leeAndStrazicichsTablesHaveSoManyMoreDegreesOfFreedom(String model, boolean dated, double more)
            throws IOException {
        Map<List<String>, List<Map<String, String>>> pairs = stored("lee-strazicich-2003")
                .filter(row ->
                        row.get("model").equals(model) && row.get("first_break").isEmpty() != dated)
                .collect(Collectors.groupingBy(
                        row -> List.of(row.get("first_break"), row.get("second_break"), row.get("level"))));
        assertThat(pairs.values())
                .isNotEmpty()
                .allSatisfy(pair ->
                        assertThat(degrees(pair, "published")).isCloseTo(degrees(pair, "value") + more, within(1.0)));
    }

    /**
     * The limit of Johansen's statistics is a function of the eigenvalues of e'F (F'F)^-1 F'e, where e are the steps of
     * the walks and F their lagged levels with any restricted term. On 400 steps it gives Osterwald-Lenum's figures
     * for the widest system, where they are furthest from those of the statistic.
     */
    @Test
    void osterwaldLenumTabulatesTheLimitsFormula() throws IOException {
        int replications = 1000;
        Random random = new Random(1);
        List<double[]> eigenvalues = Stream.generate(() -> limitWithRestrictedConstant(random, 400, 11))
                .limit(replications)
                .toList();
        assertThat(stored("osterwald-lenum-1992")
                        .filter(row ->
                                row.get("det").equals("rc") && row.get("N").equals("11")))
                .hasSize(6)
                .allSatisfy(row -> {
                    double share = eigenvalues.stream()
                            .map(values -> Arrays.stream(values).summaryStatistics())
                            .mapToDouble(all -> row.get("statistic").equals("trace_r0") ? all.getSum() : all.getMax())
                            .map(statistic -> statistic > number(row, "published") ? 1 : 0)
                            .average()
                            .orElseThrow();
                    double level = number(row, "level");
                    double se = Math.sqrt(level * (1 - level) * (1.0 / replications + 1.0 / 6000));
                    assertThat(share).isCloseTo(level, within(DEVIATIONS * se));
                });
    }

    private static double[] limitWithRestrictedConstant(Random random, int steps, int walks) {
        SimpleMatrix shocks = new SimpleMatrix(steps, walks);
        SimpleMatrix levels = new SimpleMatrix(steps, walks + 1);
        for (int t = 0; t < steps; t++) {
            levels.set(t, walks, 1);
            for (int i = 0; i < walks; i++) {
                shocks.set(t, i, random.nextGaussian());
                levels.set(t, i, t == 0 ? 0 : levels.get(t - 1, i) + shocks.get(t - 1, i));
            }
        }
        SimpleMatrix cross = levels.transpose().mult(shocks);
        return cross.transpose()
                .mult(levels.transpose().mult(levels).solve(cross))
                .svd()
                .getSingularValues();
    }

    private static double perron(Object study, boolean asPublished) {
        List<Object> line = new ArrayList<>(List.of(
                "run", study, "--grid=model=C", "--grid=lambda=0.5", "--levels=0.1", "-R", 4000, "--format=csv"));
        line.add("--as-published=" + asPublished);
        return number(Cli.run(line.toArray()).rows().get(0), "value");
    }

    private static Stream<Map<String, String>> stored(String id) throws IOException {
        return Cli.csv(Files.readString(Cli.project("results/" + id + "/results.csv"))).stream();
    }

    private static double degrees(List<Map<String, String>> tauAndRho, String column) {
        double tau = number(tauAndRho.get(0), column);
        double rho = number(tauAndRho.get(1), column);
        return tau * tau * (-200 - rho) / rho;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
