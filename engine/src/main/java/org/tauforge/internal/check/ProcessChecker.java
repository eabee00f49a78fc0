package org.tauforge.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Script.Equation;
import org.tauforge.internal.syntax.Syntax;

/** Turns a process's script and the values of its parameters into a model, or says what is wrong and where. */
public final class ProcessChecker extends Checker {
    public static final int MAX_BURN_IN = 1_000_000;
    public static final int MAX_LAG = 10_000;

    private static final int MAX_EXPANSIONS = 10_000;
    private static final int MAX_CHAIN = 5;
    private static final Set<String> OF_WHOLE_SAMPLES =
            Set.of("diff", "window", "detrend", "ols", "lrv", "rows", "median", "sum", "mean", "min", "max");

    private final Map<String, Syntax> parameters;
    private final Map<String, Map<Integer, String>> initials = new HashMap<>();
    private final Map<Shape, Integer> streams = new EnumMap<>(Shape.class);
    private final Set<String> expanding = new HashSet<>();
    private final Set<Syntax> listsOfRanges = Collections.newSetFromMap(new IdentityHashMap<>());
    private final @Nullable Syntax errors;
    private boolean replacedNormal;
    private int expansions;

    /** What the expression now being typed may vary over. */
    private Shape allowed = Shape.ONCE;

    private ProcessChecker(Script script, Map<String, Syntax> parameters, @Nullable Syntax errors) {
        super(script);
        this.parameters = parameters;
        this.errors = errors;
    }

    /**
     * Checks a script.
     *
     * @param parameters those that are numbers, or expressions such as 1 - 7/T
     * @param drawn those that are drawn in each replication, with their distributions
     * @param errors a distribution that, standardised, replaces each normal drawn over time; or null
     */
    public static Model check(
            Script script, Map<String, Syntax> parameters, Map<String, Syntax> drawn, @Nullable Syntax errors) {
        ProcessChecker checker = new ProcessChecker(script, parameters, errors);
        for (Script.Line line : script.lines()) {
            if (!line.kind().isForProcesses()) {
                throw line.position()
                        .error(Names.quote(Names.of(line.kind())) + " belongs in a test, not in a process");
            }
        }
        checker.requireNoParameterDefined();
        script.equations().stream().filter(each -> !isInitial(each)).forEach(each -> checker.declare(each, ""));
        drawn.forEach((name, law) ->
                checker.declare(new Equation(new Syntax.Reference(name, List.of(), 1, law.position()), true, law), ""));
        script.equations().stream().filter(ProcessChecker::isInitial).forEach(checker::declareInitial);
        return checker.model();
    }

    private Model model() {
        Map<String, Variable> variables = new LinkedHashMap<>();
        equations.forEach((name, equation) -> {
            Shape shape = shapeOf(equation.target());
            Node value = equation.draw() ? draw(equation.value().inlined(), shape) : type(equation.value(), shape);
            variables.put(name, new Variable(name, shape, value, initials.getOrDefault(name, Map.of())));
        });
        if (errors != null && !replacedNormal) {
            throw new InvalidInputException("errors replaces the normals drawn over time, and this process draws none");
        }
        List<String> outputs = outputs();
        int burnIn = script.burnIn()
                .map(length -> wholeNumber(length, "burn-in", 0, MAX_BURN_IN))
                .orElse(0);
        return new Model(Ordering.of(variables, outputs, name -> target(name).position()), outputs, burnIn);
    }

    private Node type(Syntax syntax, Shape shape) {
        allowed = shape;
        return new Typer(this, Set.of()).type(syntax);
    }

    private List<Node> types(List<Syntax> expressions, Shape shape) {
        return expressions.stream().map(each -> type(each, shape)).toList();
    }

    private int wholeNumber(Syntax syntax, String what, int least, int most) {
        double value = type(syntax, Shape.PANEL) instanceof Node.Constant constant ? constant.value() : Double.NaN;
        if (value != Math.rint(value) || value < least || value > most) {
            throw syntax.position()
                    .error(what + " must be a whole number from " + least + " to " + Numbers.grouped(most));
        }
        return (int) value;
    }

    private @Nullable Shape shape(String name) {
        return equations.containsKey(name) ? shapeOf(target(name)) : null;
    }

    private static boolean isInitial(Equation equation) {
        List<Syntax> subscripts = equation.target().children();
        List<Syntax> names = new ArrayList<>();
        subscripts.stream().reduce((earlier, later) -> later).ifPresent(time -> time.visitNames(names::add));
        return !subscripts.isEmpty() && names.isEmpty();
    }

