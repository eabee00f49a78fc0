package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/** The script {@code tauforge}, in the environments of servers. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "TAUFORGE_JAVA_OPTIONS, -XX:+UseG1GC, Using G1",
        "JAVA_TOOL_OPTIONS, -Xmx1g -XX:+UseParallelGC, Using Parallel",
        "JDK_JAVA_OPTIONS, -XX:+UseG1GC, Using G1",
        "TAUFORGE_JAVA_OPTIONS, '-Xmx1g\n-XX:+UseParallelGC', Using Parallel",
        "TAUFORGE_JAVA_OPTIONS, -Xmx1g, Using Serial"
    })
    void aCollectorThatTheUserNamesIsTaken(String variable, String options, String expected) throws Exception {
        assertThat(shell(Map.of(variable, options + " -Xlog:gc"), "\"$TAUFORGE\" --version"))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"C", "xx_XX.UTF-8"})
    void namesWithAnyLetterWorkInAnAsciiLocale(String locale) throws Exception {
        String script =
                "sed 1s/tbill/işsizlik/ \"$DATA\" >işsizlik.csv; \"$TAUFORGE\" test işsizlik.csv -c işsizlik adf -R 0";
        assertThat(shell(Map.of("LC_ALL", locale), script)).contains("Dickey-Fuller", "işsizlik");
    }

    @Test
    void withoutTheLauncherAnAsciiLocaleIsNamedAsTheCause() throws Exception {
        String script = "java -jar \"$JAR\" test işsizlik.csv; [[ $? == 2 ]]";
        assertThat(shell(Map.of("LC_ALL", "C"), script)).contains("LC_ALL=C.UTF-8");
    }

    /** Runs the script from a file, since this Java's own locale could spoil an argument. */
    private String shell(Map<String, String> environment, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString()).directory(folder.toFile());
        builder.environment().putAll(environment);
        builder.environment().put("TAUFORGE", Cli.project("tauforge").toString());
        builder.environment()
                .put("JAR", Cli.project("experiments/target/tauforge.jar").toString());
        builder.environment()
                .put(
                        "DATA",
                        Cli.project("experiments/examples/data/us-macro.csv").toString());
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
