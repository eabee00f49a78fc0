package org.tauforge.io.internal.settings;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.internal.study.Cell;
import org.tauforge.io.internal.files.TextFiles;

/** Lays a caller's settings over a study's. A refusal of one names its flag, which each front door words its own way. */
public final class Overrides {
    private static final String DEFINITION = ".tf";

    /** The keys that may stand for an entry of a table, with that table. */
    private static final Map<String, String> TABLES =
            Map.of(Cell.LENGTH, "grid", Cell.UNITS, "grid", "rows", "table", "columns", "table");

    private static final Set<String> KEYS = Stream.of(Command.allKeys(), TABLES.keySet(), Set.of("both"))
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(LinkedHashSet::new));

    private Overrides() {}

    public static boolean isKey(String key) {
        return KEYS.contains(key);
    }

    /** Sets a key, or an entry written as table.key. A table's entries, and plug-ins, join those that are there. */
    public static StudyFile set(StudyFile file, String key, Object value) {
        Settings settings = file.settings();
        String[] parts = key.split("\\.", 2);
        Settings.of(Map.of(parts[0], value)).allowOnly(KEYS);
        if (parts.length == 2) {
            String place = TABLES.containsKey(parts[1]) ? flag(parts[1]) : flag(parts[0]) + " " + parts[1];
            return file.with(settings.with(parts[0], parts[1], value, place));
        }
        if (value instanceof Map<?, ?> table) {
            StudyFile changed = file;
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                changed = set(changed, key + "." + entry.getKey(), entry.getValue());
            }
            return changed;
        }
        if (TABLES.containsKey(key)) {
            return set(file, TABLES.get(key) + "." + key, value);
        }
        Settings changed = settings.with(key, value, flag(key));
        return switch (key) {
            case "plugin" ->
                file.with(settings.with(
                        key,
                        Stream.concat(settings.texts(key).stream(), changed.texts(key).stream())
                                .distinct()
                                .toList(),
                        flag(key)));
            case "process", "null-process" ->
                file.with(settings.with(key, inline(changed.requiredText(key)), flag(key)));
            case "data" -> file.with(changed).supplying(given -> given.withSeries(List.of()));
            // Switched off, it is the same run as without it, and must have the same specification.
            case "as-published" -> file.with(Boolean.FALSE.equals(value) ? settings.without(List.of(key)) : changed);
            default -> file.with(changed);
        };
    }

    /** Adds a test in the test language. {@code place} is what a refusal of it will name. */
    public static StudyFile define(StudyFile file, String name, String equations, String place) {
        return file.with(file.settings().with("define", name, Map.of("equations", equations), place));
    }

    /** Adds the test of a file NAME.tf, or the tests and plug-ins of a study file. */
    public static StudyFile define(StudyFile file, Path path) {
        String name = String.valueOf(path.getFileName());
        if (name.toLowerCase(Locale.ROOT).endsWith(DEFINITION)) {
            return define(
                    file,
                    name.substring(0, name.length() - DEFINITION.length()),
                    TextFiles.read(path),
                    path.toString());
        }
        StudyFile source = StudyFile.read(path);
        // Checked where they stand, so that a refusal gives the line.
        source.catalogue();
        Settings tests = source.settings().table("define");
        Settings settings = file.settings();
        for (Map.Entry<String, Object> test : tests.tree().entrySet()) {
            settings = settings.with("define", test.getKey(), test.getValue(), tests.place(test.getKey()));
        }
        List<String> jars = source.settings().texts("plugin");
        return jars.isEmpty() ? file.with(settings) : set(file.with(settings), "plugin", jars);
    }

    private static String flag(String key) {
        return (key.length() == 1 ? "-" : "--") + key;
    }

    /** A file that the caller names is relative to the working directory, not to the study file. */
    private static String inline(String process) {
        return process.startsWith("@") ? TextFiles.read(Path.of(process.substring(1))) : process;
    }
}
