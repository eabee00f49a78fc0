package org.tauforge.experiments.generated;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.functions.Functions;
import org.tauforge.io.Library;
import org.tauforge.io.api.SettingDescription;

/** Writes the manual's tables of tests, functions and settings. */
final class ManualTables {
    /** The page of studies gives each of these a section. */
    private static final Set<String> EXPLAINED =
            Set.of("critical-values", "null-process", "versus", "true-value", "save-statistics");

    private ManualTables() {}

    static String tests() {
        StringBuilder table = head("Family", "Name", "Test", "Source", "Also checked against");
        Catalogue.standard()
                .families()
                .forEach((family, tests) -> tests.forEach(test -> table.append(row(
                        test.equals(tests.get(0)) ? family : "",
                        code(test.name()),
                        test.title() + (test.remark().startsWith("Adaptation") ? " (adaptation)" : ""),
                        test.citation(),
                        test.checkedAgainst()))));
        return table.toString();
    }

    /** Functions with the same help share a row. */
    static String functions() {
        Map<String, String> usages = new LinkedHashMap<>();
        Functions.ALL.forEach(function ->
                usages.merge(function.help(), code(function.signature().usage()), (some, one) -> some + ", " + one));
        StringBuilder table = head("Function", "Gives");
        usages.forEach((help, usage) -> table.append(row(usage, help)));
        return table.toString();
    }

    /** Gives a study's own settings. Those that a test on data takes too have their own pages. */
    static String settings() {
        List<SettingDescription> shared = Library.settings("test");
        StringBuilder table = head("Key", "Meaning");
        Library.settings("power").stream()
                .filter(setting -> !setting.flags().isEmpty() && !shared.contains(setting))
                .filter(setting -> !EXPLAINED.contains(setting.key()))
                .forEach(setting -> table.append(row(
                        code(setting.key()),
                        HelpText.of(setting, ManualTables::code).replaceAll("(?<!\\w)'(.+?)'(?!\\w)", "`$1`"))));
        return table.toString();
    }

    private static StringBuilder head(String... cells) {
        return new StringBuilder(row(cells) + "|---".repeat(cells.length) + "|\n");
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(joining(" | ", "| ", " |\n"));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
