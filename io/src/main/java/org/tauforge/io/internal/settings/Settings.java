package org.tauforge.io.internal.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * A table of a study file, or the same from flags or a manifest: an immutable tree of maps, lists, strings, numbers and
 * booleans that remembers where each value came from, so that a refusal can name the place. A setting is read by its
 * row in {@link Keys}. Only the tables within, whose keys are not settings, are read by name.
 */
public final class Settings {
    private final Map<String, Object> tree;
    private final Map<List<String>, Place> places;
    private final List<String> path;

    Settings(Map<String, Object> tree, Map<List<String>, Place> places, List<String> path) {
        this.tree = Collections.unmodifiableMap(tree);
        this.places = places;
        this.path = path;
    }

    public static Settings of(Map<String, Object> tree) {
        return new Settings(new LinkedHashMap<>(tree), Map.of(), List.of());
    }

    public Map<String, Object> tree() {
        return tree;
    }

    public boolean has(String key) {
        return tree.containsKey(key);
    }

    public boolean has(Setting<?> setting) {
        return holder(setting).has(setting.key());
    }

    /** Returns a setting's value if it is set. */
    public <T> Optional<T> find(Setting<T> setting) {
        return has(setting) ? Optional.of(setting.read(holder(setting))) : Optional.empty();
    }

    /** Returns a setting's value, or else its default. A switch is then off, and a list is empty. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .or(setting::whenUnset)
                .orElseThrow(() -> holder(setting).missing(setting.key()));
    }

    /** Sets a setting to a value that a study file could hold. Its place stays as it was. */
    public Settings with(Setting<?> setting, Object value) {
        Place place = holder(setting).placeOf(setting.key());
        return setting.table()
                .map(table -> with(table.key(), setting.key(), value, place))
                .orElseGet(() -> with(setting.key(), value, place));
    }

    Settings with(String key, Object value, Place place) {
        Map<String, Object> changed = new LinkedHashMap<>(tree);
        changed.put(key, value);
        Map<List<String>, Place> moved = new HashMap<>(places);
        moved.put(pathTo(key), place);
        return new Settings(changed, moved, path);
    }

    /** Sets a key of a table within this one. */
    Settings with(String table, String key, Object value, Place place) {
        Settings inner = table(table).with(key, value, place);
        Map<String, Object> changed = new LinkedHashMap<>(tree);
        changed.put(table, inner.tree);
        return new Settings(changed, inner.places, path);
    }

    /** Lays the keys of an inner table over these, and joins the tables that both have. A refusal then names that table's lines. */
    public Settings overlaid(Settings inner) {
        Map<String, Object> joined = new LinkedHashMap<>(tree);
        inner.tree.forEach((key, value) -> joined.merge(key, value, (below, above) -> {
            // A table of processes is a list with labels, and is replaced as a list is.
            if (key.equals(Keys.PROCESS.key())
                    || !(below instanceof Map<?, ?> first && above instanceof Map<?, ?> second)) {
                return above;
            }
            Map<Object, Object> both = new LinkedHashMap<>(first);
            both.putAll(second);
            return both;
        }));
        Map<List<String>, Place> moved = new HashMap<>(places);
        int depth = inner.path.size();
        inner.places.forEach((at, place) -> {
            if (at.size() >= depth && at.subList(0, depth).equals(inner.path)) {
                moved.put(at.subList(depth, at.size()), place);
            }
        });
        return new Settings(joined, moved, path);
    }

    public Settings without(Setting<?>... settings) {
        Settings rest = without(Stream.of(settings).map(Setting::key).toList());
        for (Setting<?> entry : settings) {
            if (rest.has(entry)) {
                rest = rest.with(entry.table().orElseThrow(), rest.holder(entry).without(entry).tree);
            }
        }
        return rest;
    }

    public Settings without(Collection<String> keys) {
        Map<String, Object> changed = new LinkedHashMap<>(tree);
        changed.keySet().removeAll(keys);
        return new Settings(changed, places, path);
    }

    /** Returns those of some settings that are set, as they were written. */
    public Map<String, Object> only(List<Setting<?>> settings) {
        Map<String, Object> kept = new LinkedHashMap<>();
        settings.stream().filter(this::has).forEach(setting -> kept.put(setting.key(), tree.get(setting.key())));
        return kept;
    }

    /** Refuses the first of some settings that is set. */
    public void refuse(String reason, Setting<?>... settings) {
        for (Setting<?> setting : settings) {
            if (has(setting)) {
                Object place = holder(setting).places.get(holder(setting).pathTo(setting.key()));
                throw new InvalidInputException((place == null ? setting : place) + ": " + reason);
            }
        }
    }

    /** Refuses any other key, suggesting the nearest. */
    public void allowOnly(Collection<String> known) {
        for (String key : tree.keySet()) {
            if (!known.contains(key)) {
                throw error(
                        key,
                        Names.find(key, known)
                                .map(meant -> "write the key " + Names.quote(key) + " as '" + meant + "'")
                                .orElseGet(() -> Names.unknown("key", key, known)));
            }
        }
    }

    /** Returns a string, or a number as text. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(tree.get(key)).map(value -> scalar(key, value));
    }

    public String requiredText(String key) {
        return text(key).orElseThrow(() -> missing(key));
    }

    /** Returns the items of a list as text; one value counts as a list of one, and a missing key as an empty list. */
    public List<String> texts(String key) {
        return items(key).stream().map(value -> scalar(key, value)).toList();
    }

