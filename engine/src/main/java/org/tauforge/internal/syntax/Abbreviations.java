package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;

/** The functions that a script defines, as in {@code rss(k) = ols(...).rss}. A call stands for the text, with its arguments put in. */
final class Abbreviations {
    private static final int MAX_PARTS = 200_000;

    private record Abbreviation(List<String> parameters, Syntax body) {}

    private final Map<String, Abbreviation> defined = new HashMap<>();
    private final List<String> expanding = new ArrayList<>();
    private int parts;
    private int nesting;

    void define(Tokens.Token name, List<String> parameters, Syntax body) {
        if (defined.putIfAbsent(name.text(), new Abbreviation(parameters, body)) != null) {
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
        Abbreviation function = Objects.requireNonNull(defined.get(call.name()));
        if (expanding.contains(call.name())) {
            throw call.position().error("a function cannot call itself");
        }
        if (children.size() != function.parameters().size()
                || children.stream().anyMatch(Syntax.Keyword.class::isInstance)) {
            throw call.position()
                    .error("wrong arguments; write " + call.name() + "(" + String.join(", ", function.parameters())
                            + ")");
        }
        Map<String, Syntax> given = new HashMap<>();
        for (Syntax argument : children) {
            given.put(
                    function.parameters().get(given.size()),
                    argument.mentions("t")
                            ? new Syntax.Argument(List.of(argument), argument.depth(), argument.position())
                            : argument);
        }
        expanding.add(call.name());
        Syntax body = expand(function.body(), given);
        expanding.remove(expanding.size() - 1);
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
            loops.add(new Syntax.Loop(name, loop.isList(), values, loop.position()));
        }
        Syntax expanded = new Syntax.Generator(expand(generator.body(), inner), loops, 1, generator.position());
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
