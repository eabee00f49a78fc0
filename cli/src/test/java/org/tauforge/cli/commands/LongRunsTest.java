package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.Main;
import org.tauforge.cli.Terminal;
import org.tauforge.cli.testing.Cli;
import org.tauforge.cli.testing.CopyingCluster;

/** What a run's folder promises. Runs that are really killed are tested on the built jars, beside Spark. */
class LongRunsTest {
    @TempDir
    Path folder;

    private Cli run(int replications, Object... more) {
        Stream<Object> study = Stream.of(
                "power", "kss", "adf", "--process", "estar", "-T", "30,50", "-R", replications, "--format", "csv");
        return Cli.run(Stream.concat(study, Stream.of(more)).toArray());
    }

    @Test
    void raisingReplicationsReusesTheWorkAndKeepsTheEarlierResults() {
        String shorter = run(1001, "--out", folder).succeeded();
        Cli longer = run(5003, "--out", folder);
        assertThat(longer.err()).contains("resuming", "2,002 replications done, summed over its simulations");
        assertThat(folder.resolve("results.csv")).hasContent(run(5003).succeeded());
        assertThat(folder.resolve("replications-1001/results.csv")).hasContent(shorter);
        run(2000, "--out", folder).refused("replications was 5003 and is now 2000");
    }

    @Test
    void aChangeLateInALongTextIsQuoted() {
        String process =
                "# A first line that is longer than any quotation in a message\ne[t] ~ normal(0, 1); y[t] = e[t] + ";
        Cli.run("power", "adf", "--process", process + "0.8 * y[t-1]", "-R", 100, "--out", folder)
                .succeeded();
        Cli.run("power", "adf", "--process", process + "0.9 * y[t-1]", "-R", 100, "--out", folder)
                .refused("0.8 * y[t-1]' and is now '...");
    }

