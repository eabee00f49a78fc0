package org.tauforge.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.run.Simulator;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Call;

/** What every test of the catalogue must do. A family extends this with its cases. */
public abstract class Contract {
    private static final double DEVIATIONS = 4;

    /** Returns the tests that the cases must cover. */
    protected abstract List<TestDefinition> tests();

    protected abstract List<Case> cases();

    protected static List<TestDefinition> named(String... names) {
        return Stream.of(names).map(Catalogue.standard()::get).toList();
    }

    protected static List<TestDefinition> family(String name) {
        return Objects.requireNonNull(Catalogue.standard().families().get(name));
    }

    /** Leaves out the tests whose cases are with those of the test language. */
    protected static List<TestDefinition> inJava(List<TestDefinition> tests) {
        return tests.stream()
                .filter(test -> Catalogue.standard().source(test.name()).isEmpty())
                .toList();
    }

    @Test
    void everyTestHasCasesForItsSizeAndPower() {
        List<String> names = tests().stream().map(TestDefinition::name).toList();
        for (Function<Case, String> process : List.<Function<Case, String>>of(Case::nullProcess, Case::alternative)) {
            assertThat(cases().stream()
                            .filter(each -> !process.apply(each).isEmpty())
                            .map(each -> Call.parse(each.call()).name()))
                    .containsAll(names);
        }
    }

