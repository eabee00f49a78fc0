package org.tauforge.internal.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Series;
import org.tauforge.internal.parallel.Crew;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.bootstrap.Resampler;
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
 * <p>The p-values and critical values then come from one plan. Each replication runs the very test that ran on the data,
 * searches over lags, frequencies and breaks included, at the same T; samples of equal size share their replications.
 */
public final class Examination {
    private static final int SHORT_PANEL = 50;

    private record Resampled(Resampler resampler, Sample sample) {}

    private final String source;
    private final Inference inference;
    private final Precomputed tables;
    private final List<TestResult> observed = new ArrayList<>();

    /** Applies a test of one series to each series, and a test of a panel or a system to all together. {@code source} heads refusals. */
    public static Examination of(
            String source, List<? extends Series> data, List<TestCall> calls, Inference inference) {
        return of(source, data, calls, inference, new Precomputed());
    }

    /** Takes the tables that panel tests calibrate into, so that the caller can give them threads and watch them fill. */
    public static Examination of(
            String source, List<? extends Series> data, List<TestCall> calls, Inference inference, Precomputed tables) {
        Combinations.requireWithinLimit((double) calls.size() * data.size());
        Examination examination = new Examination(source, inference, tables);
        for (TestCall call : calls) {
            List<TestCall> versions = inference.replications() == 0 ? List.of(call) : call.atEachBound();
            for (Sample sample : samples(source, List.copyOf(data), call)) {
                versions.forEach(version -> examination.add(version, sample));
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

    void add(TestCall call, Sample sample) {
        Crew.stopIfInterrupted();
        observed.add(Refusals.within(place(sample), () -> TestResult.observe(call, sample, inference, tables)));
    }

    String place(Sample sample) {
        return source + ", "
                + (sample.units().size() == 1 ? "column " + Names.quote(sample.name()) : sample.shortName());
    }

    /** Returns the results with no simulated figures. */
    public List<TestResult> observed() {
        return List.copyOf(observed);
    }

    /** Returns what to simulate, or nothing if no p-value needs it. */
    public Optional<Plan> plan() {
        List<Cell> cells = inference.replications() == 0 ? List.of() : cells();
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plan(cells, inference.replications(), inference.seed(), tables));
    }

    /** Returns the results in full, from the figures of the plan in the order of its cells; there are none without a plan. */
    public List<TestResult> results(List<Figure> simulated) {
        Iterator<Figure> figures = simulated.iterator();
        List<TestResult> results = new ArrayList<>();
        for (TestResult result : observed) {
            List<Outcome> outcomes = new ArrayList<>();
            result.outcomes()
                    .forEach(outcome -> outcomes.add(
                            isSimulated(outcome) && !simulated.isEmpty() ? judged(outcome, figures) : outcome));
            results.add(simulated.isEmpty() ? result : Episodes.dated(result.with(outcomes), figures));
        }
        return results;
    }

    /** Returns the reasons to doubt the p-values. */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        for (TestResult result : observed) {
            TestDefinition test = result.test().definition();
            boolean simulated = inference.replications() > 0 && result.scheme().isEmpty();
            if (simulated && test.bootstrapByDefault()) {
                warnings.add("the null of " + test.name()
                        + " depends on the data, so without its bootstrap the p-value is rough");
            }
            if (test.scope() != TestDefinition.Scope.PANEL) {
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

    private List<Cell> cells() {
        Map<Object, DataProcess> nulls = new HashMap<>();
        List<Cell> cells = new ArrayList<>();
        for (TestResult result : observed) {
            DataProcess process = nullOf(result, nulls);
            Dimensions size = result.sample().dimensions();
            for (Outcome outcome : result.outcomes()) {
                if (isSimulated(outcome)) {
                    Observable reading = new Observable(
                            process,
                            Purpose.NULL,
                            result.test(),
                            outcome.name(),
                            null,
                            result.scheme().isEmpty());
                    Map<String, String> keys = Map.of(Cell.TEST, result.test().toString());
                    cells.add(new Cell(keys, size, reading, new Target.PValue(outcome.tail(), outcome.value())));
                    for (double level : inference.allLevels()) {
                        cells.add(new Cell(keys, size, reading, new Target.CriticalValue(outcome.tail(), level)));
                    }
                }
            }
            cells.addAll(Episodes.cells(result, process));
        }
        return cells;
    }

    /** A plan draws once for equal processes, and a bootstrap equals only itself: hence {@code known}. */
    private static DataProcess nullOf(TestResult result, Map<Object, DataProcess> known) {
        ConfiguredTest test = result.test();
        if (result.scheme().isEmpty()) {
            return known.computeIfAbsent(test, unused -> test.nullProcess());
        }
        Scheme scheme = result.scheme().get();
        Sample sample = result.sample();
        Resampler resampler = test.resampler(scheme, sample.dimensions());
        return known.computeIfAbsent(new Resampled(resampler, sample), unused -> {
            if (!resampler.open(sample.dimensions()).fit(sample.values())) {
                throw new InvalidInputException(sample.shortName() + ": the " + scheme + " bootstrap of " + test
                        + " cannot fit its null model to these data; try --bootstrap none");
            }
            return Bootstrap.ofData(resampler, sample.values());
        });
    }

    private static boolean isSimulated(Outcome outcome) {
        return !outcome.isFollowUp() && outcome.role() != Output.Role.ESTIMATE && Double.isFinite(outcome.value());
    }

    private Outcome judged(Outcome outcome, Iterator<Figure> figures) {
        Figure pValue = figures.next();
        Map<Double, Figure> critical = new LinkedHashMap<>();
        inference.allLevels().forEach(level -> critical.put(level, figures.next()));
        return outcome.with(pValue, critical);
    }
}
