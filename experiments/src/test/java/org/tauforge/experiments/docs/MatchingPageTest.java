package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;

/** Every call that the manual says equals another program's is among those held to that program's value. */
class MatchingPageTest {
    @Test
    void everyCallIsPinned() throws IOException {
        String page = Files.readString(Cli.project("docs/matching.md"));
        List<String> pinned = Cli.csv(
                        Files.readString(Cli.project("experiments/src/test/resources/other-software/statistics.csv")))
                .stream()
                .map(row -> row.get("software") + " " + row.get("call"))
                .toList();
        List<String> shown = Pattern.compile("(?m)^\\| (\\w+) \\| `.* \\| `(.*)` \\|$")
                .matcher(page)
                .results()
                .map(row -> row.group(1) + " " + row.group(2))
                .toList();

        assertThat(shown).hasSizeGreaterThan(10).isSubsetOf(pinned);
    }
}
