package org.tauforge.internal.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Model.Variable;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Script.Equation;
import org.tauforge.internal.syntax.Syntax;

/** Turns a script and the values of its parameters into a model, or says what is wrong and where. */
public final class Checker {
    public static final int MAX_BURN_IN = 1_000_000;

    private final Map<String, Shape> shapes = new LinkedHashMap<>();
    private final Map<String, Equation> equations = new LinkedHashMap<>();
    private final Map<String, Map<Integer, String>> initials = new HashMap<>();
    private final Map<Shape, Integer> streams = new EnumMap<>(Shape.class);
    private final Resolver resolver;
    private final @Nullable Syntax errors;
    private boolean replacedNormal;

    private Checker(Map<String, Double> parameters, Map<String, Syntax> formulas, @Nullable Syntax errors) {
        this.resolver = new Resolver(shapes, parameters, formulas);
        this.errors = errors;
    }

    /**
     * Checks a script.
     *
     * @param parameters the parameters that are numbers
     * @param formulas those that are expressions, as of T
     * @param drawn the parameters that are drawn in each replication, with their distributions
     * @param errors a distribution that, standardised, replaces each normal drawn over time; or null
     */
    public static Model check(
            Script script,
            Map<String, Double> parameters,
            Map<String, Syntax> formulas,
            Map<String, Syntax> drawn,
            @Nullable Syntax errors) {
        Checker checker = new Checker(parameters, formulas, errors);
        for (Script.Line line : script.lines()) {
            if (!line.kind().isForProcesses()) {
                throw line.position()
                        .error(Names.quote(Names.of(line.kind())) + " belongs in a test, not in a process");
            }
        }
        for (Equation equation : script.equations()) {
            if (script.declared().containsKey(equation.target().name())) {
                throw equation.target().position().error("this name is already declared as a parameter");
            }
            if (!isInitial(equation)) {
                checker.declare(equation);
            }
        }
        drawn.forEach((name, law) ->
                checker.declare(new Equation(new Syntax.Reference(name, List.of(), 1, law.position()), true, law)));
        script.equations().stream().filter(Checker::isInitial).forEach(checker::declareInitial);
        return checker.model(script);
    }

    private Model model(Script script) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        equations.forEach((name, equation) -> {
            Shape shape = Objects.requireNonNull(shapes.get(name));
            Node value = equation.draw() ? draw(equation.value(), shape) : resolver.resolve(equation.value(), shape);
            variables.put(name, new Variable(name, shape, value, initials.getOrDefault(name, Map.of())));
        });
        if (errors != null && !replacedNormal) {
            throw new InvalidInputException("errors replaces the normals drawn over time, and this process draws none");
        }
        List<String> outputs = outputs();
        int burnIn = script.burnIn()
                .map(length -> resolver.wholeNumber(length, "burn-in", 0, MAX_BURN_IN))
                .orElse(0);
        return new Model(Ordering.of(variables, outputs, this::positionOf), outputs, burnIn);
    }

    private Position positionOf(String name) {
        return Objects.requireNonNull(equations.get(name)).target().position();
    }

    private static boolean isInitial(Equation equation) {
        List<Syntax> subscripts = equation.target().children();
        if (subscripts.isEmpty()) {
            return false;
        }
        List<Syntax> names = new ArrayList<>();
        subscripts.get(subscripts.size() - 1).visit(part -> {
            if (part instanceof Syntax.Reference) {
                names.add(part);
            }
        });
        return names.isEmpty();
    }

    private void declare(Equation equation) {
        Syntax.Reference target = equation.target();
        List<Syntax> subscripts = target.children();
        boolean overUnits = !subscripts.isEmpty() && subscripts.get(0).is("i");
        boolean overTime =
                !subscripts.isEmpty() && subscripts.get(subscripts.size() - 1).is("t");
        if (subscripts.size() != (overUnits ? 1 : 0) + (overTime ? 1 : 0)) {
            throw target.position().error("the left side takes the subscripts [t], [i] or [i,t], or none");
        }
        if (Script.BUILT_IN.contains(target.name())) {
            throw target.position().error(Names.quote(target.name()) + " is built in and cannot be defined");
        }
        define(target.name(), Shape.of(overUnits, overTime), equation);
    }

    private void declareInitial(Equation equation) {
        Syntax.Reference target = equation.target();
        List<Syntax> subscripts = target.children();
        boolean overUnits = subscripts.size() == 2 && subscripts.get(0).is("i");
        if (shapes.get(target.name()) != Shape.of(overUnits, true) || subscripts.size() > (overUnits ? 2 : 1)) {
            throw target.position()
                    .error("an initial value needs an equation for " + target.name()
                            + Shape.of(overUnits, true).subscripts());
        }
        int period = resolver.wholeNumber(
                subscripts.get(subscripts.size() - 1), "the period of an initial value", -Resolver.MAX_LAG, 0);
        String holder = target.name() + "[" + period + "]";
        define(holder, Shape.of(overUnits, false), equation);
        initials.computeIfAbsent(target.name(), name -> new TreeMap<>()).put(period, holder);
    }

    private void define(String name, Shape shape, Equation equation) {
        if (equations.putIfAbsent(name, equation) != null) {
            throw equation.target().position().error(Names.quote(name) + " is defined twice");
        }
        shapes.put(name, shape);
    }

    /** Streams are numbered by order within a shape, so processes share draws whatever they call them. */
    private Node draw(Syntax written, Shape shape) {
        Distribution distribution = Distribution.of(written);
        List<Node> arguments = resolver.resolveAll(written.children(), shape);
        int stream = streams.merge(shape, 1, Integer::sum);
        if (errors == null || distribution != Distribution.NORMAL || !shape.overTime()) {
            return distribution.draw(arguments, shape, stream, written.position());
        }
        replacedNormal = true;
        List<Node> moments = distribution.complete(arguments, written.position());
        Node standard = Distribution.of(errors)
                .standardised(resolver.resolveAll(errors.children(), Shape.ONCE), shape, stream, errors.position());
        return Distribution.affine(moments.get(0), moments.get(1), standard);
    }

    private List<String> outputs() {
        List<String> outputs = new ArrayList<>();
        if (shapes.containsKey("y")) {
            outputs.add("y");
        } else {
            while (shapes.get("y" + (outputs.size() + 1)) == Shape.TIME) {
                outputs.add("y" + (outputs.size() + 1));
            }
        }
        if (outputs.isEmpty()) {
            throw new InvalidInputException("the process must define y[t], y[i,t], or y1[t], y2[t], ... for a system");
        }
        if (!Objects.requireNonNull(shapes.get(outputs.get(0))).overTime()) {
            throw positionOf("y").error("y must vary over time: write y[t] or y[i,t]");
        }
        return List.copyOf(outputs);
    }
}
