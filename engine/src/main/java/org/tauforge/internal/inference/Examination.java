package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.parallel.Workers;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Target;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Combinations;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;

/**
 * Tests applied to a data set. Making one computes the statistics, and refuses unfit data before anything is simulated.
 *
 * <p>The p-values and critical values then come from one plan for each order of differences, and the robust p-values from one more. Each replication runs the very test that ran on the data,
 * searches over lags, frequencies and breaks included, at the same T; samples of equal size share their replications.
 */
public final class Examination {
    private static final int SHORT_PANEL = 50;

    /** A result, and what must be simulated to judge it. */
    private record Pending(TestResult result, List<Cell> cells, List<Cell> robustCells) {}

    private final String source;
    private final Inference inference;
    private final Precomputed tables;
    private final Nulls nulls = new Nulls();

    private final List<Pending> pending = new ArrayList<>();

    /** Applies a test of one series to each series, and a test of a panel or a system to all together. {@code source} heads refusals. */
    public static Examination of(
            String source, List<? extends Series> data, List<TestCall> calls, Inference inference) {
        return of(source, data, calls, 0, inference, new Precomputed());
    }

    /** Tests the differences too, up to an order. Panel tests calibrate into {@code tables}, which the caller may watch. */
    public static Examination of(
            String source,
            List<? extends Series> data,
            List<TestCall> calls,
            int differences,
            Inference inference,
            Precomputed tables) {
        Combinations.requireWithinLimit((double) calls.size() * data.size());
        Examination examination = new Examination(source, inference, tables);
        int shortest = data.stream().mapToInt(Series::length).min().orElse(0);
        for (int order : IntStream.rangeClosed(0, differences).toArray()) {
            List<Series> tested = data.stream()
                    .<Series>map(series -> order == 0 ? series : new Differenced(series, order))
                    .toList();
            for (TestCall call : calls) {
                TestCall shifted = order == 0 ? call : Differenced.shifted(call, order, shortest);
                List<TestCall> versions = inference.replications() == 0 ? List.of(shifted) : shifted.atEachBound();
                for (Sample sample : samples(source, tested, shifted)) {
                    versions.forEach(version -> examination.add(call, version, sample));
                }
            }
        }
        return examination;
    }

    Examination(String source, Inference inference) {
        this(source, inference, new Precomputed());
    }

    private Examination(String source, Inference inference, Precomputed tables) {
        this.tables = tables;
        this.source = source;
        this.inference = inference;
    }

    void add(TestCall call, TestCall version, Sample sample) {
        Workers.stopIfInterrupted();
        TestResult result =
                Refusals.within(place(sample), () -> TestResult.observe(call, version, sample, inference, tables));
        if (inference.runsChecks()) {
            result = result.cautioned(Checks.distorting(result, inference.seed(), tables));
        }
        pending.add(
                new Pending(result, inference.replications() == 0 ? List.of() : cells(result), robustCells(result)));
    }

    String place(Sample sample) {
        return source + ", "
                + (sample.units().size() == 1 ? "column " + Names.quote(sample.name()) : sample.shortName());
    }

    /** Returns the results with no simulated figures. */
    public List<TestResult> observed() {
        return pending.stream().map(Pending::result).toList();
    }

    /** Returns what to simulate: nothing if no p-value needs it. */
    public List<Plan> plans() {
        return cellsByPlan().stream()
                .map(cells -> new Plan(cells, inference.replications(), inference.seed(), tables))
                .toList();
    }

    /** Returns the results in full, from the figures of one plan after another. */
    public List<TestResult> results(List<Figure> simulated) {
        // Equal cells of two series may differ in their figures, since a target for the error stops each at its own
        // time.
        IdentityHashMap<Cell, Figure> figures = new IdentityHashMap<>();
        cellsByPlan().forEach(cells -> cells.forEach(cell -> figures.put(cell, simulated.get(figures.size()))));
        return pending.stream()
                .map(each -> each.result()
                        .judged(each.cells(), each.robustCells(), cell -> Objects.requireNonNull(figures.get(cell))))
                .toList();
    }

