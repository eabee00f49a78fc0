package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Ordering;
import org.tauforge.internal.check.Shape;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.Arithmetic;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.syntax.Names;

/**
 * Series that read their own past. They run as a process does, on the same compiler, with all else that they read as
 * inputs; they have the rows where those all exist, and are 0 before.
 */
final class Recursion {

    private final Definition.Variable start;

    private final List<Value> inputs = new ArrayList<>();
    private double terms;

    /** The equation that is being rewritten. */
    private Definition.Variable current;

    private Recursion(Definition.Variable start) {
        this.start = start;
        current = start;
    }

    /** Wires a series, with the arguments that it and its fellows take, if any. */
    static Value of(Lowering scope, Definition.Variable variable, List<Value> arguments) {
        Recursion recursion = new Recursion(variable);
        Definition definition = scope.wiring().definition();
        Map<String, Model.Variable> equations = new LinkedHashMap<>();
        for (String name : variable.recursion()) {
            recursion.current = definition.variable(name);
            Lowering inner = OwnCall.binding(scope, recursion.current, arguments);
            Node value = recursion.equation(recursion.current.value(), inner, new Value.Known(1));
            equations.put(name, new Model.Variable(name, Shape.TIME, value, Map.of()));
        }
        List<String> output = List.of(variable.name());
        List<Model.Variable> ordered =
                Ordering.of(equations, output, name -> definition.variable(name).position());
        return scope.rows().run(new Model(ordered, output, 0), recursion.inputs);
    }

    /** Rewrites an equation as a process would have it. {@code taken} is 1 in the rows at which this part of it is read. */
    private Node equation(Node node, Lowering scope, Value taken) {
        Rows rows = scope.rows();
        if (!readsMember(node)) {
            Value value = scope.lower(node);
            if (value instanceof Value.Known known) {
                return new Node.Constant(known.number());
            }

            if (value instanceof Value.Formula factor) {
                factor.watch();
            }
            inputs.add(
                    value instanceof Value.Series
                            ? Arithmetic.apply(rows, Operation.IF, List.of(taken, value, new Value.Known(0)))
                            : value);
            return new Node.Input(inputs.size() - 1, value.isSeries() ? Type.SERIES : Type.NUMBER);
        }
        if (node instanceof Node.Apply apply) {
            List<Node> parts = apply.arguments();
            List<Value> when = new ArrayList<>(Collections.nCopies(parts.size(), taken));
            if (apply.operation() == Operation.IF && !readsMember(parts.get(0))) {
                Value condition = scope.lower(parts.get(0));
                if (Lowering.branch(condition) > 0) {
                    return equation(parts.get(Lowering.branch(condition)), scope, taken);
                }
                if (condition instanceof Value.Formula) {
                    Value fails = Arithmetic.apply(rows, Operation.NOT, List.of(condition));
                    when.set(1, Arithmetic.apply(rows, Operation.AND, List.of(taken, condition)));
                    when.set(2, Arithmetic.apply(rows, Operation.AND, List.of(taken, fails)));
                }
            }
            Node[] arguments = new Node[parts.size()];
            Arrays.setAll(arguments, j -> equation(parts.get(j), scope, when.get(j)));
            return Node.apply(apply.operation(), arguments);
        }
        if (node instanceof Node.Call choice && choice.function().equals(Node.Call.CHOICE)) {
            boolean holds = scope.known(choice.arguments().get(0), choice.site()) != 0;
            return equation(choice.arguments().get(holds ? 1 : 2), scope, taken);
        }
        if (node instanceof Node.Row row && row.index() == Node.Index.TIME) {
            return equation(row.series(), scope, taken);
        }
        if (node instanceof Node.Over over && over.reducer() == Node.Reducer.SUM) {
            Points points = new Points(scope, over);
            CallSite.requireFew(terms + points.count(), over.site());
            terms += points.count();
            Node[] sum = {new Node.Constant(0)};
            points.forEachChosen(point ->
                    sum[0] = Node.apply(Operation.ADD, sum[0], equation(over.body(), points.at(point), taken)));
            return sum[0];
        }
        if (node instanceof Node.Row row && member(row.series()).isPresent()) {
            double lag = scope.ofTime(row.index(), row.site()).asLag().orElse(-1);
            if (lag < 0 || lag != Math.rint(lag)) {
                throw scope.refusal(row.site(), "a series reads its own past at t minus a whole number");
            }
            return new Node.Read(
                    member(row.series()).orElseThrow(),
                    (int) Math.min(lag, scope.batch().length()),
                    Type.SERIES);
        }
        return new Node.Read(
                member(node)
                        .orElseThrow(() -> start.position()
                                .error(Names.quote(start.shown()) + " reads its own past, which it can do only row by"
                                        + " row, as in " + start.shown()
                                        + "[t-1], and not through a function of whole series")),
                0,
                Type.SERIES);
    }

    private boolean readsMember(Node node) {
        return node.contains(part -> member(part).isPresent());
    }

    private Optional<String> member(Node node) {
        if (node instanceof Node.Call call) {
            return Optional.of(call.function())
                    .filter(name -> start.recursion().contains(name)
                            && OwnFunctionChecker.passesOn(call, current.parameters()));
        }
        String name = node instanceof Node.Read read
                ? read.variable()
                : node instanceof Node.Element element ? element.variable() : null;
        return Optional.ofNullable(name).filter(start.recursion()::contains);
    }
}
