package org.tauforge.io.internal.data.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.settings.Keys;

/**
 * The date of each row of a table.
 *
 * @param labels the cells that date the rows, as one column; empty if the file has none
 * @param periods what each label stands for; empty if the labels are not dates, so that only the file's order counts
 * @param isCalendar whether the periods are calendar dates, not just numbers
 * @param frequency the observations in a year, where the source states them without giving dates
 */
public record Timeline(
        Optional<Column> labels,
        List<Period> periods,
        DateNotation notation,
        boolean isCalendar,
        OptionalDouble frequency) {
    Timeline(Column labels, List<Period> periods, DateNotation notation, boolean isCalendar) {
        this(Optional.of(labels), periods, notation, isCalendar, OptionalDouble.empty());
    }

    static Timeline undated(OptionalDouble frequency) {
        return new Timeline(Optional.empty(), List.of(), DateNotation.COUNT, false, frequency);
    }

    public Optional<Period> parse(String typed) {
        return isCalendar ? notation.parseTyped(typed) : DateNotation.COUNT.parse(typed);
    }

    /** Refuses a date that comes twice among some rows. */
    public void requireDistinct(List<Row> rows) {
        labels.ifPresent(column -> {
            Map<Object, Field> seen = new HashMap<>();
            for (Row row : rows) {
                Field field = column.get(row.index());
                Field earlier =
                        seen.put(periods.isEmpty() ? row.label() : row.period().start(), field);
                if (earlier != null) {
                    throw field.error(
                            column.name(),
                            "duplicate date: " + Names.quote(row.label()) + " is also in " + earlier.place()
                                    + "; if this is a long panel, name its " + Keys.UNIT_COLUMN
                                    + ", and if these are not dates, add " + Keys.DATE_COLUMN + " none");
                }
            }
        });
    }

    /**
     * Reads a date that a user typed. A label with no century stands for its own row, as does any label that is no date. In a file
     * without dates, a number counts the rows from 1.
     */
    public Period require(String flag, String written) {
        if (labels.isPresent() && (periods.isEmpty() || (isCalendar && !Centuries.hasFullYear(written)))) {
            List<Field> fields = labels.get().fields();
            for (int row = 0; row < fields.size(); row++) {
                if (fields.get(row).text().equals(written)) {
                    return periods.isEmpty() ? Period.year(row + 1) : periods.get(row);
                }
            }
        }
        int rows = labels.map(column -> column.fields().size()).orElse(Integer.MAX_VALUE);
        return parse(written)
                .filter(period -> !periods.isEmpty()
                        || (written.matches("\\d+") && period.start().getYear() <= rows))
                .orElseThrow(() -> new InvalidInputException(flag + ": " + Names.quote(written)
                        + (isCalendar
                                ? " is not a date such as 2006, 2006Q3, 2006-08 or 2006-08-31"
                                : " is not the number of an observation, and the file has no dates")));
    }
}