    /** Like {@link #texts}, but each item may itself be a list or a range in the call syntax, such as "1..5". */
    public List<String> values(String key) {
        List<String> values = new ArrayList<>();
        for (String text : texts(key)) {
            values.addAll(at(key, () -> Call.parseValues(text)));
            requireFew(key, values.size());
        }
        return values.stream().distinct().toList();
    }

    /** Reads a process, a list of them, or a table of them by their labels. */
    List<LabelledProcess> processes(String key) {
        if (tree.get(key) instanceof Map) {
            Settings table = table(key);
            return table.tree.keySet().stream()
                    .map(label -> Map.entry(label, table.requiredText(label)))
                    .map(entry -> at(key, () -> LabelledProcess.of(entry.getKey(), entry.getValue())))
                    .toList();
        }
        return texts(key).stream()
                .filter(text -> !text.isBlank())
                .map(text -> at(key, () -> LabelledProcess.parse(text)))
                .toList();
    }

    List<Double> numbers(String key) {
        return values(key).stream().map(text -> number(key, text)).toList();
    }

    double number(String key) {
        return number(key, requiredText(key));
    }

    /** Returns a whole number, which may be written as 1e6 or 1_000_000. */
    public Optional<Long> whole(String key, long least, long most) {
        return text(key).map(text -> {
            String plain = text.replace("_", "");
            BigDecimal value = Numbers.parse(plain).isPresent() ? new BigDecimal(plain).stripTrailingZeros() : null;
            if (value == null
                    || value.scale() > 0
                    || value.compareTo(BigDecimal.valueOf(least)) < 0
                    || value.compareTo(BigDecimal.valueOf(most)) > 0) {
                String range = least == Long.MIN_VALUE
                        ? " of at most 64 bits"
                        : " from " + least + " to " + Numbers.grouped(most);
                throw error(key, key + " must be a whole number" + range + ", not " + Names.quote(text));
            }
            return value.longValue();
        });
    }

    public boolean flag(String key) {
        if (tree.getOrDefault(key, false) instanceof Boolean value) {
            return value;
        }
        throw error(key, key + " must be true or false");
    }

    /** Returns a table within this one, empty if it is missing. */
    public Settings table(String key) {
        return asTable(key, tree.getOrDefault(key, Map.of()), pathTo(key));
    }

    /** Returns the tables of an array of tables, {@code [[key]]}. */
    public List<Settings> tables(String key) {
        List<?> items = items(key);
        return IntStream.range(0, items.size())
                .mapToObj(j -> asTable(
                        key,
                        items.get(j),
                        Stream.concat(pathTo(key).stream(), Stream.of(Integer.toString(j)))
                                .toList()))
                .toList();
    }

    /** Runs an action; if it refuses its input, the message gains the setting's place. */
    public <T> T at(Setting<?> setting, Supplier<T> action) {
        return holder(setting).at(setting.key(), action);
    }

    public <T> T at(String key, Supplier<T> action) {
        String place = place(key);
        return place.isEmpty() ? action.get() : Refusals.within(place, action);
    }

    public InvalidInputException error(Setting<?> setting, String message) {
        return holder(setting).error(setting.key(), message);
    }

    public InvalidInputException error(String key, String message) {
        String place = place(key);
        return new InvalidInputException(place.isEmpty() ? message : place + ": " + message);
    }

    /** Returns the file and line of a key, or the caller's word for it; failing that this table's; failing that nothing. */
    public String place(String key) {
        return placeOf(key).toString();
    }

    /** Says whether the caller set a key, and not the study. */
    public boolean isOverridden(String key) {
        return placeOf(key).isOverride();
    }

    Place placeOf(String key) {
        return places.getOrDefault(pathTo(key), places.getOrDefault(path, Place.NOWHERE));
    }

    private Settings holder(Setting<?> setting) {
        return setting.table().map(table -> table(table.key())).orElse(this);
    }

    private InvalidInputException missing(String key) {
        return error(key, "the key '" + key + "' is missing");
    }

    private List<?> items(String key) {
        Object value = tree.getOrDefault(key, List.of());
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        requireFew(key, items.size());
        return items;
    }

    private void requireFew(String key, int count) {
        if (count > Call.MAX_VALUES) {
            throw error(key, key + " is past the limit of " + Numbers.grouped(Call.MAX_VALUES) + " values");
        }
    }

    private Settings asTable(String key, Object value, List<String> inner) {
        if (!(value instanceof Map<?, ?> map)) {
            throw error(key, key + " must be a table, such as [" + key + "]");
        }
        Map<String, Object> copy = new LinkedHashMap<>();
        map.forEach((name, item) -> copy.put(name.toString(), item));
        return new Settings(copy, places, inner);
    }

    private double number(String key, String text) {
        return Numbers.parse(text).orElseThrow(() -> error(key, key + " takes numbers, not " + Names.quote(text)));
    }

    private String scalar(String key, Object value) {
        if (value instanceof Map || value instanceof List) {
            throw error(
                    key, key + " takes a number or a string here, not a " + (value instanceof Map ? "table" : "list"));
        }
        return value instanceof Double number ? Numbers.text(number) : value.toString();
    }

    private List<String> pathTo(String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }
}
