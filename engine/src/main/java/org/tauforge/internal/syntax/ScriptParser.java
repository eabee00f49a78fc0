package org.tauforge.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.syntax.Script.Declaration;
import org.tauforge.internal.syntax.Script.Equation;
import org.tauforge.internal.syntax.Script.Line;
import org.tauforge.internal.syntax.Tokens.Kind;
import org.tauforge.internal.syntax.Tokens.Token;

/** Parses the statements of a process or a test. */
final class ScriptParser {
    private static final int MAX_STATEMENTS = 500;

    private final SourceText source;
    private final Tokens tokens;
    private final ExpressionParser parser;
    private final List<Equation> equations = new ArrayList<>();
    private final Map<String, Line> declared = new LinkedHashMap<>();
    private final Map<String, List<String>> choices = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Token> choiceWords = new ArrayList<>();
    private final Abbreviations functions = new Abbreviations();

    ScriptParser(SourceText source) {
        this.source = source;
        tokens = new Tokens(source);
        parser = new ExpressionParser(tokens);
    }

    Script script() {
        while (tokens.peek().kind() != Kind.END) {
            if (tokens.peek().kind() != Kind.SEPARATOR) {
                statement();
            }
            Token end = tokens.next();
            if (end.kind() != Kind.SEPARATOR && end.kind() != Kind.END) {
                throw end.position().error("expected an operator but found " + end.describe() + hint(end));
            }
        }
        requireWordsUnused();
        equations.replaceAll(each -> new Equation(each.target(), each.draw(), functions.expand(each.value())));
        lines.replaceAll(this::expanded);
        declared.replaceAll((name, line) -> expanded(line));
        return new Script(
                source.text(),
                List.copyOf(equations),
                functions.kept(),
                Collections.unmodifiableMap(declared),
                Collections.unmodifiableMap(choices),
                List.copyOf(lines));
    }

    private Line expanded(Line line) {
        return new Line(line.kind(), line.name(), functions.expand(line.value()), line.text(), line.position());
    }

    private static String hint(Token found) {
        if (found.text().equals("for")) {
            return "; 'for' goes inside round brackets, as in sum(x for j in 1..5)";
        }
        return found.kind() != Kind.SYMBOL || found.text().equals("(") ? "; a product needs its *" : "";
    }

    private void statement() {
        Token first = tokens.expectName();
        Declaration kind = Stream.of(Declaration.values())
                .filter(each -> Names.of(each).equals(first.text()))
                .findFirst()
                .orElse(null);
        if (kind == Declaration.BURN_IN) {
            tokens.expect("=");
            lines.add(valued(kind, first));
        } else if (kind == Declaration.NULL_PROCESS) {
            nullProcess(first);
        } else if (kind != Declaration.REQUIRE && tokens.accept("(")) {
            function(first);
        } else if (kind == null
                || Set.of("=", "~", "[", ",").contains(tokens.peek().text())) {
            equation(first);
        } else if (kind == Declaration.REQUIRE) {
            lines.add(valued(kind, first));
        } else {
            do {
                item(kind);
            } while (tokens.accept(","));
        }
        if (Math.max(equations.size(), lines.size()) > MAX_STATEMENTS) {
            throw first.position().error("this is past the limit of " + MAX_STATEMENTS + " equations");
        }
    }

    private void function(Token name) {
        List<String> parameters = new ArrayList<>();
        do {
            parameters.add(tokens.expectName().text());
        } while (tokens.accept(","));
        if (parameters.equals(List.of("t"))) {
            throw name.position().error("a series takes square brackets: " + name.text() + "[t]");
        }
        tokens.expect(")");
        boolean isSeries = tokens.accept("[");
        if (isSeries && !(tokens.accept("t") && tokens.accept("]"))) {
            throw name.position()
                    .error("a series with arguments takes the subscript [t] alone, as in h(a, b)[t] = ...");
        }
        tokens.expect("=");
        functions.define(name, new Script.Function(parameters, isSeries, parser.expression(), name.position()));
    }

    private void equation(Token first) {
        List<Syntax.Reference> targets = new ArrayList<>(List.of(parser.reference(first)));
        while (tokens.accept(",")) {
            targets.add(parser.reference(tokens.expectName()));
        }
        boolean draw = tokens.accept("~");
        if (!draw && !tokens.accept("=")) {
            List<String> keywords =
                    Stream.of(Declaration.values()).map(Names::of).toList();
            Optional<String> meant =
                    tokens.peek().kind() == Kind.NAME ? Names.nearest(first.text(), keywords) : Optional.empty();
            throw meant.isPresent()
                    ? first.position().error(Names.unknown("declaration", first.text(), keywords))
                    : tokens.unexpected("'=' or '~'");
        }
        Syntax value = parser.expression();
        for (int j = 0; j < targets.size(); j++) {
            Syntax part = new Syntax.Part(value, j, targets.size(), value.depth() + 1, value.position());
            equations.add(new Equation(targets.get(j), draw, targets.size() == 1 ? value : part));
        }
    }