    /** The robust p-values come last, so that the plans before them are those of a run without checks. */
    private List<List<Cell>> cellsByPlan() {
        Map<Integer, List<Cell>> cells = new TreeMap<>();
        pending.stream()
                .filter(each -> !each.cells().isEmpty())
                .forEach(
                        each -> cells.computeIfAbsent(each.result().sample().differences(), unused -> new ArrayList<>())
                                .addAll(each.cells()));
        List<Cell> robust =
                pending.stream().flatMap(each -> each.robustCells().stream()).toList();
        return Stream.concat(cells.values().stream(), Stream.of(robust))
                .filter(plan -> !plan.isEmpty())
                .toList();
    }

    /** Returns the reasons to doubt the statistics or their p-values. */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        Map<String, List<String>> flawed = new LinkedHashMap<>();
        for (TestResult result : observed()) {
            TestDefinition test = result.test().definition();
            result.outcomes().stream()
                    .filter(outcome -> !outcome.flaw().isEmpty())
                    .forEach(outcome -> flawed.computeIfAbsent(
                                    outcome.name() + " of " + result.test() + " has no meaning where " + outcome.flaw(),
                                    unused -> new ArrayList<>())
                            .add(Names.quote(result.sample().shortName())));
            boolean simulated = inference.replications() > 0 && result.scheme().isEmpty();
            if (simulated && test.bootstrapByDefault()) {
                warnings.add("the null of " + test.name()
                        + " depends on the data, so without its bootstrap the p-value is rough");
            }
            if (simulated && inference.isAuto()) {
                warnings.add(test.name() + " has no bootstrap that suits it, so its null is simulated");
            }
            if (test.scope() != TestDefinition.Scope.PANEL || result.sample().differences() > 0) {
                continue;
            }
            Dimensions size = result.sample().dimensions();
            if (inference.asymptotic()) {
                warnings.add(
                        "asymptotic p-values of panel tests can be far off unless T is large beside N; trust the simulated ones");
            }
            if (size.length() <= SHORT_PANEL) {
                warnings.add("this is a short panel (T = " + size.length() + ", N = " + size.units()
                        + "): tests have little power, so failing to reject says little");
            }
        }
        flawed.forEach((flaw, samples) -> warnings.add(flaw + ", as in " + samples.get(0)
                + (samples.size() > 1 ? " and " + (samples.size() - 1) + " more" : "")));
        return List.copyOf(warnings);
    }

    private static List<Sample> samples(String source, List<Series> data, TestCall call) {
        TestDefinition test = call.definition();
        if (test.scope() == TestDefinition.Scope.SERIES) {
            return data.stream().map(series -> new Sample(List.of(series))).toList();
        }
        if (data.size() < 2) {
            throw new InvalidInputException(test.name() + " tests several series together, but only "
                    + Names.quote(data.get(0).name()) + " was taken from " + source);
        }
        return Refusals.within(source, () -> {
            if (!call.takesUnbalanced(data.get(0))) {
                Balance.require(data, Call.text(test.name(), call.settings()));
            }
            return List.of(new Sample(data));
        });
    }

    private List<Cell> cells(TestResult result) {
        List<Cell> cells = new ArrayList<>();
        for (Outcome outcome : result.outcomes()) {
            if (isSimulated(outcome)) {
                Cell cell = pValue(
                        result,
                        outcome,
                        nulls.usual(result, outcome),
                        result.scheme().isEmpty());
                cells.add(cell);
                for (double level : inference.allLevels()) {
                    cells.add(new Cell(
                            cell.keys(),
                            cell.dimensions(),
                            cell.reading(),
                            new Target.CriticalValue(outcome.tail(), level)));
                }
            }
        }
        cells.addAll(Episodes.cells(result, nulls.usual(result, result.main())));
        return cells;
    }

    private List<Cell> robustCells(TestResult result) {
        return result.outcomes().stream()
                .filter(Examination::isSimulated)
                .flatMap(outcome ->
                        nulls.robust(result, outcome).map(process -> pValue(result, outcome, process, false)).stream())
                .toList();
    }

    private static Cell pValue(TestResult result, Outcome outcome, DataProcess process, boolean standsForNull) {
        return new Cell(
                Map.of(Cell.TEST, result.test().toString()),
                result.sample().dimensions(),
                new Observable(process, Purpose.NULL, result.test(), outcome.name(), null, standsForNull),
                new Target.PValue(outcome.tail(), outcome.value(), result.sample()::asBatch));
    }

    private static boolean isSimulated(Outcome outcome) {
        return !outcome.isFollowUp() && outcome.role() != Output.Role.ESTIMATE && Double.isFinite(outcome.value());
    }
}
