package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.check.Typer;
import org.tauforge.internal.functions.Functions;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.Syntax;

/**
 * Types the functions that call themselves, and the series with arguments, once for each mix of numbers and series that
 * they are passed. A function's own calls need its type before its body has one, so each type is tried until one fits.
 */
final class OwnFunctionChecker {
    private static final int MAX_TRIES = 2000;

    private static final List<Type> RESULTS = Stream.concat(
                    Stream.of(Type.NUMBER, Type.SERIES, Type.TERMS, Type.MATRIX, Type.TEST),
                    Functions.ALL.stream()
                            .map(function -> function.signature().result())
                            .filter(Type::isRecord))
            .distinct()
            .toList();

    private final TestChecker checker;
    private final Map<String, Script.Function> functions;

    /** The checker's equations so far, of which those that were checked on a wrong guess are removed. */
    private final Map<String, Definition.Variable> equations;

    /** The type of each version so far, in the order met, and the bodies of those that are done. */
    private final Map<String, Type> results = new LinkedHashMap<>();

    private final Map<String, Definition.Variable> versions = new LinkedHashMap<>();
    private Set<String> seriesParameters = Set.of();
    private Script.@Nullable Function current;
    private int tries;

    OwnFunctionChecker(
            TestChecker checker, Map<String, Script.Function> functions, Map<String, Definition.Variable> equations) {
        this.equations = equations;
        this.checker = checker;
        this.functions = functions;
    }

    /** Types the variable of a {@code for}, or a parameter, which may have been passed a series. */
    Node variable(String name, Typer typer, Position position) {
        return seriesParameters.contains(name) ? checker.folded(typer.variable(name), position) : typer.variable(name);
    }

    /** Says whether a call has just the parameters of the function that it is in, as a recursion's own past has. */
    static boolean passesOn(Node.Call call, List<String> parameters) {
        return call.arguments().stream()
                .map(argument ->
                        argument instanceof Node.Row row && row.index() == Node.Index.TIME ? row.series() : argument)
                .toList()
                .equals(parameters.stream().map(Node.Bound::new).toList());
    }

    /** Says whether a node is a call from within a kept function that could go on for ever, unless an {@code if} stops it. */
    boolean mayNotEnd(Node node) {
        return current != null
                && node instanceof Node.Call call
                && results.containsKey(call.function())
                && !(current.isSeries() && passesOn(call, current.parameters()));
    }

    Node call(Syntax.Application call, Typer typer) {
        Script.Function function = Objects.requireNonNull(functions.get(call.name()));
        List<Node> arguments = new ArrayList<>();
        for (Syntax argument : call.children()) {
            Typer place = argument.mentions("t") ? typer : typer.wanting(Type.SERIES);
            arguments.add(place.require(argument, Type.NUMBER_OR_SERIES, call.name()));
        }
        String name = call.name()
                + arguments.stream()
                        .map(argument -> argument.type() == Type.SERIES ? "s" : "n")
                        .collect(Collectors.joining());
        if (!results.containsKey(name)) {
            Set<String> outer = seriesParameters;
            Script.Function caller = current;
            current = function;
            seriesParameters = IntStream.range(0, arguments.size())
                    .filter(j -> arguments.get(j).type() == Type.SERIES)
                    .mapToObj(function.parameters()::get)
                    .collect(Collectors.toSet());
            try {
                settle(name, function);
            } finally {
                seriesParameters = outer;
                current = caller;
            }
        }
        return Node.Call.of(name, Objects.requireNonNull(results.get(name)), call.position(), arguments);
    }

    /** Returns every version, with the series among them that read each other's past. */
    List<Definition.Variable> all() {
        Map<String, Set<String>> reads = new LinkedHashMap<>();
        versions.forEach((name, version) -> reads.put(
                name,
                versions.keySet().stream()
                        .filter(other -> isWrittenAsSeries(other)
                                && version.value()
                                        .contains(part -> part instanceof Node.Call call
                                                && call.function().equals(other)
                                                && passesOn(call, version.parameters())))
                        .collect(Collectors.toSet())));
        Dependencies dependencies = Dependencies.among(reads);
        return versions.values().stream()
                .map(each -> new Definition.Variable(
                        each.name(),
                        each.value(),
                        dependencies.recursionOf(each.name()),
                        each.position(),
                        each.parameters(),
                        each.depth()))
                .toList();
    }

    private boolean isWrittenAsSeries(String version) {
        return Objects.requireNonNull(functions.get(
                        Objects.requireNonNull(versions.get(version)).shown()))
                .isSeries();
    }

    private void settle(String name, Script.Function function) {
        Set<String> before = Set.copyOf(results.keySet());
        Set<String> checked = Set.copyOf(equations.keySet());
        List<InvalidInputException> refusals = new ArrayList<>();
        List<InvalidInputException> doubtful = new ArrayList<>();
        for (Type guess : function.isSeries() ? List.of(Type.SERIES) : RESULTS) {
            if (++tries > MAX_TRIES) {
                break;
            }
            results.put(name, guess);
            try {
                Node body = checker.body(function);
                if (body.type() == guess) {
                    versions.put(
                            name,
                            new Definition.Variable(
                                    name,
                                    body,
                                    List.of(),
                                    function.position(),
                                    function.parameters(),
                                    function.body().depth()));
                    return;
                }
            } catch (InvalidInputException e) {
                // A refusal that names the guess is likely to be the guess's fault.
                String message = String.valueOf(e.getMessage());
                boolean blamesGuess =
                        message.contains(" is " + guess.description()) || message.contains("cannot choose");
                (blamesGuess ? doubtful : refusals).add(e);
            }
            results.keySet().retainAll(before);
            versions.keySet().retainAll(before);
            equations.keySet().retainAll(checked);
        }
        refusals.addAll(doubtful);
        throw refusals.isEmpty()
                ? function.position().error("this function must give one kind of value, whether or not it calls itself")
                : refusals.get(0);
    }
}
