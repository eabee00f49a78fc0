package org.tauforge.io.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DecimalMark;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.sheet.Sheet;
import org.tauforge.io.internal.data.table.Column;
import org.tauforge.io.internal.settings.Keys;

/**
 * Settles each column's decimal mark, and reads its cells.
 *
 * <p>A cell such as 0,5 or 1.234,5 can be read one way only, and so speaks for its column and then for the file. Where
 * every cell is like 1.234, nothing does.
 */
final class NumberReader {
    /** This many cells vote on a column's mark. A stray cell that disagrees is refused when it is read. */
    private static final int MOST_VOTES = 1001;

    private final List<Column> columns;
    private final char separator;
    private final Optional<DecimalMark> told;
    private final Consumer<String> notices;
    private final Map<Integer, DecimalMark> settled = new HashMap<>();
    private boolean flagSeen;

    NumberReader(List<Column> columns, char separator, Optional<DecimalMark> told, Consumer<String> notices) {
        this.columns = columns;
        this.separator = separator;
        this.told = told;
        this.notices = notices;
    }

    double read(Column column, Field field) {
        if (!field.isNumber()) {
            throw field.error(column.name(), Names.quote(field.text()) + " is not a number" + advice(field));
        }
        if (field.isFlagged() && !flagSeen) {
            flagSeen = true;
            notices.accept("status flags after numbers are dropped, as in " + Names.quote(field.text()) + " ("
                    + field.place() + ")");
        }
        DecimalMark mark = field.stored()
                ? DecimalMark.POINT
                : told.orElseGet(() -> settled.computeIfAbsent(column.position(), unused -> settle(column)));
        return mark.parse(field.bare())
                .orElseThrow(() -> field.error(
                        column.name(),
                        Names.quote(field.text()) + " is not a number with a decimal " + Names.of(mark) + ", as "
                                + (told.isPresent() ? Keys.DECIMAL + " says" : "the rest of the column has")));
    }

    private static String advice(Field field) {
        if (field.isFormula()) {
            return "; to compute a formula, " + Sheet.FORMULA_REMEDY;
        }
        if (field.hasMagnitude()) {
            return "; its letters are a magnitude, so write the whole column in one unit, in digits alone";
        }
        return field.hasDigit()
                ? ""
                : "; if it means that there is none, add " + Keys.MISSING + " " + Names.quote(field.text());
    }

    private DecimalMark settle(Column column) {
        Optional<DecimalMark> own = evidence(column);
        Optional<Field> doubtful = own.isPresent()
                ? Optional.empty()
                : written(column).filter(NumberReader::isDoubtful).findFirst();
        if (doubtful.isEmpty()) {
            return own.orElse(DecimalMark.POINT);
        }
        String text = doubtful.get().bare();
        DecimalMark seen = text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        List<DecimalMark> others = columns.stream()
                .flatMap(other -> evidence(other).stream())
                .distinct()
                .toList();
        if (others.size() == 1) {
            return others.get(0);
        }
        if (seen == DecimalMark.POINT && separator == ',') {
            return seen;
        }
        // If every number has the mark, the two readings differ by a factor of 1000 and nothing else.
        boolean scaleOnly = column.fields().stream()
                .filter(Field::isNumber)
                .allMatch(field ->
                        !field.stored() && isDoubtful(field) && field.bare().contains(",") == text.contains(","));
        if (!scaleOnly && !(seen == DecimalMark.COMMA && separator == ';')) {
            throw doubtful.get()
                    .error(
                            column.name(),
                            "the " + Names.of(seen) + " in " + Names.quote(text) + " may mark decimals or thousands;"
                                    + " add " + Keys.DECIMAL + " point or " + Keys.DECIMAL + " comma");
        }
        notices.accept("the " + Names.of(seen) + " in " + Names.quote(text) + " ("
                + doubtful.get().place() + ") is read as a decimal mark; " + Keys.DECIMAL + " says otherwise");
        return seen;
    }

    private static Optional<DecimalMark> evidence(Column column) {
        if (!column.isNumeric()) {
            return Optional.empty();
        }
        int[] votes = written(column)
                .mapToInt(field -> Boolean.compare(
                        DecimalMark.POINT.parse(field.bare()).isPresent(),
                        DecimalMark.COMMA.parse(field.bare()).isPresent()))
                .filter(vote -> vote != 0)
                .limit(MOST_VOTES)
                .toArray();
        return votes.length == 0
                ? Optional.empty()
                : Optional.of(IntStream.of(votes).sum() >= 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static Stream<Field> written(Column column) {
        return column.fields().stream().filter(field -> field.isNumber() && !field.stored());
    }

    private static boolean isDoubtful(Field field) {
        return !DecimalMark.POINT.parse(field.bare()).equals(DecimalMark.COMMA.parse(field.bare()));
    }
}
