package org.tauforge.experiments.generated;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.Library;
import org.tauforge.io.api.SettingDescription;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A function of the Python and R packages, as packaging/functions.toml states it. */
record PackageFunction(String name, List<String> arguments, List<String> commands, String returns, String help) {
    static List<PackageFunction> all() throws IOException {
        TomlParseResult file = Toml.parse(Cli.project("packaging/functions.toml"));
        if (file.hasErrors()) {
            throw file.errors().get(0);
        }
        return file.keySet().stream()
                .sorted(Comparator.comparing(name -> file.inputPositionOf(name).line()))
                .map(name -> of(name, file.getTableOrEmpty(name)))
                .toList();
    }

    private static PackageFunction of(String name, TomlTable table) {
        return new PackageFunction(
                name,
                strings(table, "arguments"),
                table.contains("settings") ? strings(table, "settings") : List.of(name.replace('_', '-')),
                table.getString("returns", () -> "Result"),
                Objects.requireNonNull(table.getString("help"), name + " has no help"));
    }

    private static List<String> strings(TomlTable table, String key) {
        return table.getArrayOrEmpty(key).toList().stream().map(String::valueOf).toList();
    }

    List<String> argumentNames() {
        return arguments.stream().map(argument -> argument.split(":")[0]).toList();
    }

    /** Returns what it takes by name alone: the settings that have a flag, and the tests that replace a file's. */
    List<SettingDescription> settings() {
        Map<String, SettingDescription> byKey = new LinkedHashMap<>();
        commands.stream()
                .flatMap(command -> Library.settings(command).stream())
                .filter(setting -> !setting.flags().isEmpty()
                        || (name.equals("run") && setting.key().equals("tests")))
                .filter(setting -> !argumentNames().contains(setting.key()))
                .forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        return List.copyOf(byKey.values());
    }
}
