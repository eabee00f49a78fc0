package org.tauforge;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.api.Tail;
import org.tauforge.api.TestPlugin;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.compile.PluginDefinition;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.table.FigureTable;

/**
 * A Monte Carlo study, in the words of the command line. It is immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Results results = Simulation.power("kss", "adf")
 *         .process("estar(gamma=-1, theta=[0.01, 0.1])")
 *         .sampleSizes(50, 100, 200)
 *         .run();
 * }</pre>
 *
 * <p>The same seed gives the same digits at any thread count. Start Java with
 * {@code --add-modules jdk.incubator.vector} for full speed; the digits are the same without it.
 */
public final class Simulation {
    private record Lambda(String name, Tail tail, ToDoubleFunction<double[]> function) implements TestPlugin {
        @Override
        public double statistic(double[] series) {
            return function.applyAsDouble(series);
        }
    }

    private final Study study;
    private final Catalogue catalogue;
    private final long replications;
    private final long seed;
    private final int threads;

    private Simulation(Study study, Catalogue catalogue, long replications, long seed, int threads) {
        this.study = study;
        this.catalogue = catalogue;
        this.replications = replications;
        this.seed = seed;
        this.threads = threads;
    }

    /** Starts a study of the critical values of tests, each a call such as {@code "fsollis(k=1..5)"}. */
    public static Simulation criticalValues(String... tests) {
        return of(Measure.CRITICAL_VALUES, tests);
    }

    /** Starts a study of how often tests reject a true null. */
    public static Simulation size(String... tests) {
        return of(Measure.SIZE, tests);
    }

    /** Starts a study of how often tests reject a false null. */
    public static Simulation power(String... tests) {
        return of(Measure.POWER, tests);
    }

    /** Starts a study of the mean and variance of tests' statistics. */
    public static Simulation moments(String... tests) {
        return of(Measure.MOMENTS, tests);
    }

    /** Sets the process, as a call of a named one or as equations. By default it is each test's own null. */
    public Simulation process(String callOrEquations) {
        return with(study.withProcess(callOrEquations));
    }

    /** Sets the process that the critical values of a size or power study are simulated from. */
    public Simulation nullProcess(String callOrEquations) {
        return with(study.withNullProcess(callOrEquations));
    }

    /** Adds the bias and rmse to a study of moments. It takes what is estimated, in terms of T and the variables. */
    public Simulation trueValue(String expression) {
        return with(study.withTrueValue(expression));
    }

    /** Sets T, which is 100 by default. */
    public Simulation sampleSizes(int... lengths) {
        return grid(Cell.LENGTH, IntStream.of(lengths).asDoubleStream().toArray());
    }

    /** Sets N, the number of series in a panel or a system. */
    public Simulation units(int... counts) {
        return grid(Cell.UNITS, IntStream.of(counts).asDoubleStream().toArray());
    }

    /** Adds a grid variable, for calls and equations to name. */
    public Simulation grid(String variable, double... values) {
        return grid(variable, DoubleStream.of(values).mapToObj(Numbers::text).toArray(String[]::new));
    }

    /** Adds a grid variable whose values are words. */
    public Simulation grid(String variable, String... values) {
        return with(study.withVariable(variable, List.of(values)));
    }

    /** Sets the levels: by default 0.01, 0.05 and 0.10 for critical values, and 0.05 for rates. */
    public Simulation levels(double... levels) {
        return with(study.withLevels(DoubleStream.of(levels).boxed().toList()));
    }

    /** Sets where a rate's critical values come from, as {@code --critical-values} does: {@code "size-adjusted"}, say. */
    public Simulation criticalValuesFrom(String rule) {
        return with(study.withCriticalValues(rule));
    }

    /**
     * Adds a test of one's own, whose null is a random walk, under a name that the study's calls use.
     *
     * @param statistic maps a series to a number, as {@link TestPlugin#statistic} does
     */
    public Simulation define(String name, Tail tail, ToDoubleFunction<double[]> statistic) {
        return define(new Lambda(name, tail, statistic));
    }

    /** Adds a test of one's own, under a name that the study's calls use. */
    public Simulation define(TestPlugin test) {
        return new Simulation(study, catalogue.with(PluginDefinition.of(test)), replications, seed, threads);
    }

    /** Sets the replications, which are 20,000 by default. */
    public Simulation replications(long count) {
        return new Simulation(study, catalogue, count, seed, threads);
    }

    /** Sets the seed, which has a fixed default. */
    public Simulation seed(long value) {
        return new Simulation(study, catalogue, replications, value, threads);
    }

    /** Sets the threads, by default one for each available processor. */
    public Simulation threads(int count) {
        return new Simulation(study, catalogue, replications, seed, count);
    }

    /**
     * Checks the study and runs it.
     *
     * @throws org.tauforge.api.InvalidInputException if something is wrong with it, before any replication is drawn
     * @throws org.tauforge.api.ReplicationException if a test of one's own throws
     */
    public Results run() {
        Plan plan = new Plan(Grid.cells(study, catalogue), replications, seed);
        return new Results(FigureTable.title(study), Runner.figures(plan, threads), seed);
    }

    private static Simulation of(Measure measure, String... tests) {
        return new Simulation(
                Study.of(measure, List.of(tests)),
                Catalogue.standard(),
                Plan.DEFAULT_REPLICATIONS,
                Plan.DEFAULT_SEED,
                Runner.defaultThreads());
    }

    private Simulation with(Study changed) {
        return new Simulation(changed, catalogue, replications, seed, threads);
    }
}
