package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.PartOfYear;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.settings.Keys;

/** Makes one column of a table with years down the side and the months or quarters across. */
final class YearGrid {
    private static final String VALUE = "value";

    private YearGrid() {}

    /**
     * Returns the dates, any columns of words, and the values, with a row for each year and part; or nothing if the table is no
     * such grid, or if one of the parts was asked for by name.
     */
    static Optional<List<Column>> unfold(
            Column years, List<Column> columns, List<String> asked, Consumer<String> notices) {
        Map<PartOfYear, Column> parts = parts(columns);
        List<String> names = parts.values().stream().map(Column::name).toList();
        if (parts.isEmpty()
                || years.fields().stream().noneMatch(field -> DateNotation.isYear(field.bare()))
                || asked.stream().anyMatch(name -> Words.find(name, names).isPresent())) {
            return Optional.empty();
        }
        notices.accept("the years run down the side and their parts across, and are read as one series; " + Keys.COLUMN
                + " " + names.get(0) + " takes one part alone");
        List<Column> others = columns.stream()
                .filter(column -> column.position() != years.position() && !names.contains(column.name()))
                .toList();
        List<String> unused =
                others.stream().filter(YearGrid::isFigure).map(Column::name).toList();
        if (!unused.isEmpty()) {
            notices.accept("the numbers under " + Words.some(unused) + " are no part of that series, and are left out");
        }
        List<Column> unfolded = new ArrayList<>();
        BiConsumer<String, IntFunction<Stream<Field>>> add = (name, cellsOfRow) -> unfolded.add(new Column(
                name,
                List.of(),
                unfolded.size(),
                IntStream.range(0, years.fields().size())
                        .mapToObj(cellsOfRow)
                        .flatMap(cells -> cells)
                        .toList()));
        add.accept(years.name(), row -> parts.keySet().stream().map(part -> part.in(years.get(row))));
        others.stream()
                .filter(column -> !isFigure(column))
                .forEach(words -> add.accept(words.name(), row -> names.stream().map(part -> words.get(row))));
        add.accept(VALUE, row -> parts.values().stream().map(part -> part.get(row)));
        return Optional.of(unfolded);
    }

    private static boolean isFigure(Column column) {
        return column.isNumeric() && !LongPanel.namesUnits(column);
    }

    /** Returns the columns of all twelve months or all four quarters. Heads of 1 to 12 are months; 1 to 4 could be anything. */
    private static Map<PartOfYear, Column> parts(List<Column> columns) {
        for (int perYear : new int[] {12, 4}) {
            Map<PartOfYear, Column> parts = new TreeMap<>(Comparator.comparingInt(PartOfYear::number));
            List<Column> named = new ArrayList<>();
            for (Column column : columns) {
                boolean numbered = column.name().matches("\\d\\d?");
                Optional<PartOfYear> part = PartOfYear.of((numbered ? "M" : "") + column.name());
                if (part.filter(each -> each.perYear() == perYear).isPresent() || (numbered && perYear == 12)) {
                    part.ifPresent(each -> parts.put(each, column));
                    named.add(column);
                }
            }
            if (parts.size() == perYear && named.size() == perYear) {
                return parts;
            }
        }
        return Map.of();
    }
}
