package org.tauforge.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/** Which keys label a table's rows and which its columns, outermost first. */
public record Layout(List<String> rows, List<String> columns) {
    public static final Layout AUTOMATIC = new Layout(List.of(), List.of());

    private static final int MOST_AUTOMATIC_COLUMNS = 12;
    private static final List<String> FIRST_ACROSS =
            List.of(Cell.TEST, Cell.STATISTIC, "det", "k", Cell.MEASURE, Cell.LEVEL);
    private static final List<String> LAST_DOWN = List.of(Cell.UNITS, Cell.LENGTH, Cell.LEVEL);

    /** Checks this layout against the keys of some figures, and places every key that is needed to tell them apart. */
    public Layout completedFor(List<Map<String, String>> keys) {
        Set<String> known = keys.stream()
                .flatMap(each -> each.keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> down = checked(rows, known);
        List<String> across = checked(columns, known);
        List<String> placed = new ArrayList<>(down);
        placed.addAll(across);
        if (new HashSet<>(placed).size() < placed.size()) {
            throw new InvalidInputException("table: a key may stand only once in rows and columns");
        }
        List<String> free = new ArrayList<>();
        for (String key : known) {
            if (distinct(keys, List.of(key)) > 1 && !placed.contains(key) && !isRedundant(key, placed, keys)) {
                placed.add(key);
                free.add(key);
            }
        }
        if (across.isEmpty()) {
            moveAcross(free, across, keys);
        }
        free.sort(Comparator.comparingInt(LAST_DOWN::indexOf));
        down.addAll(free);
        if (across.isEmpty() && known.contains(Cell.LEVEL) && !down.contains(Cell.LEVEL)) {
            across.add(Cell.LEVEL);
        }
        if (down.isEmpty() && known.contains(Cell.LENGTH) && !across.contains(Cell.LENGTH)) {
            down.add(Cell.LENGTH);
        }
        return new Layout(List.copyOf(down), List.copyOf(across));
    }

    List<String> keys() {
        return Stream.concat(rows.stream(), columns.stream()).toList();
    }

    /** Moves a key to the top of the columns. */
    Layout withFirstColumn(String key) {
        return new Layout(
                rows.stream().filter(other -> !other.equals(key)).toList(),
                Stream.concat(Stream.of(key), columns.stream()).distinct().toList());
    }

    static List<String> values(Map<String, String> keys, List<String> names) {
        return names.stream().map(name -> keys.getOrDefault(name, "")).toList();
    }

    private static void moveAcross(List<String> free, List<String> across, List<Map<String, String>> keys) {
        List<String> candidates = new ArrayList<>(FIRST_ACROSS);
        free.stream()
                // Processes have their own parameters, which as columns would be mostly empty.
                .filter(key -> !LAST_DOWN.contains(key) && !free.contains(Cell.PROCESS))
                .reduce((first, last) -> last)
                .ifPresent(candidates::add);
        for (String key : candidates) {
            if (free.contains(key)) {
                across.add(key);
                if (distinct(keys, across) <= MOST_AUTOMATIC_COLUMNS) {
                    free.remove(key);
                } else {
                    across.remove(key);
                }
            }
        }
    }

    /** A test's only statistic tells no figures apart, and nor does a key that repeats another or follows from the process. */
    private static boolean isRedundant(String key, List<String> placed, List<Map<String, String>> keys) {
        if (key.equals(Cell.STATISTIC)) {
            return distinct(keys, List.of(Cell.TEST)) == distinct(keys, List.of(Cell.TEST, key));
        }
        if (placed.contains(Cell.PROCESS)
                && !LAST_DOWN.contains(key)
                && distinct(keys, List.of(Cell.PROCESS)) == distinct(keys, List.of(Cell.PROCESS, key))) {
            return true;
        }
        return placed.stream().anyMatch(other -> repeats(key, other, keys));
    }

    static boolean repeats(String key, String other, List<Map<String, String>> keys) {
        return keys.stream().allMatch(each -> Objects.equals(each.get(key), each.get(other)));
    }

    private static long distinct(List<Map<String, String>> keys, List<String> names) {
        return keys.stream().map(each -> values(each, names)).distinct().count();
    }

    private static List<String> checked(List<String> names, Set<String> known) {
        return names.stream()
                .map(name -> Refusals.within("table", () -> Names.require("key", name, known)))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
