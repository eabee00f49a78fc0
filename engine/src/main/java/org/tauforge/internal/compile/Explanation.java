package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Ols;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.SignalNames;

/**
 * Finds the regressions that a defined test's statistic is read from, on data. It follows names, the branch that an {@code if} takes,
 * and a search to its best point. It stops at each regression or called test, and names the series that go into it.
 */
final class Explanation {
    private final Lowering top;
    private final SignalNames names;
    private final Map<Values, Double> estimates = new HashMap<>();
    private final Set<String> followed = new HashSet<>();
    private final Set<String> named = new HashSet<>();
    private final Set<Node> fitted = new HashSet<>();
    private final List<Equation> found = new ArrayList<>();

    private Explanation(Lowering top, SignalNames names) {
        this.top = top;
        this.names = names;
    }

    /** The largest comes first, which of an F test is the unrestricted one. */
    static List<Equation> of(Lowering top, Node statistic, SignalNames names) {
        Explanation walk = new Explanation(top, names);
        walk.follow(top, statistic);
        walk.found.sort(Comparator.comparingInt(equation -> -equation.fit().columns()));
        return walk.found;
    }

    private void follow(Lowering scope, Node node) {
        if (node instanceof Node.Read read) {
            if (followed.add(read.variable())) {
                follow(top, variable(read).value());
            }
        } else if (node instanceof Node.Over search) {
            followToBest(scope, search);
        } else if (node instanceof Node.Call call
                && List.of("min", "max").contains(call.function())
                && resolved(call.arguments().get(0)) instanceof Node.Over rows
                && rows.reducer() == Node.Reducer.ROWS) {
            followToRow(call.arguments().get(0) instanceof Node.Read ? top : scope, rows, number(scope, call));
        } else if (isChoice(scope, node)) {
            follow(scope, branch(scope, node));
        } else if (node instanceof Node.Call && (node.type() == Ols.TYPE || node.type() == Type.TEST)) {
            if (fitted.add(node)) {
                Value record = lower(scope, node);
                name(scope, node);
                found.addAll(record.equations(names));
            }
        } else if (!(node instanceof Node.Field field && List.of("n", "lags").contains(field.name()))) {
            node.children().forEach(child -> follow(scope, child));
        }
    }

    private void followToBest(Lowering scope, Node.Over search) {
        if (search.type() != Type.NUMBER
                || (search.reducer() != Node.Reducer.MIN && search.reducer() != Node.Reducer.MAX)) {
            return;
        }
        Node point = search.as(Type.POINT);
        Lowering best = scope;
        for (int j = 0; j < search.ranges().size(); j++) {
            Node coordinate =
                    new Node.Field(point, Node.Field.MAIN, List.of(new Node.Constant(j)), Type.NUMBER, search.site());
            double value = number(scope, coordinate);
            if (Double.isNaN(value)) {
                return;
            }
            best = best.with(search.ranges().get(j).variable(), new Value.Known(value));
        }
        follow(best, search.body());
    }

    /** Follows a series that is worked out date by date to the first date at which it has a value. */
    private void followToRow(Lowering scope, Node.Over rows, double value) {
        Signal series = scope.rows().signal(lower(scope, rows));
        IntStream.range(series.firstRow(), series.batch().length())
                .filter(row -> series.get()[series.at(row)] == value)
                .findFirst()
                .ifPresent(row ->
                        follow(scope.with(rows.ranges().get(0).variable(), new Value.Known(row + 1)), rows.body()));
    }

    private Node resolved(Node node) {
        return node instanceof Node.Read read ? variable(read).value() : node;
    }

    /** What a series is made from is named before it, so that a mere alias adds no name. */
    private void name(Lowering scope, Node node) {
        if (node instanceof Node.Read read) {
            Definition.Variable variable = variable(read);
            if (read.type() != Type.NUMBER && named.add(variable.name())) {
                if (variable.recursion().isEmpty()) {
                    name(top, variable.value());
                }
                if (lower(top, read) instanceof Value.Series series) {
                    names.define(
                            series.signal(),
                            variable.name(),
                            variable.position().restOfStatement());
                }
            }
        } else if (isChoice(scope, node)) {
            name(scope, branch(scope, node));
        } else if (node instanceof Node.Over list) {
            // Its conditions may read its variables, which have no value here.
            list.body().contains(part -> {
                if (part instanceof Node.Read) {
                    name(top, part);
                }
                return false;
            });
        } else {
            node.children().forEach(child -> name(scope, child));
            if (node instanceof Node.Call call && call.function().equals("window")) {
                nameWindow(scope, call);
            }
        }
    }

    private void nameWindow(Lowering scope, Node.Call call) {
        List<Node> arguments = call.arguments();
        if (lower(scope, call) instanceof Value.Series part
                && lower(scope, arguments.get(0)) instanceof Value.Series whole) {
            names.window(part.signal(), whole.signal(), (int) number(scope, arguments.get(1)), (int)
                    number(scope, arguments.get(2)));
        }
    }

    private boolean isChoice(Lowering scope, Node node) {
        boolean branches = (node instanceof Node.Apply apply && apply.operation() == Operation.IF)
                || (node instanceof Node.Call call && call.function().equals(Node.Call.CHOICE));
        return branches && !lower(scope, node.children().get(0)).isSeries();
    }

    private Node branch(Lowering scope, Node choice) {
        return choice.children().get(number(scope, choice.children().get(0)) != 0 ? 1 : 2);
    }

    private double number(Lowering scope, Node node) {
        return lower(scope, node).inLanes(scope.batch()).values().get()[0];
    }

    /** There is one sample, so whatever the test estimates on the way can be taken as known. */
    private Value lower(Lowering scope, Node node) {
        while (true) {
            try {
                return scope.assuming(Map.copyOf(estimates)).lower(node);
            } catch (CallSite.EstimatedException needed) {
                Values number = needed.number.values();
                if (estimates.put(number, number.get()[0]) != null) {
                    throw needed;
                }
            }
        }
    }

    private Definition.Variable variable(Node.Read read) {
        return top.wiring().definition().variable(read.variable());
    }
}
