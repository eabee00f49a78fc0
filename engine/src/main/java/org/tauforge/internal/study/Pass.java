package org.tauforge.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tauforge.api.Tail;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.aggregate.Exceedances;
import org.tauforge.internal.aggregate.Moments;
import org.tauforge.internal.aggregate.Quantile;
import org.tauforge.internal.aggregate.RateDifference;
import org.tauforge.internal.aggregate.RejectionRate;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/** All the cells of one sample size. They share their draws, and one walk through the replications serves them all. */
public final class Pass {
    private static final long OBSERVATIONS_PER_BLOCK = 1 << 20;
    private static final int SMALLEST_BLOCK = 64;
    private static final int LARGEST_BLOCK = 1024;

    private record QuantileKey(int reference, Tail tail, double level) {}

    private final Dimensions dimensions;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Observable, Integer> readings = new LinkedHashMap<>();
    private final List<Assignments> readingKeys = new ArrayList<>();
    private final Map<Object, Integer> positions = new HashMap<>();
    private final List<Supplier<Aggregator>> aggregators = new ArrayList<>();
    private final Map<QuantileKey, List<Integer>> quantileReadings = new HashMap<>();

    Pass(Dimensions dimensions) {
        this.dimensions = dimensions;
    }

    public Dimensions dimensions() {
        return dimensions;
    }

    /** Returns T plus the longest burn-in. */
    public int periods() {
        return dimensions.length()
                + readings.keySet().stream()
                        .mapToInt(reading -> reading.process().burnIn())
                        .max()
                        .orElse(0);
    }

    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    int readingCount() {
        return readings.size();
    }

    public List<Observable> readings() {
        return List.copyOf(readings.keySet());
    }

    /** Describes a reading by the first cell that needs it, and by whose draws it is on. */
    public Assignments keysOf(int reading) {
        return readingKeys.get(reading);
    }

    /** Returns the most replications whose readings a thread holds at once, a power of two. */
    public int blockSize() {
        long fitting = Long.highestOneBit(OBSERVATIONS_PER_BLOCK / dimensions.observations());
        return (int) Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, fitting));
    }

    public List<Aggregator> emptyAggregators() {
        return aggregators.stream().map(Supplier::get).toList();
    }

    /** Takes on a cell, and returns how to read its estimate from this pass's aggregators. */
    Function<List<Aggregator>, Estimate> add(Cell cell) {
        cells.add(cell);
        int reading = number(cell.reading(), cell);
        Target target = cell.target();
        if (target instanceof Target.CriticalValue wanted) {
            int at = quantile(new QuantileKey(reading, wanted.tail(), wanted.level()));
            return all -> ((Quantile) all.get(at)).criticalValue();
        }
        if (target instanceof Target.RateAgainst wanted) {
            QuantileKey key = new QuantileKey(number(wanted.reference(), cell), wanted.tail(), wanted.level());
            int at = quantile(key);
            List<Integer> judged = Objects.requireNonNull(quantileReadings.get(key));
            int position = judged.size() - 1;
            judged.add(reading);
            return all -> ((Quantile) all.get(at)).rate(position);
        }
        if (target instanceof Target.RateBeyond wanted) {
            int at = aggregator(
                    List.of(reading, target), () -> new Exceedances(reading, wanted.tail(), wanted.criticalValue()));
            return all -> ((Exceedances) all.get(at)).rate();
        }
        if (target instanceof Target.Difference wanted) {
            Supplier<RejectionRate> own = alone(wanted.own());
            Supplier<RejectionRate> rival = alone(wanted.rival());
            int at = aggregator(wanted, () -> new RateDifference(own.get(), rival.get()));
            return all -> ((RateDifference) all.get(at)).estimate();
        }
        if (target instanceof Target.PValue wanted) {
            int at = aggregator(
                    List.of(reading, wanted.tail(), wanted.observed()),
                    () -> new Exceedances(reading, wanted.tail(), wanted.observed()));
            return all -> ((Exceedances) all.get(at)).pValue();
        }
        int at = aggregator(reading, () -> new Moments(reading));
        if (target instanceof Target.Bias wanted) {
            return all -> ((Moments) all.get(at)).bias(wanted.truth());
        }
        if (target instanceof Target.Rmse wanted) {
            return all -> ((Moments) all.get(at)).rootMeanSquaredError(wanted.truth());
        }
        return all ->
                target == Target.Moment.MEAN ? ((Moments) all.get(at)).mean() : ((Moments) all.get(at)).variance();
    }

    /** Returns how to make an aggregator of a cell's rate that no other cell shares. */
    private Supplier<RejectionRate> alone(Cell cell) {
        int reading = number(cell.reading(), cell);
        if (cell.target() instanceof Target.RateAgainst wanted) {
            int reference = number(wanted.reference(), cell);
            return () -> new Quantile(wanted.tail(), wanted.level(), reference, reading);
        }
        Target.RateBeyond wanted = (Target.RateBeyond) cell.target();
        return () -> new Exceedances(reading, wanted.tail(), wanted.criticalValue());
    }

    private int number(Observable reading, Cell cell) {
        return readings.computeIfAbsent(reading, unused -> {
            readingKeys.add(cell.keys().without(Cell.MEASURE, Cell.LEVEL).with("draws", Names.of(reading.purpose())));
            return readings.size();
        });
    }

    private int quantile(QuantileKey key) {
        List<Integer> all = quantileReadings.computeIfAbsent(key, unused -> new ArrayList<>(List.of(key.reference())));
        return aggregator(
                key,
                () -> new Quantile(
                        key.tail(),
                        key.level(),
                        all.stream().mapToInt(Integer::intValue).toArray()));
    }

    private int aggregator(Object key, Supplier<Aggregator> factory) {
        return positions.computeIfAbsent(key, unused -> {
            aggregators.add(factory);
            return aggregators.size() - 1;
        });
    }
}
