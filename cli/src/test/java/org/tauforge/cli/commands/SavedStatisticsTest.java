package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.numerics.Numbers;

/** {@code --save-statistics}, and the frequencies of whole-numbered estimates. */
class SavedStatisticsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"simulated", "bootstrap", "bootstrap(resamples=19)"})
    void theFileHoldsTheStatisticsWhateverTheRule(String rule) throws IOException {
        String study = " adf kss --process arma --process estar -T 20,30 -R 50";
        List<Map<String, String>> rows = Cli.csv(saved("power" + study + " --versus adf --critical-values " + rule));
        assertThat(rows).hasSize(2 * 2 * 2 * 50);
        assertThat(run("moments" + study + " --format csv").rows())
                .filteredOn(figure -> figure.get("measure").equals("mean"))
                .hasSize(8)
                .allSatisfy(mean -> assertThat(rows.stream()
                                .filter(row -> Stream.of("test", "process", "T")
                                        .allMatch(key -> row.get(key).equals(mean.get(key))))
                                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                                .average())
                        .hasValueCloseTo(Double.parseDouble(mean.get("value")), within(1e-12)));
    }

    @Test
    void theBytesAreTheSameAtAnyThreadCountAfterAResumeAndFromShards() throws IOException {
        String study = "critical-values adf kss -T 10 ";
        String alone = saved(study + "-R 20000 --threads 1");
        assertThat(alone)
                .startsWith("test,statistic,T,replication,value\nadf,tau,10,1,")
                .contains("kss,t,10,20000,");
        Path out = folder.resolve("run");
        run(study + "-R 700", "--out", out).succeeded();
        assertThat(saved(study + "-R 20000 --threads 3", "--out", out).equals(alone))
                .isTrue();
        Path shards = folder.resolve("shards");
        run(study + "-R 20000 --shard 1/2", "--out", shards).succeeded();
        run(study + "-R 20000 --shard 2/2", "--out", shards).succeeded();
        assertThat(saved("merge", shards).equals(alone)).isTrue();
    }

    @Test
    void anotherFileIsNotReplaced() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "y\n1\n");
        assertThat(run("size adf --save-statistics", data).err()).contains("holds something else; add --force");
        assertThat(run("size adf --save-statistics", data.resolve("x.csv")).err())
                .contains("cannot be written");
        assertThat(data).hasContent("y\n1\n");
    }

    @Test
    void aWholeNumberedEstimateHasFrequenciesAndBarsAndNoDensity() throws IOException {
        Path out = folder.resolve("run");
        String study = "moments adf(lags=aic,max-lags=3,statistic=lags) -T 40 -R 1000 --digits 3";
        long zeros = Cli.csv(saved(study, "--out", out)).stream()
                .filter(row -> row.get("value").equals("0"))
                .count();
        assertThat(run("report --rows measure --digits 3", out).succeeded())
                .contains("Frequencies of lags")
                .containsPattern("\\n0 +" + Numbers.fixed(zeros / 1000.0, 3) + "\\n");
        assertThat(Files.readString(out.resolve("report.json")))
                .contains("\"bars\"")
                .doesNotContain("density");
        assertThat(run("moments adf -T 40 -R 1000").succeeded()).doesNotContain("Frequencies");
    }

    private String saved(String command, Object... more) throws IOException {
        Path file = folder.resolve("statistics.csv");
        run(
                        command,
                        Stream.concat(Stream.of(more), Stream.of("--save-statistics", file))
                                .toArray())
                .succeeded();
        return Files.readString(file);
    }

    private static Cli run(String command, Object... more) {
        return Cli.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toArray());
    }
}
