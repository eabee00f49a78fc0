package org.tauforge.experiments.generated;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.io.api.SettingDescription;

/** Writes the R package's functions, and their usage and settings for its help pages. */
final class RSource {
    /** These may be given by position, but are settings. Any other such argument is what the command acts on. */
    private static final Set<String> LEADING_SETTINGS = Set.of("data", "model", "process", "against");

    /** R CMD check allows no wider usage. */
    private static final int USAGE_WIDTH = 90;

    private static final int WIDTH = 120;

    private RSource() {}

    static String of(List<PackageFunction> functions) {
        return "# The package's functions. Do not edit: packaging/generate writes this from packaging/functions.toml.\n"
                + "# nolint start: object_name_linter.\n"
                + functions.stream().map(RSource::definition).collect(joining())
                + "# nolint end\n";
    }

    private static String definition(PackageFunction function) {
        List<String> names = function.argumentNames();
        String words = names.stream()
                .filter(name -> !LEADING_SETTINGS.contains(name))
                .findFirst()
                .orElse("NULL");
        String leading = names.stream()
                .filter(LEADING_SETTINGS::contains)
                .map(name -> name + " = " + name)
                .collect(joining(", "));
        return "\n%s  result_of(\"%s\", %s, %s%s)\n}\n"
                .formatted(
                        wrapped(name(function) + " <- function(" + formals(function) + ") {", WIDTH, "    "),
                        function.name().replace('_', '-'),
                        words,
                        leading.isEmpty() ? "settings_given()" : "c(list(" + leading + "), settings_given())",
                        names.contains("data") ? ", name_of(substitute(data))" : "");
    }

    static String name(PackageFunction function) {
        return "tf_" + function.name();
    }

    static String usage(List<PackageFunction> functions) {
        return functions.stream()
                .map(function -> wrapped(name(function) + "(" + formals(function) + ")", USAGE_WIDTH, "  "))
                .collect(joining("\n", "\\usage{\n", "}\n"));
    }

    /** Returns an item for each setting of a page's functions. Unless they all mean one thing by it, it says which does. */
    static String settings(List<PackageFunction> functions) {
        Map<String, Map<String, List<String>>> takers = new LinkedHashMap<>();
        for (PackageFunction function : functions) {
            for (SettingDescription setting : function.settings()) {
                takers.computeIfAbsent(argument(setting.key()), name -> new LinkedHashMap<>())
                        .computeIfAbsent(HelpText.of(setting, RSource::code), help -> new ArrayList<>())
                        .add(code(name(function)));
            }
        }
        functions.forEach(function -> function.argumentNames().forEach(takers::remove));
        StringBuilder items = new StringBuilder("\\item{...}{Nothing more. The settings below are given by name.}\n");
        takers.forEach((name, byHelp) -> {
            String text = byHelp.entrySet().stream()
                    .map(help -> help.getValue().size() == functions.size()
                            ? help.getKey()
                            : "(" + String.join(", ", help.getValue()) + ") " + help.getKey())
                    .collect(joining(" "));
            items.append(HelpText.wrap("\\item{" + name + "}{" + text.replace("%", "\\%") + "}", WIDTH, "  "));
        });
        return items.toString();
    }

    /** The settings follow the dots, so that R matches none by position or by a part of its name. */
    private static String formals(PackageFunction function) {
        return Stream.of(
                        function.arguments().stream()
                                .map(argument -> argument.split(":")[0] + (argument.contains("=") ? "=NULL" : "")),
                        Stream.of("..."),
                        function.settings().stream().map(setting -> argument(setting.key()) + "=NULL"))
                .flatMap(some -> some)
                .collect(joining(", "));
    }

    /** Breaks lines between arguments only. */
    private static String wrapped(String call, int width, String indent) {
        return HelpText.wrap(call.replace("=", "~=~").replace(") {", ")~{"), width, indent)
                .replace('~', ' ');
    }

    private static String argument(String key) {
        return key.replace('-', '_');
    }

    private static String code(String key) {
        return "\\code{" + argument(key) + "}";
    }
}
