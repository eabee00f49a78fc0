package org.tauforge.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** Files that version 1 of each format left on users' disks. They must open whole for ever: never regenerate them. */
class StoredFormatsTest {
    @TempDir
    Path stored;

    @BeforeEach
    void copy() throws IOException {
        Path source = Cli.project("experiments/src/test/resources/stored/version-1");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, stored.resolve(source.relativize(file)));
            }
        }
    }

    @Test
    void theStudyGivesItsStoredResults() {
        assertThat(stored.resolve("run/results.csv")).hasContent(study().succeeded());
    }

    @Test
    void theFinishedRunRendersAgain() {
        assertThat(stored.resolve("run/results.csv"))
                .hasContent(Cli.run("report", stored.resolve("run"), "--format", "csv")
                        .succeeded());
        assertThat(Cli.run("report", stored.resolve("run"), "--format", "json").succeeded())
                .contains("A stored study", "\"seed\": 7");
    }

    @Test
    void theCheckpointsResume() {
        Cli quantiles = study("--replications", 900, "--out", stored.resolve("run"));
        assertThat(quantiles.err()).contains("with 1,200 replications done");
        assertThat(quantiles.succeeded()).isEqualTo(study("--replications", 900).succeeded());
        Cli moments =
                Cli.run("moments", "kss", "-T", 30, "-R", 900, "--format", "csv", "--out", stored.resolve("moments"));
        assertThat(moments.err()).contains("with 500 replications done");
        assertThat(moments.succeeded())
                .isEqualTo(Cli.run("moments", "kss", "-T", 30, "-R", 900, "--format", "csv")
                        .succeeded());
    }

    @Test
    void theShardsMerge() {
        assertThat(Cli.run("merge", stored.resolve("shards"), "--format", "csv").succeeded())
                .isEqualTo(study("--critical-values=-3,-2.6").succeeded());
    }

    @Test
    void theSurfaceGivesItsStoredValues() {
        assertThat(stored.resolve("look-up.csv"))
                .hasContent(Cli.run(
                                "surface",
                                "--from",
                                stored.resolve("surface.json"),
                                "-T",
                                50,
                                "--observed=-3",
                                "--format",
                                "csv")
                        .succeeded());
    }

    private Cli study(Object... flags) {
        return Cli.run(
                Stream.concat(Stream.of("run", stored.resolve("study.toml"), "--format", "csv"), Stream.of(flags))
                        .toArray());
    }
}
