package org.tauforge.io;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Wording;

/** Copies a caller's values into those that a study file has: strings, longs, doubles, booleans, lists and tables. */
final class PlainValues {
    private PlainValues() {}

    static Object of(String key, @Nullable Object value) {
        if (value instanceof String || value instanceof Boolean || value instanceof Double) {
            return value;
        }
        if (value instanceof Long || value instanceof Integer || value instanceof Short) {
            return ((Number) value).longValue();
        }
        if (value instanceof Number
                || value instanceof Path
                || value instanceof CharSequence
                || value instanceof Character
                || value instanceof Temporal) {
            return value.toString();
        }
        if (value instanceof Enum<?> constant) {
            return Names.of(constant);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> of(key, item)).toList();
        }
        if (value instanceof Map<?, ?> table) {
            Map<String, Object> copy = new LinkedHashMap<>();
            table.forEach((name, item) -> copy.put(String.valueOf(name), of(key + "." + name, item)));
            return copy;
        }
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(j -> of(key, Array.get(value, j)))
                    .toList();
        }
        throw new InvalidInputException(Wording.current().apply(key) + " cannot be "
                + (value == null ? "null" : "a " + value.getClass().getName()));
    }
}
