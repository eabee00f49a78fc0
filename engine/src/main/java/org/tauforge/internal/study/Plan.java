package org.tauforge.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;

/** Cells sorted into passes and cut into blocks. A block's result depends on the cells, the seed and the block alone. */
public final class Plan {
    public static final long DEFAULT_SEED = 20_030_101;
    public static final long DEFAULT_REPLICATIONS = 20_000;
    public static final long MAX_REPLICATIONS = 1_000_000_000_000L;

    private record Located(int pass, Function<List<Aggregator>, Estimate> estimate) {}

    private final List<Cell> cells;
    private final long replications;
    private final long seed;
    private final List<Pass> passes = new ArrayList<>();
    private final List<Located> located = new ArrayList<>();

    public Plan(List<Cell> cells, long replications, long seed) {
        if (replications < 2 || replications > MAX_REPLICATIONS) {
            throw new InvalidInputException(
                    "replications must be from 2 to " + Numbers.grouped(MAX_REPLICATIONS) + ", not " + replications);
        }
        this.cells = List.copyOf(cells);
        this.replications = replications;
        this.seed = seed;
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

    public long seed() {
        return seed;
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

    Estimate estimate(int cell, List<Aggregator> aggregators) {
        return located.get(cell).estimate().apply(aggregators);
    }
}
