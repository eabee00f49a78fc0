package org.tauforge.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.aggregate.Estimate;
import org.tauforge.internal.parallel.Workers;

/**
 * What is known so far of a plan: which replications are done, and their aggregators. Threads may share it. Each aggregator has
 * its own lock, so many threads can fold in their blocks at once. Whatever reads the totals waits until none is half done.
 */
public final class Tally {
    private static final double NEAR_THE_FLOOR = 1.05;

    private final Plan plan;
    private final List<List<Aggregator>> aggregators;
    private final List<Coverage> coverage;
    private final Lock adding;
    private final Lock reading;

    public Tally(Plan plan) {
        this.plan = plan;
        aggregators = plan.passes().stream().map(Pass::emptyAggregators).toList();
        coverage = Stream.generate(Coverage::new).limit(aggregators.size()).toList();
        ReadWriteLock access = new ReentrantReadWriteLock();
        adding = access.readLock();
        reading = access.writeLock();
    }

    /** Reads what {@link #write} wrote for a plan with the same cells. */
    public static Tally read(Plan plan, DataInput in) throws IOException {
        Tally tally = new Tally(plan);
        for (int pass = 0; pass < tally.aggregators.size(); pass++) {
            tally.coverage.get(pass).read(in);
            if (tally.done(pass) > 0) {
                for (Aggregator aggregator : tally.aggregators.get(pass)) {
                    aggregator.read(in);
                }
            }
        }
        return tally;
    }

    public Plan plan() {
        return plan;
    }

    /** Returns empty aggregators for a block of a pass, to fill without a lock. */
    public List<Aggregator> fork(int pass) {
        List<Aggregator> parts = new ArrayList<>();
        for (Aggregator total : aggregators.get(pass)) {
            synchronized (total) {
                parts.add(total.fork());
            }
        }
        return parts;
    }

    /** Folds in a block's aggregators, unless its run has been cancelled: the caller may have moved on. */
    public void add(Block block, List<Aggregator> parts) {
        adding.lock();
        try {
            synchronized (this) {
                Workers.stopIfInterrupted();
                coverage.get(block.pass()).add(block.first(), block.end());
            }
            merge(block.pass(), parts);
        } finally {
            adding.unlock();
        }
    }

    /** Folds in a tally of other replications, which is not to be used afterwards. */
    public void merge(Tally other) {
        adding.lock();
        try {
            for (int pass = 0; pass < aggregators.size(); pass++) {
                synchronized (this) {
                    coverage.get(pass).add(other.coverage.get(pass));
                }
                merge(pass, other.aggregators.get(pass));
            }
        } finally {
            adding.unlock();
        }
    }

    /** Returns how many replications of a pass are done. */
    public synchronized long done(int pass) {
        return coverage.get(pass).count();
    }

    /** Returns one past the highest replication done in any pass. */
    public synchronized long reach() {
        return coverage.stream().mapToLong(Coverage::end).max().orElse(0);
    }

    /** Returns the parts of some spans that are still to do. */
    public synchronized List<Span> missing(List<Span> spans) {
        return spans.stream()
                .flatMap(span -> coverage.get(span.pass()).missing(span).stream())
                .toList();
    }

    /** Returns a cell's figure from the replications done so far. The first call may simulate a pilot. */
    public Figure figure(int cell) {
        int pass = plan.passOf(cell);
        double calibration = plan.calibrationError(cell);
        reading.lock();
        try {
            Estimate estimate = plan.estimate(cell, aggregators.get(pass)).plus(calibration);
            return new Figure(
                    plan.cells().get(cell).keys(), estimate.value(), estimate.se(), done(pass), estimate.failed());
        } finally {
            reading.unlock();
        }
    }

    /** Returns a target for a cell's standard error, or just above the least that its calibration allows. */
    public double attainable(int cell, double target) {
        return Math.max(target, NEAR_THE_FLOOR * plan.calibrationError(cell));
    }

    /** Returns the figures, in the order of the plan's cells. */
    public List<Figure> figures() {
        return IntStream.range(0, plan.cells().size()).mapToObj(this::figure).toList();
    }

    public void write(DataOutput out) throws IOException {
        reading.lock();
        try {
            for (int pass = 0; pass < aggregators.size(); pass++) {
                coverage.get(pass).write(out);
                if (done(pass) > 0) {
                    for (Aggregator aggregator : aggregators.get(pass)) {
                        aggregator.write(out);
                    }
                }
            }
        } finally {
            reading.unlock();
        }
    }

    private void merge(int pass, List<Aggregator> parts) {
        for (int j = 0; j < parts.size(); j++) {
            Aggregator total = aggregators.get(pass).get(j);
            synchronized (total) {
                total.merge(parts.get(j));
            }
        }
    }
}