    @TestFactory
    Stream<DynamicTest> equalsThePlainVersion() {
        return each(any -> true, tested -> {
            for (int replication = 0; replication < 3; replication++) {
                double[][] sample = sample(tested, replication);
                Map<String, Double> ours = Samples.apply(tested.call(), sample);
                Map<String, Double> plain = tested.plain().apply(sample);
                assertThat(plain).containsKeys(mainStatistics(tested).toArray(String[]::new));
                plain.forEach((name, value) -> assertClose(name, ours.get(name), value, 1e-7));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> givesTheSameBitsInVectorLanesAsAlone() {
        return each(any -> true, tested -> {
            ConfiguredTest test = configured(tested);
            Dimensions size = new Dimensions(tested.length(), tested.units());
            List<Cell> cells = test.outputs(size).stream()
                    .filter(output -> output.role() != Output.Role.CURVE)
                    .map(output -> new Cell(
                            Map.of(),
                            size,
                            new Observable(test.nullProcess(), Purpose.SAMPLE, test, output.name()),
                            Target.Moment.MEAN))
                    .toList();
            Pass pass = new Plan(cells, 20, 1).passes().get(0);
            Precomputed tables = new Precomputed();
            Block block = new Block(0, 0, 19);
            double[][] inLanes = new Simulator(pass, Seed.of(1), Kernels.fastest(16), tables).simulate(block);
            double[][] alone = new Simulator(pass, Seed.of(1), Kernels.plain(1), tables).simulate(block);
            // A break that was not found has no date. Any other NaN fails the comparison.
            List<Output> outputs = test.outputs(size);
            for (int j = 0; j < alone.length; j++) {
                if (Output.named(pass.readings().get(j).output(), outputs).isDate()) {
                    for (double[] dates : List.of(inLanes[j], alone[j])) {
                        Arrays.setAll(dates, at -> Double.isNaN(dates[at]) ? -1 : dates[at]);
                    }
                }
            }
            assertThat(inLanes).isDeepEqualTo(alone);
        });
    }

    @TestFactory
    Stream<DynamicTest> isInvariantWhereTheorySaysSo() {
        return each(tested -> !tested.invariances().isEmpty(), tested -> {
            double[][] sample = sample(tested, 0);
            Map<String, Double> before = Samples.apply(tested.call(), sample);
            for (Case.Invariance invariance : tested.invariances()) {
                for (double amount : invariance == Case.Invariance.SCALE
                        ? List.of(10.0, 1e-6, 1e9)
                        : invariance == Case.Invariance.LEVEL ? List.of(1000.0, -1e6) : List.of(3.0)) {
                    Map<String, Double> after = Samples.apply(tested.call(), changed(sample, invariance, amount));
                    mainStatistics(tested)
                            .forEach(name -> assertClose(
                                    name + " " + invariance + " " + amount, after.get(name), before.get(name), 1e-6));
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> holdsItsSize() {
        return each(tested -> !tested.nullProcess().isEmpty(), tested -> {
            List<Output> outputs = configured(tested).open(Batch.ofData(1, sample(tested, 0)));
            for (Figure size : rates(Simulation.size(tested.call()).process(tested.nullProcess()), tested)) {
                // A statistic with a null of its own, such as a higher rank, can only be conservative under the test's.
                Output output = Output.named(size.key(Cell.STATISTIC), outputs);
                boolean ownNull = !output.values().equals(output.nullValues());
                double margin = DEVIATIONS * size.se() + tested.sizeAllowance();
                assertThat(size.value()).as(size.toString()).isBetween(ownNull ? 0 : 0.05 - margin, 0.05 + margin);
                assertThat(size.failed()).as(size.toString()).isLessThan(tested.replications() / 5);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> hasPowerAgainstItsAlternative() {
        return each(tested -> !tested.alternative().isEmpty(), tested -> {
            Figure power = rates(Simulation.power(tested.call()).process(tested.alternative()), tested)
                    .get(0);
            assertThat(power.value() - DEVIATIONS * power.se())
                    .as(power.toString())
                    .isGreaterThan(0.25);
        });
    }

    @TestFactory
    Stream<DynamicTest> failsOnAConstantSeriesAndOnMissingValues() {
        return each(any -> true, tested -> {
            double level = tested.invariances().contains(Case.Invariance.LEVEL) ? 0.1 : 0;
            for (double value : List.of(0.0, level, Double.NaN)) {
                double[][] flat = new double[tested.units()][tested.length()];
                Stream.of(flat).forEach(series -> Arrays.fill(series, value));
                Map<String, Double> ours = Samples.apply(tested.call(), flat);
                mainStatistics(tested)
                        .forEach(name -> assertThat(Double.isFinite(ours.get(name)))
                                .as(name + " on " + value)
                                .isFalse());
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> refusesTooShortASampleAndRunsUnderItsBareName() {
        return tests().stream()
                .map(test -> DynamicTest.dynamicTest(test.name(), () -> {
                    assertThatThrownBy(() -> Simulation.criticalValues(test.name())
                                    .sampleSizes(2)
                                    .run())
                            .isInstanceOf(InvalidInputException.class)
                            .hasMessageContaining("the least T that would do is");
                    assertThat(Simulation.criticalValues(test.name())
                                    .replications(20)
                                    .threads(1)
                                    .run()
                                    .figures())
                            .isNotEmpty()
                            .allSatisfy(figure -> assertThat(figure.value()).isFinite());
                }));
    }

    private Stream<DynamicTest> each(Predicate<Case> applies, Consumer<Case> check) {
        return cases().stream()
                .filter(applies)
                .map(tested -> DynamicTest.dynamicTest(tested.call(), () -> check.accept(tested)));
    }

    private static List<Figure> rates(Simulation simulation, Case tested) {
        return simulation
                .sampleSizes(tested.length())
                .units(tested.units())
                .replications(tested.replications())
                .run()
                .figures();
    }

    private static ConfiguredTest configured(Case tested) {
        return Catalogue.standard().configure(tested.call());
    }

    private static double[][] sample(Case tested, int replication) {
        return new SamplePaths(
                        configured(tested).nullProcess(),
                        new Dimensions(tested.length(), tested.units()),
                        Purpose.SAMPLE,
                        Seed.of(7))
                .get(replication);
    }

    private static List<String> mainStatistics(Case tested) {
        return configured(tested).outputs(new Dimensions(tested.length(), tested.units())).stream()
                .filter(output -> output.role() == Output.Role.MAIN)
                .map(Output::name)
                .toList();
    }

    private static double[][] changed(double[][] sample, Case.Invariance invariance, double amount) {
        return Stream.of(sample)
                .map(y -> IntStream.range(0, y.length)
                        .mapToDouble(t -> switch (invariance) {
                            case SCALE -> y[t] * amount;
                            case LEVEL -> y[t] + amount;
                            case TREND -> y[t] + amount * t;
                        })
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void assertClose(String what, Double ours, double expected, double tolerance) {
        assertThat(expected).as(what).isFinite();
        assertThat(ours).as(what).isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
    }
}
