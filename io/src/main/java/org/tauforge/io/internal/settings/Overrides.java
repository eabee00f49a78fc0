package org.tauforge.io.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.syntax.Wording;
import org.tauforge.io.internal.files.TextFiles;

/** Lays a caller's settings over a study's. {@link SettingChecks} later refuses those that are unknown or out of place. */
public final class Overrides {
    private static final String DEFINITION = ".tf";

    private Overrides() {}

    /** Sets a key, or an entry written as table.key. A table's entries, and plug-ins, join those that are there. */
    public static StudyFile set(StudyFile file, String key, Object value) {
        String[] parts = key.split("\\.", 2);
        UnaryOperator<String> wording = Wording.current();
        if (parts.length == 2) {
            boolean isSetting = Keys.named(parts[1]).flatMap(Setting::table).isPresent();
            String name = isSetting ? wording.apply(parts[1]) : wording.apply(parts[0]) + " " + parts[1];
            return file.with(
                    Parts.yielding(file.settings(), parts).with(parts[0], parts[1], value, Place.override(name)));
        }
        if (value instanceof Map<?, ?> table && !key.equals(Keys.PROCESS.key())) {
            StudyFile changed = file;
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                changed = set(changed, key + "." + entry.getKey(), entry.getValue());
            }
            return changed;
        }
        return Keys.named(key)
                .map(setting -> set(file, setting, value))
                .orElseGet(() -> file.with(file.settings().with(key, value, Place.override(wording.apply(key)))));
    }

    public static StudyFile set(StudyFile file, Setting<?> setting, Object value) {
        if (setting.table().isPresent()) {
            return set(file, setting.table().get().key() + "." + setting.key(), value);
        }
        Settings before = Parts.yielding(file.settings(), setting.key());
        Settings after = before.with(setting.key(), value, Place.override(setting.toString()));
        if (setting == Keys.PLUGIN) {
            after = after.with(
                    setting,
                    Stream.concat(before.get(Keys.PLUGIN).stream(), after.get(Keys.PLUGIN).stream())
                            .distinct()
                            .toList());
        } else if (setting == Keys.PROCESS) {
            after = after.with(setting, inline(after.get(Keys.PROCESS)));
        } else if (setting == Keys.NULL_PROCESS) {
            after = after.with(setting, inline(after.requiredText(setting.key())));
        } else if (setting == Keys.AS_PUBLISHED && Boolean.FALSE.equals(value)) {
            // Switched off, it is the same run as without it, and must have the same specification.
            after = before.without(setting);
        }
        return setting == Keys.DATA
                ? file.with(after).supplying(given -> given.withSeries(List.of()))
                : file.with(after);
    }

    /** Adds a test in the test language. {@code origin} is what a refusal of it will name. */
    public static StudyFile define(StudyFile file, String name, String equations, String origin) {
        return file.with(file.settings()
                .with(Keys.DEFINE.key(), name, Map.of(Definitions.EQUATIONS, equations), Place.in(origin)));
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
        SettingChecks.requireKnown(source);
        source.catalogue();
        Settings tests = source.settings().get(Keys.DEFINE);
        Settings settings = file.settings();
        for (Map.Entry<String, Object> test : tests.tree().entrySet()) {
            settings = settings.with(Keys.DEFINE.key(), test.getKey(), test.getValue(), tests.placeOf(test.getKey()));
        }
        List<String> jars = source.settings().get(Keys.PLUGIN);
        return jars.isEmpty() ? file.with(settings) : set(file.with(settings), Keys.PLUGIN, jars);
    }

    /** A file that the caller names is relative to the working directory, not to the study file. */
    private static String inline(String process) {
        return process.startsWith("@") ? TextFiles.read(Path.of(process.substring(1))) : process;
    }

    /** Returns what a study file would hold. One process is a string, as it is in the runs that earlier releases saved. */
    private static Object inline(List<LabelledProcess> processes) {
        List<String> written = processes.stream()
                .map(each -> each.reading(name -> TextFiles.read(Path.of(name)), processes.size() > 1)
                        .written())
                .toList();
        return written.size() > 1 ? written : String.join("", written);
    }
}
