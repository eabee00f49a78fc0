package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;
import org.tauforge.cli.testing.CopyingCluster;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** Several processes in one table, and differences between tests, as a user runs them. */
class WholeStudyTest {
    private static final String EQUATIONS = "e[t] ~ normal(0, 1); y[t] = (1 - theta) * y[t-1] + e[t]";

    @TempDir
    private Path folder;

    /** The first call names theta, which must not stop the grid from reaching the second, nor repeat the third. */
    @Test
    void eachProcessHasTheFiguresOfItsOwnRun() throws IOException {
        Path file = Files.writeString(folder.resolve("linear.tf"), EQUATIONS);
        Map<String, String> processes = new LinkedHashMap<>();
        processes.put("estar(gamma=-1)", "estar(gamma=-1, theta=theta)");
        processes.put("estar", "estar");
        processes.put("AR(1), 0.9", "AR(1), 0.9: arma(ar=0.9)");
        processes.put("linear", "@" + file);
        List<Map<String, String>> together = power(Stream.concat(
                                processes.values().stream().flatMap(process -> Stream.of("--process", process)),
                                Stream.of("--grid", "theta=0.1,0.5"))
                        .toArray())
                .rows();
        assertThat(together).hasSize(3 * 7);
        processes.forEach((label, process) -> {
            Cli alone = process.contains("arma")
                    ? power("--process", "arma(ar=0.9)")
                    : power("--process", process, "--grid", "theta=0.1,0.5");
            assertThat(figures(
                            together.stream().filter(row -> row.get("process").equals(label))))
                    .isEqualTo(figures(alone.rows().stream()));
        });
    }

    @Test
    void aFileJavaAndShardsGiveTheRowsOfTheFlags() throws IOException {
        String flags = power("--process", "near: arma(ar=0.9)", "--process", "far: arma(ar=0.5)")
                .succeeded();
        Path study = Files.writeString(folder.resolve("study.toml"), """
                measure = "power"
                tests = ["kss"]
                versus = "adf"
                process = { near = "arma(ar=0.9)", far = "arma(ar=0.5)" }
                T = 20
                replications = 300
                """);
        Path out = folder.resolve("out");
        Cli.run("run", study, "--shard", "1/2", "--out", out).succeeded();
        Cli.run("run", study, "--shard", "2/2", "--out", out).succeeded();
        assertThat(Cli.run("merge", out, "--format", "csv").succeeded()).isEqualTo(flags);
        Request request = Request.power("kss").versus("adf").processes("near: arma(ar=0.9)", "far: arma(ar=0.5)");
        assertThat(request.sampleSizes(20)
                        .replications(300)
                        .on(new CopyingCluster())
                        .run()
                        .render(Format.CSV))
                .isEqualTo(flags);
    }

    @Test
    void aTableShowsOnlyTheParametersThatVaryWithinAProcess() {
        assertThat(Cli.run(
                                "power",
                                "adf",
                                "kss",
                                "--process",
                                "estar(gamma=-1, theta=[0.1,1])",
                                "--process",
                                "near: arma(ar=0.9)",
                                "-T",
                                20,
                                "-R",
                                100)
                        .succeeded())
                .containsPattern("process +theta +adf +kss\\n")
                .contains("near is arma(ar=0.9)");
    }

    @Test
    void refusesALabelTwiceAndNamesTheProcessAtFault() {
        assertThat(power("--process", "arma: estar", "--process", "arma").err())
                .contains("two processes have the label 'arma'");
        assertThat(power("--process", "estar", "--process", "mine: arma(rho=1)").err())
                .contains("'mine': ", "rho");
        assertThat(Cli.run("generate", "--process", "estar", "--process", "arma")
                        .err())
                .contains("one process at a time");
    }

    private static Cli power(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("power", "kss", "--versus", "adf", "-T", 20, "-R", 300, "--format", "csv"),
                        Stream.of(more))
                .toArray());
    }

    private static List<List<String>> figures(Stream<Map<String, String>> rows) {
        return rows.map(row -> Stream.of("test", "measure", "value", "se")
                        .map(row::get)
                        .toList())
                .toList();
    }
}