    @Test
    void finishedResultsAreNeverOverwrittenUnasked() throws IOException {
        String results = run(500, "--out", folder).succeeded();
        Files.writeString(folder.resolve("results.csv"), "annotated");
        assertThat(run(500, "--out", folder).succeeded()).isEqualTo(results);
        run(500, "--out", folder, "--seed", 5).refused("seed was '20030101' and is now '5'");
        run(500, "--out", folder, "-T", 70).refused("T was '30,50' and is now '30,50,70'");
        Files.delete(folder.resolve("run.json"));
        run(500, "--out", folder).refused("already holds results");
        assertThat(folder.resolve("results.csv")).hasContent("annotated");
        assertThat(folder.resolve("results.csv"))
                .hasContent(run(400, "--out", folder, "--force").succeeded());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 200, -1})
    void aDamagedCheckpointIsDetectedAndRedone(int cut) throws IOException {
        run(1000, "--out", folder).succeeded();
        run(2000, "--out", folder).succeeded();
        byte[] bytes = Files.readAllBytes(folder.resolve("checkpoint.bin"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(folder.resolve("checkpoint.bin"), cut < 0 ? bytes : Arrays.copyOf(bytes, cut));
        Cli resumed = run(3000, "--out", folder);
        assertThat(resumed.err()).contains("damaged", "resuming").doesNotContain("with 0 ");
        assertThat(resumed.succeeded()).isEqualTo(run(3000).succeeded());
    }

    @Test
    void whenNothingCanBeWrittenTheResultsArePrintedAndTheRunResumes() throws IOException {
        Path inTheWay = Files.createDirectories(folder.resolve("results.csv.tmp/full"));
        Cli stopped = run(800, "--out", folder);
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.err()).contains("cannot write", "results.csv").doesNotContain("\tat ");
        Files.delete(inTheWay);
        Files.delete(inTheWay.getParent());
        assertThat(run(800, "--out", folder).err()).contains("resuming", "1,600 replications done");
        assertThat(folder.resolve("results.csv")).hasContent(stopped.out());
    }

    @Test
    void mergeRefusesMissingRepeatedForeignAndDamagedShardsByName() throws IOException {
        Path a = folder.resolve("a");
        Path b = folder.resolve("b");
        run(1000, "--out", a, "--shard", "1/3").succeeded();
        run(1000, "--out", a, "--shard", "3/3").succeeded();
        Cli.run("merge", a).refused("missing shard 2/3");
        run(1000, "--out", b, "--shard", "2/3", "--seed", 1).succeeded();
        Cli.run("merge", a, b).refused("shard-2-of-3 is foreign", "seed");
        run(1000, "--out", b, "--shard", "2/3", "--force").succeeded();
        Cli.run("merge", a, b, b).refused("shard 2/3 is repeated");
        assertThat(Cli.run("merge", b, a, "--format", "csv").succeeded())
                .isEqualTo(run(1000).succeeded());
        Files.writeString(b.resolve("shard-2-of-3/checkpoint.bin"), "x");
        Files.writeString(b.resolve("shard-2-of-3/checkpoint-previous.bin"), "x");
        Cli.run("merge", a, b).refused("shard 2/3", "damaged");
        run(1000, "--shard", "4/3").refused("1 <= I <= N");
    }

    @Test
    void aTargetStopsEachCellOnItsOwnWithTheDigitsOfAPlainRun() {
        Object[] study = {"critical-values", "kss", "-T", 30, "--target-se", 0.02, "--format", "csv"};
        List<Map<String, String>> rows = Cli.run(study).rows();
        assertThat(rows.stream().map(row -> row.get("replications")).distinct()).hasSizeGreaterThan(1);
        for (Map<String, String> row : rows) {
            assertThat(Double.parseDouble(row.get("se"))).isLessThanOrEqualTo(0.02);
            assertThat(Cli.run(
                                    "critical-values",
                                    "kss",
                                    "-T",
                                    30,
                                    "--levels",
                                    row.get("level"),
                                    "-R",
                                    row.get("replications"),
                                    "--format",
                                    "csv")
                            .rows())
                    .containsExactly(row);
        }
        Cli capped = Cli.run(Stream.concat(Stream.of(study), Stream.of("-R", 9000, "--out", folder))
                .toArray());
        assertThat(capped.err()).contains("did not reach the target");
        assertThat(Cli.run(Stream.concat(Stream.of(study), Stream.of("--out", folder, "--threads", 3))
                                .toArray())
                        .rows())
                .isEqualTo(rows);
        Cli.run("size", "kss", "-T", 30, "--target-se", "1e-9").refused("would take more than");
    }

    @Test
    void noFileOfAnotherRunIsLost() throws IOException {
        Path foreign =
                Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("checkpoint.bin"), "mine");
        run(500, "--out", foreign.getParent()).refused("already holds a checkpoint.bin");
        assertThat(foreign).hasContent("mine");

        run(500, "--out", folder.resolve("b"), "--shard", "1/2").succeeded();
        run(500, "--out", folder.resolve("b/shard-1-of-2")).refused("it is shard 1/2");

        Path reused = folder.resolve("c");
        String first = run(500, "--out", reused, "--seed", 1).succeeded();
        run(600, "--out", reused, "--seed", 1).succeeded();
        String second = run(500, "--out", reused, "--seed", 2, "--force").succeeded();
        run(600, "--out", reused, "--seed", 2).succeeded();
        assertThat(reused.resolve("replications-500/results.csv")).hasContent(first);
        assertThat(reused.resolve("replications-500-2/results.csv")).hasContent(second);
    }

    @Test
    void aReorderedGridIsAChangeAndNotDamage() {
        run(500, "--out", folder, "--grid", "theta=0.1,1", "--grid", "gamma=-1,-0.5")
                .succeeded();
        run(500, "--out", folder, "--grid", "gamma=-1,-0.5", "--grid", "theta=0.1,1")
                .refused("in the order theta, gamma");
    }

    @Test
    void mergeSimulatesNothingEvenBesideAPilotRun() {
        run(500, "--out", folder).succeeded();
        run(3000, "--out", folder, "--shard", "1/2").succeeded();
        run(3000, "--out", folder, "--shard", "2/2").succeeded();
        CopyingCluster idle = new CopyingCluster();
        assertThat(Main.run(Terminal.ofProcess().on(idle), "merge", folder.toString(), "--quiet"))
                .isZero();
        assertThat(idle.partsDone()).isZero();
        assertThat(folder.resolve("results.csv")).hasContent(run(3000).succeeded());
    }

    @Test
    void aTargetWaitsForTheTailToFill() {
        Cli run = Cli.run("critical-values", "kss", "-T", 25, "--levels", 0.0002, "--target-se", 1, "--format", "csv");
        assertThat(Long.parseLong(run.rows().get(0).get("replications"))).isBetween(50_000L, 65_000L);
    }

    @Test
    void aDryRunEstimatesAndWritesNothing() {
        assertThat(Cli.run("size", "kss", "-R", "1e10", "--dry-run", "--out", folder.resolve("out"))
                        .succeeded())
                .contains("Estimated time", "MB of heap", "10000000000");
        assertThat(folder).isEmptyDirectory();
    }
}
