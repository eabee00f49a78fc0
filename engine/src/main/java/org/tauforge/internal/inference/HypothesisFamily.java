package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.api.Tail;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.Units;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Assignments;

/** One statistic of one call on each of several series, or on each unit of a panel. Its p-values are adjusted together. */
public final class HypothesisFamily {
    /**
     * One series' statistic.
     *
     * @param result the place of its test among the results
     * @param output the statistic's name among that test's outputs
     */
    public record Member(int result, Series series, String output, double value) {}

    /** A member with its own p-value and the adjusted one. */
    public record Judged(Member member, Figure pValue, Estimate adjusted) {}

    private final TestResult first;
    private final String statistic;
    private final Tail tail;
    private final Multiplicity method;
    private final List<Member> members = new ArrayList<>();

    /** The units' own p-values if it is a panel's, and then the steps of a stepdown. */
    private final List<Cell> cells = new ArrayList<>();

    private HypothesisFamily(TestResult first, String statistic, Tail tail, Multiplicity method) {
        this.first = first;
        this.statistic = statistic;
        this.tail = tail;
        this.method = method;
    }

    /** Sorts some results into families, and plans what those need simulated. A test of a system belongs to none. */
    public static List<HypothesisFamily> among(List<TestResult> results, Multiplicity method) {
        Map<List<Object>, HypothesisFamily> families = new LinkedHashMap<>();
        for (int j = 0; j < results.size(); j++) {
            TestResult result = results.get(j);
            Sample sample = result.sample();
            for (Output output : statisticsOfSeries(result)) {
                Output.OfUnit ofUnit = output.ofUnit();
                Series series = sample.units().get(ofUnit == null ? 0 : ofUnit.unit());
                String name = ofUnit == null ? output.name() : ofUnit.estimate();
                Tail tail = ofUnit == null ? output.tail() : ofUnit.tail().orElseThrow();
                double value = output.values().get()[0];
                if (Double.isFinite(value)) {
                    families.computeIfAbsent(
                                    List.of(result.call(), sample.differences(), name),
                                    unused -> new HypothesisFamily(result, name, tail, method))
                            .members
                            .add(new Member(j, series, output.name(), value));
                }
            }
        }
        Nulls nulls = new Nulls();
        families.values().forEach(family -> family.plan(results, nulls));
        return List.copyOf(families.values());
    }

    private static List<Output> statisticsOfSeries(TestResult result) {
        if (result.test().definition().scope() == TestDefinition.Scope.SERIES) {
            return result.outcomes().stream()
                    .filter(outcome -> outcome.role() == Output.Role.MAIN || outcome.role() == Output.Role.EXTRA)
                    .map(outcome -> Output.main(outcome.name(), outcome.tail(), () -> new double[] {outcome.value()}))
                    .toList();
        }
        List<Output> ofUnits = new ArrayList<>();
        for (Output output : result.test().outputs(result.sample().dimensions())) {
            Output.OfUnit ofUnit = output.ofUnit();
            if (ofUnit != null && ofUnit.tail().isPresent()) {
                double value = result.unitEstimates()
                        .getOrDefault(ofUnit.estimate(), Map.of())
                        .getOrDefault(result.sample().units().get(ofUnit.unit()).name(), Double.NaN);
                ofUnits.add(output.withValues(() -> new double[] {value}));
            }
        }
        return ofUnits;
    }

    /** Returns the result of the first series, or of the panel. */
    public TestResult first() {
        return first;
    }

    public String statistic() {
        return statistic;
    }

    public Tail tail() {
        return tail;
    }

    public int size() {
        return members.size();
    }

