package org.tauforge.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SideRun;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The error that a figure takes from the simulated tables behind {@link Calibrated} readings. More replications do not
 * shrink it, since all of them share the tables. It is measured on a pilot, the first replications of the cell.
 *
 * <p>A figure f of one reading whose table errs in known ways takes the delta method. With x the values, and x + d those
 * with the table moved by one standard deviation in one way, f moves by
 *
 * <pre>(f(x + a d) - f(x - a d)) / 2a</pre>
 *
 * and the ways, being independent, add in quadrature. A rate or a quantile moves in steps, so a is as large as keeps the
 * move within a fifth of the spread of x.
 *
 * <p>Any other figure is worked out again under each redraw of the tables, which moves its critical value or its observed
 * statistic too. Its variance over the redraws would include the pilot's own noise. So each half of the pilot gives the
 * figure, and their covariance is taken.
 */
final class CalibrationNoise {
    private static final int LONGEST_PILOT = 2048;

    /** Cells that share a sample lie close together, and each pilot takes up to a megabyte. */
    private static final int SAMPLES_KEPT = 8;

    private static final double LARGEST_MOVE = 0.2;

    /** A reading in the pilot: an array for the values as they are, and then one for each move of their tables. */
    private record Pilot(Observable reading, boolean redrawn) {
        Sample sample() {
            return new Sample(reading.statistic(), reading.process(), reading.purpose());
        }
    }

    /** A test on some draws, which is simulated once for all the pilots that read it. */
    private record Sample(Statistic statistic, DataProcess process, Purpose purpose) {}

    private final Plan plan;
    private final Dimensions size;
    private final Map<Observable, Integer> ways = new HashMap<>();
    private final Map<Cell, List<Pilot>> pilots = new HashMap<>();
    private final Map<Sample, List<Pilot>> bySample;
    private final Map<Sample, Map<Pilot, double[][]>> recent = new LinkedHashMap<>();
    private final Map<Cell, Double> known = new HashMap<>();

    /** Takes the cells of one pass. */
    CalibrationNoise(Plan plan, List<Cell> cells) {
        this.plan = plan;
        size = cells.get(0).dimensions();
        cells.stream()
                .map(Cell::reading)
                .filter(reading -> reading.time().isEmpty())
                .collect(Collectors.groupingBy(Observable::statistic))
                .forEach((statistic, readings) -> {
                    List<Output> outputs = statistic.open(Batch.single(size, plan.seed()));
                    for (Observable reading : readings) {
                        if (reading.in(outputs) instanceof Calibrated values) {
                            ways.put(reading, values.shaken().size());
                        }
                    }
                });
        for (Cell cell : cells) {
            List<Observable> readings = cell.readings();
            if (readings.stream().anyMatch(ways::containsKey)) {
                boolean redrawn = readings.size() > 1
                        || cell.target() instanceof Target.PValue
                        || ways.getOrDefault(cell.reading(), 0) == 0;
                pilots.put(
                        cell,
                        readings.stream().map(each -> new Pilot(each, redrawn)).toList());
            }
        }
        bySample =
                pilots.values().stream().flatMap(List::stream).distinct().collect(Collectors.groupingBy(Pilot::sample));
    }

    /** Returns the replications of all the pilots. */
    long pilotReplications() {
        return (long) bySample.size() * pilotLength();
    }

    /** Returns the standard deviation of this error in a cell, simulating the pilot if need be. */
    synchronized double of(Cell cell) {
        if (!pilots.containsKey(cell)) {
            return 0;
        }
        return known.computeIfAbsent(cell, this::measure);
    }

    private double measure(Cell cell) {
        List<Pilot> needed = Objects.requireNonNull(pilots.get(cell));
        List<double[][]> values = needed.stream().map(this::valuesOf).toList();
        return needed.get(0).redrawn() ? overRedraws(cell, values) : byDeltaMethod(cell, values.get(0));
    }

    /** A short run has errors of its own that dwarf this one, and needs no long pilot. */
    private int pilotLength() {
        return (int) Math.max(2, Math.min(LONGEST_PILOT, plan.replications() / 2));
    }

