package org.tauforge.io.internal.settings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Wording;

/** Refuses the settings that are unknown or belong elsewhere, and names those that have no effect. */
public final class SettingChecks {
    private SettingChecks() {}

    /** Refuses whatever a study's own command does not take. */
    public static void requireOwn(StudyFile file) {
        if (Parts.areIn(file)) {
            Parts.of(file);
            return;
        }
        requireKnown(file);
        Settings settings = file.settings();
        Command command =
                settings.has(Keys.PUBLISHED) && !settings.has(Keys.MEASURE) ? Command.CRITICAL_VALUES : file.command();
        requireOnly(file, Keys.of(command), Names.of(command));
        if (command == Command.GENERATE) {
            settings.find(Keys.FORMAT).ifPresent(name -> Names.require("format", name, List.of("csv")));
        }
    }

    /** Refuses all but some settings. {@code task} names what they are for. */
    public static void requireOnly(StudyFile file, List<Setting<?>> taken, String task) {
        requireKnown(file);
        String reason = "this does not apply to " + task;
        Set<String> keys = taken.stream().map(Setting::key).collect(Collectors.toSet());
        // An entry such as T goes before its table, since it is what the user wrote.
        List<Setting<?>> others = Keys.all().stream()
                .filter(setting ->
                        !keys.contains(setting.key()) && file.settings().has(setting))
                .sorted(Comparator.comparing(setting -> setting.table().isEmpty()))
                .toList();
        for (Setting<?> setting : others) {
            if (taken.contains(Keys.TESTS)) {
                MisplacedOptions.refuseSetting(file, setting.key());
            }
            file.settings().refuse(reason, setting);
        }
        if (!taken.contains(Keys.DATA) && !file.supplied().series().isEmpty()) {
            throw new InvalidInputException(Keys.DATA + ": " + reason);
        }
    }

    /** Refuses a key that is no setting, suggesting the nearest. */
    public static void requireKnown(StudyFile file) {
        Settings settings = file.settings();
        List<String> known = Keys.all().stream().map(Setting::key).toList();
        for (String key : settings.tree().keySet()) {
            if (known.contains(key)) {
                continue;
            }
            if (Names.find(key, known).isEmpty()) {
                MisplacedOptions.refuseSetting(file, key);
            }
            if (settings.isOverridden(key)) {
                throw settings.error(
                        key,
                        "unknown key"
                                + Names.nearest(key, known)
                                        .map(near -> "; did you mean "
                                                + Wording.current().apply(near) + "?")
                                        .orElse(""));
            }
        }
        settings.allowOnly(known);
    }

    /** Returns a warning for each setting that the others leave without effect. */
    public static List<String> idle(StudyFile file) {
        Settings settings = file.settings();
        Map<Setting<?>, String> idle = new LinkedHashMap<>();
        if (file.command() == Command.TEST && file.replications() == 0) {
            List.of(Keys.BOOTSTRAP, Keys.LEVELS, Keys.TARGET_SE)
                    .forEach(setting -> idle.put(setting, "with " + Keys.REPLICATIONS + " 0"));
        }
        if (settings.has(Keys.SHARD)) {
            idle.put(Keys.SAVE_STATISTICS, "on a shard; give it to the merge");
        }
        if (file.command() == Command.MOMENTS) {
            idle.put(Keys.LEVELS, "on moments");
        }
        if (!settings.has(Keys.OUT)
                && !settings.has(Keys.SAVE_PROCESS)
                && !settings.has(Keys.SAVE_STATISTICS)
                && settings.get(Keys.FORCE)) {
            idle.put(Keys.FORCE, "when nothing is saved");
        }
        if (!settings.has(Keys.OUT)
                && settings.find(Keys.FORMAT).filter("csv"::equalsIgnoreCase).isPresent()) {
            idle.put(Keys.DIGITS, "on CSV, which keeps every digit");
        }
        return idle.keySet().stream()
                .filter(settings::has)
                .map(setting -> setting + " has no effect " + idle.get(setting))
                .toList();
    }
}