    public boolean isOfUnits() {
        return first.test().definition().scope() != TestDefinition.Scope.SERIES;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** Takes the results in full and the figures of the cells, and returns the members from the most significant down. */
    public List<Judged> judge(List<TestResult> results, List<Figure> figures) {
        List<Figure> own = isOfUnits()
                ? figures.subList(0, size())
                : members.stream()
                        .map(member -> results.get(member.result()).outcomes().stream()
                                .filter(outcome -> outcome.name().equals(member.output()))
                                .flatMap(outcome -> outcome.pValue().stream())
                                .findFirst()
                                .orElseThrow())
                        .toList();
        // Series of different lengths may have their p-values in another order than their statistics.
        List<Integer> order = IntStream.range(0, size())
                .boxed()
                .filter(j -> method == Multiplicity.STEPDOWN
                        || !Double.isNaN(own.get(j).value()))
                .sorted(Comparator.comparingDouble(
                        j -> method == Multiplicity.STEPDOWN ? j : own.get(j).value()))
                .toList();
        List<Estimate> adjusted = method.of(
                order.stream().map(own::get).map(HypothesisFamily::estimate).toList(),
                figures.stream()
                        .skip(isOfUnits() ? size() : 0)
                        .map(HypothesisFamily::estimate)
                        .toList());
        return IntStream.range(0, order.size())
                .mapToObj(j -> new Judged(members.get(order.get(j)), own.get(order.get(j)), adjusted.get(j)))
                .toList();
    }

    private void plan(List<TestResult> results, Nulls nulls) {
        members.sort(Comparator.comparingDouble(member -> Tails.leftward(tail, member.value())));
        if (isOfUnits()) {
            DataProcess process = nulls.usual(first, first.main());
            members.forEach(
                    member -> add(first.sample(), process, first.test(), member.output(), tail, member.value()));
            planSteps(first.sample(), process, batch -> {
                List<Output> outputs = first.test().open(batch);
                return members.stream()
                        .map(member -> Output.named(member.output(), outputs).values())
                        .toList();
            });
        } else if (method == Multiplicity.STEPDOWN) {
            ConfiguredTest test = first.test();
            if (members.stream()
                    .anyMatch(member -> !results.get(member.result()).test().equals(test))) {
                throw cannotStepDown("its dates fall at different places in the series");
            }
            Sample all = new Sample(members.stream().map(Member::series).toList());
            planSteps(all, jointNull(all), batch -> {
                Units.Column column = Units.of(batch, new Options(Assignments.NONE))
                        .each(unit -> Output.named(statistic, test.open(unit)).values());
                return IntStream.range(0, size()).mapToObj(column::of).toList();
            });
        }
    }

    private DataProcess jointNull(Sample all) {
        Resampler resampler = first.test()
                .acrossSeries()
                .orElseThrow(() -> cannotStepDown("no bootstrap over dates imposes its null"));
        if (!all.dimensions().isBalanced() && !resampler.takesUnbalanced()) {
            throw cannotStepDown("its bootstrap needs every series on the same dates");
        }
        if (!resampler.open(all.dimensions()).fit(all.values())) {
            throw cannotStepDown("its null model cannot be fitted to every series");
        }
        return Bootstrap.ofData(resampler, all.values());
    }

    private InvalidInputException cannotStepDown(String reason) {
        return new InvalidInputException(first.test() + " has no stepdown, since " + reason + "; take holm");
    }

    private void planSteps(Sample sample, DataProcess process, Function<Batch, List<Values>> statistics) {
        StepDown steps = new StepDown(statistics, tail);
        for (int j = 0; method == Multiplicity.STEPDOWN && j < size(); j++) {
            add(
                    sample,
                    process,
                    steps,
                    StepDown.step(j),
                    Tail.LEFT,
                    Tails.leftward(tail, members.get(j).value()));
        }
    }

    private void add(Sample sample, DataProcess process, Statistic read, String output, Tail side, double observed) {
        cells.add(new Cell(
                Map.of(Cell.TEST, first.test().toString()),
                sample.dimensions(),
                new Observable(process, Purpose.NULL, read, output),
                new Target.PValue(side, observed, sample::asBatch)));
    }

    private static Estimate estimate(Figure figure) {
        return new Estimate(figure.value(), figure.se(), figure.failed());
    }
}
