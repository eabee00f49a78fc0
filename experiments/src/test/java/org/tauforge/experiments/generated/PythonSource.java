package org.tauforge.experiments.generated;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.tauforge.io.api.SettingDescription;

/** Writes the declarations of the Python package's functions. */
final class PythonSource {
    private static final String INDENT = "    ";
    private static final int WIDTH = 120 - INDENT.length();
    private static final String HEAD = """
            \"""The package's functions. Do not edit: packaging/generate writes this from packaging/functions.toml.\"""

            from __future__ import annotations

            from collections.abc import Iterable
            from typing import Any

            import pandas as pd

            from ._calling import Name, Number, Table, Tests, Value, Values, command
            from ._definition import Definition
            from ._result import Result
            """;

    private PythonSource() {}

    static String of(List<PackageFunction> functions) {
        return HEAD + functions.stream().map(PythonSource::declaration).collect(joining());
    }

    private static String declaration(PackageFunction function) {
        Stream<String> settings =
                function.settings().stream().map(setting -> name(setting.key()) + ": " + type(setting) + " = None");
        String parameters = Stream.of(function.arguments().stream(), Stream.of("*"), settings)
                .flatMap(some -> some)
                .map(parameter -> INDENT + parameter + ",\n")
                .collect(joining());
        String meanings = function.settings().stream()
                .map(setting -> name(setting.key()) + ": " + HelpText.of(setting, key -> "``" + name(key) + "``"))
                .map(meaning -> HelpText.wrap(INDENT + meaning, WIDTH, INDENT + INDENT))
                .collect(joining());
        String docstring = "\"\"\"" + function.help() + "\nKeyword Args:\n" + meanings + "\"\"\"\n";
        return "\n\n@command\ndef %s(\n%s) -> %s:\n%s"
                .formatted(function.name(), parameters, function.returns(), docstring.replaceAll("(?m)^(?=.)", INDENT));
    }

    private static String name(String key) {
        return key.equals("from") ? "from_" : key.replace('-', '_');
    }

    private static String type(SettingDescription setting) {
        if (setting.key().equals("data")) {
            return "Any";
        }
        return switch (setting.kind()) {
            case SWITCH -> "bool | None";
            case COUNT -> "int | None";
            case WHOLE, NUMBER -> "Number | None";
            case TEXT -> "Value | None";
            case PATH -> "Name | None";
            case VALUES, LIST, NAMES -> "Values | None";
            case TABLE -> "Table | None";
            case DEFINITIONS -> "Values | Table | None";
        };
    }
}
