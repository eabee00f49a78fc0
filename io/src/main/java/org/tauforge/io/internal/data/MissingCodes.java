package org.tauforge.io.internal.data;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.DecimalMark;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.data.table.Column;
import org.tauforge.io.internal.settings.Keys;

/** Marks the cells that hold a code for a missing value: those that {@code --missing} names, or else codes such as -99.99. */
final class MissingCodes {
    private static final Pattern NINES = Pattern.compile("(?:-9{2,}|9{3,})(?:[.,](?:9+0*|0+))?");

    /** How many of a series' usual moves a code lies beyond all its values, when it comes in a run and when it does not. */
    private static final double RUN_APART = 3;

    private static final double ALONE_APART = 10;

    private final List<String> told;
    private final Consumer<String> notices;

    MissingCodes(List<String> told, Consumer<String> notices) {
        this.told = told;
        this.notices = notices;
    }

    Column mark(Column column) {
        Predicate<Field> isCode =
                told.isEmpty() ? detected(column) : field -> told.stream().anyMatch(code -> is(field, code));
        return column.count(isCode) == 0
                ? column
                : column.with(column.fields().stream()
                        .map(field -> isCode.test(field) ? field.asMissing() : field)
                        .toList());
    }

    private static boolean is(Field field, String code) {
        return field.isNumber()
                ? size(field.bare()) == size(code)
                : field.bare().equalsIgnoreCase(code);
    }

    private Predicate<Field> detected(Column column) {
        Predicate<Field> nines =
                field -> field.isNumber() && NINES.matcher(field.text()).matches();
        Map<String, Long> counts = column.fields().stream()
                .filter(nines)
                .collect(Collectors.groupingBy(Field::text, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return field -> false;
        }
        double[] others = column.fields().stream()
                .filter(field -> field.isNumber() && !nines.test(field))
                .mapToDouble(field -> size(field.bare()))
                .toArray();
        counts.entrySet().removeIf(code -> !isApart(size(code.getKey()), code.getValue() > 1, others));
        counts.forEach((code, count) ->
                notices.accept("in " + Names.quote(column.name()) + ", " + code + " is read as a missing value ("
                        + count + (count == 1 ? " cell" : " cells") + "); " + Keys.MISSING + " none keeps it"));
        return field -> counts.containsKey(field.text());
    }

    /** Says whether a code lies too far from the other values to be one. A repeated negative code among positive values always does. */
    private static boolean isApart(double code, boolean repeated, double[] others) {
        if (others.length < 2) {
            return code < 0;
        }
        DoubleSummaryStatistics range = DoubleStream.of(others).summaryStatistics();
        double move = IntStream.range(1, others.length)
                .mapToDouble(t -> Math.abs(others[t] - others[t - 1]))
                .sorted()
                .toArray()[(others.length - 1) / 2];
        double beyond = code < 0 ? range.getMin() - code : code - range.getMax();
        double needed = (repeated && code < 0 ? RUN_APART : ALONE_APART) * move;
        return code < 0
                ? (repeated && range.getMin() >= 0) || beyond > Math.max(needed, -0.1 * code)
                : beyond > Math.max(needed, code / 2);
    }

    /** Reads a number before its column's decimal mark is settled, which is near enough to place a code. */
    private static double size(String text) {
        OptionalDouble point = DecimalMark.POINT.parse(text);
        return point.isPresent()
                ? point.getAsDouble()
                : DecimalMark.COMMA.parse(text).orElse(Double.NaN);
    }
}
