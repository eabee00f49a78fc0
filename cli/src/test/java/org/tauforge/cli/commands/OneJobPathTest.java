package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.api.Series;
import org.tauforge.cli.testing.Cli;
import org.tauforge.cli.testing.CopyingCluster;
import org.tauforge.io.DataFiles;
import org.tauforge.io.Finding;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** Whatever simulates can be stated in a file, planned, sharded and sent to a cluster, with the same digits. */
class OneJobPathTest {
    private static final Path MACRO = Cli.project("experiments/examples/data/us-macro.csv");

    @TempDir
    Path folder;

    static Stream<Named<Request>> simulating() {
        return Stream.of(
                Named.of(
                        "test",
                        Request.test("adf(lags=1)", "kss(lags=0)")
                                .set("bootstrap", "wild")
                                .data(MACRO)
                                .set("to", 1970)),
                Named.of(
                        "diagnose",
                        Request.diagnose()
                                .data(MACRO)
                                .set("column", "unemployment")
                                .set("to", 1970)
                                .set("lags", 0)),
                Named.of(
                        "persistence",
                        Request.persistence()
                                .data(MACRO)
                                .set("column", "unemployment")
                                .set("to", 1966)),
                Named.of(
                        "stepdown",
                        Request.test("adf(lags=0)")
                                .data(MACRO)
                                .set("adjust", "stepdown")
                                .set("to", 1966)),
                Named.of("surface", Request.surface("adf(lags=0..1)").sampleSizes(20, 30, 40)));
    }

    @ParameterizedTest
    @MethodSource("simulating")
    void shardsAndAClusterGiveTheDigitsOfOneRun(Request given) {
        Request request = given.replications(1000);
        String expected = request.run().render(Format.CSV);

        CopyingCluster cluster = new CopyingCluster();
        assertThat(request.on(cluster).run().render(Format.CSV)).isEqualTo(expected);
        assertThat(cluster.partsDone()).isPositive();

        assertThat(request.out(folder).set("shard", "2/2").run().format()).isEmpty();
        request.out(folder).set("shard", "1/2").run();
        Request.merge(folder).run();
        assertThat(folder.resolve("results.csv")).hasContent(expected);
    }

    @Test
    void anArrayGivesTheCommandLinesPValueLagAndBreak() {
        Series series = DataFiles.read(MACRO, "unemployment").get(0);
        String call = "zivot-andrews(max-lags=2)";
        Finding found =
                Request.test(call).data(series.values()).replications(200).run().finding();

        Map<String, String> row = Cli.run("test", MACRO, "-c", "unemployment", call, "-R", 200, "--format", "csv")
                .rows()
                .get(0);
        assertThat(found.value()).isEqualTo(Double.parseDouble(row.get("value")));
        assertThat(found.pValue()).isEqualTo(Double.parseDouble(row.get("p_value")));
        assertThat(found.pValueSe()).isEqualTo(Double.parseDouble(row.get("p_value_se")));
        assertThat(found.criticalValues().get(0.05).value()).isEqualTo(Double.parseDouble(row.get("cv_05")));
        assertThat(found.lags()).hasValue(Integer.parseInt(row.get("lags")));
        assertThat(found.breaks()).containsExactly(Integer.parseInt(row.get("break")));
        assertThat(series.label(found.breaks().get(0))).isEqualTo(row.get("break_date"));
    }

    @Test
    void aStudyFileStatesATestOfDataBesideIt() throws IOException {
        Files.copy(MACRO, folder.resolve("macro.csv"));
        Path study = Files.writeString(folder.resolve("study.toml"), """
                measure = "test"
                data = "macro.csv"
                column = ["unemployment"]
                tests = ["adf", "kss"]
                from = 1970
                diff = true
                replications = 100
                format = "csv"
                """);
        assertThat(Cli.run("run", study, "--to", 2000).succeeded())
                .isEqualTo(Cli.run(
                                "test",
                                MACRO,
                                "adf",
                                "kss",
                                "-c",
                                "unemployment",
                                "--from",
                                1970,
                                "--to",
                                2000,
                                "--diff",
                                "-R",
                                100,
                                "--format",
                                "csv")
                        .succeeded());
        Cli.run("run", Files.writeString(study, Files.readString(study) + "process = 'estar'"))
                .refused("line 9", "does not apply to test");
    }

