package org.tauforge.io.internal.jobs.reproduce;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.LabelledProcess;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * Finds the cell that simulates a printed figure. The figure's keys narrow the study to one point of its grid, the
 * adjustments change it, and whatever keys are left choose among the cells that remain.
 */
final class CellFinder {
    private final Study study;
    private final Settings settings;
    private final Catalogue catalogue;
    private final boolean levelsGiven;
    private final Map<Study, List<Cell>> expanded = new HashMap<>();

    /** The options that the study's calls give values of their own, as {@code k} in {@code fkss(k=1..5)}. */
    private final Set<String> written = new HashSet<>();

    private final Set<String> testNames = new LinkedHashSet<>();

    CellFinder(StudyFile file) {
        study = file.study();
        catalogue = file.catalogue();
        settings = file.settings();
        levelsGiven = settings.has(Keys.LEVELS);
        List<Call> calls = new ArrayList<>();
        for (String test : study.tests()) {
            Call call = settings.at(Keys.TESTS, () -> Call.parse(test));
            testNames.add(
                    settings.at(Keys.TESTS, () -> catalogue.get(call.name())).name());
            calls.add(call);
        }
        study.processes().stream()
                .map(LabelledProcess::text)
                .filter(ProcessTemplate::isCall)
                .forEach(process -> calls.add(settings.at(Keys.PROCESS, () -> Call.parse(process))));
        calls.forEach(call -> written.addAll(call.arguments().keySet()));
        calls.forEach(call -> call.arguments().values().forEach(values -> values.forEach(written::remove)));
        written.removeAll(study.grid().keySet());
    }

    /** Says why a figure lies outside the tests, levels or grid that the study lists, if it does. */
    Optional<String> exclusion(Printed figure) {
        Map<String, Collection<String>> listed = new HashMap<>(study.grid());
        if (!testNames.isEmpty()) {
            listed.put(Cell.TEST, testNames);
        }
        if (levelsGiven) {
            listed.put(Cell.LEVEL, study.levels().stream().map(Numbers::text).toList());
        }
        for (Map.Entry<String, String> key : figure.keys().entrySet()) {
            Collection<String> values = listed.get(key.getKey());
            if (values != null && values.stream().noneMatch(value -> Printed.same(value, key.getValue()))) {
                return Optional.of(key.getKey() + " is " + Names.quote(key.getValue()) + ", but the study has only "
                        + String.join(", ", values));
            }
        }
        return Optional.empty();
    }

    Cell find(Printed figure, List<Adjustment> adjustments) {
        Map<String, String> choosing = new LinkedHashMap<>();
        Study variant = study;
        for (Map.Entry<String, String> key : figure.keys().entrySet()) {
            variant = narrowed(variant, key.getKey(), key.getValue(), choosing);
        }
        Optional<CriticalValueLookup> lookup = Optional.empty();
        for (Adjustment adjustment : adjustments) {
            adjustment.requireNoFlagIn(settings);
            variant = adjustment.applyTo(variant);
            lookup = adjustment.rule().isEmpty() ? lookup : adjustment.lookup();
        }
        boolean replaced = adjustments.stream().anyMatch(each -> each.test().isPresent());
        if (replaced) {
            choosing.remove(Cell.TEST);
        }
        variant = variant.withTests(variant.tests().stream()
                .map(test -> replaced || isOf(figure, test) ? withStatistic(test, figure) : test)
                .toList());
        if (variant.measure().isRate()
                && (figure.value().signum() < 0 || figure.value().doubleValue() > 1)) {
            throw new InvalidInputException("a rate lies between 0 and 1, and "
                    + figure.value().toPlainString() + " does not; write 4.6 per cent as 0.046 or 4.6%");
        }
        Cell cell = only(expanded.computeIfAbsent(variant, each -> Grid.cells(each, catalogue)), choosing);
        if (lookup.isPresent() && cell.target() instanceof Target.RateAgainst simulated) {
            Target given = new Target.RateBeyond(simulated.tail(), lookup.get().find(figure, cell));
            return new Cell(cell.keys(), cell.dimensions(), cell.reading(), given);
        }
        return cell;
    }

    private Study narrowed(Study wide, String column, String value, Map<String, String> choosing) {
        if (column.equals(Cell.LEVEL)) {
            choosing.put(column, value);
            return levelsGiven ? wide : wide.withLevels(List.of(Option.parseNumber(column, value, 0, 1)));
        }
        if (column.equals(Cell.MEASURE)) {
            choosing.put(column, value);
            return withMeasure(wide, value);
        }
        if (column.equals(Cell.TEST) && testNames.isEmpty()) {
            return wide.withTests(List.of(value));
        }
        if (written.contains(column)) {
            choosing.put(column, spelling(column, value));
            return wide;
        }
        if (column.equals(Cell.TEST)
                || (column.equals(Cell.STATISTIC) && !wide.grid().containsKey(column))) {
            choosing.put(column, value);
            return wide;
        }
        return wide.withVariable(column, List.of(value));
    }

    /** Cells hold an option's usual spelling. */
    private String spelling(String column, String value) {
        return testNames.stream()
                .flatMap(name -> catalogue.get(name).options().stream())
                .filter(option -> option.name().equals(column))
                .map(option -> option.usual(value))
                .findFirst()
                .orElse(value);
    }

    private boolean isOf(Printed figure, String test) {
        return testNames.size() <= 1 || Printed.same(Call.parse(test).name(), figure.get(Cell.TEST));
    }

    /** Asks the figure's own test for the figure's statistic, which the other tests may not have. */
    private String withStatistic(String test, Printed figure) {
        Call call = Call.parse(test);
        String statistic = figure.get(Cell.STATISTIC);
        if (statistic.isEmpty() || study.grid().containsKey(Cell.STATISTIC)) {
            return test;
        }
        Map<String, List<String>> arguments = new LinkedHashMap<>(call.arguments());
        arguments.putIfAbsent(Cell.STATISTIC, List.of(statistic));
        return new Call(call.name(), arguments).toString();
    }

    private static Study withMeasure(Study study, String name) {
        String measure =
                Names.require("measure", name, List.of("critical-values", "size", "power", "mean", "variance"));
        boolean moment = measure.equals("mean") || measure.equals("variance");
        return study.withMeasure(moment ? Measure.MOMENTS : Names.require("measure", measure, Measure.class))
                .withTrueValue(null);
    }

    private static Cell only(List<Cell> cells, Map<String, String> choosing) {
        List<Cell> found = cells.stream()
                .filter(cell -> choosing.entrySet().stream()
                        .allMatch(
                                key -> Printed.same(key.getValue(), cell.keys().getOrDefault(key.getKey(), ""))))
                .toList();
        if (found.isEmpty()) {
            throw new InvalidInputException("the study has no figure with " + Printed.describe(choosing));
        }
        if (found.size() > 1) {
            Map<String, String> one = found.get(0).keys();
            Map<String, String> other = found.get(1).keys();
            String open = Stream.concat(one.keySet().stream(), other.keySet().stream())
                    .filter(key -> !Objects.equals(one.get(key), other.get(key)))
                    .findFirst()
                    .orElseThrow();
            throw new InvalidInputException("the row fits " + found.size()
                    + " figures of the study; say which in a column " + Names.quote(open));
        }
        return found.get(0);
    }
}
