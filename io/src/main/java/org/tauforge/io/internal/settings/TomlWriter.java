package org.tauforge.io.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a tree of settings as TOML that is pleasant to edit, and that {@link Toml} reads back as the same tree. */
public final class TomlWriter {
    private static final int LINE = 100;

    private final StringBuilder text = new StringBuilder();

    private TomlWriter() {}

    public static String write(Map<?, ?> tree) {
        TomlWriter writer = new TomlWriter();
        writer.table("", tree);
        return writer.text.toString();
    }

    /** A table's plain keys must come before any header. */
    private void table(String prefix, Map<?, ?> table) {
        table.forEach((name, value) -> {
            if (isPlain(value)) {
                entry(key(name), value);
            }
        });
        table.forEach((name, value) -> {
            if (value instanceof Map<?, ?> inner) {
                if (inner.values().stream().anyMatch(TomlWriter::isPlain)) {
                    text.append("\n[").append(prefix).append(key(name)).append("]\n");
                }
                table(prefix + key(name) + ".", inner);
            } else if (!isPlain(value)) {
                for (Object item : (List<?>) value) {
                    text.append("\n[[").append(prefix).append(key(name)).append("]]\n");
                    ((Map<?, ?>) item).forEach((inner, setting) -> entry(key(inner), setting));
                }
            }
        });
    }

    private void entry(String key, Object value) {
        if (value instanceof Map<?, ?> table) {
            table.forEach((name, item) -> entry(key + "." + key(name), item));
            return;
        }
        String written = value(value);
        if (written.length() > LINE && value instanceof List<?> list) {
            written =
                    list.stream().map(item -> "    " + value(item) + ",\n").collect(Collectors.joining("", "[\n", "]"));
        }
        text.append(key).append(" = ").append(written).append('\n');
    }

    private static boolean isPlain(Object value) {
        return !(value instanceof Map)
                && !(value instanceof List<?> list
                        && !list.isEmpty()
                        && list.stream().allMatch(Map.class::isInstance));
    }

    private static String key(Object name) {
        return name.toString().matches("[A-Za-z0-9_-]+") ? name.toString() : quoted(name.toString());
    }

    private static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TomlWriter::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> key(entry.getKey()) + " = " + value(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof String string) {
            boolean asLines = string.contains("\n")
                    && !string.endsWith("'")
                    && !string.contains("'''")
                    && string.chars()
                            .noneMatch(letter -> Character.isISOControl(letter) && letter != '\n' && letter != '\t');
            return asLines ? "'''\n" + string + "'''" : quoted(string);
        }
        return value instanceof Double number && !Double.isFinite(number) ? quoted(value.toString()) : value.toString();
    }

    private static String quoted(String string) {
        return string.codePoints()
                .mapToObj(point -> switch (point) {
                    case '"', '\\' -> "\\" + (char) point;
                    case '\n' -> "\\n";
                    default ->
                        Character.isISOControl(point)
                                ? String.format(Locale.ROOT, "\\u%04X", point)
                                : Character.toString(point);
                })
                .collect(Collectors.joining("", "\"", "\""));
    }
}
