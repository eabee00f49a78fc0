package org.tauforge.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.study.Variables.Binding;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Combinations;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/** Expands a study into its cells, refusing whatever is wrong with it before anything runs. */
public final class Grid {
    public static final int DEFAULT_LENGTH = 100;
    public static final int DEFAULT_PANEL_UNITS = 10;
    public static final int DEFAULT_SYSTEM_UNITS = 2;

    private static final Call OWN_NULL = new Call("", Map.of());

    private record Opened(ConfiguredTest test, Dimensions size) {}

    private final Study study;
    private final DecisionRule rule;
    private final Optional<ProcessChoice> process;
    private final Optional<ProcessChoice> nullProcess;
    private final Optional<TrueValue> trueValue;
    private final List<Call> calls;
    private final Variables variables;
    private final Set<String> testOptions = new HashSet<>();
    private final Map<Opened, List<Output>> outputs = new HashMap<>();
    private final Map<ConfiguredTest, EquationProcess> ownNulls = new HashMap<>();
    private final Map<Assignments, EquationProcess> processes = new HashMap<>();
    private final Map<Assignments, Cell> cells;
    private final Assignments processLabel;

    private Grid(Study study, Assignments processLabel, Map<Assignments, Cell> cells) {
        this.study = study;
        this.processLabel = processLabel;
        this.cells = cells;
        rule = study.rule();
        process = study.process().map(ProcessChoice::parse);
        nullProcess = Refusals.within("null-process", () -> study.nullProcess().map(ProcessChoice::parse));
        trueValue = Optional.ofNullable(study.trueValue()).map(TrueValue::new);
        calls = study.tests().stream()
                .map(test -> Refusals.within("test", () -> Call.parse(test)))
                .toList();
        calls.forEach(call -> testOptions.addAll(call.arguments().keySet()));
        List<Call> all = new ArrayList<>(calls);
        Stream.of(process, nullProcess).flatMap(Optional::stream).forEach(choice -> all.add(choice.call()));
        variables = new Variables(study.grid(), all);
        Stream.of(process, nullProcess)
                .flatMap(Optional::stream)
                .forEach(choice ->
                        variables.noteNamed(choice.namesInFormulas(study.grid().keySet())));
    }

    public static List<Cell> cells(Study study, Catalogue catalogue) {
        List<Study> byRule = study.byRule();
        if (byRule.size() == 1) {
            return underOneRule(byRule.get(0), catalogue);
        }
        return byRule.stream()
                .flatMap(each -> underOneRule(each, catalogue).stream()
                        .map(cell -> cell.withKeys(cell.keys()
                                .with(Cell.RULE, each.criticalValues().orElse("")))))
                .toList();
    }

    private static List<Cell> underOneRule(Study study, Catalogue catalogue) {
        List<Cell> cells = ofEachProcess(study, catalogue);
        return study.versus()
                .map(rival -> Refusals.within("versus", () -> {
                    Versus versus = new Versus(rival, study, catalogue);
                    List<String> both = Stream.concat(study.tests().stream(), Stream.of(rival))
                            .toList();
                    return versus.addTo(
                            cells.stream().anyMatch(versus::isRival)
                                    ? cells
                                    : ofEachProcess(study.withTests(both), catalogue));
                }))
                .orElse(cells);
    }

    /** Each process is expanded as if it were alone, so that its figures are those of its own run. */
    private static List<Cell> ofEachProcess(Study study, Catalogue catalogue) {
        Map<Assignments, Cell> cells = new LinkedHashMap<>();
        List<Variables> uses = new ArrayList<>();
        if (study.labelledProcesses().isEmpty()) {
            uses.add(new Grid(study, Assignments.NONE, cells).expand(catalogue));
        }
        for (Map.Entry<String, String> process : study.labelledProcesses()) {
            Study alone = study.withProcesses(List.of(new LabelledProcess(Optional.empty(), process.getValue())));
            Assignments label = Assignments.NONE.with(Cell.PROCESS, process.getKey());
            uses.add(Refusals.within(
                    Names.quote(process.getKey()), () -> new Grid(alone, label, cells).expand(catalogue)));
        }
        Variables.requireAllUsed(uses);
        return List.copyOf(cells.values());
    }

