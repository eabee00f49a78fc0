package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;

/** A report on data says when a call is not its paper's test. */
class PapersTestOnDataTest {
    private static final String MINE = """
            # Mine
            # Paper's options: %s
            # Paper's figures: never compared
            default power = 3
            left t = ols(diff(y), y[t-1]^power).t(1)
            """;

    @Test
    void theLineIsSaidOnceAndNamesItsTest() {
        assertThat(words(run("adf", "lumsdaine-papell").succeeded()))
                .containsOnlyOnce("not the paper's test")
                .contains("For lumsdaine-papell. This is not the paper's test, which is lumsdaine-papell(trim=0.01,")
                .doesNotContain("never been compared");
    }

    @Test
    void aTestOfOnesOwnDeclaresItInItsHeading(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.tf"), MINE.formatted("power=5"));
        assertThat(words(run("mine", "--define", file).succeeded()))
                .contains("which is mine(power=5). This test has never been compared with its paper's figures.");
        assertThat(words(run("mine(power=5)", "--define", file).succeeded())).doesNotContain("not the paper's");

        Files.writeString(file, MINE.formatted("powre=5"));
        run("mine", "--define", file).refused("Paper's options", "powre");
    }

    private static Cli run(Object... more) {
        Path data = Cli.project("experiments/examples/data/us-macro.csv");
        return Cli.run(Stream.concat(Stream.of("test", data, "--column", "unemployment", "-R", 0), Stream.of(more))
                .toArray());
    }

    private static String words(String report) {
        return report.replaceAll("\\s+", " ");
    }
}
