package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** What the built jar must hold, and where it must run. */
class PackagingIT {
    private static final Path JAR = Cli.project("experiments/target/tauforge.jar");

    @Test
    void everyBundledLibraryIsListedWithTheTextOfItsLicence() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(JAR);
                Stream<Path> poms =
                        Files.find(jar.getPath("META-INF/maven"), 2, (path, kind) -> path.getNameCount() == 4)) {
            String notices = Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt"));
            assertThat(poms.map(path -> path.getName(2) + ":" + path.getName(3))
                            .filter(id -> !id.startsWith("org.tauforge")))
                    .isNotEmpty()
                    .allMatch(notices::contains);
            List<Path> texts = Pattern.compile("licenses/\\S+\\.txt")
                    .matcher(notices)
                    .results()
                    .map(name -> jar.getPath("META-INF", name.group()))
                    .toList();
            assertThat(texts)
                    .contains(jar.getPath("META-INF/licenses/LGPL-2.1-or-later.txt"))
                    .allMatch(Files::exists);
        }
    }

    @Test
    void aJavaThatCannotDrawStillFinishesTheRun(@TempDir Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path run = folder.resolve("run");
        Process process = new ProcessBuilder(
                        java,
                        "--limit-modules",
                        "java.base,java.sql",
                        "-jar",
                        JAR.toString(),
                        "critical-values",
                        "kss",
                        "-R",
                        "500",
                        "--format",
                        "html",
                        "--out",
                        run.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();

        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("output")).content().contains("<table>", "could not be drawn");
        assertThat(Cli.run("report", run, "--format", "html").succeeded()).contains("data:image/svg+xml");
    }
}
