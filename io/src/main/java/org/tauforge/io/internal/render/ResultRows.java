package org.tauforge.io.internal.render;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;

/** Machine-readable findings: a header, then a row for each figure. A value is a String, a Long or a Double; "" is none. */
public record ResultRows(List<String> header, List<List<Object>> rows) {
    /** Builds rows from maps, whose missing keys are left empty. */
    public static ResultRows of(List<String> header, List<? extends Map<String, ?>> records) {
        return new ResultRows(
                header,
                records.stream()
                        .map(record -> header.stream()
                                .<Object>map(name -> Objects.requireNonNullElse(record.get(name), ""))
                                .toList())
                        .toList());
    }

    /** Returns rows that are made as they are read. */
    public static ResultRows lazy(List<String> header, int count, IntFunction<List<Object>> row) {
        return new ResultRows(header, view(count, row));
    }

    /** Returns the rows with null for a value that is missing or undefined. */
    public List<List<@Nullable Object>> withNulls() {
        return view(rows.size(), index -> {
            List<@Nullable Object> row = new ArrayList<>();
            rows.get(index).forEach(value -> row.add(plain(value)));
            return row;
        });
    }

    public static ResultRows ofFigures(List<Figure> figures) {
        Set<String> header = new LinkedHashSet<>(List.of(Cell.TEST, Cell.STATISTIC, Cell.LENGTH));
        if (figures.stream().anyMatch(figure -> figure.keys().containsKey(Cell.UNITS))) {
            header.add(Cell.UNITS);
        }
        figures.forEach(figure -> header.addAll(figure.keys().keySet()));
        List<String> last = List.of(Cell.MEASURE, Cell.LEVEL, "value", "se", "replications", "failed");
        last.forEach(header::remove);
        header.addAll(last);
        return of(List.copyOf(header), figures.stream().map(ResultRows::record).toList());
    }

    /** Reads back the rows that {@link #ofFigures} made. */
    public List<Figure> toFigures() {
        List<Figure> figures = new ArrayList<>();
        for (List<Object> row : rows) {
            Map<String, String> keys = new LinkedHashMap<>();
            for (int j = 0; j < row.size(); j++) {
                keys.put(
                        header.get(j),
                        row.get(j) instanceof Double number
                                ? Numbers.text(number)
                                : row.get(j).toString());
            }
            keys.values().removeIf(String::isEmpty);
            double value = take(keys, "value");
            double se = take(keys, "se");
            long replications = (long) take(keys, "replications");
            long failed = (long) take(keys, "failed");
            figures.add(new Figure(keys, value, se, replications, failed));
        }
        return figures;
    }

    /** Returns a key as a number if it reads as one. */
    public static Object typed(String text) {
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty()) {
            return text;
        }
        double value = number.getAsDouble();
        return value == Math.rint(value) && Math.abs(value) < 1e15 ? (Object) (long) value : (Object) value;
    }

    private static @Nullable Object plain(Object value) {
        if (value.equals("") || (value instanceof Double number && !Double.isFinite(number))) {
            return null;
        }
        return value instanceof Integer whole ? (Object) whole.longValue() : value;
    }

    private static <T> List<T> view(int count, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, count));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private static double take(Map<String, String> fields, String name) {
        return Numbers.parse(Objects.requireNonNullElse(fields.remove(name), ""))
                .orElse(Double.NaN);
    }

    private static Map<String, Object> record(Figure figure) {
        Map<String, Object> record = new HashMap<>();
        figure.keys().forEach((name, value) -> record.put(name, typed(value)));
        record.putAll(Map.of(
                "value",
                figure.value(),
                "se",
                figure.se(),
                "replications",
                figure.replications(),
                "failed",
                figure.failed()));
        return record;
    }
}
