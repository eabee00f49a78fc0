package org.tauforge.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/** Looks up the names in an expression of a process and checks its subscripts. */
public final class Resolver {
    private static final int MAX_EXPANSIONS = 10_000;
    private static final int MAX_CHAIN = 5;
    public static final int MAX_LAG = 10_000;

    private final Map<String, Shape> variables;
    private final Map<String, Double> parameters;

    private final Map<String, Syntax> formulas;
    private final List<String> bound = new ArrayList<>();
    private final Set<String> expanding = new HashSet<>();
    private int expansions;

    Resolver(Map<String, Shape> variables, Map<String, Double> parameters, Map<String, Syntax> formulas) {
        this.variables = variables;
        this.parameters = parameters;
        this.formulas = formulas;
    }

    /** Resolves an expression whose value may vary over no more than {@code allowed}. */
    Node resolve(Syntax syntax, Shape allowed) {
        if (syntax instanceof Syntax.Literal literal) {
            return new Node.Constant(literal.value());
        }
        if (syntax instanceof Syntax.Reference reference) {
            return reference(reference, allowed);
        }
        if (!(syntax instanceof Syntax.Application call)) {
            throw syntax.position().error("this can be written in a test, but not in a process");
        }
        Builtin function = Builtin.find(call).orElse(null);
        if (function == Builtin.FRACSUM) {
            return fractionalSum(resolveAll(call.children(), allowed), call.position());
        }
        if (function == Builtin.CUMSUM) {
            throw call.position().error("in a process, write partial sums as S[t] = S[t-1] + x[t]");
        }
        if (function != null
                && function.reduces()
                && function.compareTo(Builtin.ARGMIN) < 0
                && call.children().size() == 1
                && call.children().get(0) instanceof Syntax.Generator generator) {
            return over(Node.Reducer.valueOf(function.name()), generator, allowed);
        }
        Operation operation = Operation.find(call)
                .orElseThrow(() -> function == null
                        ? Builtin.unknown(call, List.of("fracsum"))
                        : call.position()
                                .error(call.name() + " reads a whole sample, which a test can do and a process cannot"
                                        + (function.reduces()
                                                ? "; over units, write mean(e[j,t] for j in 1..N)"
                                                : "")));
        return Node.apply(operation, resolveAll(call.children(), allowed).toArray(Node[]::new));
    }

    private Node over(Node.Reducer reducer, Syntax.Generator generator, Shape allowed) {
        List<Node.Range> ranges = new ArrayList<>();
        for (Syntax.Loop loop : generator.loops()) {
            if (!loop.variable().equals("i") && Script.BUILT_IN.contains(loop.variable())) {
                throw loop.position()
                        .error(Names.quote(loop.variable()) + " already has a value; give this variable another name");
            }
            ranges.add(new Node.Range(
                    loop.variable(), loop.isList(), resolveAll(loop.values(), Shape.of(allowed.overUnits(), false))));
            bound.add(loop.variable());
        }
        Node body = resolve(generator.body(), allowed);
        bound.subList(bound.size() - ranges.size(), bound.size()).clear();
        boolean overTime = body.contains(part -> part == Node.Index.TIME)
                || body.reads().stream()
                        .anyMatch(read -> variables
                                .getOrDefault(read.variable(), Shape.ONCE)
                                .overTime());
        return new Node.Over(
                reducer, overTime ? ValueType.SERIES : ValueType.NUMBER, body, ranges, new Site(generator.position()));
    }

    private Node fractionalSum(List<Node> arguments, Position position) {
        if (arguments.size() == 2
                && arguments.get(0) instanceof Node.Read read
                && read.lag() == 0
                && variables.getOrDefault(read.variable(), Shape.ONCE).overTime()
                && arguments.get(1) instanceof Node.Constant order) {
            return new Node.FractionalSum(read.variable(), order.value());
        }
        throw position.error("fracsum takes a variable at t and a fixed order, as in fracsum(e[t], 0.4)");
    }

    List<Node> resolveAll(List<Syntax> expressions, Shape allowed) {
        List<Node> nodes = new ArrayList<>();
        for (Syntax expression : expressions) {
            nodes.add(resolve(expression, allowed));
        }
        return nodes;
    }

    /** Resolves an expression that must come to a whole number. {@code what} names it in the refusal. */
    int wholeNumber(Syntax syntax, String what, int least, int most) {
        if (resolve(syntax, Shape.PANEL) instanceof Node.Constant constant
                && constant.value() == Math.rint(constant.value())
                && constant.value() >= least
                && constant.value() <= most) {
            return (int) constant.value();
        }
        throw syntax.position().error(what + " must be a whole number from " + least + " to " + Numbers.grouped(most));
    }

