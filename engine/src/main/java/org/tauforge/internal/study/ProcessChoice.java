package org.tauforge.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    List<Variables.Binding> bind(Variables variables, Map<String, String> point) {
        boolean equations = template.name().equals(ProcessTemplate.EQUATIONS);
        return variables.bind(call, template.settable(), equations, point).stream()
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
