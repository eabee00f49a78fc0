package org.tauforge.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/**
 * The functions that a script defines, as in {@code rss(k) = ols(...).rss}. A call stands for the text, with its arguments
 * put in. That would never end for a function that calls itself or reads its own past, whose calls are kept.
 */
final class Abbreviations {
    private static final int MAX_PARTS = 200_000;

    private final Map<String, Script.Function> defined = new HashMap<>();
    private final Map<String, Boolean> isKept = new HashMap<>();
    /** The kept functions that have been called, in the order of their first calls. */
    private final List<String> called = new ArrayList<>();

    private int parts;
    private int nesting;

    void define(Tokens.Token name, Script.Function function) {
        List<String> parameters = function.parameters();
        if (defined.putIfAbsent(name.text(), function) != null) {
            throw name.position().error("there is already a function named " + name.describe());
        }
        if (Set.copyOf(parameters).size() < parameters.size()
                || parameters.stream().anyMatch(Set.of("t", "T", "N")::contains)) {
            throw name.position().error("each argument needs a name of its own, other than t, T and N");
        }
    }

    /** Returns an expression with every such call spelt out. */
    Syntax expand(Syntax syntax) {
        return defined.isEmpty() ? syntax : expand(syntax, Map.of());
    }

    /** Returns the kept functions that the expanded expressions need. A prime keeps each argument apart from other names. */
    Map<String, Script.Function> kept() {
        Map<String, Script.Function> kept = new LinkedHashMap<>();
        for (int j = 0; j < called.size(); j++) {
            Script.Function function = Objects.requireNonNull(defined.get(called.get(j)));
            Map<String, Syntax> primed = new LinkedHashMap<>();
            function.parameters()
                    .forEach(name -> primed.put(
                            name,
                            new Syntax.Reference(
                                    name.equals("i") ? name : name + "'", List.of(), 1, function.position())));
            List<String> names = primed.values().stream()
                    .map(name -> name.bareName().orElseThrow())
                    .toList();
            kept.put(
                    called.get(j) + Script.Function.MARK,
                    new Script.Function(
                            names, function.isSeries(), expand(function.body(), primed), function.position()));
        }
        return kept;
    }

    /** Says whether spelling out a function leads to a call of it. */
    private boolean callsItself(String name) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(name));
        while (!waiting.isEmpty()) {
            Objects.requireNonNull(defined.get(waiting.pop())).body().visit(part -> {
                if (part instanceof Syntax.Application call
                        && defined.containsKey(call.name())
                        && !defined.get(call.name()).isSeries()
                        && reached.add(call.name())) {
                    waiting.add(call.name());
                }
            });
        }
        return reached.contains(name);
    }

    private Syntax expand(Syntax syntax, Map<String, Syntax> arguments) {
        if (++parts > MAX_PARTS || ++nesting > ExpressionParser.MAX_DEPTH) {
            throw tooLarge(syntax);
        }
        Syntax expanded = spellOut(syntax, arguments);
        nesting--;
        if (expanded.depth() > ExpressionParser.MAX_DEPTH) {
            throw tooLarge(syntax);
        }
        return expanded;
    }

    private Syntax spellOut(Syntax syntax, Map<String, Syntax> arguments) {
        if (syntax instanceof Syntax.Generator generator) {
            return generator(generator, arguments);
        }
        List<Syntax> children = new ArrayList<>();
        for (Syntax child : syntax.children()) {
            children.add(expand(child, arguments));
        }
        if (syntax instanceof Syntax.Reference reference && arguments.containsKey(reference.name())) {
            Syntax argument = Objects.requireNonNull(arguments.get(reference.name()));
            argument.visit(part -> parts++);
            return subscripted(argument, children);
        }
        if (!(syntax instanceof Syntax.Application call) || !defined.containsKey(call.name())) {
            return syntax.with(children);
        }
        Script.Function function = Objects.requireNonNull(defined.get(call.name()));
        if (children.size() != function.parameters().size()
                || children.stream().anyMatch(Syntax.Keyword.class::isInstance)) {
            throw call.position()
                    .error("wrong arguments; write " + call.name() + "(" + String.join(", ", function.parameters())
                            + ")");
        }
        if (isKept.computeIfAbsent(call.name(), name -> function.isSeries() || callsItself(name))) {
            if (!called.contains(call.name())) {
                called.add(call.name());
            }
            return new Syntax.Application(call.name() + Script.Function.MARK, children, 1, call.position())
                    .with(children);
        }
        Map<String, Syntax> given = new HashMap<>();
        for (Syntax argument : children) {
            given.put(
                    function.parameters().get(given.size()),
                    argument.mentions("t")
                            ? new Syntax.Argument(List.of(argument), argument.depth(), argument.position())
                            : argument);
        }

        Syntax body = expand(function.body(), given);

        return given.values().stream().anyMatch(Syntax.Argument.class::isInstance)
                ? new Syntax.Expansion(body, children, body.depth(), call.position())
                : body;
    }

    /** A {@code for} of a function takes another name for its variable where an argument uses the same one. */
    private Syntax generator(Syntax.Generator generator, Map<String, Syntax> arguments) {
        Map<String, Syntax> inner = new HashMap<>(arguments);
        List<Syntax.Loop> loops = new ArrayList<>();
        for (Syntax.Loop loop : generator.loops()) {
            List<Syntax> values =
                    loop.values().stream().map(value -> expand(value, inner)).toList();
            String name = loop.variable();
            inner.remove(name);
            while (!name.equals("t") && isMentioned(name, inner)) {
                name += "'";
            }
            if (!name.equals(loop.variable())) {
                inner.put(loop.variable(), new Syntax.Reference(name, List.of(), 1, loop.position()));
            }
            loops.add(new Syntax.Loop(name, loop.kind(), values, loop.position()));
        }
        Syntax expanded = new Syntax.Generator(
                expand(generator.body(), inner), expand(generator.condition(), inner), loops, 1, generator.position());
        return expanded.with(expanded.children());
    }

    private static boolean isMentioned(String name, Map<String, Syntax> arguments) {
        return arguments.values().stream().anyMatch(argument -> argument.mentions(name));
    }

    private static Syntax subscripted(Syntax argument, List<Syntax> subscripts) {
        if (argument.bareName().isPresent()) {
            return argument.with(subscripts);
        }
        Syntax index = subscripts.size() == 1
                ? subscripts.get(0)
                : new Syntax.Tuple(List.of(), 1, argument.position()).with(subscripts);
        return subscripts.isEmpty()
                ? argument
                : new Syntax.Subscript(
                        argument, index, 1 + Math.max(argument.depth(), index.depth()), argument.position());
    }

    private static InvalidInputException tooLarge(Syntax syntax) {
        return syntax.position()
                .error("with its functions spelt out, this is past the limit of " + Numbers.grouped(MAX_PARTS)
                        + " parts, or of " + ExpressionParser.MAX_DEPTH + " in a chain");
    }
}
