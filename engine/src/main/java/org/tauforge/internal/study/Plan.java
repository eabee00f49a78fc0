package org.tauforge.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Precomputed;

/** Cells sorted into passes and cut into blocks. A block's result depends on the cells, the seed and the block alone. */
public final class Plan {
    public static final long DEFAULT_SEED = 20_030_101;
    public static final long DEFAULT_REPLICATIONS = 20_000;
    public static final long MAX_REPLICATIONS = 1_000_000_000_000L;

    private record Located(int pass, Function<List<Aggregator>, Estimate> estimate) {}

    private final List<Cell> cells;
    private final long replications;
    private final Seed seed;
    private final Precomputed precomputed;
    private final Map<Integer, CalibrationNoise> noise = new ConcurrentHashMap<>();
    private final List<Pass> passes = new ArrayList<>();
    private final List<Located> located = new ArrayList<>();

    /** Takes a seed of the standard generator. */
    public Plan(List<Cell> cells, long replications, long seed) {
        this(cells, replications, Seed.of(seed));
    }

    public Plan(List<Cell> cells, long replications, Seed seed) {
        this(cells, replications, seed, new Precomputed());
    }

    /** Takes tables that are already in use, such as those of the same tests on data. */
    public Plan(List<Cell> cells, long replications, Seed seed, Precomputed precomputed) {
        if (replications < 2 || replications > MAX_REPLICATIONS) {
            throw new InvalidInputException(
                    "replications must be from 2 to " + Numbers.grouped(MAX_REPLICATIONS) + ", not " + replications);
        }
        this.cells = List.copyOf(cells);
        this.replications = replications;
        this.seed = seed;
        this.precomputed = precomputed;
        Map<Dimensions, Integer> numbers = new HashMap<>();
        for (Cell cell : cells) {
            int pass = numbers.computeIfAbsent(cell.dimensions(), size -> {
                passes.add(new Pass(size));
                return passes.size() - 1;
            });
            located.add(new Located(pass, passes.get(pass).add(cell)));
        }
    }

    public List<Cell> cells() {
        return cells;
    }

    public long replications() {
        return replications;
    }

    public Seed seed() {
        return seed;
    }

    /** Returns the tables that every run of this plan shares. */
    public Precomputed precomputed() {
        return precomputed;
    }

    public List<Pass> passes() {
        return Collections.unmodifiableList(passes);
    }

    /** Returns the number of the pass that serves a cell. */
    public int passOf(int cell) {
        return located.get(cell).pass();
    }

    /** Returns a rough count of the operations in one replication of a pass, for progress and for choosing kernels. */
    public double weight(int pass) {
        return (double) passes.get(pass).dimensions().observations()
                * (1 + passes.get(pass).readingCount());
    }

    /** Returns the replications of a pass that are run a second time, for the error of its calibrations. */
    public long pilotReplications(int pass) {
        return noiseIn(pass).pilotReplications();
    }

    /** Returns the part of a cell's standard error that no number of replications removes. */
    public double calibrationError(int cell) {
        return noiseIn(passOf(cell)).of(cells.get(cell));
    }

    private CalibrationNoise noiseIn(int pass) {
        return noise.computeIfAbsent(
                pass, unused -> new CalibrationNoise(this, passes.get(pass).cells()));
    }

    Estimate estimate(int cell, List<Aggregator> aggregators) {
        return located.get(cell).estimate().apply(aggregators);
    }

    /** Takes the figures of a run of this plan, which come in the order of its cells, and finds each by its cell. */
    public Function<Cell, Figure> byCell(List<Figure> figures) {
        Map<Cell, Figure> found = new HashMap<>();
        for (int j = 0; j < cells().size(); j++) {
            found.put(cells().get(j), figures.get(j));
        }
        return cell -> Objects.requireNonNull(found.get(cell));
    }
}
