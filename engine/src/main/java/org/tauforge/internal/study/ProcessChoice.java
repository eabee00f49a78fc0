package org.tauforge.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tauforge.internal.language.Call;
import org.tauforge.internal.language.Refusals;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.NamedProcesses;
import org.tauforge.internal.process.ProcessTemplate;

/** The process of a study before the grid is applied: a named one with its call, or equations. */
record ProcessChoice(ProcessTemplate template, Call call) {
    static Optional<ProcessChoice> parse(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        if (!ProcessTemplate.isCall(text)) {
            return Optional.of(new ProcessChoice(
                    ProcessTemplate.ofEquations(text), new Call(ProcessTemplate.EQUATIONS, Map.of())));
        }
        Call call = Refusals.within("process", () -> Call.parse(text));
        return Optional.of(new ProcessChoice(NamedProcesses.get(call.name()), call));
    }

    boolean isNamed() {
        return !template.name().equals(ProcessTemplate.EQUATIONS);
    }

    List<Variables.Binding> bind(Variables variables, Map<String, String> point) {
        return bind(variables, template.settable(), point);
    }

    /** A named null takes only the parameters that its call names: the process's {@code ar} is not the random walk's. */
    List<Variables.Binding> bindAsNull(Variables variables, Map<String, String> point) {
        return bind(
                variables,
                isNamed() ? Set.of(ProcessTemplate.BURN_IN, ProcessTemplate.ERRORS) : template.settable(),
                point);
    }

    private List<Variables.Binding> bind(Variables variables, Set<String> open, Map<String, String> point) {
        return variables.bind(call, open, !isNamed(), point).stream()
                .map(binding -> {
                    Map<String, String> settings = new LinkedHashMap<>();
                    binding.settings().forEach((written, value) -> settings.put(template.parameter(written), value));
                    return new Variables.Binding(settings, binding.variables());
                })
                .toList();
    }

    /** Returns the process with its {@code null} line applied, if it has one. */
    Optional<EquationProcess> underNull(Map<String, String> settings) {
        Map<String, String> restricted = new LinkedHashMap<>(settings);
        restricted.putAll(template.script().underNull());
        return template.script().underNull().isEmpty() ? Optional.empty() : Optional.of(template.bind(restricted));
    }
}
