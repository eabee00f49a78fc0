package org.tauforge.internal.syntax;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A parsed process or test: its equations and its declarations, with the parameters still free.
 *
 * @param functions those of its own functions whose calls are not spelt out, by the name that the calls have
 * @param declared the parameters that a line gives a default or some words
 * @param choices the words that each parameter of the latter kind may take
 * @param lines the other declarations, in the order written
 */
public record Script(
        String source,
        List<Equation> equations,
        Map<String, Function> functions,
        Map<String, Line> declared,
        Map<String, List<String>> choices,
        List<Line> lines) {
    /** The names that have a value in every script. */
    public static final Set<String> BUILT_IN = Set.of("t", "T", "i", "N", "pi");

    /** A line {@code target = value}, or {@code target ~ value} if it is a draw. */
    public record Equation(Syntax.Reference target, boolean draw, Syntax value) {}

    /**
     * A function that calls itself, or a series with arguments.
     *
     * @param isSeries whether it was written {@code h(a)[t] = ...}, and so may read its own past
     */
    public record Function(List<String> parameters, boolean isSeries, Syntax body, Position position) {
        /** Ends the name in its calls, which so differs from that of anything built in. */
        public static final String MARK = "(...)";
    }

    /**
     * One item of a declaration, such as {@code gamma = -1} after {@code default}. A name alone is its own value.
     *
     * @param text the value as written
     */
    public record Line(Declaration kind, String name, Syntax value, String text, Position position) {}

    /** The words that start a declaration. */
    public enum Declaration {
        DEFAULT,
        CHOICE,
        NULL,
        BURN_IN,
        LEFT,
        RIGHT,
        BOTH,
        REPORT,
        DATE,
        PLOT,
        ON_DATA,
        REQUIRE,
        NULL_PROCESS,
        OPTIONS,
        P_VALUE,
        FOLLOW_UP,
        BOOTSTRAPS,
        BOOTSTRAP;

        public boolean isForProcesses() {
            return this == NULL || this == BURN_IN;
        }

        public boolean namesStatistics() {
            return this == LEFT || this == RIGHT || this == BOTH;
        }

        public boolean namesOutputs() {
            return namesStatistics() || this == REPORT || this == DATE || this == PLOT || this == P_VALUE;
        }
    }

    /** Starts the name under which a statistic's p-value is given out, which no user can type. */
    public static final String P_VALUE_OF = "the p-value of ";

    /** Starts the name of the equation that a line {@code bootstrap y = ...} gives. */
    public static final String RESAMPLE_OF = "bootstrap ";

    public static Script parse(String text) {
        return parse(SourceText.of(text));
    }

    public static Script parse(SourceText source) {
        return new ScriptParser(source).script();
    }

    public List<Line> lines(Declaration kind) {
        return lines.stream().filter(line -> line.kind() == kind).toList();
    }

    /** Returns the value of each parameter that has a {@code default} or {@code choice} line. */
    public Assignments defaults() {
        return texts(declared.values());
    }

    /** Returns the settings, from {@code null} lines, that turn this process into its own null. */
    public Assignments underNull() {
        return texts(lines(Declaration.NULL));
    }

    /** Returns the names that a user of a process can set: those declared, and any other that no equation defines. */
    public Set<String> parameters() {
        Set<String> names = new LinkedHashSet<>(declared.keySet());
        Stream<Syntax> formulas = declared.values().stream()
                .map(Line::value)
                .filter(value -> value.bareName().isEmpty());
        Stream.of(equations.stream().map(Equation::value), burnIn().stream(), formulas)
                .flatMap(values -> values)
                .forEach(value ->
                        value.visitNames(reference -> reference.bareName().ifPresent(names::add)));
        equations.forEach(equation -> names.remove(equation.target().name()));
        choices.values().forEach(words -> words.forEach(names::remove));
        names.removeAll(BUILT_IN);
        return names;
    }

    public Optional<Syntax> burnIn() {
        return lines(Declaration.BURN_IN).stream().map(Line::value).reduce((earlier, later) -> later);
    }

    private static Assignments texts(Collection<Line> settings) {
        Map<String, String> texts = new LinkedHashMap<>();
        settings.forEach(line -> texts.put(line.name(), line.text()));
        return Assignments.of(texts);
    }
}
