package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/** The Cartesian product of named lists. */
public final class Combinations {
    /** The most figures in a study, and so the most combinations of anything. */
    public static final int LIMIT = 100_000;

    private Combinations() {}

    public static List<Assignments> of(Map<String, List<String>> axes) {
        requireWithinLimit(axes.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b));
        List<Assignments> points = List.of(Assignments.NONE);
        for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
            List<Assignments> longer = new ArrayList<>();
            for (Assignments point : points) {
                for (String value : axis.getValue()) {
                    longer.add(point.with(axis.getKey(), value));
                }
            }
            points = longer;
        }
        return points;
    }

    public static void requireWithinLimit(double cells) {
        if (cells > LIMIT) {
            throw new InvalidInputException("the study has at least " + Numbers.grouped((long) cells)
                    + " figures; the limit is " + Numbers.grouped(LIMIT));
        }
    }
}
