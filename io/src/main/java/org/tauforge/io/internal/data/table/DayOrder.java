package org.tauforge.io.internal.data.table;

import static org.tauforge.io.internal.data.notation.DateNotation.MONTH_FIRST;
import static org.tauforge.io.internal.data.notation.DateNotation.USUAL;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DateNotation;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.notation.Period;
import org.tauforge.io.internal.settings.Keys;

/** Settles whether 01/02/2006 is in January or February, from the whole of its column. */
final class DayOrder {
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?\\W\\d\\d?\\W\\d.*");

    private DayOrder() {}

    /** Returns the notation of a column, given the best for its first labels. {@code told} is "dmy" or "mdy". */
    static DateNotation settle(Column column, DateNotation sampled, Optional<String> told) {
        Optional<DateNotation> named = told.map(order ->
                Names.require("date order", order, List.of("dmy", "mdy")).equals("mdy") ? MONTH_FIRST : USUAL);
        List<Field> open = column.fields().stream()
                .filter(field -> YEAR_LAST.matcher(field.text()).matches())
                .toList();
        if (open.isEmpty()) {
            return sampled;
        }
        if (named.isPresent()) {
            return named.get();
        }
        List<Period> dayFirst = read(open, USUAL);
        List<Period> monthFirst = read(open, MONTH_FIRST);
        if (dayFirst.size() != monthFirst.size()) {
            return dayFirst.size() > monthFirst.size() ? USUAL : MONTH_FIRST;
        }
        Optional<Field> doubtful = open.stream()
                .filter(field -> !USUAL.parse(field.bare()).equals(MONTH_FIRST.parse(field.bare())))
                .findFirst();
        // Nobody who parts a date with points puts the month first.
        if (doubtful.isEmpty() || doubtful.get().text().matches("\\d+\\..*") || isMonthly(dayFirst)) {
            return USUAL;
        }
        if (isMonthly(monthFirst)) {
            return MONTH_FIRST;
        }
        throw doubtful.get()
                .error(
                        column.name(),
                        "in " + Names.quote(doubtful.get().text()) + " the day or the month may come first; add "
                                + Keys.DATE_ORDER + " dmy or " + Keys.DATE_ORDER + " mdy");
    }

    private static List<Period> read(List<Field> fields, DateNotation notation) {
        return fields.stream()
                .flatMap(field -> notation.parse(field.bare()).stream())
                .toList();
    }

    /** One day of each month over several years is likelier than twelve days of each January. */
    private static boolean isMonthly(List<Period> read) {
        return read.stream()
                                .map(period -> period.start().getDayOfMonth())
                                .distinct()
                                .count()
                        == 1
                && read.stream()
                                .map(period -> period.start().getYear())
                                .distinct()
                                .count()
                        > 1;
    }
}