    private void nullProcess(Token keyword) {
        tokens.expect("=");
        if (tokens.peek().kind() != Kind.TEXT) {
            throw tokens.unexpected("a named process, or equations in double quotes,");
        }
        Token process = tokens.next();
        lines.add(
                new Line(Declaration.NULL_PROCESS, keyword.text(), word(process), process.text(), process.position()));
    }

    /** Reads {@code y = ...}, {@code y2 = ...} or {@code y[i] = ...} after {@code bootstrap}. */
    private void resample(Token name) {
        Syntax.Reference series = parser.reference(name);
        boolean overUnits = name.text().equals("y")
                && series.children().size() == 1
                && series.children().get(0).is("i");
        if (!name.text().matches("y([1-9]\\d{0,3})?")
                || !(overUnits || series.children().isEmpty())) {
            throw name.position()
                    .error("write 'bootstrap y = ...', with y1, y2, ... or y[i] for several series. On the right, y is"
                            + " the data: give a resample that reads its own past another name");
        }
        tokens.expect("=");
        String written = Script.RESAMPLE_OF + name.text() + (overUnits ? "[i]" : "");
        List<Syntax> subscripts = new ArrayList<>(series.children());
        subscripts.add(new Syntax.Reference("t", List.of(), 1, name.position()));
        equations.add(new Equation(
                new Syntax.Reference(written, subscripts, 2, name.position()), false, parser.expression()));
        lines.add(new Line(
                Declaration.BOOTSTRAP, written, new Syntax.Literal(0, name.position()), written, name.position()));
    }

    private void item(Declaration kind) {
        Token name = tokens.expectName();
        if (kind == Declaration.BOOTSTRAP) {
            resample(name);
            return;
        }
        if (kind == Declaration.OPTIONS || kind == Declaration.FOLLOW_UP || kind == Declaration.BOOTSTRAPS) {
            lines.add(naming(kind, name, name));
            return;
        }
        if (kind == Declaration.P_VALUE) {
            tokens.expect("=");
            lines.add(valued(kind, new Token(Kind.NAME, Script.P_VALUE_OF + name.text(), name.position())));
            return;
        }
        if (kind.namesOutputs()) {
            if (tokens.peek().kind() == Kind.SYMBOL
                    && !Set.of("=", ",").contains(tokens.peek().text())) {
                throw name.position().error("give this a name, as in " + Names.of(kind) + " tau = r.t(1)");
            }
            lines.add(tokens.accept("=") ? valued(kind, name) : naming(kind, name, name));
            return;
        }
        tokens.expect("=");
        boolean declares = kind == Declaration.DEFAULT || kind == Declaration.CHOICE;
        boolean repeated = declares
                ? declared.containsKey(name.text())
                : lines.stream()
                        .anyMatch(line -> line.kind() == kind && line.name().equals(name.text()));
        if (repeated || Script.BUILT_IN.contains(name.text())) {
            throw name.position().error(name.describe() + " already has a value");
        }
        Line line = kind == Declaration.CHOICE ? choice(name) : valued(kind, name);
        if (declares) {
            declared.put(name.text(), line);
        } else {
            lines.add(line);
        }
    }

    private Line choice(Token name) {
        Token first = tokens.peek();
        Set<String> values = new LinkedHashSet<>();
        do {
            if (tokens.peek().kind() == Kind.NUMBER) {
                int least = chosenNumber(0);
                int most = tokens.accept("..") ? chosenNumber(least) : least;
                IntStream.rangeClosed(least, most).forEach(number -> values.add(Integer.toString(number)));
            } else {
                choiceWords.add(tokens.peek());
                values.add(hyphenatedWord());
            }
        } while (tokens.accept(","));
        choices.put(name.text(), List.copyOf(values));
        return new Line(
                Declaration.CHOICE, name.text(), word(first), values.iterator().next(), name.position());
    }

    private String hyphenatedWord() {
        StringBuilder word = new StringBuilder(tokens.expectName().text());
        while (tokens.accept("-")) {
            word.append('-').append(tokens.expectName().text());
        }
        return word.toString();
    }

    private int chosenNumber(int least) {
        Token token = tokens.next();
        int number = token.text().matches("0|[1-9][0-9]?") ? Integer.parseInt(token.text()) : -1;
        if (number < least) {
            throw token.position().error("a choice takes words, and whole numbers up to 99, as in 1..5, auto");
        }
        return number;
    }

    private Line valued(Declaration kind, Token name) {
        int from = tokens.cursor();
        Syntax value = parser.expression();
        return new Line(kind, name.text(), value, tokens.textSince(from), name.position());
    }

    private static Line naming(Declaration kind, Token name, Token value) {
        return new Line(kind, name.text(), word(value), value.text(), name.position());
    }

    private static Syntax word(Token token) {
        return new Syntax.Reference(token.text(), List.of(), 1, token.position());
    }

    private void requireWordsUnused() {
        for (Token word : choiceWords) {
            if (declared.containsKey(word.text())
                    || Script.BUILT_IN.contains(word.text())
                    || equations.stream().anyMatch(each -> each.target().name().equals(word.text()))) {
                throw word.position()
                        .error(word.describe() + " names a parameter or a variable, and cannot also be a choice");
            }
        }
    }
}