    @Test
    void otherDataDoNotResumeARun() throws IOException {
        Path data = Files.copy(MACRO, folder.resolve("macro.csv"));
        Object[] command = {"test", data, "kss", "-R", 50, "--out", folder.resolve("out")};
        Cli.run(command).succeeded();
        Files.write(data, Files.readAllLines(data).subList(0, 100));
        Cli.run(command).refused("the content of", "macro.csv changed");
    }

    @Test
    void theSameDataResumeARunByAnyPath() throws IOException {
        Path out = folder.resolve("out");
        Request request = Request.test("kss").set("column", "unemployment").out(out);
        request.data(MACRO).replications(50).run();
        Request moved = request.data(Files.copy(MACRO, folder.resolve("moved.csv")));

        assertThat(moved.replications(80).run().notices())
                .anyMatch(notice -> notice.contains("100 replications done, summed"));
        assertThat(Cli.run("test", MACRO, "kss", "-c", "unemployment", "-R", 0, "--out", out)
                        .err())
                .contains("holds a longer run")
                .doesNotContain("damaged");
    }

    @Test
    void aStudyFileStatesSamplePaths() throws IOException {
        Path study = Files.writeString(folder.resolve("paths.toml"), "measure = 'generate'\nT = 3");

        assertThat(Cli.run("run", study).succeeded())
                .isEqualTo(Cli.run("generate", "-T", 3).succeeded());
        Cli.run("run", study, "-T", 3, "-T", 4).refused("one T");
        Cli.run("run", study, "--rows", "T").refused("--rows: this does not apply to generate");
        Cli.run("run", study, "--format", "xlsx").refused("choose from csv");
    }

    @Test
    void aDiagnosisStatesTheReplicationsThatATargetTook() {
        Request request = Request.diagnose()
                .data(MACRO)
                .set("column", "unemployment")
                .set("to", 1967)
                .set("lags", 0)
                .set("target-se", 0.05);

        assertThat(request.run().render(Format.TEXT)).contains("p-values: 4,096 replications");
        assertThatThrownBy(request.set("level", 0.001)::run).hasMessageContaining("too soon");
    }

    @Test
    void aTargetIsForThePValueAndItsCriticalValuesFollow() {
        Request request = Request.test("adf(lags=0)")
                .data(MACRO)
                .set("column", "unemployment")
                .set("to", 1970);
        Finding found = request.set("target-se", 0.004).run().finding();
        long used = found.criticalValues().get(0.05).replications();
        assertThat(found.pValueSe()).isBetween(0.003, 0.004);
        assertThat(found.criticalValues())
                .isEqualTo(request.replications(used).run().finding().criticalValues());
        assertThat(found.pValue())
                .isEqualTo(request.replications(used).run().finding().pValue());
    }

    @Test
    void aDryRunOfATestPlansItsPValues() {
        assertThat(Cli.run("test", MACRO, "kss", "-R", "1e9", "--dry-run").succeeded())
                .contains("Estimated time", "1000000000");
    }

    @Test
    void aDamagedCheckpointNeverTakesThePlaceOfASoundOne() throws IOException {
        Request request = Request.criticalValues("kss").sampleSizes(20).out(folder);
        request.replications(500).run();
        byte[] sound = Files.readAllBytes(folder.resolve("checkpoint.bin"));
        Files.write(folder.resolve("checkpoint-previous.bin"), sound);
        Files.write(folder.resolve("checkpoint.bin"), Arrays.copyOf(sound, sound.length / 2));
        // As on a full disk, no checkpoint can be written.
        Files.createDirectories(folder.resolve("checkpoint.bin.tmp/in-the-way"));

        assertThat(request.replications(600).run().notices())
                .anyMatch(notice -> notice.contains("going on without saving"));
        assertThat(folder.resolve("checkpoint-previous.bin")).hasBinaryContent(sound);
    }
}
