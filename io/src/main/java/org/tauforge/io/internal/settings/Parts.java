package org.tauforge.io.internal.settings;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.surface.SurfaceDesign;
import org.tauforge.internal.syntax.Names;

/** The {@code [[part]]} tables of a study file. Each is a study, with those of the file's other settings that it can use. */
public final class Parts {
    /** What holds for a whole run, besides the settings of one invocation. */
    private static final List<Setting<?>> SHARED_ONLY =
            List.of(Keys.PART, Keys.DEFINE, Keys.PLUGIN, Keys.DATA, Keys.TARGET_SE, Keys.SUBJECT, Keys.FORMAT_VERSION);

    /** What the whole report and each part may both have, and neither takes from the other. */
    private static final List<Setting<?>> NOT_INHERITED = List.of(Keys.PART, Keys.TITLE, Keys.PROSE);

    private static final List<Setting<?>> OF_RATES = List.of(Keys.CRITICAL_VALUES, Keys.NULL_PROCESS, Keys.VERSUS);

    /** One part. Its heading is empty if it goes on from the part before. */
    public record Part(String name, String heading, List<String> paragraphs, StudyFile study) {}

    private Parts() {}

    public static boolean areIn(StudyFile file) {
        return file.settings().has(Keys.PART);
    }

    /** Returns the parts, refusing a key that is unknown, out of place, or of use to none. */
    public static List<Part> of(StudyFile file) {
        SettingChecks.requireKnown(file);
        Settings shared = file.settings();
        shared.refuse("this applies to a study of one part", Keys.REPLAY);
        shared.refuse("this belongs in a [[part]]", Keys.NAME, Keys.HEADING);
        if (!(shared.tree().get(Keys.PART.key()) instanceof List<?> list) || list.isEmpty()) {
            throw shared.error(Keys.PART, "begin each part with [[part]], in two brackets");
        }
        Map<String, Part> parts = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        for (Settings own : shared.tables(Keys.PART.key())) {
            String name = own.find(Keys.NAME).orElse(Integer.toString(parts.size() + 1));
            StudyFile study = study(file, StudyFile.withSizesInGrid(own));
            if (parts.put(name, new Part(name, own.find(Keys.HEADING).orElse(""), paragraphs(own), study)) != null) {
                throw own.error(Keys.NAME, "two parts have the name " + Names.quote(name));
            }
            used.addAll(study.settings().tree().keySet());
        }
        Keys.all().stream()
                .filter(setting -> !used.contains(setting.key())
                        && !NOT_INHERITED.contains(setting)
                        && setting.table().isEmpty())
                .filter(setting -> setting.effect() == Setting.Effect.FIGURES)
                .forEach(setting -> shared.refuse("no part has a use for this", setting));
        if (parts.values().stream()
                        .filter(part -> part.study().settings().has(Keys.SAVE_PROCESS))
                        .count()
                > 1) {
            throw shared.error(Keys.SAVE_PROCESS, "several parts would write this one file");
        }
        return List.copyOf(parts.values());
    }

    /** Returns the text of a study or a part, in which an empty line ends a paragraph. */
    public static List<String> paragraphs(Settings settings) {
        return settings.find(Keys.PROSE).stream()
                .flatMap(text -> Pattern.compile("\\n\\s*\\n").splitAsStream(text.strip()))
                .map(paragraph -> paragraph.replaceAll("\\s+", " "))
                .toList();
    }

    /** Takes a setting, or an entry of a table, from every part, so that one which the caller gives holds for all. */
    static Settings yielding(Settings settings, String... path) {
        if (!(settings.tree().get(Keys.PART.key()) instanceof List<?> parts)
                || NOT_INHERITED.stream().anyMatch(setting -> setting.key().equals(path[0]))) {
            return settings;
        }
        List<String> keys = List.of(path);
        boolean isSize = path.length == 2
                && List.of(Keys.LENGTHS.key(), Keys.UNITS.key()).contains(path[1]);
        return settings.with(
                Keys.PART,
                parts.stream()
                        .map(part -> without(isSize ? without(part, keys.subList(1, 2)) : part, keys))
                        .toList());
    }

    private static Object without(Object value, List<String> path) {
        if (!(value instanceof Map<?, ?> table)) {
            return value;
        }
        Map<Object, Object> rest = new LinkedHashMap<>(table);
        rest.computeIfPresent(
                path.get(0), (key, inner) -> path.size() == 1 ? null : without(inner, path.subList(1, path.size())));
        return rest;
    }

    private static StudyFile study(StudyFile file, Settings own) {
        Keys.all().stream()
                .filter(setting -> SHARED_ONLY.contains(setting) || setting.effect() == Setting.Effect.INVOCATION)
                .forEach(setting ->
                        own.refuse(setting.key() + " holds for all the parts; set it before the first", setting));
        Settings shared = file.settings().with(Keys.REPLICATIONS, file.replications());
        Command command = file.with(shared.overlaid(own)).command();
        if (command == Command.GENERATE || command == Command.EVALUATE) {
            throw own.error(Keys.MEASURE, Names.of(command) + " cannot be a part");
        }
        Set<String> taken = Keys.of(command).stream()
                .filter(setting -> inherits(command, setting))
                .map(Setting::key)
                .collect(Collectors.toSet());
        if (command == Command.SURFACE) {
            shared.refuse("a part that fits a surface takes no target", Keys.TARGET_SE);
            own.refuse("a part fits surfaces, and looks none up", Keys.SAVED_SURFACES);
        }
        Settings inherited = shared.without(shared.tree().keySet().stream()
                .filter(key -> !taken.contains(key))
                .toList());
        StudyFile study = file.with(inherited.overlaid(own).without(Keys.NAME, Keys.HEADING, Keys.PROSE));
        if (command == Command.SURFACE && !own.has(Keys.REPLICATIONS)) {
            // A quick run of the whole study still gives a surface as many as its tails need.
            long least = SurfaceDesign.leastReplications(
                    study.study(Measure.CRITICAL_VALUES).levels());
            study = study.with(study.settings().with(Keys.REPLICATIONS, Math.max(least, file.replications())));
        }
        StudyFile fed = taken.contains(Keys.DATA.key()) ? study : study.supplying(given -> given.withSeries(List.of()));
        SettingChecks.requireOwn(fed);
        return fed;
    }

    private static boolean inherits(Command command, Setting<?> setting) {
        return !NOT_INHERITED.contains(setting)
                && setting != Keys.SAVED_SURFACES
                && (!OF_RATES.contains(setting) || command == Command.SIZE || command == Command.POWER)
                && (setting != Keys.TRUE_VALUE || command == Command.MOMENTS);
    }
}
