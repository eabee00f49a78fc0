package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;
import org.tauforge.cli.testing.CopyingCluster;
import org.tauforge.io.Request;

/** A study file of several parts. */
class PartsTest {
    private static final String STUDY = """
            title = "Three parts"
            tests = ["mine", "kss"]
            T = [30]
            replications = 300
            critical-values = "size-adjusted"
            define.mine.equations = "t1 = ols(diff(y), y[t-1], 1).t(1); left t1"

            [[part]]
            heading = "Critical <values>"
            text = "One paragraph.\\n\\nAnd 100% of another."
            measure = "critical-values"

            [[part]]
            name = "estar"
            measure = "power"
            tests = ["kss"]
            process = "estar(theta=speed)"
            grid.speed = [0.01, 0.1]
            T = [40]
            replications = 400
            """;

    @TempDir
    Path folder;

    @Test
    void aPartsOwnProcessesReplaceThoseAboveIt() throws IOException {
        String text = """
                measure = "power"
                tests = ["kss"]
                process.smooth = "estar"
                [[part]]
                [[part]]
                process.sharp = "tar"
                """;
        assertThat(Cli.run("run", study(text), "-T", 20, "-R", 50, "--format", "csv")
                        .rows())
                .extracting(row -> row.get("part") + " " + row.get("process"))
                .containsExactly("1 smooth", "2 sharp");
    }

    @Test
    void eachPartHasTheFiguresOfItsOwnRun() throws IOException {
        List<Map<String, String>> rows =
                Cli.run("run", study(STUDY), "--format", "csv").rows();
        List<Map<String, String>> alone =
                new ArrayList<>(Cli.run("critical-values", "kss", "-T", 30, "-R", 300, "--format", "csv")
                        .rows());
        alone.addAll(Cli.run(
                        "power",
                        "kss",
                        "--process",
                        "estar(theta=[0.01,0.1])",
                        "--critical-values",
                        "size-adjusted",
                        "-T",
                        40,
                        "-R",
                        400,
                        "--format",
                        "csv")
                .rows());

        assertThat(rows)
                .extracting(row -> row.get("part"))
                .containsExactly("1", "1", "1", "1", "1", "1", "estar", "estar");
        assertThat(rows.subList(3, 8))
                .zipSatisfy(alone, (row, own) -> assertThat(row).containsAllEntriesOf(own));
    }

    @Test
    void aFlagHoldsForEveryPart() throws IOException {
        assertThat(Cli.run("run", study(STUDY), "-R", 100, "-T", 25, "--format", "csv")
                        .rows())
                .hasSize(8)
                .allSatisfy(row ->
                        assertThat(row).containsEntry("replications", "100").containsEntry("T", "25"));
    }

    @Test
    void itShardsResumesAndVerifiesAsOneRun() throws IOException {
        Path study = study(STUDY);
        Path out = folder.resolve("out");
        Stream.of("1/2", "2/2")
                .forEach(shard ->
                        Cli.run("run", study, "--shard", shard, "--out", out).succeeded());
        assertThat(Cli.run("merge", out).succeeded())
                .isEqualTo(Cli.run("run", study).succeeded());

        study(STUDY.replace("= 300", "= 350").replace("One paragraph", "Other words"));
        Cli longer = Cli.run("run", study, "--out", out, "--format", "csv");

        assertThat(longer.err()).contains("resuming");
        assertThat(longer.succeeded())
                .isEqualTo(Cli.run("run", study, "--format", "csv").succeeded());
        assertThat(out.resolve("report.tex")).content().contains("Other words.", "100\\% of");
        assertThat(out.resolve("report.html")).content().contains("<h2>Critical &lt;values&gt;</h2>");
        assertThat(Cli.run("report", out, "--format", "text").succeeded())
                .isEqualTo(Files.readString(out.resolve("table.txt")));
        assertThat(Cli.run("verify", out).succeeded()).contains("report.tex");
    }

    @Test
    void aStoredRunTakesAnotherStyleFromItsCheckpoint() throws IOException {
        Path out = folder.resolve("out");
        Cli.run("run", study(STUDY), "--out", out).succeeded();

        assertThat(Cli.run("report", out, "--style", "journal", "--format", "markdown")
                        .succeeded())
                .contains("KSS")
                .isEqualTo(Cli.run("run", study(STUDY), "--style", "journal", "--format", "markdown")
                        .succeeded());
        Files.delete(out.resolve("checkpoint.bin"));
        Files.deleteIfExists(out.resolve("checkpoint-previous.bin"));
        Cli.run("report", out, "--style", "journal").refused("checkpoint");
    }

