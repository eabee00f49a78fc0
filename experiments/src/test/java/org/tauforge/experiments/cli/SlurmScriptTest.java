package org.tauforge.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/**
 * The launch script, against an sbatch that runs each job at once. The tauforge that it calls only writes its commands
 * down, and they are then run here.
 */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptTest {
    private static final String SBATCH = """
            #!/usr/bin/env bash
            count=1
            while [[ $1 == --* ]]; do
              [[ $1 == --array=* ]] && count=${1##*-}
              [[ $1 == --cpus-per-task=* ]] && echo "${1#*=}" >"$LOG.cpus"
              shift
            done
            for ((id = 1; id <= count; id++)); do SLURM_ARRAY_TASK_ID=$id bash "$@"; done
            echo 7
            """;

    private static final String TAUFORGE = """
            #!/usr/bin/env bash
            (IFS=$'\\t'; echo "$*" >>"$LOG")
            [[ $1 != run || -f $2 ]] || exit 2
            """;

    @TempDir
    Path folder;

    @Test
    void aForcedRunWithOtherShardsAndSeedReplacesTheResults() throws Exception {
        Path study = Files.writeString(
                folder.resolve("my study.toml"), "measure = 'moments'\ntests = 'kss'\nreplications = 300\nT = 20");
        Path out = folder.resolve("out");
        assertThat(launch(3, study, out)).isZero();
        runQueued();
        assertThat(launch(
                        2,
                        study,
                        out,
                        "--force",
                        "--seed",
                        2,
                        "--format",
                        "json",
                        "--save-statistics",
                        folder.resolve("all.csv")))
                .isZero();
        runQueued();
        assertThat(out.resolve("results.csv"))
                .hasContent(
                        Cli.run("run", study, "--seed", 2, "--format", "csv").succeeded());
        assertThat(out.resolve("results.json")).exists();
        assertThat(folder.resolve("all.csv")).content().hasLineCount(301);
    }

    @ParameterizedTest
    @CsvSource({"--threads 4, 4", "--threads=3, 3", "--seed 5, 1"})
    void aShardRunsTheCommandThatWasCheckedOnACoreForEachThread(String flags, String cores) throws Exception {
        Path study = Files.writeString(
                folder.resolve("study.toml"), "measure = 'moments'\ntests = 'kss'\nreplications = 300\nT = 20");
        Path out = folder.resolve("out");
        assertThat(launch(Stream.concat(Stream.of(2, study, out), Stream.of(flags.split(" ")))
                        .toArray()))
                .isZero();
        List<String> calls = Files.readAllLines(folder.resolve("log"));
        assertThat(calls.get(0).replace("\t--dry-run", "")).isEqualTo(calls.get(1));
        assertThat(folder.resolve("log.cpus")).hasContent(cores);
        runQueued();
        assertThat(out.resolve("results.csv")).exists();
    }

    @Test
    void aStudyThatIsRefusedIsNotSubmitted() throws Exception {
        assertThat(launch(2, folder.resolve("missing.toml"), folder.resolve("out")))
                .isEqualTo(2);
        List<String> calls = Files.readAllLines(folder.resolve("log"));
        assertThat(calls).hasSize(1);
        Cli.run((Object[]) calls.get(0).split("\t")).refused("missing.toml", "no such file");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private int launch(Object... args) throws Exception {
        Files.writeString(folder.resolve("sbatch"), SBATCH).toFile().setExecutable(true);
        Files.writeString(folder.resolve("tauforge"), TAUFORGE).toFile().setExecutable(true);
        Files.deleteIfExists(folder.resolve("log"));
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(Cli.project("cluster/launch/slurm")), Stream.of(args))
                        .map(String::valueOf)
                        .toList());
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        folder + ":" + System.getenv("PATH"),
                        "TAUFORGE",
                        folder.resolve("tauforge").toString(),
                        "LOG",
                        folder.resolve("log").toString()));
        return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor();
    }

    private void runQueued() throws IOException {
        Files.readAllLines(folder.resolve("log")).stream()
                .filter(call -> !call.contains("--dry-run"))
                .forEach(call -> Cli.run((Object[]) call.split("\t")).succeeded());
    }
}