    private void declareInitial(Equation equation) {
        Syntax.Reference target = equation.target();
        List<Syntax> subscripts = target.children();
        Shape shape = Shape.of(subscripts.size() == 2 && subscripts.get(0).is("i"), true);
        if (shape(target.name()) != shape || subscripts.size() > (shape.overUnits() ? 2 : 1)) {
            throw target.position()
                    .error("an initial value needs an equation for " + target.name() + shape.subscripts());
        }
        int period = wholeNumber(subscripts.get(subscripts.size() - 1), "the period of an initial value", -MAX_LAG, 0);
        String holder = target.name() + "[" + period + "]";
        define(holder, equation);
        initials.computeIfAbsent(target.name(), name -> new TreeMap<>()).put(period, holder);
    }

    /** Streams are numbered by order within a shape, so processes share draws whatever they call them. */
    private Node draw(Syntax written, Shape shape) {
        Distribution distribution = Distribution.of(written);
        List<Node> arguments = types(written.children(), shape);
        int stream = streams.merge(shape, 1, Integer::sum);
        if (errors == null || distribution != Distribution.NORMAL || !shape.overTime()) {
            return distribution.draw(arguments, shape, stream, written.position());
        }
        replacedNormal = true;
        List<Node> moments = distribution.complete(arguments, written.position());
        Node standard = Distribution.of(errors)
                .standardised(types(errors.children(), Shape.ONCE), shape, stream, errors.position());
        return Distribution.affine(moments.get(0), moments.get(1), standard);
    }

    private List<String> outputs() {
        if (equations.containsKey("y")) {
            if (!isSeries("y")) {
                throw target("y").position().error("y must vary over time: write y[t] or y[i,t]");
            }
            return List.of("y");
        }
        List<String> outputs = Stream.iterate(1, j -> j + 1)
                .map(j -> "y" + j)
                .takeWhile(name -> shape(name) == Shape.TIME)
                .toList();
        if (outputs.isEmpty()) {
            throw new InvalidInputException("the process must define y[t], y[i,t], or y1[t], y2[t], ... for a system");
        }
        return outputs;
    }

    @Override
    protected boolean isSeries(String name) {
        return equations.containsKey(name) && shapeOf(target(name)).overTime();
    }

    @Override
    protected Node admit(Syntax syntax, Supplier<Node> typing) {
        Syntax written = syntax.inlined();
        if (!(written instanceof Syntax.Literal
                || written instanceof Syntax.Reference
                || written instanceof Syntax.Application)) {
            throw syntax.position().error("this can be written in a test, but not in a process");
        }
        for (Syntax part : written.children()) {
            if (part.inlined() instanceof Syntax.Generator generator) {
                generator
                        .loops()
                        .forEach(loop -> listsOfRanges.add(loop.values().get(0).inlined()));
            }
        }
        Node node = typing.get();
        if (node.type() == Type.POINT
                || node instanceof Node.Field
                || (node instanceof Node.Over over
                        && over.ranges().stream()
                                .anyMatch(range -> range.variable().equals("t")))) {
            throw syntax.position().error("argmin, argmax and 'for t' read a whole sample, which a process cannot");
        }
        if (node instanceof Node.Over over
                && (!over.condition().is(1) || over.ranges().stream().anyMatch(Node.Range::isContinuous))) {
            throw syntax.position()
                    .error(
                            "in a process, a 'for' takes no 'if' and no 'within'; write sum(if(j != i, x, 0) for j in 1..N)");
        }
        if (node.type() == Type.NUMBERS && !listsOfRanges.contains(written)) {
            throw syntax.position().error("in a process, a list goes only after 'in', as in sum(x for j in [1, 4])");
        }
        return node;
    }