    /** Adds this process's cells, and returns what they made of the grid's variables. */
    private Variables expand(Catalogue catalogue) {
        requireSensible();
        List<Assignments> points = variables.points();
        for (Call call : calls) {
            TestDefinition test = catalogue.get(call.name());
            List<String> options = new ArrayList<>(List.of(Cell.STATISTIC));
            options.addAll(test.optionNames());
            for (Assignments point : points) {
                List<Binding> testBindings = variables.bind(call, options, false, point);
                List<Binding> processBindings = process.map(choice -> choice.bind(variables, point))
                        .orElseGet(() -> variables.bind(OWN_NULL, List.of(ProcessTemplate.BURN_IN), true, point));
                Combinations.requireWithinLimit((double) testBindings.size() * processBindings.size());
                testBindings.forEach(each -> processBindings.forEach(other -> add(test, each, other, point)));
            }
        }
        return variables;
    }

    private void requireSensible() {
        if (calls.isEmpty()) {
            throw new InvalidInputException("name at least one test");
        }
        if (!study.measure().isRate() && (rule.kind() != DecisionRule.Kind.USUAL || nullProcess.isPresent())) {
            throw new InvalidInputException("critical-values and null-process apply to size and power only");
        }
        if (trueValue.isPresent() && study.measure() != Measure.MOMENTS) {
            throw new InvalidInputException("true-value applies to moments only");
        }
        if (rule.kind() == DecisionRule.Kind.GIVEN
                && rule.given().size() != study.levels().size()) {
            throw new InvalidInputException(
                    "critical-values has " + rule.given().size() + " numbers for "
                            + study.levels().size() + " levels; give one for each level");
        }
        double sizes = study.grid().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        double largestCall =
                calls.stream().mapToInt(call -> call.expand().size()).max().orElse(1);
        double variants = process.map(choice -> choice.call().expand().size()).orElse(1);
        Combinations.requireWithinLimit(
                sizes * largestCall * variants * study.levels().size());
    }

    private void add(TestDefinition named, Binding ofTest, Binding ofProcess, Assignments point) {
        Assignments written = ofTest.settings().without(Cell.STATISTIC);
        String statistic = ofTest.settings().getOrDefault(Cell.STATISTIC, "");
        Assignments settings = ofTest.blaming(() -> named.accept(written));
        Optional<Binding> ofNull = nullProcess.map(choice -> only(choice.bindAsNull(variables, point)));
        Optional<EquationProcess> givenNull =
                ofNull.map(binding -> nullProcess.orElseThrow().template().bind(binding.settings()));
        boolean isEnvelope = named.equals(Envelope.UNSET);
        TestDefinition definition = isEnvelope ? envelope(ofProcess, givenNull) : named;
        ConfiguredTest test = definition.configure(settings);
        EquationProcess sampled = process.map(
                        choice -> processes.computeIfAbsent(ofProcess.settings(), choice.template()::bind))
                .orElseGet(
                        () -> ofProcess.settings().isEmpty() ? ownNull(test) : test.nullProcess(ofProcess.settings()));

        Assignments labels = Labels.of(
                        definition, new Binding(settings, ofTest.variables()), ofProcess, ofNull, testOptions)
                .withDefaults(variables.take(trueValue.map(TrueValue::names).orElse(Set.of()), point));
        if (!processLabel.isEmpty() && labels.containsKey(Cell.PROCESS)) {
            throw new InvalidInputException("'process' is the column of the processes' labels; rename the variable");
        }
        Assignments known = test.options()
                .values()
                .with(process.map(choice -> choice.template().script().defaults())
                        .orElse(Assignments.NONE))
                .with(ofProcess.settings())
                .with(point);
        for (Dimensions size : sizes(definition, sampled)) {
            OptionalDouble truth = trueValue.stream()
                    .mapToDouble(value -> value.at(size, known))
                    .findFirst();
            Design.requireSuits(definition, sampled, size);
            Supplier<DataProcess> reference = () -> {
                EquationProcess found = givenNull.orElseGet(
                        () -> isEnvelope ? underNull(ofProcess, Envelope.NAME) : reference(test, sampled, ofProcess));
                Design.requireSuits(definition, found, size);
                return found;
            };
            List<Output> opened = outputs.computeIfAbsent(new Opened(test, size), key -> test.outputs(size));
            for (Cell cell : new Design(processLabel.with(labels), test, statistic, size, sampled, reference, truth)
                    .cells(study, isEnvelope ? DecisionRule.USUAL : rule, opened)) {
                cells.putIfAbsent(cell.keys(), cell);
            }
            Combinations.requireWithinLimit(cells.size());
        }
    }

