package org.tauforge.internal.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.syntax.Names;

/**
 * A study as the user states it. {@link Grid} checks it.
 *
 * @param tests calls
 * @param processes none for each test's own null
 * @param nullProcess the same for the process that critical values come from; empty to let the rule decide
 * @param grid the values of T, N and any other variable
 * @param levels empty for the measure's usual ones
 * @param criticalValues a {@link DecisionRule}, or several named ones; empty for each test's usual one
 * @param trueValue for moments, an expression for what the statistics estimate
 * @param versus for size and power, the test whose rate is taken from each other's
 */
public record Study(
        Measure measure,
        List<String> tests,
        List<LabelledProcess> processes,
        Optional<String> nullProcess,
        Map<String, List<String>> grid,
        List<Double> levels,
        Optional<String> criticalValues,
        @Nullable String trueValue,
        Optional<String> versus) {

    /** A comma before a name, outside any brackets. */
    private static final Pattern BETWEEN_RULES = Pattern.compile(",(?=\\s*\\p{L})(?![^(]*\\))");

    public Study {
        tests = List.copyOf(tests);
        processes = processes.stream().distinct().toList();
        grid = Collections.unmodifiableMap(new LinkedHashMap<>(grid));
        levels = levels.isEmpty()
                ? measure.defaultLevels()
                : levels.stream().distinct().toList();
        for (double level : levels) {
            if (!(level > 0 && level < 1)) {
                throw new InvalidInputException(
                        "a level must lie between 0 and 1, such as 0.05 for 5%; " + Numbers.text(level) + " does not");
            }
        }
    }

    public static Study of(Measure measure, List<String> tests) {
        return new Study(
                measure,
                tests,
                List.of(),
                Optional.empty(),
                Map.of(),
                List.of(),
                Optional.empty(),
                null,
                Optional.empty());
    }

    public Study withMeasure(Measure other) {
        return new Study(other, tests, processes, nullProcess, grid, levels, criticalValues, trueValue, versus);
    }

    public Study withTests(List<String> calls) {
        return new Study(measure, calls, processes, nullProcess, grid, levels, criticalValues, trueValue, versus);
    }

    public Study withProcess(String text) {
        return withProcesses(given(text).map(LabelledProcess::parse).stream().toList());
    }

    public Study withProcesses(List<LabelledProcess> listed) {
        return new Study(measure, tests, listed, nullProcess, grid, levels, criticalValues, trueValue, versus);
    }

    public Study withVersus(String call) {
        return new Study(measure, tests, processes, nullProcess, grid, levels, criticalValues, trueValue, given(call));
    }

    public Study withNullProcess(String text) {
        return new Study(measure, tests, processes, given(text), grid, levels, criticalValues, trueValue, versus);
    }

    public Study withVariable(String name, List<String> values) {
        Map<String, List<String>> wider = new LinkedHashMap<>(grid);
        wider.put(name, values.stream().distinct().toList());
        return new Study(measure, tests, processes, nullProcess, wider, levels, criticalValues, trueValue, versus);
    }

    public Study withLevels(List<Double> chosen) {
        return new Study(measure, tests, processes, nullProcess, grid, chosen, criticalValues, trueValue, versus);
    }

    public Study withCriticalValues(String rule) {
        return new Study(measure, tests, processes, nullProcess, grid, levels, given(rule), trueValue, versus);
    }

    public Study withTrueValue(@Nullable String expression) {
        return new Study(measure, tests, processes, nullProcess, grid, levels, criticalValues, expression, versus);
    }

    /** Returns the call or equations of the process, if there is just one. */
    public Optional<String> process() {
        return processes.size() == 1 ? Optional.of(processes.get(0).text()) : Optional.empty();
    }

    /** Returns the processes by the value that their figures have under {@link Cell#PROCESS}, if they have that key. */
    public List<Map.Entry<String, String>> labelledProcesses() {
        List<Map.Entry<String, String>> named = IntStream.range(0, processes.size())
                .filter(place ->
                        processes.size() > 1 || processes.get(place).label().isPresent())
                .mapToObj(place -> Map.entry(
                        processes.get(place).name(place, grid.keySet()),
                        processes.get(place).text()))
                .toList();
        List<String> names = named.stream().map(Map.Entry::getKey).toList();
        for (LabelledProcess process : processes) {
            if (process.label().isPresent()
                    && Collections.frequency(names, process.label().get()) > 1) {
                throw new InvalidInputException("two processes have the label "
                        + Names.quote(process.label().get()));
            }
        }
        return named;
    }

    /** Returns a study for each of the named rules that are listed, as in {@code simulated, bootstrap(resamples=99)}. */
    public List<Study> byRule() {
        List<String> rules = criticalValues.stream()
                .flatMap(BETWEEN_RULES::splitAsStream)
                .map(String::strip)
                .distinct()
                .toList();
        return rules.isEmpty()
                ? List.of(this)
                : rules.stream().map(this::withCriticalValues).toList();
    }

    public DecisionRule rule() {
        return criticalValues.map(DecisionRule::parse).orElse(DecisionRule.USUAL);
    }

    /** A user may leave a setting blank to have its default. */
    private static Optional<String> given(String text) {
        return Optional.of(text).filter(written -> !written.isBlank());
    }
}
