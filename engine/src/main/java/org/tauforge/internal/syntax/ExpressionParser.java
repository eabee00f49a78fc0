package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.tauforge.internal.syntax.Tokens.Kind;
import org.tauforge.internal.syntax.Tokens.Token;

/** Parses expressions by precedence climbing. As in print, -x^2 is -(x^2) and a^b^c is a^(b^c). */
public final class ExpressionParser {
    static final int MAX_NESTING = 100;
    public static final int MAX_DEPTH = 500;

    private static final int COMPARISON = 3;
    private static final int POWER = 6;
    private static final List<Set<String>> BY_PRECEDENCE = List.of(
            Set.of(),
            Set.of("or"),
            Set.of("and"),
            Set.of("<", "<=", ">", ">=", "==", "!="),
            Set.of("+", "-"),
            Set.of("*", "/"),
            Set.of("^", "**"));

    private final Tokens tokens;
    private int nesting;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Parses a text that is one expression. */
    public static Syntax parse(String text) {
        return parse(SourceText.of(text));
    }

    public static Syntax parse(SourceText source) {
        Tokens tokens = new Tokens(source);
        Syntax expression = new ExpressionParser(tokens).expression();
        while (tokens.peek().text().equals("\n")) {
            tokens.next();
        }
        if (tokens.peek().kind() != Kind.END) {
            throw tokens.unexpected("an operator");
        }
        return expression;
    }

    Syntax expression() {
        return expression(1);
    }

    Syntax.Reference reference(Token name) {
        List<Syntax> subscripts = tokens.accept("[") ? list("]", this::expression) : List.of();
        return new Syntax.Reference(name.text(), subscripts, depthAbove(subscripts, name), name.position());
    }

    private Syntax expression(int lowest) {
        if (++nesting > MAX_NESTING) {
            throw tokens.peek().position().error("the expression nests past the limit of " + MAX_NESTING + " levels");
        }
        Syntax left = operand();
        for (int precedence = nextPrecedence(); precedence >= lowest; precedence = nextPrecedence()) {
            Token operator = tokens.next();
            Syntax right = expression(precedence == POWER ? POWER : precedence + 1);
            if (precedence == COMPARISON && nextPrecedence() == COMPARISON) {
                throw tokens.peek().position().error("comparisons do not chain; write a < b and b < c");
            }
            left = apply(precedence == POWER ? "^" : operator.text(), List.of(left, right), operator);
        }
        nesting--;
        return left;
    }

    private int nextPrecedence() {
        int precedence = POWER;
        while (precedence > 0
                && !BY_PRECEDENCE.get(precedence).contains(tokens.peek().text())) {
            precedence--;
        }
        return precedence;
    }

    private Syntax operand() {
        Token token = tokens.peek();
        if (tokens.accept("-")) {
            return apply("*", List.of(new Syntax.Literal(-1, token.position()), expression(POWER)), token);
        }
        if (tokens.accept("+")) {
            return expression(POWER);
        }
        if (tokens.accept("not")) {
            return apply("not", List.of(expression(COMPARISON)), token);
        }
        if (tokens.accept("(")) {
            List<Syntax> items = list(")", this::generator);
            return postfix(
                    items.size() == 1
                            ? items.get(0)
                            : new Syntax.Tuple(items, depthAbove(items, token), token.position()));
        }
        if (tokens.accept("[")) {
            return postfix(apply(Syntax.LIST, list("]", this::expression), token));
        }
        if (token.kind() == Kind.NUMBER) {
            double value = Double.parseDouble(tokens.next().text());
            if (Double.isInfinite(value)) {
                throw token.position().error("this number is too large");
            }
            return new Syntax.Literal(value, token.position());
        }
        if (token.kind() != Kind.NAME) {
            throw tokens.unexpected("a number, a name or '('");
        }
        tokens.next();
        return postfix(tokens.accept("(") ? apply(token.text(), arguments(), token) : reference(token));
    }

    /** Reads any subscripts and fields after an operand. */
    private Syntax postfix(Syntax operand) {
        Syntax whole = operand;
        while (true) {
            Token sign = tokens.peek();
            if (tokens.accept("[")) {
                List<Syntax> indices = list("]", this::expression);
                Syntax index = indices.size() == 1
                        ? indices.get(0)
                        : new Syntax.Tuple(indices, depthAbove(indices, sign), sign.position());
                whole = new Syntax.Subscript(whole, index, depthAbove(List.of(whole, index), sign), whole.position());
            } else if (tokens.accept(".")) {
                Token name = tokens.expectName();
                List<Syntax> arguments = tokens.accept("(") ? arguments() : List.of();
                int depth = Math.max(depthAbove(List.of(whole), name), depthAbove(arguments, name));
                whole = new Syntax.Field(whole, name.text(), arguments, depth, name.position());
            } else {
                return whole;
            }
        }
    }

