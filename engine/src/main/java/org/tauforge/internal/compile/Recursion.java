package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Ordering;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.syntax.Names;

/**
 * Series that read their own past. They run as a process does, on the same compiler, with all else that they read as
 * inputs; they have the rows where those all exist, and are 0 before.
 */
final class Recursion {
    private record Key(Model model, List<Value> inputs) {}

    private final Definition.Variable start;
    private final List<Value> inputs = new ArrayList<>();
    private double terms;

    private Recursion(Definition.Variable start) {
        this.start = start;
    }

    static Value of(Lowering scope, Definition.Variable variable) {
        Recursion recursion = new Recursion(variable);
        Definition definition = scope.wiring().definition();
        Map<String, Model.Variable> equations = new LinkedHashMap<>();
        for (String name : variable.recursion()) {
            Node value = recursion.equation(definition.variable(name).value(), scope);
            equations.put(name, new Model.Variable(name, Shape.TIME, value, Map.of()));
        }
        List<String> output = List.of(variable.name());
        List<Model.Variable> ordered =
                Ordering.of(equations, output, name -> definition.variable(name).position());
        return run(scope.rows(), new Model(ordered, output, 0), recursion.inputs);
    }

    static Value fractionalSum(Rows rows, Signal x, double order) {
        List<Model.Variable> equations = List.of(
                new Model.Variable("x", Shape.TIME, new Node.Input(0, true), Map.of()),
                new Model.Variable("sum", Shape.TIME, new Node.FractionalSum("x", order), Map.of()));
        rows.sample().budget().spend(Rows.length(x) / 2.0 * Rows.length(x));
        return run(rows, new Model(equations, List.of("sum"), 0), List.of(new Value.Series(x)));
    }

    private static Value run(Rows rows, Model model, List<Value> inputs) {
        List<Signal> aligned = rows.aligned(inputs);
        int length = aligned.isEmpty() ? rows.sample().length() : Rows.length(aligned.get(0));
        int first = Rows.firstRow(aligned);
        List<Signal> series = rows.common(aligned);
        List<Values> arrays = IntStream.range(0, inputs.size())
                .mapToObj(j -> inputs.get(j) instanceof Value.Lanes lanes ? lanes.values() : series.get(j))
                .toList();
        Batch batch = rows.ofLength(length - first);
        DataProcess.Generator[] compiled = new DataProcess.Generator[1];
        Signal result = batch.derive(new Key(model, inputs), 0, out -> {
            if (compiled[0] == null) {
                compiled[0] = new EquationProcess(model)
                        .open(
                                batch.kernels(),
                                batch.length(),
                                j -> arrays.get(j).get());
            }
            compiled[0].fill(new double[][] {out});
        });
        return new Value.Series(rows.moved(result, -first, length));
    }

    /** Rewrites an equation as a process would have it. */
    private Node equation(Node node, Lowering scope) {
        if (!node.contains(part -> member(part).isPresent())) {
            Value value = scope.lower(node);
            if (value instanceof Value.Known known) {
                return new Node.Constant(known.number());
            }
            inputs.add(value);
            return new Node.Input(inputs.size() - 1, !(value instanceof Value.Lanes));
        }
        if (node instanceof Node.Apply apply) {
            Node[] arguments = new Node[apply.arguments().size()];
            for (int j = 0; j < arguments.length; j++) {
                arguments[j] = equation(apply.arguments().get(j), scope);
                if (apply.operation() == Operation.IF
                        && arguments[0] instanceof Node.Constant test
                        && !Double.isNaN(test.value())) {
                    return equation(apply.arguments().get(test.is(0) ? 2 : 1), scope);
                }
            }
            return Node.apply(apply.operation(), arguments);
        }
        if (node instanceof Node.Over over && over.reducer() == Node.Reducer.SUM) {
            Points points = new Points(scope, over);
            Lowering.requireFew(terms + points.count(), over.site());
            terms += points.count();
            Node[] sum = {new Node.Constant(0)};
            points.forEach(
                    point -> sum[0] = Node.apply(Operation.ADD, sum[0], equation(over.body(), points.at(point))));
            return sum[0];
        }
        if (node instanceof Node.Row row && member(row.series()).isPresent()) {
            double lag = scope.ofTime(row.index(), row.site()).asLag().orElse(-1);
            if (lag < 0 || lag != Math.rint(lag)) {
                throw scope.refusal(row.site(), "a series reads its own past at t minus a whole number");
            }
            return new Node.Read(member(row.series()).orElseThrow(), (int)
                    Math.min(lag, scope.batch().length()));
        }
        return new Node.Read(
                member(node)
                        .orElseThrow(() -> start.position()
                                .error(Names.quote(start.name()) + " reads its own past, which it can do only row by"
                                        + " row, as in " + start.name()
                                        + "[t-1], and not through a function of whole series")),
                0);
    }

    private Optional<String> member(Node node) {
        String name = node instanceof Node.Read read
                ? read.variable()
                : node instanceof Node.Element element ? element.variable() : null;
        return Optional.ofNullable(name).filter(start.recursion()::contains);
    }
}