    private EquationProcess reference(ConfiguredTest test, EquationProcess sampled, Binding ofProcess) {
        if (rule.kind() != DecisionRule.Kind.SIZE_ADJUSTED || process.isEmpty()) {
            return ownNull(test);
        }
        if (study.measure() == Measure.SIZE) {
            return sampled;
        }
        if (process.get().isNamed() && !ownNull(test).model().hasMemory()) {
            throw new InvalidInputException("size-adjusted power needs null-process for "
                    + test.definition().name()
                    + ": its null is stationary, and that of a named process has a unit root");
        }
        return underNull(ofProcess, "size-adjusted power");
    }

    /** The envelope is a test of its own for each process, and takes its critical value from the null that it tests. */
    private TestDefinition envelope(Binding ofProcess, Optional<EquationProcess> givenNull) {
        if (study.measure() != Measure.POWER || process.isEmpty()) {
            return Envelope.UNSET;
        }
        return Envelope.between(
                givenNull.orElseGet(() -> underNull(ofProcess, Envelope.NAME)),
                process.get().template().bind(ofProcess.settings()));
    }

    private EquationProcess underNull(Binding ofProcess, String purpose) {
        return process.flatMap(choice -> choice.underNull(ofProcess.settings()))
                .orElseThrow(() -> new InvalidInputException(purpose
                        + " needs the process under the null: give null-process, or add a line such as"
                        + " 'null rho = 1' to the equations"));
    }

    private EquationProcess ownNull(ConfiguredTest test) {
        return ownNulls.computeIfAbsent(test, ConfiguredTest::nullProcess);
    }

    private List<Dimensions> sizes(TestDefinition test, EquationProcess sampled) {
        int given = sampled.model().outputs().size();
        int usual = test.scope() == TestDefinition.Scope.PANEL ? DEFAULT_PANEL_UNITS : DEFAULT_SYSTEM_UNITS;
        List<Integer> widths = test.scope() == TestDefinition.Scope.SERIES
                ? List.of(1)
                : counts(Cell.UNITS, given > 1 ? given : usual, Dimensions.MAX_UNITS);
        return widths.stream()
                .flatMap(units -> counts(Cell.LENGTH, DEFAULT_LENGTH, Dimensions.MAX_LENGTH).stream()
                        .map(length -> new Dimensions(length, units)))
                .toList();
    }

    private List<Integer> counts(String name, int usual, int most) {
        List<String> values = study.grid().getOrDefault(name, List.of(Integer.toString(usual)));
        if (values.isEmpty()) {
            throw new InvalidInputException(name + " has no values");
        }
        return values.stream()
                .map(text -> Option.parseWhole(name, text, 1, most))
                .toList();
    }

    private static Binding only(List<Binding> bindings) {
        if (bindings.size() != 1) {
            throw new InvalidInputException("null-process takes one value for each option; vary it through the grid");
        }
        return bindings.get(0);
    }
}
