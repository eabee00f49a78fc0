package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** {@code tauforge fit} as a user runs it. */
class FitCommandTest {
    private static final String MODEL = "lstar(p=1, d=1)";

    @TempDir
    private Path folder;

    private Path data;

    @BeforeEach
    void writeASeries() throws IOException {
        String process = "lstar(mu0=1.5, mu1=-3, phi0=0.7, phi1=-0.4, gamma=4, c=0.5)";
        data = Files.writeString(
                folder.resolve("y.csv"),
                Cli.run("generate", "--process", process, "-T", 500, "--seed", 7)
                        .succeeded());
    }

    @Test
    void reportsEveryPartOfTheModellingCycle() {
        assertThat(Cli.run("fit", data, "--model", "lstar").succeeded())
                .contains("Estimates: " + MODEL, "least BIC", "Regimes", "AIC", "Linearity", "Remaining nonlinearity")
                .contains(
                        "autocorrelation(q=12)", "arch-lm(q=5)", "shapiro-wilk", "PACF", "RMSE", "holdout", "Diebold");
    }

    @Test
    void writesTidyRows() {
        List<Map<String, String>> rows =
                Cli.run("fit", data, "--model", MODEL, "--format", "csv").rows();
        assertThat(rows.stream().map(row -> List.of(row.get("section"), row.get("model"), row.get("name"))))
                .doesNotHaveDuplicates();
        assertThat(figure(rows, "parameters", "LSTAR", "gamma")).isCloseTo(3.42316, within(1e-4));
        assertThat(figure(rows, "forecast in-sample", "LSTAR", "mse") * 499)
                .isCloseTo(figure(rows, "summary", "LSTAR", "rss"), within(1e-9));
        assertThat(figure(rows, "forecast holdout", "LSTAR", "dm_squared AR")).isGreaterThan(2);
    }

    @Test
    void flagsADegenerateRegimeWhereverTheFitIsShown() throws IOException {
        Path rates = Cli.project("experiments/examples/data/us-macro.csv");
        Path process = folder.resolve("fitted.tf");
        String warning = "the regime G=1 is degenerate: it has 8 of the 15 observations";
        Cli csv = Cli.run("fit", rates, "-c", "tbill", "--format", "csv", "--save-process", process);
        assertThat(csv.err()).contains(warning);
        assertThat(Files.readString(process)).contains(warning);
        assertThat(csv.rows().stream().filter(row -> row.get("section").equals("regimes")))
                .isNotEmpty()
                .allSatisfy(row ->
                        assertThat(row.get("note")).isEqualTo(row.get("name").startsWith("G=1") ? "degenerate" : ""));
        assertThat(Cli.run("fit", rates, "-c", "tbill").succeeded()).contains(warning, "G=1 (degenerate)");
    }

    @Test
    void holdoutForecastsUseOnlyWhatCameBefore() throws IOException {
        List<String> lines = Files.readAllLines(data);
        Path earlier = Files.write(folder.resolve("earlier.csv"), lines.subList(0, 451));
        List<Map<String, String>> before = Cli.run("fit", earlier, "--model", MODEL, "--holdout", 0, "--format", "csv")
                .rows();
        double[] b = Stream.of("mu0", "phi0_1", "mu1", "phi1_1", "gamma", "c")
                .mapToDouble(name -> figure(before, "parameters", "LSTAR", name))
                .toArray();
        double[] y = lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .toArray();
        double mae = IntStream.range(450, 500)
                .mapToDouble(t -> y[t]
                        - b[0]
                        - b[1] * y[t - 1]
                        - (b[2] + b[3] * y[t - 1]) / (1 + Math.exp(-b[4] * (y[t - 1] - b[5]))))
                .map(Math::abs)
                .average()
                .orElseThrow();
        List<Map<String, String>> rows = Cli.run("fit", data, "--model", MODEL, "--holdout", 50, "--format", "csv")
                .rows();
        assertThat(figure(rows, "forecast holdout", "LSTAR", "mae")).isCloseTo(mae, within(1e-10));
    }

    @Test
    void theSavedProcessRunsInAPowerStudy() {
        Path saved = folder.resolve("new/fitted.tf");
        Cli.run("fit", data, "--model", MODEL, "--holdout", 0, "--save-process", saved)
                .succeeded();
        List<Map<String, String>> power = Cli.run(
                        "power",
                        "adf",
                        "terasvirta",
                        "--process",
                        "@" + saved,
                        "-T",
                        200,
                        "-R",
                        300,
                        "--threads",
                        1,
                        "--format",
                        "csv")
                .rows();
        assertThat(power)
                .hasSize(2)
                .allSatisfy(
                        row -> assertThat(Double.parseDouble(row.get("value"))).isGreaterThan(0.9));
    }

    @Test
    void savingReplacesNothingElseUnlessForced() throws IOException {
        Path saved = Files.writeString(folder.resolve("mine.tf"), "y[t] = 1");
        Cli.run("fit", data, "--model", MODEL, "--save-process", saved).refused("--force");
        assertThat(saved).hasContent("y[t] = 1");
        Cli.run("fit", data, "--model", MODEL, "--holdout", 0, "--save-process", saved, "--force")
                .succeeded();
        Cli.run("fit", data, "--model", MODEL, "--holdout", 0, "--save-process", saved)
                .succeeded();
        assertThat(saved).content().contains("logistic(gamma");
    }

    @Test
    void aFailureToConvergeGivesStatusOneAndNoEstimates() {
        Path saved = folder.resolve("fitted.tf");
        Cli run = Cli.run("fit", data, "--model", MODEL, "--max-iterations", 1, "--save-process", saved);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("did not converge", "raise --max-iterations");
        assertThat(saved).doesNotExist();
    }

    @Test
    void warnsOfATransitionFittedToALinearSeries() {
        byte[] linear =
                Cli.run("generate", "--process", "arma(ar=0.5)").succeeded().getBytes(StandardCharsets.UTF_8);
        assertThat(Cli.withInput(linear, "fit", "-").err()).contains("linearity is not rejected");
    }

    @Test
    void refusesBadInput() throws IOException {
        Cli.run("fit", data, "--holdout", 400).refused("--holdout", "250");
        Cli.run("fit", data, "--max-iterations", 0).refused("--max-iterations");
        Cli.run("fit", data, "--model", "lstarr").refused("did you mean 'lstar'");
        Cli.run("fit", data, "--column", "y,diff(y)").refused("one series", "--column");
        Cli.run("fit", Files.writeString(folder.resolve("flat.csv"), "y\n" + "3\n".repeat(50)))
                .refused("constant");
        Cli.run("fit", Files.writeString(folder.resolve("cycle.csv"), "y\n" + "3\n1\n".repeat(50)))
                .refused("follows its lags exactly");
        Cli.run("fit", Files.writeString(folder.resolve("few.csv"), "y\n3\n1\n4\n1\n5\n"))
                .refused("least T");
    }

    private static double figure(List<Map<String, String>> rows, String section, String model, String name) {
        return rows.stream()
                .filter(row -> List.of(row.get("section"), row.get("model"), row.get("name"))
                        .equals(List.of(section, model, name)))
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .findFirst()
                .orElseThrow();
    }
}
