package org.tauforge.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tauforge.internal.language.Tokens.Kind;
import org.tauforge.internal.language.Tokens.Token;

/** Parses expressions by precedence climbing. As in print, -x^2 is -(x^2) and a^b^c is a^(b^c). */
public final class ExpressionParser {
    static final int MAX_NESTING = 100;
    static final int MAX_DEPTH = 500;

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
        Tokens tokens = new Tokens(text.stripTrailing());
        Syntax expression = new ExpressionParser(tokens).expression();
        if (tokens.peek().kind() != Kind.END) {
            throw tokens.unexpected("an operator");
        }
        return expression;
    }

    Syntax expression() {
        return expression(1);
    }

    Syntax.Reference reference(Token name) {
        List<Syntax> subscripts = tokens.accept("[") ? list("]") : List.of();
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
            Syntax inner = expression();
            tokens.expect(")");
            return inner;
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
        if (tokens.accept("(")) {
            return apply(token.text(), tokens.accept(")") ? List.of() : list(")"), token);
        }
        return reference(token);
    }

    private List<Syntax> list(String closing) {
        List<Syntax> items = new ArrayList<>();
        do {
            items.add(expression());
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
