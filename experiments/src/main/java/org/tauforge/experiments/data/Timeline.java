package org.tauforge.experiments.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.language.Names;

/**
 * The date of each row of a table.
 *
 * @param labels the cells that date the rows, as one column; empty if the file has none
 * @param periods what each label stands for; empty if the labels are not dates, so that only the file's order counts
 * @param taken the positions of the columns that date or number the rows, and so are not data
 */
record Timeline(Optional<Column> labels, List<Period> periods, DateNotation notation, Set<Integer> taken) {
    private static final Set<String> YEARS = Set.of("year", "yil", "yillar", "yr");
    private static final Set<String> QUARTERS = Set.of("quarter", "qtr", "ceyrek");
    private static final Set<String> MONTHS = Set.of("month", "ay", "aylar");
    private static final Set<String> DAYS = Set.of("day", "gun");
    private static final Set<String> DATES = Set.of(
            "date",
            "dates",
            "time",
            "timestamp",
            "datetime",
            "period",
            "timeperiod",
            "observationdate",
            "tarih",
            "donem",
            "zaman");
    private static final Set<String> COUNTERS = Set.of("t", "obs", "index", "no", "#", "row", "sira", "gozlem");

    static Timeline of(List<Column> columns, Dialect dialect, Consumer<String> notices) {
        Set<Integer> taken = new HashSet<>();
        Optional<Column> labels;
        if (dialect.dateColumn().isEmpty()) {
            labels = find(columns, taken, notices);
        } else {
            labels = Optional.of(dialect.dateColumn())
                    .filter(name -> !Names.fold(name).equals(Dialect.NONE))
                    .map(name -> Column.require(name, columns));
        }
        if (labels.isEmpty()) {
            return new Timeline(labels, List.of(), DateNotation.USUAL, taken);
        }
        Column column = labels.get();
        taken.add(column.position());
        columns.stream()
                .filter(other ->
                        other.isNamed(YEARS) || other.isNamed(QUARTERS) || other.isNamed(MONTHS) || isCounter(other))
                .forEach(other -> taken.add(other.position()));
        DateReading dates = DateReading.of(column, dialect.dateOrder());
        if (2 * dates.readable() < column.fields().size()) {
            notices.accept("the labels in " + Names.quote(column.name())
                    + " are not dates that can be read, so the rows are taken in the file's order");
            return new Timeline(labels, List.of(), dates.notation(), taken);
        }
        return new Timeline(labels, dates.require(column), dates.notation(), taken);
    }

    /** Reads a date that a user typed. Where the rows have no dates it is a row's label, or its number from 1. */
    Period require(String flag, String written) {
        if (periods.isEmpty() && labels.isPresent()) {
            int row = labels.get().fields().stream().map(Field::text).toList().indexOf(written);
            if (row >= 0) {
                return Period.year(row + 1);
            }
        }
        return notation.parse(written)
                .filter(period -> !periods.isEmpty() || written.matches("\\d+"))
                .orElseThrow(() -> new InvalidInputException(flag + ": " + Names.quote(written)
                        + (periods.isEmpty()
                                ? " is not the number of an observation, and the file has no dates"
                                : " is not a date such as 2006, 2006Q3, 2006-08 or 2006-08-31")));
    }

    private static Optional<Column> find(List<Column> columns, Set<Integer> taken, Consumer<String> notices) {
        List<Column> filled = columns.stream()
                .filter(column -> column.count(field -> !field.isAbsent()) > 0)
                .toList();
        if (filled.size() < 2) {
            return Optional.empty();
        }
        Column first = filled.get(0);
        return filled.stream()
                .filter(column -> column.isMostly(Field.Kind.DATE))
                .findFirst()
                .or(() -> named(filled, YEARS).map(years -> joined(years, filled, taken)))
                .or(() -> named(filled, DATES))
                .or(() ->
                        named(filled, QUARTERS).or(() -> named(filled, MONTHS)).or(() -> named(filled, DAYS)))
                .or(() -> counting(filled, notices))
                .or(() -> Optional.of(first).filter(column -> !column.isNumeric() && isDistinct(column)));
    }

    /** Finds years or a counter that no header announces: the first column, or the second after a unit's name or number. */
    private static Optional<Column> counting(List<Column> columns, Consumer<String> notices) {
        Column second = columns.get(1);
        boolean likely = columns.size() > 2
                && (second.isNamed(COUNTERS)
                        || !columns.get(0).isNumeric()
                        || DateNotation.isYear(second.fields().get(0).text()));
        Optional<Column> found =
                columns.stream().limit(likely ? 2 : 1).filter(Timeline::counts).reduce((earlier, later) -> later);
        found.filter(column -> !column.isNamed(COUNTERS))
                .ifPresent(column -> notices.accept(Names.quote(column.name())
                        + " counts the rows, and is read as their dates; --date-column none makes it data"));
        return found;
    }

    private static Optional<Column> named(List<Column> columns, Set<String> words) {
        return columns.stream().filter(column -> column.isNamed(words)).findFirst();
    }

    private static boolean counts(Column column) {
        return DateNotation.countsPeriods(column.fields());
    }

    private static boolean isCounter(Column column) {
        return (column.isNamed(COUNTERS)
                        || column.name().equals("column1")
                        || column.name().startsWith("Unnamed:"))
                && counts(column);
    }

    private static boolean isDistinct(Column column) {
        return column.fields().stream().map(Field::text).distinct().count()
                > 0.9 * column.fields().size();
    }

    /** Joins a column of years to one of quarters, or of months and perhaps days. A year holds until the next is given. */
    private static Column joined(Column years, List<Column> columns, Set<Integer> taken) {
        Optional<Column> months = named(columns, MONTHS);
        Optional<Column> part = months.or(() -> named(columns, QUARTERS)).or(() -> named(columns, DATES));
        if (part.isEmpty()) {
            return years;
        }
        Optional<Column> days = months.flatMap(unused -> named(columns, DAYS));
        Stream.concat(part.stream(), days.stream()).forEach(column -> taken.add(column.position()));
        List<Field> fields = new ArrayList<>();
        String year = "";
        for (int row = 0; row < years.fields().size(); row++) {
            Field field = years.fields().get(row);
            year = field.isBlank() ? year : field.text();
            String within = part.get().fields().get(row).text();
            String link = part.get().isNamed(QUARTERS) && within.matches("\\d") ? "Q" : "-";
            String day = days.isPresent() ? "-" + days.get().fields().get(row).text() : "";
            fields.add(Field.of(year + link + within + day, field.row(), field.column()));
        }
        return new Column(years.name(), years.position(), fields);
    }
}
