package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.tauforge.cli.testing.Cli;

/**
 * Runs each {@code sh} block of the manual that calls Tauforge, as typed, through the launcher and the built jar. The
 * lines of a {@code text} block that follows one must be among those that it prints.
 */
class ExamplesIT {
    private static final Pattern BLOCK =
            Pattern.compile("^```sh\n(\\./tauforge.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

    private static final Pattern SHOWN =
            Pattern.compile("^```\n\n```text\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

    /** The examples are short, so most of their time would go on optimising code. The digits are the same. */
    private static final String QUICK_START = "export TAUFORGE_JAVA_OPTIONS=-XX:TieredStopAtLevel=1\n";

    private static final List<String> LINKED = List.of("tauforge", "experiments", "results");

    @TempDir
    Path scratch;

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> everyExampleRuns() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : ManualTest.pages()) {
            String text = Files.readString(page);
            String script =
                    BLOCK.matcher(text).results().map(block -> block.group(1)).collect(Collectors.joining());
            if (!script.isEmpty()) {
                tests.add(DynamicTest.dynamicTest(page.toString(), () -> {
                    String printed = shell(QUICK_START + script);
                    assertThat(printed).isNotBlank().doesNotContain("WARNING", "Exception");
                    SHOWN.matcher(text)
                            .results()
                            .flatMap(shown -> shown.group(1).lines())
                            .filter(line -> !line.equals("..."))
                            .forEach(line -> assertThat(printed).contains(line));
                }));
            }
        }
        assertThat(tests).hasSizeGreaterThan(5);
        return tests.stream();
    }

    @Test
    void theArchiveRunsFromAPathWithSpacesInATurkishLocaleWithTheSameDigits() throws Exception {
        String study = " critical-values 'KSS(DET=CT, LAGS=AIC)' FSOLLIS -T 50 -R 2000 --format csv";
        String unpacked =
                shell("mkdir 'a b' && tar xf experiments/target/tauforge-*.tar.gz -C 'a b' --strip-components 1\n"
                        + "bash -n 'a b/completion/tauforge.bash'\n"
                        + "TAUFORGE_JAVA_OPTIONS='-Duser.language=tr -Duser.country=TR' 'a b/tauforge'" + study);
        assertThat(unpacked)
                .contains("kss,t,50,trend,aic")
                .isEqualTo(shell("java -jar experiments/target/tauforge.jar" + study));
    }

    private String shell(String script) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "page");
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Cli.project(name));
        }
        Process process = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        for (String name : LINKED) {
            Files.delete(folder.resolve(name));
        }
        assertThat(status).as("%s", output).isZero();
        return output;
    }
}
