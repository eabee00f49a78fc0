package org.tauforge.internal.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.NamedProcesses;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Refusals;

/** The process of a study before the grid is applied: a named one with its call, or equations. */
record ProcessChoice(ProcessTemplate template, Call call) {
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_]*+(?!\\s*\\()");

    static ProcessChoice parse(String text) {
        if (!ProcessTemplate.isCall(text)) {
            return new ProcessChoice(ProcessTemplate.ofEquations(text), new Call(ProcessTemplate.EQUATIONS, Map.of()));
        }
        Call call = Refusals.within("process", () -> Call.parse(text));
        return new ProcessChoice(NamedProcesses.get(call.name()), call);
    }

    boolean isNamed() {
        return !template.name().equals(ProcessTemplate.EQUATIONS);
    }

    List<Variables.Binding> bind(Variables variables, Assignments point) {
        return bind(variables, template.settable(), point);
    }

    /** A named null takes only the parameters that its call names: the process's {@code ar} is not the random walk's. */
    List<Variables.Binding> bindAsNull(Variables variables, Assignments point) {
        return bind(
                variables,
                isNamed() ? Set.of(ProcessTemplate.BURN_IN, ProcessTemplate.ERRORS) : template.settable(),
                point);
    }

    private List<Variables.Binding> bind(Variables variables, Set<String> open, Assignments point) {
        return variables.bind(call, open, !isNamed(), point).stream()
                .map(binding -> {
                    Map<String, String> settings = new LinkedHashMap<>();
                    Map<String, String> labels = new LinkedHashMap<>();
                    Map<String, String> taken = new LinkedHashMap<>(binding.variables());
                    binding.settings().forEach((written, value) -> {
                        Assignments within = variables.take(namesIn(written, value), point);
                        taken.putAll(within);
                        labels.put(template.parameter(written), value);
                        settings.put(
                                template.parameter(written), within.isEmpty() ? value : substituted(value, within));
                    });
                    return new Variables.Binding(
                            Assignments.of(settings), Assignments.of(taken), Assignments.of(labels));
                })
                .toList();
    }

    /** Returns the names in the formulas of the call, such as c in {@code arma(ar=1-c/T)}. */
    Set<String> namesInFormulas(Set<String> variables) {
        Set<String> names = new HashSet<>();
        call.arguments()
                .forEach((option, values) -> values.stream()
                        .filter(value -> !variables.contains(value))
                        .forEach(value -> names.addAll(namesIn(option, value))));
        return names;
    }

    private Set<String> namesIn(String option, String value) {
        Set<String> names = new HashSet<>();
        if (!template.script().choices().containsKey(template.parameter(option))) {
            Refusals.within(template.name(), () -> ProcessTemplate.formulaOf(option, value))
                    .ifPresent(formula -> formula.visitNames(reference -> names.add(reference.name())));
        }
        return names;
    }

    private static String substituted(String formula, Assignments values) {
        return NAME.matcher(formula).replaceAll(name -> {
            String value = values.get(name.group());
            return Matcher.quoteReplacement(
                    value == null ? name.group() : Numbers.parse(value).orElse(-1) < 0 ? "(" + value + ")" : value);
        });
    }

    /** Returns the process with its {@code null} line applied, if it has one. */
    Optional<EquationProcess> underNull(Assignments settings) {
        Assignments restrictions = template.script().underNull();
        return restrictions.isEmpty() ? Optional.empty() : Optional.of(template.bind(settings.with(restrictions)));
    }
}
