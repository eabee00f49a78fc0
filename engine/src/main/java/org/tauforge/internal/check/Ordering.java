package org.tauforge.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Position;

/** Sorts equations so that each follows what it reads, refuses cycles, and drops what no output needs. */
public final class Ordering {
    private static final int MAX_CHAIN = 2000;

    private final Map<String, Variable> variables;
    private final Function<String, Position> positions;
    private final Set<String> sorted = new LinkedHashSet<>();
    private final List<String> path = new ArrayList<>();

    private Ordering(Map<String, Variable> variables, Function<String, Position> positions) {
        this.variables = variables;
        this.positions = positions;
    }

    public static List<Variable> of(
            Map<String, Variable> variables, List<String> outputs, Function<String, Position> positions) {
        Ordering ordering = new Ordering(variables, positions);
        variables.keySet().forEach(ordering::place);
        Set<String> needed = ordering.neededBy(outputs);
        return ordering.sorted.stream()
                .filter(needed::contains)
                .map(ordering::variable)
                .toList();
    }

    private void place(String name) {
        if (sorted.contains(name)) {
            return;
        }
        if (path.contains(name)) {
            String cycle = String.join(" -> ", path.subList(path.indexOf(name), path.size())) + " -> " + name;
            throw positions.apply(name).error("the equations form a cycle within one period: " + cycle);
        }
        if (path.size() == MAX_CHAIN) {
            throw positions
                    .apply(name)
                    .error("within one period, the equations chain past the limit of " + Numbers.grouped(MAX_CHAIN));
        }
        path.add(name);
        for (Node.Read read : variable(name).value().reads()) {
            if (read.lag() == 0) {
                place(read.variable());
            }
        }
        path.remove(path.size() - 1);
        sorted.add(name);
    }

    private Set<String> neededBy(List<String> outputs) {
        Set<String> needed = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(outputs);
        while (!waiting.isEmpty()) {
            Variable variable = variable(waiting.pop());
            if (needed.add(variable.name())) {
                variable.value().reads().forEach(read -> waiting.add(read.variable()));
                waiting.addAll(variable.initial().values());
            }
        }
        return needed;
    }

    private Variable variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }
}
