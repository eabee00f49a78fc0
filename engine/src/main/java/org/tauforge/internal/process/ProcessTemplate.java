package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.ProcessChecker;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.ExpressionParser;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.syntax.Script;
import org.tauforge.internal.syntax.SourceText;
import org.tauforge.internal.syntax.Syntax;

/**
 * Equations whose parameters are still to be set.
 *
 * @param name that of a named process, or {@link #EQUATIONS}
 */
public record ProcessTemplate(String name, Script script) {
    public static final String EQUATIONS = "process";
    public static final String BURN_IN = "burn-in";
    public static final String ERRORS = "errors";

    private static final Pattern CALL =
            Pattern.compile("\\s*[\\p{L}_][\\p{L}\\d_-]*\\s*(\\((?![^()]*\\)\\s*=)[^~;]*|)", Pattern.DOTALL);

    /** Tells a call of a named process from equations. */
    public static boolean isCall(String text) {
        return CALL.matcher(text).matches();
    }

    public static ProcessTemplate ofEquations(String text) {
        return new ProcessTemplate(EQUATIONS, Refusals.within(EQUATIONS, () -> Script.parse(text)));
    }

    /** Returns the process that a call names, without the call's settings, or that of some equations. */
    public static ProcessTemplate of(String text) {
        return isCall(text) ? NamedProcesses.get(Call.parse(text).name()) : ofEquations(text);
    }

    /** Builds a process from equations, or from a call whose options have one value each. */
    public static EquationProcess process(String text) {
        return process(text, Map.of());
    }

    /** Builds a process as {@link #process(String)} does, with further settings. */
    public static EquationProcess process(String text, Map<String, String> more) {
        if (!isCall(text)) {
            return ofEquations(text).bind(more);
        }
        Call call = Call.parse(text);
        return NamedProcesses.get(call.name()).bind(call.settings().with(more));
    }

    /** Warns of each word of a choice that equations use other than by comparing it with another, and so as a number. */
    public static List<String> cautions(String text) {
        if (isCall(text)) {
            return List.of();
        }
        Script script = ofEquations(text).script();
        Set<String> words = new HashSet<>(script.choices().keySet());
        script.choices().values().forEach(words::addAll);
        Set<Syntax> compared = new HashSet<>();
        List<Syntax.Reference> used = new ArrayList<>();
        for (Script.Equation equation : script.equations()) {
            equation.value().visitNames(used::add);
            equation.value().visit(part -> {
                if (part instanceof Syntax.Application call
                        && Set.of("==", "!=").contains(call.name())
                        && call.children().stream()
                                .allMatch(side -> words.stream().anyMatch(side::is))) {
                    compared.addAll(call.children());
                }
            });
        }
        return used.stream()
                .filter(name -> words.contains(name.name()) && !compared.contains(name))
                .map(
                        name -> "the process uses " + Names.quote(name.name())
                                + " as a number, but it belongs to a choice, whose"
                                + " words count as 0, 1, 2, ... in the order written. Compare it, as in if(kind == first, a, b)")
                .distinct()
                .toList();
    }

    /** Returns the comment on the first line. */
    public String title() {
        return script.source().lines().findFirst().orElse("").replaceFirst("^#\\s*", "");
    }

    /** Returns the parameters, and the two options that every process takes. */
    public Set<String> settable() {
        Set<String> names = script.parameters();
        names.add(BURN_IN);
        names.add(ERRORS);
        return names;
    }

    /** Returns the parameter that a user means. */
    public String parameter(String written) {
        return Refusals.within(name, () -> Names.require("parameter", written, settable()));
    }

    /** Sets the parameters: each to a number, to one of its words, to a formula such as 1-7/T, or to a distribution to draw it from. */
    public EquationProcess bind(Map<String, String> settings) {
        Map<String, String> values = new LinkedHashMap<>(script.defaults());
        settings.forEach((written, value) -> values.put(parameter(written), value));
        return Refusals.within(name, () -> {
            String burnIn = values.remove(BURN_IN);
            String errors = script.parameters().contains(ERRORS) ? null : values.remove(ERRORS);
            Model model = check(values, errors == null ? null : ExpressionParser.parse(errors));
            return new EquationProcess(
                    burnIn == null ? model : new Model(model.variables(), model.outputs(), periods(burnIn)));
        });
    }

    private Model check(Map<String, String> values, @Nullable Syntax errors) {

        Map<String, Syntax> drawn = new TreeMap<>();
        Map<String, Syntax> given = new HashMap<>();
        List<String> words = script.choices().values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (words.stream().anyMatch(word -> Numbers.parse(word).isPresent())) {
            throw new InvalidInputException("a choice in a process takes words; give a number with 'default'");
        }
        words.forEach(word -> given.put(word, literal(words.indexOf(word))));
        values.forEach((parameter, value) -> {
            List<String> choices = script.choices().get(parameter);
            if (choices != null) {
                given.put(parameter, literal(words.indexOf(Names.require(parameter, value, choices))));
            } else if (formulaOf(parameter, value).isPresent()) {
                given.put(parameter, formulaOf(parameter, value).orElseThrow());
            } else if (value.endsWith(")")) {
                drawn.put(parameter, ExpressionParser.parse(value));
            } else {
                double number = Numbers.parse(value)
                        .orElseThrow(() -> new InvalidInputException(parameter + " is " + Names.quote(value)
                                + ", which is not a number, a grid variable, a distribution or a formula"));
                given.put(parameter, literal(number));
            }
        });
        return ProcessChecker.check(script, given, drawn, errors);
    }

    private static Syntax literal(double value) {
        return new Syntax.Literal(value, SourceText.of("").start());
    }

    /** Returns a parameter's value as an expression, unless it is a number, a distribution or a word. */
    public static Optional<Syntax> formulaOf(String parameter, String value) {
        if (Numbers.parse(value).isPresent()) {
            return Optional.empty();
        }
        Syntax formula = ExpressionParser.parse(SourceText.phrase(value, "in " + parameter));
        boolean computes = formula instanceof Syntax.Application call
                ? Operation.find(call).isPresent()
                : formula.bareName().map(Script.BUILT_IN::contains).orElse(true);
        return computes ? Optional.of(formula) : Optional.empty();
    }

    private static int periods(String text) {
        double periods = Numbers.parse(text).orElse(-1);
        if (periods < 0 || periods > ProcessChecker.MAX_BURN_IN || periods != Math.rint(periods)) {
            throw new InvalidInputException("burn-in must be a whole number from 0 to "
                    + Numbers.grouped(ProcessChecker.MAX_BURN_IN) + ", not " + Names.quote(text));
        }
        return (int) periods;
    }
}
