package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** The manual's Java example is part of a program that compiles and runs. */
class JavaExampleTest {
    @Test
    void itWritesTheCommandLinesTable(@TempDir Path folder) throws Exception {
        Path source = Cli.project("experiments/examples/java/src/main/java/example/Paper.java");
        String shown = Files.readString(Cli.project("docs/java.md")).split("```(java)?")[1];
        assertThat(Files.readString(source).replaceAll("\\s", "")).contains(shown.replaceAll("\\s", ""));

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString()))
                .isZero();
        Path study = Cli.project("experiments/examples/own-test/critical-values.toml");
        Path table = folder.resolve("table.tex");
        String[] args = {
            Cli.project("experiments/examples/data/us-macro.csv").toString(), study.toString(), table.toString()
        };
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("example.Paper").getMethod("main", String[].class).invoke(null, (Object) args);
        }
        assertThat(table)
                .hasContent(
                        Cli.run("run", study, "-R", 500, "--format", "latex").succeeded());
    }
}
