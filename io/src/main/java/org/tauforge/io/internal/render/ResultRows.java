package org.tauforge.io.internal.render;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;

/** The rows of the CSV: a header, then a row for each figure. A value is a String, a Long or a Double; "" is none. */
public record ResultRows(List<String> header, List<List<Object>> rows) {
    /** A figure that is truly infinite, and is written as Infinity. A Double that is infinite has overflowed, and is left out. */
    public static final Object UNBOUNDED = Float.POSITIVE_INFINITY;

    private static final List<String> NUMBERS = List.of("value", "se", "replications", "failed");

    /** Takes the columns that every file begins and ends with. Any others go between, in the order in which they appear. */
    public static ResultRows of(List<String> first, List<ResultRow> rows, List<String> last) {
        Set<String> columns = new LinkedHashSet<>(first);
        rows.forEach(row -> columns.addAll(row.columns()));
        last.forEach(columns::remove);
        columns.addAll(last);
        List<String> header = List.copyOf(columns);
        return new ResultRows(
                header,
                rows.stream()
                        .map(row -> header.stream().map(row::value).toList())
                        .toList());
    }

    /** Returns the rows with their values by name. */
    public List<ResultRow> named() {
        return view(rows.size(), index -> {
            ResultRow row = new ResultRow();
            Iterator<Object> values = rows.get(index).iterator();
            header.forEach(column -> row.set(column, values.next()));
            return row;
        });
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
        return ofFigures(figures.stream().map(ResultRow::of).toList(), List.of());
    }

    /** Takes the rows of figures, and the columns that were added to them. */
    public static ResultRows ofFigures(List<ResultRow> rows, List<String> added) {
        List<String> first = new ArrayList<>(List.of(Cell.TEST, Cell.STATISTIC, Cell.LENGTH));
        if (rows.stream().anyMatch(row -> row.columns().contains(Cell.UNITS))) {
            first.add(Cell.UNITS);
        }
        return of(
                first,
                rows,
                Stream.of(List.of(Cell.MEASURE, Cell.LEVEL), NUMBERS, added)
                        .flatMap(List::stream)
                        .toList());
    }

    /** Reads back the rows that {@link #ofFigures} made. */
    public List<Figure> toFigures() {
        return named().stream()
                .map(row -> {
                    Map<String, String> keys = new LinkedHashMap<>();
                    header.stream()
                            .filter(column -> !NUMBERS.contains(column)
                                    && !row.text(column).isEmpty())
                            .forEach(column -> keys.put(column, row.text(column)));
                    return new Figure(
                            keys, row.number("value"), row.number("se"), (long) row.number("replications"), (long)
                                    row.number("failed"));
                })
                .toList();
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

    /** Returns a label as a number only if that writes it the same: 007 and 1990.10 are names. */
    public static Object label(String text) {
        OptionalDouble number = Numbers.parse(text);
        return number.isPresent() && Numbers.text(number.getAsDouble()).equals(text) ? typed(text) : text;
    }

    private static @Nullable Object plain(Object value) {
        if (value.equals(UNBOUNDED)) {
            return Double.POSITIVE_INFINITY;
        }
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
}
