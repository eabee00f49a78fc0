package org.tauforge.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;

/** Arranges keyed entries into a table. Values keep the order in which they first appear. */
public final class Pivot {
    /** Keys whose values explain themselves at the head of a column. */
    private static final Set<String> SELF_EXPLAINING = Set.of(
            Cell.TEST,
            Cell.STATISTIC,
            Cell.MEASURE,
            Cell.LEVEL,
            Cell.PROCESS,
            Cell.RULE,
            "det",
            "deterministic",
            "source",
            "term");

    /** Lays out entries in some style. */
    @FunctionalInterface
    public interface Maker {
        Table table(String title, Map<Map<String, String>, Entry> entries, Layout wanted);
    }

    private Pivot() {}

    /** Lays out entries by their keys. Keys that label nothing go into a note. */
    public static Table of(String title, Map<Map<String, String>, Entry> entries, Layout wanted) {
        return of(title, entries, wanted, Pivot::name, UnaryOperator.identity());
    }

    /** Takes the keys' printed names, and heads the columns of words with capitals. */
    static Table forJournal(
            String title, Map<Map<String, String>, Entry> entries, Layout wanted, UnaryOperator<String> names) {
        return of(title, entries, wanted, names, Glossary::capitalised);
    }

    private static Table of(
            String title,
            Map<Map<String, String>, Entry> entries,
            Layout wanted,
            UnaryOperator<String> names,
            UnaryOperator<String> heading) {
        List<Map<String, String>> keys = List.copyOf(entries.keySet());
        Layout layout = wanted.completedFor(keys);
        List<List<String>> rowKeys = ordered(keys, layout.rows());
        List<List<String>> columnKeys = ordered(keys, layout.columns());
        Map<List<List<String>>, Entry> places = new HashMap<>();
        entries.forEach((key, entry) ->
                places.put(List.of(Layout.values(key, layout.rows()), Layout.values(key, layout.columns())), entry));
        List<Table.Row> rows = rowKeys.stream()
                .map(row -> new Table.Row(
                        labels(layout.rows(), row, key -> ""),
                        columnKeys.stream()
                                .map(column -> places.getOrDefault(List.of(row, column), Entry.EMPTY))
                                .toList()))
                .toList();
        List<List<String>> heads = columnKeys.stream()
                .map(column -> column.isEmpty()
                        ? List.of("value")
                        : labels(
                                layout.columns(),
                                column,
                                key -> SELF_EXPLAINING.contains(key) ? "" : names.apply(key) + Table.EQUALS))
                .toList();
        List<String> stubs = layout.rows().stream().map(names).map(heading).toList();
        String lowest = layout.columns().isEmpty()
                ? ""
                : layout.columns().get(layout.columns().size() - 1);
        boolean named = !lowest.isEmpty()
                && !SELF_EXPLAINING.contains(lowest)
                && keys.stream().noneMatch(each -> each.getOrDefault(lowest, "").isEmpty());
        List<String> notes = constants(keys, layout, names);
        return new Table(title, stubs, heads, rows, notes, notes, named ? names.apply(lowest) : "", "");
    }

    /** Lays out figures, each shown as {@code format} says. */
    public static Table of(String title, List<Figure> figures, Function<Figure, Entry> format, Layout wanted) {
        Map<Map<String, String>, Entry> entries = new LinkedHashMap<>();
        figures.forEach(figure -> entries.put(figure.keys(), format.apply(figure)));
        return of(title, entries, wanted);
    }

    /** Writes a level, such as 0.025, as a percentage. */
    public static String percent(double level) {
        return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    private static List<List<String>> ordered(List<Map<String, String>> keys, List<String> names) {
        List<List<String>> tuples =
                keys.stream().map(each -> Layout.values(each, names)).distinct().toList();
        List<List<String>> sorted = new ArrayList<>(tuples);
        for (int j = names.size() - 1; j >= 0; j--) {
            int position = j;
            Map<String, Integer> ranks = new HashMap<>();
            tuples.forEach(tuple -> ranks.putIfAbsent(tuple.get(position), ranks.size()));
            sorted.sort(Comparator.comparingInt(tuple -> ranks.getOrDefault(tuple.get(position), 0)));
        }
        return sorted;
    }

    private static List<String> labels(List<String> keys, List<String> values, UnaryOperator<String> prefix) {
        return IntStream.range(0, keys.size())
                .mapToObj(j ->
                        values.get(j).isEmpty() ? "" : prefix.apply(keys.get(j)) + label(keys.get(j), values.get(j)))
                .toList();
    }

    /** Words a key's value: a level as a percentage, and any other as it is. */
    public static String label(String key, String value) {
        return key.equals(Cell.LEVEL) && Numbers.parse(value).isPresent() ? percent(Double.parseDouble(value)) : value;
    }

    /** Words a key for a reader. */
    public static String name(String key) {
        return switch (key) {
            case Cell.UNIT_TEST -> "unit test";
            case Cell.RULE -> "critical values";
            default -> key;
        };
    }

    /** Says whether a value only repeats its key, as that of a user's test with one unnamed statistic does. */
    public static boolean saysNothing(String key, String value) {
        return key.equals(value);
    }

    private static List<String> constants(List<Map<String, String>> keys, Layout layout, UnaryOperator<String> names) {
        List<String> placed = layout.keys();
        List<String> parts = keys.get(0).keySet().stream()
                .filter(name -> !placed.contains(name) && !name.equals(Cell.MEASURE))
                .flatMap(name -> unplaced(name, keys, placed)
                        .filter(value -> !value.isEmpty() && !saysNothing(name, value))
                        .map(value -> names.apply(name) + " = " + value)
                        .stream())
                .toList();
        return parts.isEmpty() ? List.of() : List.of("Throughout: " + String.join(", ", parts) + ".");
    }

    /** Words a key that labels no row or column: it is constant, follows from the test, or equals another key. */
    private static Optional<String> unplaced(String name, List<Map<String, String>> keys, List<String> placed) {
        String value = keys.get(0).getOrDefault(name, "");
        if (keys.stream().allMatch(each -> value.equals(each.get(name)))) {
            return Optional.of(label(name, value));
        }
        if (name.equals(Cell.STATISTIC)) {
            Map<String, Set<String>> tests = new LinkedHashMap<>();
            keys.forEach(each -> tests.computeIfAbsent(each.getOrDefault(name, ""), unused -> new LinkedHashSet<>())
                    .add(each.getOrDefault(Cell.TEST, "")));
            return Optional.of(tests.entrySet().stream()
                    .filter(entry -> !saysNothing(name, entry.getKey()))
                    .map(entry -> entry.getKey() + " (" + String.join(", ", entry.getValue()) + ")")
                    .collect(Collectors.joining(" or ")));
        }
        return placed.stream()
                .filter(other -> Layout.repeats(name, other, keys))
                .findFirst();
    }
}