    private Node reference(Syntax.Reference reference, Shape allowed) {
        String name = reference.name();
        if (bound.contains(name) && reference.children().isEmpty()) {
            return new Node.Bound(name);
        }
        Shape shape = variables.get(name);
        if (shape != null) {
            return variable(reference, shape, allowed);
        }
        if (!reference.children().isEmpty()) {
            throw reference.position().error("no equation defines " + Names.quote(name) + hint(name));
        }
        requireWithin(reference, Shape.of(name.equals("i"), name.equals("t")), allowed);
        return switch (name) {
            case "t" -> Node.Index.TIME;
            case "i" -> Node.Index.UNIT;
            case "T" -> Node.Index.LENGTH;
            case "N" -> Node.Index.UNITS;
            case "pi" -> new Node.Constant(Math.PI);
            default -> formulas.containsKey(name) ? formula(reference, allowed) : parameter(reference);
        };
    }

    private Node formula(Syntax.Reference reference, Shape allowed) {
        String name = reference.name();
        if (!expanding.add(name)) {
            throw reference.position().error("the value of " + Names.quote(name) + " depends on itself");
        }
        if (expanding.size() > MAX_CHAIN || ++expansions > MAX_EXPANSIONS) {
            throw reference
                    .position()
                    .error("parameters are set by each other past the limit of " + MAX_CHAIN + " levels or "
                            + Numbers.grouped(MAX_EXPANSIONS) + " uses");
        }
        List<String> outer = List.copyOf(bound);
        bound.clear();
        Node value = resolve(Objects.requireNonNull(formulas.get(name)), allowed);
        bound.addAll(outer);
        expanding.remove(name);
        return value;
    }

    private Node parameter(Syntax.Reference reference) {
        String name = reference.name();
        Double value = parameters.get(name);
        if (value == null) {
            throw reference
                    .position()
                    .error("the parameter " + Names.quote(name)
                            + " has no value; set it in the grid or in a line 'default " + name + " = ...'"
                            + hint(name));
        }
        return new Node.Constant(value);
    }

    private String hint(String name) {
        Set<String> known = new TreeSet<>(variables.keySet());
        known.addAll(parameters.keySet());
        return Names.suggestion(name, known);
    }

    private static void requireWithin(Syntax.Reference reference, Shape shape, Shape allowed) {
        if (!allowed.covers(shape)) {
            String index = shape.overTime() && !allowed.overTime() ? "t" : "i";
            throw reference
                    .position()
                    .error(Names.quote(reference.name()) + " varies over " + index
                            + ", but what is being defined does not");
        }
    }

    private Node variable(Syntax.Reference reference, Shape shape, Shape allowed) {
        List<Syntax> subscripts = reference.children();
        boolean ofOtherUnit = shape.overUnits()
                && !subscripts.isEmpty()
                && (!subscripts.get(0).is("i") || bound.contains("i"));
        requireWithin(reference, ofOtherUnit ? Shape.of(false, shape.overTime()) : shape, allowed);
        if (subscripts.size() != (shape.overUnits() ? 1 : 0) + (shape.overTime() ? 1 : 0)) {
            throw reference
                    .position()
                    .error("the subscripts do not match the definition; write " + reference.name()
                            + shape.subscripts());
        }
        Site site = new Site(reference.position());
        Node current = ofOtherUnit
                ? new Node.Element(
                        reference.name(), resolve(subscripts.get(0), Shape.of(allowed.overUnits(), false)), site)
                : new Node.Read(reference.name(), 0);
        if (!shape.overTime()) {
            return current;
        }
        Syntax written = subscripts.get(subscripts.size() - 1);
        Node time = resolve(written, Shape.PANEL);
        if (time.contains(Node.Bound.class::isInstance)) {
            return new Node.Row(ValueType.SERIES, current, time, site);
        }
        double lag = time.asLag().orElse(Double.NaN);
        if (lag < 0) {
            throw reference
                    .position()
                    .error(Names.quote(reference.name())
                            + " is read in the future; only t and earlier periods are known");
        }
        if (lag != Math.rint(lag) || lag > MAX_LAG) {
            throw written.position()
                    .error("a time subscript is t, or t minus a whole number up to " + Numbers.grouped(MAX_LAG));
        }
        return ofOtherUnit
                ? new Node.Row(ValueType.SERIES, current, time, site)
                : new Node.Read(reference.name(), (int) lag);
    }
}
