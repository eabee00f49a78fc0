package org.tauforge.io.internal.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.DateReading;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.PartOfYear;
import org.tauforge.io.internal.data.notation.Words;
import org.tauforge.io.internal.data.sheet.Line;
import org.tauforge.io.internal.data.sheet.Sheet;
import org.tauforge.io.internal.settings.Keys;

/** Turns a table whose dates run along a row, with a series in each row below, into columns. */
final class DatesAcross {
    private static final int ROWS_SEARCHED = 50;
    private static final int FEWEST_DATES = 8;

    private final List<Line> lines;
    private final int top;

    /** The date above each column, by its position. */
    private final SortedMap<Integer, Field> dates;

    private DatesAcross(List<Line> lines, int top, SortedMap<Integer, Field> dates) {
        this.lines = lines;
        this.top = top;
        this.dates = dates;
    }

    /** Finds the row of dates near the top, or checks the row that {@code --header} names. */
    static Optional<DatesAcross> find(Sheet sheet, Optional<String> headerRow) {
        List<Line> lines =
                sheet.lines().stream().filter(line -> !line.isBlank()).toList();
        for (int top = 0; top < lines.size() - 1; top++) {
            boolean likely = headerRow.isEmpty()
                    ? top < ROWS_SEARCHED
                    : headerRow.get().equals(Integer.toString(lines.get(top).number()));
            if (likely && lines.get(top).filled() > 2) {
                SortedMap<Integer, Field> joined = withParts(lines.get(top), lines.get(top + 1));
                SortedMap<Integer, Field> dates = joined.isEmpty() ? dates(lines.get(top)) : joined;
                if (!dates.isEmpty() && !runDownToo(lines.subList(top + 1, lines.size()))) {
                    return Optional.of(new DatesAcross(lines, joined.isEmpty() ? top : top + 1, dates));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the dates, then a column for each row that holds numbers. A second row of dates ends the table. */
    List<Column> columns(Consumer<String> notices) {
        notices.accept("the dates run along row " + lines.get(top).number() + ", so each row is a series");
        List<Line> below = lines.subList(top + 1, lines.size());
        List<Line> table =
                below.stream().takeWhile(line -> dates(line).isEmpty()).toList();
        List<Line> series = table.stream()
                .filter(line ->
                        dates.keySet().stream().map(line::get).anyMatch(field -> field.isNumber() || field.isMissing()))
                .toList();
        if (series.isEmpty()) {
            throw new InvalidInputException("it has no rows of numbers below its dates");
        }
        Sheet.requireFewCells((long) series.size() * dates.size());
        Set<Integer> read = series.stream().map(Line::number).collect(Collectors.toSet());
        Frame.report(
                lines.subList(0, top).stream()
                        .filter(line -> line.number() != firstDate().row()),
                "above",
                notices);
        Frame.report(table.stream().filter(line -> !read.contains(line.number())), "without numbers in", notices);
        if (table.size() < below.size()) {
            int next = below.get(table.size()).number();
            notices.accept("more tables follow, and are left out; " + Keys.HEADER + " " + next + " reads the next");
        }
        reportOtherNumbers(series, notices);
        List<Headings.Heading> headings =
                Headings.of(labels(series), j -> "row" + series.get(j).number());
        List<Column> columns = new ArrayList<>(List.of(new Column("date", List.of(), 0, List.copyOf(dates.values()))));
        for (Line line : series) {
            Headings.Heading heading = headings.get(columns.size() - 1);
            List<Field> fields = dates.keySet().stream().map(line::get).toList();
            columns.add(new Column(heading.name(), heading.aliases(), columns.size(), fields));
        }
        return columns;
    }

    private Field firstDate() {
        return Objects.requireNonNull(dates.get(dates.firstKey()));
    }

    /** Returns a row's dates, if it is a row of them. A damaged one among them stays, to be refused. */
    private static SortedMap<Integer, Field> dates(Line line) {
        SortedMap<Integer, Field> dates = new TreeMap<>();
        List<Field> heads = line.fields().stream().filter(Field::hasDigit).toList();
        if (heads.size() < FEWEST_DATES) {
            return dates;
        }
        DateNotation notation = DateReading.of(heads).notation();
        List<Field> read = heads.stream()
                .filter(head -> notation.parse(head.bare()).isPresent())
                .toList();
        DateReading reading = DateReading.of(read);
        Column asColumn = new Column("", List.of(), 0, read);
        if (read.size() >= Math.max(FEWEST_DATES, heads.size() / 2)
                && reading.isCalendar()
                && (reading.runs() || (asColumn.isWrittenDates() && asColumn.isMostlyDistinct()))) {
            heads.stream()
                    .filter(head -> head.column() >= read.get(0).column()
                            && head.column() <= read.get(read.size() - 1).column())
                    .forEach(head -> dates.put(head.column() - 1, head));
        }
        return dates;
    }

    /** Joins a row of years, each of which holds until the next, to a row of quarters or months below it. */
    private static SortedMap<Integer, Field> withParts(Line years, Line parts) {
        SortedMap<Integer, Field> dates = new TreeMap<>();
        Optional<Field> year = Optional.empty();
        for (int j = 0; j < parts.fields().size(); j++) {
            Field above = years.get(j);
            year = above.isBlank() ? year : Optional.of(above).filter(field -> DateNotation.isYear(field.bare()));
            Optional<PartOfYear> part =
                    year.isPresent() ? PartOfYear.of(parts.get(j).bare()) : Optional.empty();
            if (part.isPresent()) {
                dates.put(j, part.get().in(year.get()).at(years.number(), j + 1));
            }
        }
        return dates.size() >= FEWEST_DATES ? dates : new TreeMap<>();
    }

    /** Says whether dates also run down the first column. If so, the row of dates only describes the series, as maturities do. */
    private static boolean runDownToo(List<Line> below) {
        Column first = new Column(
                "", List.of(), 0, below.stream().map(line -> line.get(0)).toList());
        return below.size() >= FEWEST_DATES && first.isWrittenDates() && first.isMostlyDistinct();
    }

    private void reportOtherNumbers(List<Line> series, Consumer<String> notices) {
        List<String> heads = series.stream()
                .flatMap(line -> line.fields().stream())
                .filter(field -> field.isNumber() && field.column() > dates.firstKey())
                .map(field -> field.column() - 1)
                .filter(j -> !dates.containsKey(j))
                .distinct()
                .map(j -> lines.get(top).get(j).isBlank()
                        ? "column" + (j + 1)
                        : lines.get(top).get(j).text())
                .toList();
        if (!heads.isEmpty()) {
            notices.accept("the numbers under " + Words.some(heads) + " have no date, and are left out");
        }
    }

    /**
     * Returns the kinds of label to the left of the dates, first those that tell the most series apart. Eurostat packs several
     * into one cell, under a head such as "freq,unit,geo".
     */
    private List<List<String>> labels(List<Line> series) {
        List<List<String>> kinds = new ArrayList<>();
        for (int j = 0; j < dates.firstKey(); j++) {
            int position = j;
            List<String> labels =
                    series.stream().map(line -> line.get(position).text()).toList();
            int packed = lines.get(top).get(j).text().split(",", -1).length;
            if (packed > 1 && labels.stream().allMatch(label -> label.split(",", -1).length == packed)) {
                IntStream.range(0, packed)
                        .forEach(part -> kinds.add(labels.stream()
                                .map(label -> label.split(",", -1)[part])
                                .toList()));
            }
            kinds.add(labels);
        }
        kinds.add(Collections.nCopies(series.size(), ""));
        kinds.sort(Comparator.comparingLong((List<String> kind) -> -kind.stream()
                        .filter(label -> !label.isEmpty())
                        .distinct()
                        .count())
                .thenComparing(kind -> kind.stream().noneMatch(Words::hasLetter)));
        return kinds;
    }
}