    private List<Syntax> arguments() {
        return tokens.accept(")") ? List.of() : list(")", this::argument);
    }

    private Syntax argument() {
        Token name = tokens.peek();
        if (name.kind() == Kind.NAME
                && tokens.peek(1).text().equals("-")
                && tokens.peek(3).text().equals("=")) {
            throw name.position()
                    .error("a hyphen would be a minus here; write " + name.text() + "_"
                            + tokens.peek(2).text());
        }
        if (name.kind() != Kind.NAME || !tokens.peek(1).text().equals("=")) {
            return generator();
        }
        tokens.next();
        tokens.next();
        Syntax value = expression();
        return new Syntax.Keyword(name.text(), value, depthAbove(List.of(value), name), name.position());
    }

    /** Reads an expression, with any {@code for} clauses after it. */
    private Syntax generator() {
        Syntax body = expression();
        Token first = tokens.peek();
        List<Syntax.Loop> loops = new ArrayList<>();
        List<Syntax> parts = new ArrayList<>(List.of(body));
        Syntax condition = new Syntax.Literal(1, first.position());
        while (tokens.accept("for")) {
            Syntax.Loop loop = loop();
            loops.add(loop);
            parts.addAll(loop.values());
            for (Token word = tokens.peek(); tokens.accept("if"); word = tokens.peek()) {
                condition = inTurn(condition, expression(), word);
            }
        }
        parts.add(condition);
        return loops.isEmpty()
                ? body
                : new Syntax.Generator(body, condition, List.copyOf(loops), depthAbove(parts, first), first.position());
    }

    /** Joins conditions so that each is looked at only where those before it hold, as in {@code j > 0 and h[j] > 0}. */
    private static Syntax inTurn(Syntax earlier, Syntax next, Token word) {
        if (next instanceof Syntax.Application both
                && both.name().equals("and")
                && both.children().size() == 2) {
            return inTurn(
                    inTurn(earlier, both.children().get(0), word),
                    both.children().get(1),
                    word);
        }
        return earlier instanceof Syntax.Literal number && number.value() == 1
                ? next
                : apply("if", List.of(earlier, next, new Syntax.Literal(0, word.position())), word);
    }

    private Syntax.Loop loop() {
        Token variable = tokens.expectName();
        boolean within = tokens.accept("within");
        if (!within) {
            tokens.expect("in");
        }
        Syntax first = expression();
        if (!tokens.accept("..")) {
            if (within
                    || first instanceof Syntax.Literal
                    || tokens.peek().text().equals(":")) {
                throw tokens.unexpected("a range, such as 1..5 or 0.1..2:0.1,");
            }
            return new Syntax.Loop(variable.text(), Syntax.Loop.Kind.LIST, List.of(first), variable.position());
        }
        Syntax last = expression();
        if (within) {
            if (tokens.peek().text().equals(":")) {
                throw tokens.peek()
                        .position()
                        .error("'within' searches every number, and takes no step; for a grid, write 'in'");
            }
            return new Syntax.Loop(variable.text(), Syntax.Loop.Kind.WITHIN, List.of(first, last), variable.position());
        }
        Syntax step = tokens.accept(":") ? expression() : new Syntax.Literal(1, variable.position());
        return new Syntax.Loop(
                variable.text(), Syntax.Loop.Kind.STEPS, List.of(first, last, step), variable.position());
    }

    private List<Syntax> list(String closing, Supplier<Syntax> item) {
        List<Syntax> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (tokens.accept(","));
        tokens.expect(closing);
        return List.copyOf(items);
    }

    private static Syntax apply(String name, List<Syntax> arguments, Token token) {
        return new Syntax.Application(name, arguments, depthAbove(arguments, token), token.position());
    }

    private static int depthAbove(List<Syntax> children, Token token) {
        int depth = 1 + children.stream().mapToInt(Syntax::depth).max().orElse(0);
        if (depth > MAX_DEPTH) {
            throw token.position().error("the expression chains past the limit of " + MAX_DEPTH + " operations");
        }
        return depth;
    }
}
