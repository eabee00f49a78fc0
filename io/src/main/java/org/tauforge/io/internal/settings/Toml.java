package org.tauforge.io.internal.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML into settings that know their lines. */
public final class Toml {
    private static final int MAX_LENGTH = 1 << 20;

    private final String name;
    private final Map<List<String>, Place> places = new HashMap<>();

    private Toml(String name) {
        this.name = name;
        places.put(List.of(), Place.in(name));
    }

    /** Parses a text. {@code name} is what refusals call it. */
    public static Settings parse(String text, String name) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidInputException(name + " is past the limit of 1 MB for a study file");
        }
        try {
            TomlParseResult result = org.tomlj.Toml.parse(text);
            if (result.hasErrors()) {
                TomlParseError error = result.errors().get(0);
                throw new InvalidInputException(
                        name + ", line " + error.position().line() + ", column "
                                + error.position().column() + ": " + error.getMessage());
            }
            Toml toml = new Toml(name);
            return new Settings(toml.table(result, List.of()), toml.places, List.of());
        } catch (StackOverflowError e) {
            throw new InvalidInputException(name + ": lists or tables are nested too deeply");
        }
    }

    private Map<String, Object> table(TomlTable table, List<String> path) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            List<String> inner = locate(path, entry.getKey(), table.inputPositionOf(List.of(entry.getKey())));
            tree.put(entry.getKey(), convert(entry.getValue(), inner));
        }
        return tree;
    }

    private Object convert(Object value, List<String> path) {
        if (value instanceof TomlTable table) {
            return table(table, path);
        }
        if (value instanceof TomlArray array) {
            return IntStream.range(0, array.size())
                    .mapToObj(j -> convert(array.get(j), locate(path, Integer.toString(j), array.inputPositionOf(j))))
                    .toList();
        }
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    private List<String> locate(List<String> path, String key, @Nullable TomlPosition position) {
        List<String> inner = Stream.concat(path.stream(), Stream.of(key)).toList();
        places.put(inner, new Place(name, position == null ? 0 : position.line(), false));
        return inner;
    }
}
