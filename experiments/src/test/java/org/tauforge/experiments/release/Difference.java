package org.tauforge.experiments.release;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.tauforge.cli.testing.Cli;

/** A cell of a pinned CSV that a later one does not repeat. The later one may add rows and columns, and fill blanks. */
record Difference(Map<String, String> row, String column, String now) {
    private static final double RELATIVE_TOLERANCE = 1e-9;

    /** Prose, and the plan of a dry run. These columns must be there, but may read otherwise. */
    private static final Set<String> NOT_FIGURES = Set.of("note", "blocks", "cpu_seconds");

    private static final String MISSING = "missing";

    static List<Difference> between(String pinned, String later, BiPredicate<Map<String, String>, String> corrected) {
        List<Map<String, String>> unmatched = new ArrayList<>(Cli.csv(later));
        List<Difference> differences = new ArrayList<>();
        for (Map<String, String> row : Cli.csv(pinned)) {
            Map<String, String> nearest = unmatched.stream()
                    .filter(other -> between(row, other, corrected).isEmpty())
                    .findFirst()
                    .or(() -> unmatched.stream()
                            .min(Comparator.comparingInt(
                                    other -> between(row, other, corrected).size())))
                    .orElse(Map.of());
            unmatched.remove(nearest);
            differences.addAll(between(row, nearest, corrected));
        }
        return differences;
    }

    @Override
    public String toString() {
        String start = row.values().stream().limit(8).collect(Collectors.joining(","));
        return column + " was " + row.get(column) + " and is " + now + " in the row " + start;
    }

    private static List<Difference> between(
            Map<String, String> row, Map<String, String> other, BiPredicate<Map<String, String>, String> corrected) {
        return row.keySet().stream()
                .filter(column -> !other.containsKey(column)
                        || !(repeats(column, row.get(column), other.get(column)) || corrected.test(row, column)))
                .map(column -> new Difference(row, column, other.getOrDefault(column, MISSING)))
                .toList();
    }

    private static boolean repeats(String column, String pinned, String now) {
        if (pinned.equals(now) || pinned.isEmpty() || NOT_FIGURES.contains(column)) {
            return true;
        }
        if (column.equals("options")) {
            return List.of(now.split("[,; ]+")).containsAll(List.of(pinned.split("[,; ]+")));
        }
        try {
            double before = Double.parseDouble(pinned);
            return Math.abs(Double.parseDouble(now) - before) <= RELATIVE_TOLERANCE * Math.abs(before);
        } catch (NumberFormatException text) {
            return false;
        }
    }
}
