package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;

class FastGeneratorTest {
    private static final String FAST = " --generator fast";
    private static final String STREAM = "xoshiro128pp-box-muller-1";

    @TempDir
    Path folder;

    /** With no replications, the statistic of ips depends on the generator through its calibration alone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "critical-values kss -T 30 -R 300",
                "power adf --process estar -T 30 -R 300 --critical-values bootstrap",
                "generate -T 5",
                "reproduce thesis-t05 -R 50",
                "surface kss -T 20,30,40,50 --degree 1 -R 1000",
                "test DATA --column gdp adf -R 300",
                "test DATA ips(lags=0,calibration=100) --to 1966 -R 0"
            })
    void itReachesEverySimulationOfARun(String command) {
        String standard = run(command + " --format csv").succeeded();
        assertThat(run(command + " --format csv --generator standard").succeeded())
                .isEqualTo(standard);
        assertThat(run(command + " --format csv" + FAST).succeeded()).isNotEqualTo(standard);
    }

    @Test
    void runsOfTheTwoNeverMix() throws IOException {
        String study = "critical-values kss -T 30 -R 3000 --out ";
        assertThat(run(study + "OUT/fast" + FAST).succeeded()).contains("seed 20030101 of the fast generator");
        assertThat(Files.readString(folder.resolve("fast/manifest.json"))).contains(STREAM);
        run(study + "OUT/fast").refused("generator was 'fast'");
        run(study + "OUT/standard").succeeded();
        run(study + "OUT/standard --generator standard").succeeded();
        run(study + "OUT/standard" + FAST).refused("random stream", STREAM);
        run(study + "OUT/other --generator fats").refused("--generator", "'fast'");

        run(study + "OUT/shards --shard 1/2 --threads 1" + FAST).succeeded();
        run(study + "OUT/shards --shard 2/2" + FAST).succeeded();
        run("merge OUT/shards").succeeded();
        assertThat(folder.resolve("shards/results.csv")).hasSameTextualContentAs(folder.resolve("fast/results.csv"));
        run(study + "OUT/mixed --shard 1/2" + FAST).succeeded();
        boolean taken = run(study + "OUT/mixed --shard 2/2").status() == 0;
        assertThat(taken && run("merge OUT/mixed").status() == 0).isFalse();
    }

    @Test
    void aSavedSurfaceNamesItsGenerator() {
        run("surface kss -T 20,30,40,50 --degree 1 -R 1000 --out OUT/surface" + FAST)
                .succeeded();
        assertThat(run("surface --from OUT/surface -T 35 --format json").succeeded())
                .contains(STREAM);
    }

    /** MacKinnon's values have the true sizes that the standard generator found for them. */
    @Test
    void mackinnonsCriticalValuesHold() throws IOException {
        int replications = 500;
        forEachFigure("mackinnon-2010", replications, (stored, now) -> {
            double size = number(stored, "true_size");
            assertThat(number(now, "true_size"))
                    .as(stored.toString())
                    .isCloseTo(size, within(4.5 * Math.sqrt(size * (1 - size) / replications) + 1.0 / replications));
        });
    }

    @Test
    void theThesissCriticalValuesHold() throws IOException {
        forEachFigure(
                "thesis-t04",
                4000,
                (stored, now) -> assertThat(number(now, "value"))
                        .as(stored.toString())
                        .isCloseTo(number(stored, "value"), within(4.5 * number(now, "se"))));
    }

    private void forEachFigure(
            String table, int replications, BiConsumer<Map<String, String>, Map<String, String>> check)
            throws IOException {
        List<Map<String, String>> stored = Cli.csv(Files.readString(Cli.project("results/" + table + "/results.csv")));
        List<Map<String, String>> now = run("reproduce " + table + " --format csv -R " + replications + FAST)
                .rows();
        assertThat(now).isNotEmpty().hasSameSizeAs(stored);
        for (int j = 0; j < now.size(); j++) {
            check.accept(stored.get(j), now.get(j));
        }
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private Cli run(String command) {
        String data = Cli.project("experiments/examples/data/us-macro.csv").toString();
        return Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("DATA", data).replace("OUT", folder.toString()))
                .toArray());
    }
}
