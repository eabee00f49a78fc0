package org.tauforge.experiments.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** A diagnosis runs twelve tests side by side, and so keeps more arrays than any other command. */
class SmallHeapIT {
    @TempDir
    private Path folder;

    /** The rows are to the heap as 100,000 are to 512 MB. */
    @Test
    void aLongSeriesIsDiagnosedInASmallHeap() throws Exception {
        assertThat(diagnose(12_500, 64)).contains("Conclusions").doesNotContain("out of memory");
    }

    @Test
    void aHeapThatIsTooSmallIsNamedAndThreadsAreNotBlamed() throws Exception {
        assertThat(diagnose(100_000, 32))
                .containsPattern("out of memory: .* more than the 3\\d MB")
                .contains("TAUFORGE_JAVA_OPTIONS=-Xmx1g")
                .doesNotContain("--threads", "Exception");
    }

    private String diagnose(int rows, int megabytes) throws Exception {
        Path data = Files.writeString(
                folder.resolve("y.csv"),
                Cli.run("generate", "--process", "random-walk", "-T", rows).succeeded());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-jar",
                Cli.project("experiments/target/tauforge.jar").toString()));
        command.addAll(
                List.of("diagnose", data.toString(), "--lags", "1", "--level", "0.2", "-R", "32", "--threads", "1"));
        Path output = folder.resolve("output");
        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();
        return Files.readString(output);
    }
}
