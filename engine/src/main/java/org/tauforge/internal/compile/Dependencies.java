package org.tauforge.internal.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tauforge.internal.check.Ordering;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/** Which equations of a test read which: it refuses cycles, and finds the series that read their own past. */
final class Dependencies {
    private final Map<String, Set<String>> reads = new LinkedHashMap<>();
    private final Map<String, Set<String>> reached = new HashMap<>();

    /** Takes the names that each name reads. */
    static Dependencies among(Map<String, Set<String>> reads) {
        Dependencies dependencies = new Dependencies(Map.of());
        dependencies.reads.putAll(reads);
        return dependencies;
    }

    Dependencies(Map<String, Script.Equation> equations) {
        Map<String, Set<String>> sameRow = new HashMap<>();
        equations.forEach((name, equation) -> {
            Set<String> all = new HashSet<>();
            Set<String> now = new LinkedHashSet<>();
            equation.value().visitNames(reference -> {
                if (equations.containsKey(reference.name())) {
                    all.add(reference.name());
                    if (!readsAnotherRow(reference.children())) {
                        now.add(reference.name());
                    }
                }
            });
            reads.put(name, all);
            sameRow.put(name, now);
        });
        Ordering.sort(
                equations.keySet(),
                name -> sameRow.getOrDefault(name, Set.of()).stream(),
                name -> Objects.requireNonNull(equations.get(name)).target().position());
    }

    /** Returns the names that an equation both reads and feeds, in the order written. */
    List<String> recursionOf(String name) {
        return reads.keySet().stream()
                .filter(other ->
                        reachedFrom(name).contains(other) && reachedFrom(other).contains(name))
                .toList();
    }

    private Set<String> reachedFrom(String name) {
        return reached.computeIfAbsent(name, start -> {
            Set<String> found = new HashSet<>();
            Deque<String> waiting = new ArrayDeque<>(List.of(start));
            while (!waiting.isEmpty()) {
                Objects.requireNonNull(reads.get(waiting.pop())).stream()
                        .filter(found::add)
                        .forEach(waiting::add);
            }
            return found;
        });
    }

    private static boolean readsAnotherRow(List<Syntax> subscripts) {
        return subscripts.stream()
                .skip(Math.max(0, subscripts.size() - 1))
                .anyMatch(time -> !time.inlined().is("t") && time.mentions("t"));
    }
}