    private double[][] valuesOf(Pilot pilot) {
        Sample sample = pilot.sample();
        Map<Pilot, double[][]> values = Objects.requireNonNullElseGet(recent.remove(sample), () -> simulate(sample));
        recent.put(sample, values);
        if (recent.size() > SAMPLES_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return Objects.requireNonNull(values.get(pilot));
    }

    private Map<Pilot, double[][]> simulate(Sample sample) {
        List<Pilot> wanted = Objects.requireNonNull(bySample.get(sample));
        Function<Batch, List<List<Values>>> wiring = batch -> {
            List<Output> outputs = sample.statistic().open(batch);
            return wanted.stream()
                    .map(pilot -> versions(pilot.reading().in(outputs), pilot.redrawn()))
                    .toList();
        };
        double[][] all = new SideRun(
                        "the error of the calibration of " + sample.statistic(),
                        sample.process(),
                        sample.purpose(),
                        size,
                        plan.seed(),
                        pilotLength(),
                        wiring.andThen(
                                each -> each.stream().flatMap(List::stream).toList()))
                .simulate(plan.precomputed());
        Map<Pilot, double[][]> values = new HashMap<>();
        int from = 0;
        for (Pilot pilot : wanted) {
            int count = 1 + (pilot.redrawn() ? Calibrated.REDRAWS : ways.getOrDefault(pilot.reading(), 0));
            values.put(pilot, Arrays.copyOfRange(all, from, from + count));
            from += count;
        }
        return values;
    }

    private static List<Values> versions(Values values, boolean redrawn) {
        Stream<Values> moved = !redrawn && values instanceof Calibrated all
                ? all.shaken().stream()
                : IntStream.range(0, Calibrated.REDRAWS).mapToObj(redraw -> Calibrated.redrawn(values, redraw));
        return Stream.concat(Stream.of(values), moved).toList();
    }

    private double overRedraws(Cell cell, List<double[][]> pilot) {
        List<Cell> cells = cell.target() instanceof Target.PValue target
                ? observedAgain(cell, target)
                : Collections.nCopies(1 + Calibrated.REDRAWS, cell);
        int length = pilot.get(0)[0].length;
        double variance = new Covariance()
                .covariance(figures(cells, pilot, 0, length / 2), figures(cells, pilot, length / 2, length));
        return variance > 0 ? Math.sqrt(variance) / Calibrated.EXAGGERATION : 0;
    }

    /** Returns the cell of a p-value with its statistic as it is, and then under each redraw. */
    private List<Cell> observedAgain(Cell cell, Target.PValue target) {
        Observable reading = cell.reading();
        List<Output> outputs = reading.statistic().open(target.data().apply(plan.seed(), plan.precomputed()));
        return versions(Output.named(reading.output(), outputs).values(), true).stream()
                .map(values -> new Target.PValue(target.tail(), values.get()[0], target.data()))
                .map(moved -> new Cell(cell.keys(), size, reading, moved))
                .toList();
    }

    /** Returns the figure of a stretch of the pilot under each redraw. */
    private static double[] figures(List<Cell> cells, List<double[][]> pilot, int from, int to) {
        return IntStream.range(1, cells.size())
                .mapToDouble(version -> figure(
                        cells.get(version),
                        pilot.stream()
                                .map(all -> Arrays.copyOfRange(all[version], from, to))
                                .toList()))
                .toArray();
    }

    private static double byDeltaMethod(Cell cell, double[][] pilot) {
        double gain = gain(pilot);
        double variance = 0;
        for (int way = 1; way < pilot.length; way++) {
            double move = (figure(cell, stretched(pilot[0], pilot[way], gain))
                            - figure(cell, stretched(pilot[0], pilot[way], -gain)))
                    / (2 * gain);
            variance += Double.isNaN(move) ? 0 : move * move;
        }
        return Math.sqrt(variance);
    }

    private static double gain(double[][] pilot) {
        double[] own = Arrays.stream(pilot[0]).filter(Double::isFinite).toArray();
        double moved = Arrays.stream(pilot)
                .flatMapToDouble(shaken -> IntStream.range(0, shaken.length).mapToDouble(j -> shaken[j] - pilot[0][j]))
                .filter(Double::isFinite)
                .map(move -> move * move)
                .sum();
        double gain = LARGEST_MOVE * Math.sqrt(StatUtils.variance(own) * own.length / moved);
        return gain > 1 && Double.isFinite(gain) ? gain : 1;
    }

    private static List<double[]> stretched(double[] own, double[] shaken, double gain) {
        double[] moved = new double[own.length];
        Arrays.setAll(moved, j -> own[j] + gain * (shaken[j] - own[j]));
        return List.of(moved);
    }

    /** Takes an array for each of the cell's readings. */
    private static double figure(Cell cell, List<double[]> values) {
        Pass alone = new Pass(cell.dimensions());
        Function<List<Aggregator>, Estimate> estimate = alone.add(cell);
        List<Observable> order = cell.readings();
        double[][] readings = alone.readings().stream()
                .map(each -> values.get(order.indexOf(each)))
                .toArray(double[][]::new);
        List<Aggregator> aggregators = alone.emptyAggregators();
        aggregators.forEach(aggregator -> aggregator.add(readings, readings[0].length));
        return estimate.apply(aggregators).value();
    }
}
