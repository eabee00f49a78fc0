package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.catalogue.Catalogue;

/** Keeps the manual true to the code. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    private static final Pattern SECTION = Pattern.compile("]\\((?!https?:)([^)#]*)#([^)]+)\\)");

    private static final Pattern DEFINITION = Pattern.compile("(?m)^```\n([^`]*^(left|right) [^`]*)^```");

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(Stream.of(
                        "README.md",
                        "CHANGELOG.md",
                        "CONTRIBUTING.md",
                        "cluster/README.md",
                        "results/README.md",
                        "results/errata.md")
                .map(Cli::project)
                .toList());
        try (Stream<Path> docs = Files.walk(Cli.project("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        return pages;
    }

    @Test
    void theReadmeCountsTheTestsAndShowsItsExampleAsItIs() throws IOException {
        assertThat(Files.readString(Cli.project("README.md")))
                .contains("**" + Catalogue.standard().tests().size() + " tests**")
                .contains(Files.readString(Cli.project("experiments/examples/own-test/fsk.tf"))
                        .replaceAll("(?m)^#.*\n", ""));
    }

    @Test
    void theReadmeCountsThePublishedFigures() throws IOException {
        Matcher count =
                Pattern.compile("verdict on ([\\d,]+) published").matcher(Files.readString(Cli.project("README.md")));
        assertThat(count.find()).isTrue();
        assertThat(Files.readString(Cli.project("results/README.md")))
                .contains("| all |  | " + count.group(1).replace(",", "") + " |");
    }

    @Test
    void everyTestThatTheLanguagesPageWritesOutRuns(@TempDir Path folder) throws IOException {
        List<String> texts = DEFINITION
                .matcher(Files.readString(Cli.project("docs/test-language.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(texts).hasSizeGreaterThan(5);
        for (String text : texts) {
            Path file = Files.writeString(folder.resolve("mine.tf"), text);
            assertThat(Cli.run("moments", "mine", "--define", file, "-T", 30, "-R", 4, "--format", "csv")
                            .succeeded()
                            .lines()
                            .skip(1))
                    .as(text)
                    .isNotEmpty()
                    .allMatch(row -> row.endsWith(",4,0"));
        }
    }

    @Test
    void everyLinkToASectionLeadsToItsHeading() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link :
                    SECTION.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("in %s", page)
                            .exists());
        }
    }
}
