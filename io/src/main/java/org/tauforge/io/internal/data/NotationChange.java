package org.tauforge.io.internal.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.data.notation.Field;
import org.tauforge.io.internal.settings.Keys;

/**
 * Finds where a series' notation changes just as its level jumps, as from 5.12% to 0.0512, from 998 to 1.002, or from $980 to
 * 1.02 B. Either alone is common in sound data. Together they suggest that the two parts are in different units.
 */
final class NotationChange {
    /** Well below the factor of 100 between a percentage and a fraction, to leave room for the series' own move. */
    private static final double JUMP = 20;

    /** A series that changes sign may be near zero at any date, so its level is the mean size of this many values. */
    private static final int SIGNED_WINDOW = 8;

    /** What any number may hold: digits, a sign, and blanks or apostrophes between its thousands. */
    private static final String COMMON = "0123456789-+−–() '’";

    private static final Pattern THOUSANDS = Pattern.compile(".*\\d[.,]\\d{3}");
    private static final Set<String> WHOLE_AND_MARKED = Set.of("", ".");

    private final List<String> notations;
    private final double[] values;
    private final int window;

    private NotationChange(List<Field> fields, double[] values) {
        this.values = values;
        notations = fields.stream().map(NotationChange::notation).toList();
        boolean signed = DoubleStream.of(values).anyMatch(value -> value < 0)
                && DoubleStream.of(values).anyMatch(value -> value > 0);
        window = signed ? SIGNED_WINDOW : 1;
    }

    /** Returns a notice of the first such place. Two notations that mostly meet without a jump are in the same units. */
    static Optional<String> find(String name, List<Field> fields, double[] values) {
        NotationChange series = new NotationChange(fields, values);
        for (Map.Entry<Set<String>, List<Integer>> meetings : series.meetings().entrySet()) {
            List<Integer> jumps =
                    meetings.getValue().stream().filter(series::jumpsAt).toList();
            if (2 * jumps.size() > meetings.getValue().size()) {
                Field before = fields.get(jumps.get(0) - 1);
                Field after = fields.get(jumps.get(0));
                boolean thousands = meetings.getKey().equals(WHOLE_AND_MARKED)
                        && Stream.of(before, after)
                                .anyMatch(field -> !field.stored()
                                        && THOUSANDS.matcher(field.text()).matches());
                return Optional.of("in " + Names.quote(name) + " the notation changes where the level jumps, from "
                        + Names.quote(before.text()) + " to " + Names.quote(after.text()) + " (" + after.place()
                        + "); if the two are in different units, the results mean nothing"
                        + (thousands ? remedy(before.text() + after.text()) : ""));
            }
        }
        return Optional.empty();
    }

    private static String remedy(String written) {
        return written.contains(",")
                ? "; " + Keys.DECIMAL + " point reads the comma as a mark of thousands"
                : "; " + Keys.DECIMAL + " comma reads the point as a mark of thousands";
    }

    /** Reduces a cell to the signs and letters in it, after a point if it has a mark or an exponent: -5,12% becomes ".%". */
    private static String notation(Field field) {
        StringBuilder notation = new StringBuilder(field.storage() == Field.Storage.PERCENTAGE ? "%" : "");
        boolean marked = false;
        for (int at = 0; at < field.text().length(); at++) {
            char c = field.text().charAt(at);
            if (at < field.bare().length() && ".,eE".indexOf(c) >= 0) {
                marked = true;
            } else if (COMMON.indexOf(c) < 0) {
                notation.append(c);
            }
        }
        return marked ? "." + notation : notation.toString();
    }

    /** Returns, for each pair of notations, the positions at which one follows the other. */
    private Map<Set<String>, List<Integer>> meetings() {
        Map<Set<String>, List<Integer>> meetings = new LinkedHashMap<>();
        for (int t = 1; t < values.length; t++) {
            if (!notations.get(t).equals(notations.get(t - 1))) {
                meetings.computeIfAbsent(Set.of(notations.get(t - 1), notations.get(t)), unused -> new ArrayList<>())
                        .add(t);
            }
        }
        return meetings;
    }

    private boolean jumpsAt(int t) {
        double before = level(t - 1, -1);
        double after = level(t, 1);
        return Math.min(before, after) > 0 && Math.max(before, after) >= JUMP * Math.min(before, after);
    }

    /** Returns the mean size of the nonzero values that are written alike, from one position on in one direction. */
    private double level(int start, int direction) {
        return IntStream.iterate(start, t -> t >= 0 && t < values.length, t -> t + direction)
                .limit(SIGNED_WINDOW)
                .filter(t -> values[t] != 0 && notations.get(t).equals(notations.get(start)))
                .limit(window)
                .mapToDouble(t -> Math.abs(values[t]))
                .average()
                .orElse(0);
    }
}
