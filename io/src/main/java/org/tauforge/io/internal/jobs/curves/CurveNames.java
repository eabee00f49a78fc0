package org.tauforge.io.internal.jobs.curves;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.io.internal.render.drawing.Plot;

/** Names for the lines and plots that show some figures. */
final class CurveNames {
    private static final Set<String> BARE = Set.of(Cell.TEST, Cell.STATISTIC, Cell.LEVEL, Cell.PROCESS);

    private CurveNames() {}

    /** Returns the keys that tell figures apart, the test first. */
    static List<String> varying(List<Map<String, String>> keys) {
        Layout layout = Layout.AUTOMATIC.completedFor(keys);
        return Stream.concat(layout.columns().stream(), layout.rows().stream())
                .filter(name -> keys.stream()
                                .map(each -> each.getOrDefault(name, ""))
                                .distinct()
                                .count()
                        > 1)
                .sorted(Comparator.comparing(name -> !name.equals(Cell.TEST)))
                .toList();
    }

    /** Words some of a figure's keys, as in "kss, T = 100". */
    static String of(Map<String, String> keys, Collection<String> names) {
        return of(keys, names, Pivot::name);
    }

    /** Takes the wording of each key's name. */
    static String of(Map<String, String> keys, Collection<String> names, UnaryOperator<String> wording) {
        return names.stream()
                .filter(name -> !Pivot.saysNothing(name, keys.getOrDefault(name, name)))
                .map(name -> (BARE.contains(name) ? "" : wording.apply(name) + " = ")
                        + Pivot.label(name, keys.getOrDefault(name, "")))
                .collect(Collectors.joining(", "));
    }

    /** Names a line, and gives it the values that its colour and dash stand for. */
    static Plot.Line named(
            Plot.Line line, Map<String, String> keys, List<String> names, UnaryOperator<String> wording) {
        List<String> values =
                names.stream().map(name -> keys.getOrDefault(name, "")).toList();
        return new Plot.Line(of(keys, names, wording), line.x(), line.y(), line.se(), values);
    }

    /** Returns a title that ends with whatever the figures have in common. */
    static String title(String what, List<Map<String, String>> keys, String... leftOut) {
        return title(what, keys, Pivot::name, leftOut);
    }

    static String title(String what, List<Map<String, String>> keys, UnaryOperator<String> wording, String... leftOut) {
        Map<String, String> first = keys.get(0);
        List<String> shared = first.keySet().stream()
                .filter(name -> !name.equals(Cell.MEASURE) && !List.of(leftOut).contains(name))
                .filter(name -> keys.stream().allMatch(each -> Objects.equals(each.get(name), first.get(name))))
                // The name of a process comes first, and may give some of its settings itself.
                .filter(name -> name.equals(Cell.PROCESS)
                        || !(first.get(Cell.PROCESS) + ",").contains(", " + of(first, List.of(name), wording) + ","))
                .sorted(Comparator.comparing(name -> !name.equals(Cell.PROCESS)))
                .toList();
        String common = of(first, shared, wording);
        return common.isEmpty() ? what : what + ": " + common;
    }

    /** Returns at most so many items, evenly spaced from the first to the last. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(j -> items.get(j * (items.size() - 1) / (most - 1)))
                        .toList();
    }
}
