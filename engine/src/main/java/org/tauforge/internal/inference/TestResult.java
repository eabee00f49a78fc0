package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.run.ExpectedWork;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * What one test found in one sample.
 *
 * @param call the test as it was asked for. It may have a result at each bound, and in each order of differences
 * @param scheme the bootstrap that stands for the null, or nothing if the null process is simulated
 * @param caution what the checks found
 * @param estimates such as n, lags, k and break, in the test's order
 * @param unitEstimates for a panel, each estimate's value in every unit that has it, by the unit's name
 * @param dates the names of the estimates, of the sample or its units, that are numbers of observations
 * @param curves such as the fitted trend: a number for each observation, NaN where there is none
 */
public record TestResult(
        TestCall call,
        Sample sample,
        ConfiguredTest test,
        Optional<Scheme> scheme,
        Caution caution,
        List<Outcome> outcomes,
        Map<String, Double> estimates,
        Map<String, Map<String, Double>> unitEstimates,
        Set<String> dates,
        Map<String, List<Double>> curves) {

    private static final String SKIPPED = "skipped_points";

    /** Computes one version of a call on a sample, or refuses the sample. Nothing is simulated. */
    static TestResult observe(TestCall call, TestCall version, Sample sample, Inference inference, Precomputed tables) {
        ConfiguredTest test = version.configure(sample.first());
        if (!sample.dimensions().isBalanced()) {
            // A panel as short as the shortest unit lacks dates that the real one has, which is no fault of the test.
            Dimensions shortest =
                    new Dimensions(sample.shortest().length(), sample.units().size());
            if (test.isTooShort(shortest)) {
                Refusals.within(Names.quote(sample.shortest().name()), () -> test.outputs(shortest));
            }
        }
        Output main = Output.mainOf(test.outputs(sample.dimensions()));
        ExpectedWork.of(tables).add(test, main.name(), sample.dimensions(), 1 + inference.replications());
        for (Series unit : sample.units()) {
            Refusals.within(sample.units().size() > 1 ? Names.quote(unit.name()) : test.toString(), () -> {
                Degeneracy.refuse(unit);
                return unit;
            });
        }
        Batch batch = sample.asBatch(inference.seed(), tables);
        List<Output> outputs = test.open(batch);
        TestResult result = new TestResult(
                call,
                sample,
                test,
                inference.schemeFor(test, sample.dimensions()),
                Caution.NONE,
                outcomes(call, test, outputs, inference.asymptotic()),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashSet<>(),
                new LinkedHashMap<>());
        outputs.forEach(result::collect);
        if (batch.searches().skipped() > 0) {
            result.estimates.put(SKIPPED, (double) batch.searches().skipped());
        }
        return result;
    }

    /** Says how many points its searches skipped, if any. */
    public Optional<String> skipped() {
        return Optional.ofNullable(estimates.get(SKIPPED))
                .map(
                        count -> test.definition().name() + " skipped " + Numbers.grouped(count.longValue())
                                + " of the points of its searches on "
                                + Names.quote(sample.first().name())
                                + ": there a regression is singular, fits exactly or has too few rows, or a value is undefined");
    }

    /** Returns the statistic that stands for the test: its first main one, or the first that was asked for. */
    public Outcome main() {
        return outcomes.stream()
                .filter(outcome -> outcome.role() == Output.Role.MAIN)
                .findFirst()
                .orElse(outcomes.get(0));
    }

    /** Fits again the regressions that its main statistic is read from, the chief one first. A panel test has none. */
    public List<Equation> equations() {
        if (test.definition().scope() == TestDefinition.Scope.PANEL) {
            return List.of();
        }
        Batch batch = sample.asBatch(Seed.of(0), new Precomputed());
        List<Output> outputs = test.open(batch);
        SignalNames names =
                new SignalNames(batch, sample.units().stream().map(Series::name).toList());
        Values own = Output.named(main().name(), outputs).values();
        return Explained.behind(
                        own instanceof Explained ? own : Output.mainOf(outputs).values(), names)
                .stream()
                .filter(equation -> !Double.isNaN(equation.fit().rss()))
                .toList();
    }

    /** Returns the date of an estimate's value in one unit, if the estimate is a date and the data have dates. */
    public Optional<String> dateOf(Series unit, String estimate, double value) {
        return dates.contains(estimate) ? Sample.dateOf(unit, value) : Optional.empty();
    }

    /** Returns every option that the test ran with, defaults included, as in a call. */
    public String options() {
        return test.options().values().entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(", "));
    }

    TestResult cautioned(List<Distortion> found) {
        Optional<Scheme> remedy =
                test.autoMethod().filter(unused -> !found.isEmpty()).map(Scheme::parse);
        return new TestResult(
                call,
                sample,
                test,
                scheme,
                new Caution(found, remedy),
                outcomes,
                estimates,
                unitEstimates,
                dates,
                curves);
    }

    /** Returns this with the figures of its cells, each of which says what output it is of. */
    TestResult judged(List<Cell> cells, List<Cell> robustCells, Function<Cell, Figure> figures) {
        Map<String, List<Cell>> byOutput = cells.stream()
                .collect(Collectors.groupingBy(cell -> cell.reading().output()));
        List<Outcome> judged = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Outcome filled = outcome;
            for (Cell cell : byOutput.getOrDefault(outcome.name(), List.of())) {
                filled = filled.with(cell.target(), figures.apply(cell));
            }
            for (Cell cell : robustCells) {
                filled = cell.reading().output().equals(outcome.name())
                        ? filled.withRobust(figures.apply(cell))
                        : filled;
            }
            judged.add(filled);
        }
        Map<String, List<Double>> more = new LinkedHashMap<>(curves);
        Episodes.criticalValues(this, cells, figures).ifPresent(curve -> more.put(Episodes.CRITICAL, curve));
        return new TestResult(call, sample, test, scheme, caution, judged, estimates, unitEstimates, dates, more);
    }

    private static List<Outcome> outcomes(
            TestCall call, ConfiguredTest test, List<Output> outputs, boolean asymptotic) {
        // An estimator has no statistic, and its first estimate stands for it.
        List<Output> statistics = outputs.stream().anyMatch(Output::isStatistic)
                ? outputs.stream().filter(Output::isStatistic).toList()
                : List.of(Output.mainOf(outputs));
        List<Output> chosen = call.statistics().isEmpty()
                ? statistics
                : call.statistics().stream()
                        .map(name -> Refusals.within(test.toString(), () -> Output.named(name, statistics)))
                        .toList();
        List<Output> decisive =
                call.statistics().isEmpty() && chosen.stream().anyMatch(output -> output.role() == Output.Role.MAIN)
                        ? chosen.stream()
                                .filter(output -> output.role() == Output.Role.MAIN)
                                .toList()
                        : chosen;
        if (decisive.stream().noneMatch(output -> Double.isFinite(only(output.values())))) {
            throw new InvalidInputException(
                    test + " cannot be computed: its regression is singular or fits exactly, as when"
                            + " a series repeats a pattern without noise, or copies another; or some value in it is undefined");
        }
        return chosen.stream()
                .map(output -> new Outcome(
                        output.name(),
                        output.description(),
                        flaw(output),
                        output.role(),
                        output.tail(),
                        only(output.values()),
                        asymptotic || output.role() == Output.Role.FOLLOW_UP ? asymptoticPValue(output) : Double.NaN,
                        Optional.empty(),
                        Map.of(),
                        Optional.empty()))
                .toList();
    }

    private void collect(Output output) {
        if (output.role() == Output.Role.CURVE) {
            int firstRow = output.values() instanceof Signal signal ? signal.firstRow() : 0;
            double[] curve = output.values().get();
            curves.put(
                    output.name(),
                    IntStream.range(0, curve.length)
                            .mapToObj(t -> t < firstRow ? Double.NaN : curve[t])
                            .toList());
        } else if (output.role() == Output.Role.ESTIMATE) {
            Output.OfUnit ofUnit = output.ofUnit();
            if (ofUnit == null) {
                estimates.put(output.name(), only(output.values()));
            } else {
                unitEstimates
                        .computeIfAbsent(ofUnit.estimate(), unused -> new LinkedHashMap<>())
                        .put(sample.units().get(ofUnit.unit()).name(), only(output.values()));
            }
            if (output.isDate()) {
                dates.add(ofUnit == null ? output.name() : ofUnit.estimate());
            }
        }
    }

    private static String flaw(Output output) {
        Output.Flaw flaw = output.flaw();
        return flaw != null && only(flaw.found().get()) != 0 ? flaw.reason() : "";
    }

    private static double asymptoticPValue(Output output) {
        Values pValue = output.pValues().get(Output.ASYMPTOTIC);
        return pValue == null ? Double.NaN : only(pValue);
    }

    private static double only(Values values) {
        return values.get()[0];
    }
}