    @Override
    protected Node call(Syntax.Application call, Typer typer) {
        String name = Names.fold(call.name());
        if (script.functions().containsKey(call.name())) {
            throw call.position()
                    .error(
                            "in a process, a function cannot call itself or take [t]; write a series, as in x[t] = x[t-1] + e[t]");
        }
        if (name.equals("cumsum")) {
            throw call.position().error("in a process, write partial sums as S[t] = S[t-1] + x[t]");
        }
        if (!name.equals("fracsum")) {
            throw OF_WHOLE_SAMPLES.contains(name)
                    ? call.position()
                            .error(call.name() + " reads a whole sample, which a test can do and a process cannot;"
                                    + " over units, write mean(e[j,t] for j in 1..N)")
                    : unknown(call, Stream.of("fracsum"));
        }
        List<Node> arguments = call.children().stream().map(typer::type).toList();
        if (arguments.size() == 2
                && arguments.get(0) instanceof Node.Read read
                && read.lag() == 0
                && read.type() == Type.SERIES
                && arguments.get(1) instanceof Node.Constant order) {
            return new Node.FractionalSum(read.variable(), order.value());
        }
        throw call.position().error("fracsum takes a variable at t and a fixed order, as in fracsum(e[t], 0.4)");
    }

    @Override
    protected Node reference(Syntax.Reference reference, Typer typer) {
        String name = reference.name();
        if (typer.binds(name) && reference.children().isEmpty()) {
            return typer.variable(name);
        }
        Shape shape = shape(name);
        if (shape != null) {
            return variable(reference, shape, typer);
        }
        if (!reference.children().isEmpty()) {
            throw reference.position().error("no equation defines " + Names.quote(name) + hint(name));
        }
        requireAllowed(reference, Shape.of(name.equals("i"), name.equals("t")));
        return Script.BUILT_IN.contains(name) ? Typer.builtIn(name) : parameter(name, reference.position());
    }

    private Node parameter(String name, Position position) {
        Syntax value = parameters.get(name);
        if (value == null) {
            throw position.error("the parameter " + Names.quote(name)
                    + " has no value; set it in the grid or in a line 'default " + name + " = ...'" + hint(name));
        }
        if (value instanceof Syntax.Literal) {
            return type(value, allowed);
        }
        if (!expanding.add(name)) {
            throw position.error("the value of " + Names.quote(name) + " depends on itself");
        }
        if (expanding.size() > MAX_CHAIN || ++expansions > MAX_EXPANSIONS) {
            throw position.error("parameters are set by each other past the limit of " + MAX_CHAIN + " levels or "
                    + Numbers.grouped(MAX_EXPANSIONS) + " uses");
        }
        Node node = type(value, allowed);
        expanding.remove(name);
        return node;
    }

    private String hint(String name) {
        Set<String> known = new TreeSet<>(equations.keySet());
        known.addAll(parameters.keySet());
        known.remove(name);
        return Names.suggestion(name, known);
    }

    private void requireAllowed(Syntax.Reference reference, Shape shape) {
        if (!allowed.covers(shape)) {
            String index = shape.overTime() && !allowed.overTime() ? "t" : "i";
            throw reference
                    .position()
                    .error(Names.quote(reference.name()) + " varies over " + index
                            + ", but what is being defined does not");
        }
    }

    private Node variable(Syntax.Reference reference, Shape shape, Typer typer) {
        String name = reference.name();
        Position position = reference.position();
        List<Syntax> subscripts = reference.children();
        boolean ofOtherUnit = shape.overUnits()
                && !subscripts.isEmpty()
                && (!subscripts.get(0).is("i") || typer.binds("i"));
        requireAllowed(reference, ofOtherUnit ? Shape.of(false, shape.overTime()) : shape);
        if (subscripts.size() != (shape.overUnits() ? 1 : 0) + (shape.overTime() ? 1 : 0)) {
            throw position.error("the subscripts do not match the definition; write " + name + shape.subscripts());
        }
        Site site = new Site(position);
        Node current = ofOtherUnit
                ? new Node.Element(name, typer.require(subscripts.get(0), Type.NUMBER, "a unit"), shape.type(), site)
                : new Node.Read(name, 0, shape.type());
        if (!shape.overTime()) {
            return current;
        }
        Syntax written = subscripts.get(subscripts.size() - 1);
        Node time = typer.type(written);
        if (time.contains(Node.Bound.class::isInstance)) {
            return new Node.Row(current, time, site);
        }
        double lag = time.asLag().orElse(Double.NaN);
        if (lag < 0) {
            throw position.error(Names.quote(name) + " is read in the future; only t and earlier periods are known");
        }
        if (lag != Math.rint(lag) || lag > MAX_LAG) {
            throw written.position()
                    .error("a time subscript is t, or t minus a whole number up to " + Numbers.grouped(MAX_LAG));
        }
        return ofOtherUnit ? new Node.Row(current, time, site) : new Node.Read(name, (int) lag, Type.SERIES);
    }
}
