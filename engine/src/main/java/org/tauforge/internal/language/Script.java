package org.tauforge.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.language.Tokens.Kind;
import org.tauforge.internal.language.Tokens.Token;

/** A parsed process: its equations and its declarations, with the parameters still free. */
public final class Script {
    static final int MAX_EQUATIONS = 500;

    /** A line {@code target = value}, or {@code target ~ value} if it is a draw. */
    record Equation(Syntax.Reference target, boolean draw, Syntax value) {}

    private final List<Equation> equations = new ArrayList<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final Map<String, List<String>> choices = new LinkedHashMap<>();
    private final Map<String, String> underNull = new LinkedHashMap<>();
    private final List<Token> choiceWords = new ArrayList<>();
    private final String source;
    private @Nullable Syntax burnIn;

    private Script(String source) {
        this.source = source;
    }

    public static Script parse(String source) {
        Script script = new Script(source);
        Tokens tokens = new Tokens(source);
        while (tokens.peek().kind() != Kind.END) {
            if (tokens.peek().kind() != Kind.SEPARATOR) {
                script.statement(tokens);
            }
            Token end = tokens.next();
            if (end.kind() != Kind.SEPARATOR && end.kind() != Kind.END) {
                String hint = end.kind() != Kind.SYMBOL || end.text().equals("(") ? "; a product needs its *" : "";
                throw end.position().error("expected an operator but found " + end.describe() + hint);
            }
        }
        script.requireWordsUnused();
        return script;
    }

    public String source() {
        return source;
    }

    /** Returns the value of each parameter that has a {@code default} or {@code choice} line. */
    public Map<String, String> defaults() {
        return Collections.unmodifiableMap(defaults);
    }

    /** Returns the words that each {@code choice} parameter may take. */
    public Map<String, List<String>> choices() {
        return Collections.unmodifiableMap(choices);
    }

    /** Returns the settings, from {@code null} lines, that turn this process into its own null. */
    public Map<String, String> underNull() {
        return Collections.unmodifiableMap(underNull);
    }

    /** Returns the names that a user can set: those declared, and any other that no equation defines. */
    public Set<String> parameters() {
        Set<String> names = new LinkedHashSet<>(defaults.keySet());
        Consumer<Syntax> collect = syntax -> {
            if (syntax instanceof Syntax.Reference reference
                    && reference.children().isEmpty()) {
                names.add(reference.name());
            }
        };
        equations.forEach(equation -> equation.value().visit(collect));
        burnIn().ifPresent(length -> length.visit(collect));
        equations.forEach(equation -> names.remove(equation.target().name()));
        choices.values().forEach(words -> words.forEach(names::remove));
        names.removeAll(Resolver.BUILT_IN);
        return names;
    }

    List<Equation> equations() {
        return Collections.unmodifiableList(equations);
    }

    Optional<Syntax> burnIn() {
        return Optional.ofNullable(burnIn);
    }

    private void statement(Tokens tokens) {
        ExpressionParser parser = new ExpressionParser(tokens);
        Token first = tokens.expectName();
        if (first.text().equals("burn-in")) {
            tokens.expect("=");
            burnIn = parser.expression();
        } else if (Set.of("default", "choice", "null").contains(first.text())
                && tokens.peek().kind() == Kind.NAME) {
            declaration(first.text(), tokens);
        } else {
            Syntax.Reference target = parser.reference(first);
            boolean draw = tokens.accept("~");
            if (!draw && !tokens.accept("=")) {
                throw tokens.unexpected("'=' or '~'");
            }
            if (equations.size() == MAX_EQUATIONS) {
                throw first.position().error("the process is past the limit of " + MAX_EQUATIONS + " equations");
            }
            equations.add(new Equation(target, draw, parser.expression()));
        }
    }

    private void declaration(String keyword, Tokens tokens) {
        do {
            Token name = tokens.expectName();
            tokens.expect("=");
            Map<String, String> settings = keyword.equals("null") ? underNull : defaults;
            if (settings.containsKey(name.text()) || Resolver.BUILT_IN.contains(name.text())) {
                throw name.position().error(name.describe() + " already has a value");
            }
            if (keyword.equals("choice")) {
                List<String> words = new ArrayList<>();
                do {
                    Token word = tokens.expectName();
                    choiceWords.add(word);
                    words.add(word.text());
                } while (tokens.accept(","));
                choices.put(name.text(), List.copyOf(words));
                settings.put(name.text(), words.get(0));
            } else {
                boolean word = choices.containsKey(name.text());
                settings.put(name.text(), word ? tokens.expectName().text() : signedNumber(tokens));
            }
        } while (tokens.accept(","));
    }

    private void requireWordsUnused() {
        for (Token word : choiceWords) {
            if (defaults.containsKey(word.text())
                    || Resolver.BUILT_IN.contains(word.text())
                    || equations.stream().anyMatch(each -> each.target().name().equals(word.text()))) {
                throw word.position()
                        .error(word.describe() + " names a parameter or a variable, and cannot also be a choice");
            }
        }
    }

    private static String signedNumber(Tokens tokens) {
        String sign = tokens.accept("-") ? "-" : "";
        if (tokens.peek().kind() != Kind.NUMBER) {
            throw tokens.unexpected("a number");
        }
        return sign + tokens.next().text();
    }
}
