package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;

class StudyCommandsTest {
    @TempDir
    Path folder;

    @Test
    void csvIsTidyWithAColumnForEachSetting() {
        String csv = Cli.run(
                        "power",
                        "KSS(det=ct)",
                        "fkss(k=1..2)",
                        "--process",
                        "fourier-estar(k=3, theta=0.5)",
                        "-T",
                        "50",
                        "-R",
                        500,
                        "--format",
                        "csv")
                .succeeded();
        assertThat(csv.lines().findFirst().orElseThrow())
                .startsWith("test,statistic,T,")
                .endsWith(",measure,level,value,se,replications,failed");
        assertThat(Cli.csv(csv).stream()
                        .map(row -> String.join(
                                " ",
                                row.get("test"),
                                row.get("det"),
                                row.get("k"),
                                row.get("process.k"),
                                row.get("level"))))
                .containsExactly("kss trend  3 0.05", "fkss  1 3 0.05", "fkss  2 3 0.05");
    }

    @Test
    void aStudyFileEqualsItsFlagsAndFlagsOverrideIt() throws IOException {
        Files.writeString(folder.resolve("ar.tf"), "e[t] ~ normal(0, 1)\ny[t] = rho * y[t-1] + e[t]\n");
        Path study = Files.writeString(folder.resolve("s.toml"), """
                measure = "power"
                tests = ["adf"]
                process = "@ar.tf"
                replications = 9
                [grid]
                T = [500]
                rho = [0.8, 0.9]
                """);
        assertThat(Cli.run("run", study, "-T", 40, "--replications", "1e3", "--format", "csv").rows().stream()
                        .map(row -> row.get("value")))
                .hasSize(2)
                .isEqualTo(Cli.run(
                                "power",
                                "adf",
                                "--process",
                                "arma(ar=[0.8,0.9])",
                                "-T",
                                40,
                                "-R",
                                1000,
                                "--format",
                                "csv")
                        .rows()
                        .stream()
                        .map(row -> row.get("value"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aStudyFileMayHaveAByteOrderMarkAndWindowsLineEnds(String encoding) throws IOException {
        String text = "title = \"Güç\"\nmeasure = \"size\"\ntests = \"kss\"\nreplications = 300\n";
        Path plain = Files.writeString(folder.resolve("plain.toml"), text);
        Path saved =
                Files.write(folder.resolve("saved.toml"), ("\ufeff" + text.replace("\n", "\r\n")).getBytes(encoding));
        assertThat(Cli.run("run", saved).succeeded())
                .startsWith("Güç")
                .isEqualTo(Cli.run("run", plain).succeeded());
    }

    @Test
    void theTableFollowsTheStudysLayout() {
        List<String> lines = Cli.run("run", "estar-power", "-R", 300, "--format", "markdown")
                .succeeded()
                .lines()
                .toList();
        assertThat(lines.get(2))
                .startsWith("| gamma | T | kss, theta = 0.01 | kss, theta = 0.05 |")
                .endsWith("| adf, theta = 1 |");
        assertThat(lines.stream().filter(line -> line.startsWith("| "))).hasSize(13);
    }

    @Test
    void generateWritesTheReplicationsThatAStudySees() throws IOException {
        String csv = Cli.run("generate", "--process", "aestar()", "-T", 30, "--replication", 7)
                .succeeded();
        Path data = Files.writeString(folder.resolve("path.csv"), csv);
        String onData = Cli.run("test", data, "--column", "y", "kss(lags=0)", "-R", 0, "--format", "csv")
                .rows()
                .get(0)
                .get("value");
        assertThat(Cli.run("moments", "kss", "--process", "aestar", "-T", 30, "--replay", 7, "--format", "csv")
                        .rows()
                        .get(0))
                .containsEntry("value", onData);
    }

    @Test
    void aListInAFileHasTheLimitOfOneInAFlag(@TempDir Path scratch) throws IOException {
        String many =
                IntStream.rangeClosed(20, 10_020).mapToObj(String::valueOf).collect(Collectors.joining(","));
        for (String list : List.of(many, "'20..6000', '6001..12000'")) {
            Path study = Files.writeString(
                    scratch.resolve("long.toml"), "measure = 'moments'\ntests = 'kss'\nT = [" + list + "]");
            Cli.run("run", study).refused("line 3", "limit of 10,000 values");
        }
    }

    @Test
    void everythingListedCanBeShown() {
        List<String> names = Cli.run("list")
                .succeeded()
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(names).contains("kss", "estar", "estar-power");
        names.stream().filter(name -> Collections.frequency(names, name) > 1).forEach(shared -> {
            assertThat(Cli.run("show", shared).succeeded()).contains("Options", shared + ".toml");
            assertThat(Cli.run("show", shared + ".toml").succeeded()).contains("published");
        });
        names.forEach(name -> assertThat(Cli.run("show", name).succeeded()).hasSizeGreaterThan(50));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            critical-value kss                             | did you mean 'critical-values'?
            size krusse                                    | did you mean 'kruse'?
            size kss(lag=1)                                | did you mean 'lags'?
            size kss(det=tend)                             | did you mean 'trend'?
            size kss --replication 5                       | did you mean '--replications'?
            size kss --process estar(teta=1)               | did you mean 'theta'?
            size kss --process y[t]=rho*y[t-1]             | line 1, column 6: the parameter 'rho' has no value
            size kss --grid rho=1,2                        | no test or process uses the grid variable 'rho'
            size kss --levels 5                            | a level must lie between 0 and 1
            size kss --levels 0.01,0.05 --critical-values=-3 | one for each level
            size kss --critical-values asymptotic          | has no asymptotic rule
            size kss(lags=8) -T 12                         | the least T that would do is 21
            size fkss(k=30) -T 60                          | the least T that would do is 61
            size kss -T 2000000                            | from 1 to 1,000,000
            size kss -T 1..999999999                       | past the limit
            size fkss(k=1..999,lags=0..199)                | the limit is 100,000
            size kss -R 1e13                               | 1,000,000,000,000
            size kss --threads 0                           | --threads
            size kss --format pdf                          | unknown format
            size kss --rows tset                           | did you mean 'test'?
            size kss --process cointegrated                | tests one series
            size kss(                                      | column 5
            run missing.toml                               | there is no such file
            """)
    void badInputIsRefusedInWords(String command, String message) {
        Cli.run((Object[]) command.split(" ")).refused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            replicatons = 5       | line 3: unknown key 'replicatons'; did you mean 'replications'?
            seed = "x"            | line 3: seed must be a whole number
            levels = [0.05        | column
            grid = 3              | line 3: grid must be a table
            format-version = 2    | needs a newer Tauforge
            """)
    void aBadStudyFileIsRefusedWithItsLine(String line, String message) throws IOException {
        Cli.run(
                        "run",
                        Files.writeString(
                                folder.resolve("s.toml"), "measure = \"size\"\ntests = [\"kss\"]\n" + line + "\n"))
                .refused("s.toml", message);
    }
}