    @Test
    void everyPartKeepsItsOwnFilesAndNoneOutlivesItsRun() throws IOException {
        Path out = folder.resolve("out");
        String text = """
                measure = "moments"
                tests = ["adf(lags=aic, max-lags=2, statistic=lags)"]
                replications = 100
                [[part]]
                T = [30]
                [[part]]
                T = [40]
                """;
        Cli.run("run", study(text), "--out", out).succeeded();

        List<String> lines = Files.readAllLines(out.resolve("frequencies.csv"));
        assertThat(lines.get(0)).endsWith(",value,count,share,se");
        assertThat(lines.stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .mapToInt(row -> Integer.parseInt(row[row.length - 3]))
                        .sum())
                .isEqualTo(100);
        assertThat(out.resolve("part-2-frequencies.csv")).content().contains("adf,lags,40,");
        Cli.run("size", "kss", "-R", 50, "--out", out, "--force", "--save-statistics", out.resolve("results.csv"))
                .refused("a file of the run's folder");
        Cli.run("size", "kss", "-R", 50, "--out", out, "--force").succeeded();
        assertThat(out).isDirectoryNotContaining("glob:**frequencies.csv");
    }

    @Test
    void thePartsSaveTheirStatisticsInOneFile() throws IOException {
        Path raw = folder.resolve("raw.csv");
        Cli.run("run", study(STUDY), "-R", 100, "--save-statistics", raw).succeeded();

        assertThat(Cli.csv(Files.readString(raw)))
                .filteredOn(row -> "100".equals(row.get("replication")))
                .extracting(row -> row.get("part") + " " + row.get("test") + " " + row.get("T"))
                .containsExactly("1 mine 30", "1 kss 30", "estar kss 40", "estar kss 40");
    }

    @Test
    void namesThatLookLikeNumbersStayApart() throws IOException {
        String text = """
                tests = ["kss"]
                process = ["1.1: estar", "1.10: tar"]
                [[part]]
                name = "2.10"
                measure = "power"
                """;
        assertThat(Cli.run("run", study(text), "-T", 20, "-R", 50, "--format", "csv")
                        .rows())
                .extracting(row -> row.get("part") + " " + row.get("process"))
                .containsExactly("2.10 1.1", "2.10 1.10");
        Cli.run("run", study(text + "process = 'arma(ar=part)'\ngrid.part = [0.5]"))
                .refused("rename the variable");
    }

    @Test
    void aClusterGivesTheSameDigits() throws IOException {
        Request request = Request.study(study(STUDY));
        CopyingCluster cluster = new CopyingCluster();

        assertThat(request.on(cluster).run().rows()).isEqualTo(request.run().rows());
        assertThat(cluster.partsDone()).isPositive();
    }

    @Test
    void aPartMayFitASurfaceOrTestData() throws IOException {
        Files.copy(Cli.project("experiments/examples/data/us-macro.csv"), folder.resolve("macro.csv"));
        Path out = folder.resolve("out");
        Path study = study("""
                data = "macro.csv"
                column = "unemployment"
                from = "1990"
                tests = ["kss"]
                replications = 1000
                [[part]]
                measure = "surface"
                T = [25, 30, 40, 50, 60, 80]
                [[part]]
                measure = "test"
                """);

        assertThat(Cli.run("run", study, "--out", out, "--format", "csv").rows())
                .extracting(row -> row.get("measure"))
                .containsOnly("surface", "test");
        Cli.run("verify", out).succeeded();
        Cli.run("surface", "--from", out, "-T", 45).succeeded();
    }

    @Test
    void aSurfaceThatCannotBeFittedDoesNotCostTheOtherParts() throws IOException {
        Cli run = Cli.run("run", study("""
        tests = ["sign"]
        replications = 100
        define.sign.equations = "s = y[T] > 0; right s"
        [[part]]
        measure = "surface"
        T = [10, 20, 30]
        [[part]]
        measure = "moments"
        """), "--format", "csv", "--out", folder.resolve("out"));

        assertThat(run.rows()).extracting(row -> row.get("measure")).containsExactly("mean", "variance");
        assertThat(run.err()).contains("part 1 is left out");
        assertThat(folder.resolve("out/report.html")).content().contains("Part 1 is left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tests = ["kss"]    | tests = ["ksss"]      | line 16 | ksss
            theta=speed        | thet=speed            | line 17 | thet
            T = [40]           | T = [2]               | line 19 | T
            T = [40]           | levels = [5]          | line 19 | level
            T = [40]           | sead = 1              | line 19 | seed
            T = [40]           | threads = 1           | line 19 | all the parts
            T = [40]           | degree = 2            | line 19 | does not apply to power
            T = [40]           | name = "x"            | line 19 | name
            T = [30]           | degree = 2            | line 3  | no part
            measure = "power"  | measure = "powr"      | line 15 | power
            measure = "power"  | seed = 1              | line 13 | measure
            name = "estar"     | name = "1"            | line 14 | two parts
            """)
    void aBadSettingIsRefusedWithItsLineBeforeAnythingRuns(String old, String bad, String line, String word)
            throws IOException {
        Path out = folder.resolve("out");

        Cli.run("run", study(STUDY.replace(old, bad)), "--out", out).refused("study.toml, " + line, word);

        assertThat(out).doesNotExist();
    }

    private Path study(String text) throws IOException {
        return Files.writeString(folder.resolve("study.toml"), text);
    }
}
