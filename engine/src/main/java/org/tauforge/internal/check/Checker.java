package org.tauforge.internal.check;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/**
 * The equations of a script, and what its names mean. {@link Typer} checks every expression, of a process or a test, and
 * asks here about the little in which the two differ.
 */
public abstract class Checker {
    /** What to write for the functions of other languages. */
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("gls", "detrend(y, det, c=-7) for a series less its GLS trend"),
            Map.entry("demean", "detrend(x, 1)"),
            Map.entry("lm", "ols(response, terms...)"),
            Map.entry("regress", "ols(response, terms...)"),
            Map.entry("resid", "r.resid after r = ols(...)"),
            Map.entry("coef", "r.coef(1) after r = ols(...)"),
            Map.entry("t", "r.t(1) after r = ols(...)"),
            Map.entry("f", "r.F(1, 2) after r = ols(...)"),
            Map.entry("rq", "qreg(response, terms..., q=0.5)"),
            Map.entry("solve", "inv(A) * B"),
            Map.entry("det", "exp(logdet(A))"),
            Map.entry("lag", "x[t-1]"),
            Map.entry("var", "mean((x - mean(x))^2)"),
            Map.entry("sd", "sqrt(mean((x - mean(x))^2))"),
            Map.entry("std", "sqrt(mean((x - mean(x))^2))"),
            Map.entry("length", "rows(x)"),
            Map.entry("len", "rows(x)"),
            Map.entry("inf", "min(x for j in a..b)"),
            Map.entry("sup", "max(x for j in a..b)"),
            Map.entry("ln", "log(x)"),
            Map.entry("pow", "x^p"),
            Map.entry("sgn", "sign(x)"),
            Map.entry("ceiling", "ceil(x)"),
            Map.entry("round", "floor(x + 0.5)"));

    protected final Script script;
    protected final Map<String, Script.Equation> equations = new LinkedHashMap<>();

    /** The arguments of the script's own functions that have turned out to be needed as whole series. */
    final Set<Syntax> wholeArguments = Collections.newSetFromMap(new IdentityHashMap<>());

    protected Checker(Script script) {
        this.script = script;
    }

    /** Types a name, with its subscripts. */
    protected abstract Node reference(Syntax.Reference reference, Typer typer);

    /** Types a call that is neither an operation nor a search. */
    protected abstract Node call(Syntax.Application call, Typer typer);

    /** Refuses an expression that cannot be written here, and otherwise types it. */
    protected abstract Node admit(Syntax syntax, Supplier<Node> typing);

    /** Says whether a name stands for a series that is drawn or observed. */
    protected abstract boolean isSeries(String name);

    /** Types an operation in a way of this kind of script's own, or returns null. */
    protected @Nullable Node operation(Operation operation, Syntax.Application call, Typer typer) {
        return null;
    }

    /** Says whether only one of two branches may be wired, even if the data decide which. */
    protected boolean mustChoose(List<Node> branches) {
        return false;
    }

    /** Notes that a value enters arithmetic, and returns it. */
    protected Node operand(Node node) {
        return node;
    }

    /** Returns what is left of a series once constants are folded, which may be one number. */
    protected Node folded(Node left, Position position) {
        return left;
    }

    /** Words a hint at the first name of an expression that nothing defines, which is often a slip. */
    protected String undefinedIn(Syntax expression, Typer typer) {
        return "";
    }

    /** Adds an equation. {@code advice} ends the refusal of a left side with other subscripts. */
    protected final void declare(Script.Equation equation, String advice) {
        Syntax.Reference target = equation.target();
        Shape shape = shapeOf(target);
        if (target.children().size() != (shape.overUnits() ? 1 : 0) + (shape.overTime() ? 1 : 0)) {
            throw target.position().error("the left side takes the subscripts [t], [i] or [i,t], or none" + advice);
        }
        if (Script.BUILT_IN.contains(target.name())) {
            throw target.position().error(Names.quote(target.name()) + " is built in and cannot be defined");
        }
        define(target.name(), equation);
    }

    /** Types the right side of a test's {@code ~}. Its stream is its place among the names that are drawn. */
    protected final Node drawn(Script.Equation equation, Typer typer) {
        Syntax written = equation.value().inlined();
        Distribution distribution = Distribution.of(written);
        Shape shape = shapeOf(equation.target());
        List<Node> arguments = written.children().stream()
                .map(each -> typer.require(each, shape.overTime() ? Type.NUMBER_OR_SERIES : Type.NUMBER, "this draw"))
                .toList();
        int stream = (int) script.equations().stream()
                .filter(other -> other.draw()
                        && other.target().name().compareTo(equation.target().name()) < 0)
                .count();
        Node draw = distribution.draw(arguments, shape, stream, written.position());
        return draw.type() == shape.type() ? draw : folded(draw, written.position());
    }

    protected final void define(String name, Script.Equation equation) {
        if (equations.putIfAbsent(name, equation) != null) {
            throw equation.target().position().error(Names.quote(name) + " is defined twice");
        }
    }

    protected final void requireNoParameterDefined() {
        for (Script.Equation equation : script.equations()) {
            if (script.declared().containsKey(equation.target().name())) {
                throw equation.target().position().error("this name is already declared as a parameter");
            }
        }
    }

    protected final Syntax.Reference target(String name) {
        return Objects.requireNonNull(equations.get(name)).target();
    }

    protected final boolean isOverUnits(String name) {
        return shapeOf(target(name)).overUnits();
    }

    protected static Shape shapeOf(Syntax.Reference target) {
        List<Syntax> subscripts = target.children();
        return subscripts.isEmpty()
                ? Shape.ONCE
                : Shape.of(
                        subscripts.get(0).is("i"),
                        subscripts.get(subscripts.size() - 1).is("t"));
    }

    /** Refuses a call of no known function. {@code more} are the names that could be called besides the operations. */
    protected static InvalidInputException unknown(Syntax.Application call, Stream<String> more) {
        if (Distribution.find(call.name()).isPresent()) {
            return call.position()
                    .error("a draw needs a line of its own in a process, such as e[t] ~ " + call.name() + "(...)");
        }
        String instead = OTHER_NAMES.get(Names.fold(call.name()));
        List<String> known = Stream.concat(Operation.functions().stream(), more).toList();
        return call.position()
                .error(
                        instead == null
                                ? Names.unknown("function", call.name(), known)
                                : "unknown function " + Names.quote(call.name()) + "; write " + instead);
    }
}
