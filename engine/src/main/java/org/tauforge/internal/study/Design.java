package org.tauforge.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.EquationProcess;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * One test on one process at one sample size, from which the cells of each statistic and level follow.
 *
 * @param reference gives the process that critical values are simulated from
 * @param truth what the statistics estimate, if the study says
 */
record Design(
        Assignments labels,
        ConfiguredTest test,
        String statistic,
        Dimensions size,
        DataProcess process,
        Supplier<DataProcess> reference,
        OptionalDouble truth) {

    /** Says whether a process gives samples that a test can read, and refuses it if not. */
    static void requireSuits(TestDefinition test, EquationProcess process, Dimensions size) {
        process.check(size);
        Model model = process.model();
        int series = model.outputs().size();
        if (test.scope() == TestDefinition.Scope.SERIES && (model.isPanel() || series > 1)) {
            throw new InvalidInputException(test.name() + " tests one series, but the process gives several");
        }
        if (!model.isPanel() && series != size.units()) {
            throw new InvalidInputException(test.name() + " needs " + size.units() + " series, but the process gives "
                    + series + "; write it with y[i,t]"
                    + (series > 1 ? " or set N to " + series : ", or y1[t], y2[t], ..."));
        }
    }

    List<Cell> cells(Study study, DecisionRule rule, List<Output> outputs) {
        List<Cell> cells = new ArrayList<>();
        if (study.measure() != Measure.MOMENTS && outputs.stream().noneMatch(Output::isStatistic)) {
            throw new InvalidInputException(
                    test
                            + " is an estimator, which only moments can study; to make it a test, name a statistic in a line such as 'left tau'");
        }
        List<Output> chosen = chosen(outputs);
        if (study.measure().isRate()) {
            chosen.forEach(output -> requireTail(output, outputs));
            rule.requireSuits(study, test.definition(), chosen);
        }
        for (Output output : chosen) {
            Purpose purpose = study.measure() == Measure.CRITICAL_VALUES ? Purpose.NULL : Purpose.SAMPLE;
            Observable reading = new Observable(
                    process, purpose, test, output.name(), null, study.process().isEmpty());
            if (study.measure() == Measure.MOMENTS) {
                for (Target.Moment moment : Target.Moment.values()) {
                    cells.add(new Cell(keys(output, Names.of(moment), ""), size, reading, moment));
                }
                truth.ifPresent(value -> {
                    cells.add(new Cell(keys(output, "bias", ""), size, reading, new Target.Bias(value)));
                    cells.add(new Cell(keys(output, "rmse", ""), size, reading, new Target.Rmse(value)));
                });
                continue;
            }
            for (int j = 0; j < study.levels().size(); j++) {
                double level = study.levels().get(j);
                Assignments keys = keys(output, Names.of(study.measure()), Numbers.text(level));
                Cell cell = new Cell(keys, size, reading, new Target.CriticalValue(output.tail(), level));
                cells.add(study.measure().isRate() ? rate(cell, study, rule, output, chosen, j) : cell);
            }
        }
        return cells;
    }

    private void requireTail(Output output, List<Output> outputs) {
        if (!output.isStatistic()) {
            List<String> statistics = outputs.stream()
                    .filter(Output::isStatistic)
                    .map(Output::name)
                    .toList();
            throw new InvalidInputException(test + ": " + output.name()
                    + " is an estimate, with no tail to reject in; study it with moments"
                    + (statistics.isEmpty() ? "" : ", or choose a statistic: " + String.join(", ", statistics)));
        }
    }

    private List<Output> chosen(List<Output> outputs) {
        if (statistic.isEmpty() || statistic.equals("all")) {
            if (outputs.stream().noneMatch(Output::isStatistic)) {
                return outputs.stream()
                        .filter(output -> output.role() == Output.Role.ESTIMATE)
                        .limit(statistic.isEmpty() ? 1 : outputs.size())
                        .toList();
            }
            return outputs.stream()
                    .filter(output -> statistic.isEmpty() ? output.role() == Output.Role.MAIN : output.isStatistic())
                    .toList();
        }
        List<Output> numbers = outputs.stream()
                .filter(output -> output.role() != Output.Role.CURVE)
                .toList();
        return List.of(Refusals.within(test.toString(), () -> Output.named(statistic, numbers)));
    }

    private Cell rate(Cell cell, Study study, DecisionRule rule, Output output, List<Output> chosen, int position) {
        DecisionRule.Kind kind = rule.kindFor(test.definition());
        double level = study.levels().get(position);
        Target belowLevel = new Target.RateBeyond(Tail.LEFT, level);
        return switch (kind) {
            case USUAL, SIMULATED, SIZE_ADJUSTED -> {
                boolean own = study.nullProcess().isEmpty()
                        && (kind != DecisionRule.Kind.SIZE_ADJUSTED
                                || study.process().isEmpty());
                yield against(
                        cell,
                        new Observable(reference.get(), Purpose.NULL, test, output.name(), null, own),
                        output,
                        level);
            }
            case GIVEN ->
                new Cell(
                        cell.keys(),
                        size,
                        cell.reading(),
                        new Target.RateBeyond(output.tail(), rule.given().get(position)));
            case ASYMPTOTIC, FINITE_T -> {
                if (!output.pValues().containsKey(Names.of(kind))) {
                    throw new InvalidInputException(test + " has no " + Names.of(kind)
                            + " rule; use simulated critical values, or give numbers");
                }
                yield new Cell(cell.keys(), size, cell.reading().asPValue(Names.of(kind)), belowLevel);
            }
            case BOOTSTRAP -> {
                Resampler ofTest = test.resampler(rule.scheme(), size);
                Resampler resampler = ofTest.forStatistic(output.name());
                if (rule.resamples() == 0) {
                    yield against(
                            cell,
                            new Observable(
                                    process, Purpose.SAMPLE, new Bootstrap.OneResample(test, resampler), output.name()),
                            output,
                            level);
                }
                Statistic pValues = new Bootstrap.PValues(
                        test,
                        chosen.stream()
                                .map(Output::name)
                                .filter(name -> ofTest.forStatistic(name).equals(resampler))
                                .toList(),
                        resampler,
                        rule.resamples(),
                        Collections.max(study.levels()));
                yield new Cell(
                        cell.keys(), size, new Observable(process, Purpose.SAMPLE, pValues, output.name()), belowLevel);
            }
        };
    }

    private Cell against(Cell cell, Observable critical, Output output, double level) {
        return new Cell(cell.keys(), size, cell.reading(), new Target.RateAgainst(critical, output.tail(), level));
    }

    private Assignments keys(Output output, String measure, String level) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(Cell.TEST, test.definition().name());
        keys.put(Cell.STATISTIC, output.name());
        keys.put(Cell.LENGTH, Integer.toString(size.length()));
        if (test.definition().scope() != TestDefinition.Scope.SERIES) {
            keys.put(Cell.UNITS, Integer.toString(size.units()));
        }
        keys.putAll(labels);
        keys.put(Cell.MEASURE, measure);
        if (!level.isEmpty()) {
            keys.put(Cell.LEVEL, level);
        }
        return Assignments.of(keys);
    }
}
