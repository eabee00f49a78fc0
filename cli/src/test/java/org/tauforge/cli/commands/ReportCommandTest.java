package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;

class ReportCommandTest {
    @TempDir
    private Path root;

    private Path folder;

    @BeforeEach
    void runAStudy() {
        folder = root.resolve("run");
        study("--out", folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "json", "markdown", "latex", "html"})
    void printsWhatTheRunWouldHave(String format) {
        assertThat(Cli.run("report", folder, "--format", format).succeeded()).isEqualTo(study("--format", format));
    }

    @Test
    void changesLayoutAndDigitsButNotTheRun() throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("table.txt"));
        assertThat(Cli.run("report", folder, "--rows", "test", "--columns", "theta", "--digits", 5)
                        .succeeded())
                .isEqualTo(study("--rows", "test", "--columns", "theta", "--digits", 5))
                .isNotEqualTo(study("--digits", 5));
        assertThat(folder.resolve("table.txt")).hasBinaryContent(before);
        assertThat(folder.resolve("report.html")).content().contains("<img");
        assertThat(folder.resolve("plots")).isDirectoryContaining("glob:**.png").isDirectoryContaining("glob:**.svg");
    }

    @Test
    void writesASpreadsheetBesideTheRunOrACopyElsewhere() {
        Cli.run("report", folder, "--format", "xlsx").succeeded();
        assertThat(folder.resolve("results.xlsx")).isNotEmptyFile();
        Path copy = root.resolve("copy");
        Cli.run("report", folder, "--format", "latex", "--out", copy).succeeded();
        assertThat(copy.resolve("report.tex")).content().startsWith("\\documentclass");
        for (String name : List.of("results.csv", "manifest.json", "report.json")) {
            assertThat(copy.resolve(name)).hasSameBinaryContentAs(folder.resolve(name));
        }
        Cli.run("report", folder, "--out", copy).refused("already holds", "--force");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format-version\": 1 | \"format-version\": 2 | needs a newer Tauforge",
                "\"kind\": \"report\" | \"kind\": \"other\" | is not a report",
                "\"tables\" | \"chairs\" | damaged",
                "\"stubs\": [ | \"stubs\": [ \"more\", | damaged",
                "\"stubs\": [ | \"stubs\": [ null, | damaged",
                "\"decimals\": | \"decimals\": 999999999, \"was\": | damaged",
                "\"seed\": 2 | \"seed\": 3 | not of the same run",
                "\"title\": | title | damaged"
            })
    void refusesADamagedOrNewerFile(String from, String to, String message) throws IOException {
        Path file = folder.resolve("report.json");
        Files.writeString(file, Files.readString(file).replace(from, to));
        Cli.run("report", folder).refused("report.json", message);
    }

    @Test
    void refusesWhatIsNotAFinishedRunOrNotItsKey() {
        Cli.run("report", root).refused("no finished run");
        Cli.run("report", root.resolve("absent")).refused("not a folder");
        Cli.run("report", folder, "--rows", "thetta").refused("did you mean 'theta'");
        Cli.run("report", Cli.project("results/surfaces"), "--rows", "k").refused("lay out a study");
    }

    private static String study(Object... more) {
        Stream<Object> usual = Stream.of(
                "power",
                "kss",
                "adf(lags=1)",
                "--process",
                "estar(theta=[1e-9,0.1])",
                "-T",
                30,
                "-R",
                300,
                "--threads",
                1);
        return Cli.run(Stream.concat(usual, Stream.of(more)).toArray()).succeeded();
    }
}
