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
import java.util.stream.Stream;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Position;

/** Sorts equations so that each follows what it reads, refuses cycles, and drops what no output needs. */
public final class Ordering {
    private static final int MAX_CHAIN = 2000;

    private final Function<String, Stream<String>> reads;
    private final Function<String, Position> positions;
    private final Set<String> sorted = new LinkedHashSet<>();
    private final List<String> path = new ArrayList<>();

    private Ordering(Function<String, Stream<String>> reads, Function<String, Position> positions) {
        this.reads = reads;
        this.positions = positions;
    }

    /** Sorts names, given what each reads within one period. */
    public static Set<String> sort(
            Set<String> names, Function<String, Stream<String>> reads, Function<String, Position> positions) {
        Ordering ordering = new Ordering(reads, positions);
        names.forEach(ordering::place);
        return ordering.sorted;
    }

    public static List<Variable> of(
            Map<String, Variable> variables, List<String> outputs, Function<String, Position> positions) {
        Function<String, Variable> variable = name -> Objects.requireNonNull(variables.get(name));
        Function<String, Stream<String>> reads = name -> variable.apply(name).value().reads().stream()
                .filter(read -> read.lag() == 0)
                .map(Node.Read::variable);
        return sort(variables.keySet(), reads, positions).stream()
                .filter(neededBy(outputs, variable)::contains)
                .map(variable)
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
        for (String read : reads.apply(name).toList()) {
            place(read);
        }
        path.remove(path.size() - 1);
        sorted.add(name);
    }

    private static Set<String> neededBy(List<String> outputs, Function<String, Variable> variables) {
        Set<String> needed = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(outputs);
        while (!waiting.isEmpty()) {
            Variable variable = variables.apply(waiting.pop());
            if (needed.add(variable.name())) {
                variable.value().reads().forEach(read -> waiting.add(read.variable()));
                waiting.addAll(variable.initial().values());
            }
        }
        return needed;
    }
}
