package org.tauforge.experiments.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;

/** Fails when a file that comes from the code is stale. Under packaging/generate it writes that file instead. */
class GeneratedFilesTest {
    @Test
    void thePackagesDeclareEverySetting() throws IOException {
        List<PackageFunction> functions = PackageFunction.all();
        keep(Cli.project("python/tauforge/_commands.py"), PythonSource.of(functions));
        keep(Cli.project("r/R/commands.R"), RSource.of(functions));
    }

    @Test
    void theHelpPagesOfRDescribeEverySetting() throws IOException {
        List<PackageFunction> functions = PackageFunction.all();
        List<PackageFunction> described = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Cli.project("r/man"))) {
            for (Path page : pages.toList()) {
                String text = Files.readString(page);
                List<PackageFunction> own = functions.stream()
                        .filter(function -> text.contains("\\alias{" + RSource.name(function) + "}"))
                        .toList();
                if (!own.isEmpty()) {
                    keep(page, filled(filled(text, "usage", RSource.usage(own)), "settings", RSource.settings(own)));
                }
                described.addAll(own);
            }
        }
        assertThat(described)
                .extracting(RSource::name)
                .containsExactlyInAnyOrderElementsOf(
                        functions.stream().map(RSource::name).toList());
    }

    @Test
    void theManualsTablesAreThoseOfTheCode() throws IOException {
        keepTable("docs/tests.md", "tests", ManualTables.tests());
        keepTable("docs/test-language.md", "functions", ManualTables.functions());
        keepTable("docs/studies.md", "settings", ManualTables.settings());
    }

    private static void keepTable(String page, String marker, String table) throws IOException {
        Path file = Cli.project(page);
        keep(file, filled(Files.readString(file), marker, "\n" + table + "\n"));
    }

    /** Replaces the lines between the comments "generated: MARKER" and "end". */
    private static String filled(String text, String marker, String lines) {
        Matcher part = Pattern.compile("(?ms)^(?:%|<!--) generated: " + marker + "\\b[^\n]*\n(.*?)^(?:%|<!--) end")
                .matcher(text);
        assertThat(part.find()).as("the marker '%s' in:%n%.80s", marker, text).isTrue();
        return text.substring(0, part.start(1)) + lines + text.substring(part.end(1));
    }

    private static void keep(Path file, String fresh) throws IOException {
        if (Boolean.getBoolean("tauforge.generate")) {
            Files.writeString(file, fresh);
        }
        assertThat(Files.readString(file).equals(fresh))
                .withFailMessage("%s is stale: run packaging/generate", file)
                .isTrue();
    }
}
