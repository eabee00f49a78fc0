package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.io.internal.data.notation.Field;

/**
 * The units of a long panel, which has a row for each unit and date.
 *
 * @param columns the one that names the units, or the several that do so together, as a country and a sector may
 */
public record LongPanel(List<Column> columns, List<Unit> units) {
    private static final Set<String> NAMES = Set.of(
            "unit id country countrycode entity firm state region panel series ulke birim firma il bolge".split(" "));

    /** A unit, and the indices of its rows. */
    public record Unit(Headings.Heading heading, List<Integer> rows) {}

    /** Finds the units, if the table is a long panel. {@code told} is the column that names them, or "none". */
    public static Optional<LongPanel> of(DatedTable table, Optional<String> told) {
        if (told.filter(DatedTable::isNone).isPresent()) {
            return Optional.empty();
        }
        Optional<Column> dates = table.timeline().labels();
        int rows = table.height();
        if (told.isEmpty()
                && dates.filter(labels -> labels.distinct() > 0.9 * rows).isPresent()) {
            return Optional.empty();
        }
        List<Column> candidates = table.columns().stream()
                .filter(column ->
                        !table.isTaken(column) || (column.position() == 0 && !dates.equals(Optional.of(column))))
                .filter(column ->
                        namesUnits(column) || (dates.isPresent() && (!column.isNumeric() || column.position() == 0)))
                .filter(column -> column.distinct() > 1 && 3 * column.distinct() <= rows)
                .toList();
        Comparator<Column> likelier = Comparator.comparingLong((Column column) -> -keys(List.of(column), dates))
                .thenComparing(column -> column.count(Field::isBlank) > 0)
                .thenComparing(column -> !namesUnits(column))
                .thenComparing(Column::isWrittenDates);
        return told.map(name -> Column.require(name, table.columns()))
                .or(() -> candidates.stream().min(likelier))
                .map(first -> by(completed(first, candidates, dates), candidates));
    }

    static boolean namesUnits(Column column) {
        return column.isNamed(NAMES);
    }

    /** Adds columns to the first, if together they leave no unit with the same date twice. */
    private static List<Column> completed(Column first, List<Column> candidates, Optional<Column> dates) {
        List<Column> key = List.of(first);
        for (Column column : candidates) {
            List<Column> longer = Stream.concat(key.stream(), Stream.of(column)).toList();
            boolean tells = dates.isPresent()
                    && column.count(Field::isBlank) == 0
                    && keys(longer, dates) > 1.1 * keys(key, dates);
            key = tells ? longer : key;
        }
        return keys(key, dates) == first.fields().size() ? key : List.of(first);
    }

    private static LongPanel by(List<Column> key, List<Column> candidates) {
        Map<List<String>, List<Integer>> rows = new LinkedHashMap<>();
        Column first = key.get(0);
        for (int row = 0; row < first.fields().size(); row++) {
            if (first.get(row).isBlank()) {
                throw first.get(row).error(first.name(), "the unit's name is missing");
            }
            rows.computeIfAbsent(texts(key, row), unused -> new ArrayList<>()).add(row);
        }
        List<List<Integer>> groups = List.copyOf(rows.values());
        List<List<String>> kinds = Stream.concat(key.stream(), candidates.stream())
                .filter(column -> groups.stream()
                        .allMatch(group -> group.stream()
                                        .map(row -> column.get(row).text())
                                        .distinct()
                                        .count()
                                == 1))
                .map(column -> groups.stream()
                        .map(group -> column.get(group.get(0)).text())
                        .toList())
                .toList();
        List<Headings.Heading> headings = Headings.of(kinds, unit -> "unit" + (unit + 1));
        return new LongPanel(
                key,
                IntStream.range(0, groups.size())
                        .mapToObj(unit -> new Unit(headings.get(unit), groups.get(unit)))
                        .toList());
    }

    /** Counts the different pairs of a date and the texts of some columns. */
    private static long keys(List<Column> key, Optional<Column> dates) {
        List<Column> all = Stream.concat(key.stream(), dates.stream()).toList();
        return IntStream.range(0, key.get(0).fields().size())
                .mapToObj(row -> texts(all, row))
                .distinct()
                .count();
    }

    private static List<String> texts(List<Column> columns, int row) {
        return columns.stream().map(column -> column.get(row).text()).toList();
    }
}
