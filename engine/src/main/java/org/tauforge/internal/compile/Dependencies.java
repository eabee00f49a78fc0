package org.tauforge.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Ordering;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/** Which equations of a test read which: it refuses cycles, and finds the series that read their own past. */
final class Dependencies {
    private final Map<String, Set<String>> reads = new LinkedHashMap<>();
    private final Map<String, Set<String>> reached = new HashMap<>();

    Dependencies(Map<String, Script.Equation> equations) {
        Map<String, Model.Variable> sameRow = new LinkedHashMap<>();
        equations.forEach((name, equation) -> {
            Set<Node> edges = new LinkedHashSet<>();
            Set<String> read = new HashSet<>();
            equation.value().visitNames(reference -> {
                if (equations.containsKey(reference.name())) {
                    read.add(reference.name());
                    edges.add(new Node.Read(reference.name(), readsAnotherRow(reference) ? 1 : 0));
                }
            });
            reads.put(name, read);
            Node all = new Node.Apply(Operation.ADD, List.copyOf(edges));
            sameRow.put(name, new Model.Variable(name, Shape.TIME, all, Map.of()));
        });
        Ordering.of(
                sameRow,
                List.of(),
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

    private static boolean readsAnotherRow(Syntax.Reference reference) {
        List<Syntax> subscripts = reference.children();
        if (subscripts.isEmpty()) {
            return false;
        }
        Syntax time = subscripts.get(subscripts.size() - 1);
        List<String> names = new ArrayList<>();
        time.visitNames(part -> names.add(part.name()));
        return !time.is("t") && names.contains("t");
    }
}
