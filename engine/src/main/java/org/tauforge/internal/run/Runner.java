package org.tauforge.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.aggregate.Aggregator;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.parallel.Workers;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;

/**
 * Hands blocks to threads, and folds what they find into a tally. If the calling thread is interrupted, a run throws a
 * {@link java.util.concurrent.CancellationException} at once, and the tally keeps the blocks that were done.
 */
public final class Runner {
    public static final int MAX_THREADS = 4096;

    private static final Comparator<Block> IN_ORDER =
            Comparator.comparingInt(Block::pass).thenComparingLong(Block::first);

    private final Tally tally;
    private final Plan plan;
    private final List<Kernels> kernels;
    private final BlockScheduler scheduler;
    private @Nullable Block failed;
    private @Nullable RuntimeException failure;

    private Runner(Tally tally, List<Span> spans, int threads, List<Kernels> kernels) {
        this.tally = tally;
        this.kernels = kernels;
        plan = tally.plan();
        scheduler = new BlockScheduler(spans, threads, pass -> kernels.get(pass).width());
    }

    /** Returns the processors that this process may use, which respects a container's limits. */
    public static int defaultThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs a whole plan. */
    public static List<Figure> figures(Plan plan, int threads) {
        Tally tally = new Tally(plan);
        run(tally, Span.allOf(plan), threads);
        return tally.figures();
    }

    /** Does whatever of the spans the tally lacks, on fewer threads than asked if the heap would not hold more. */
    public static void run(Tally tally, List<Span> spans, int threads) {
        Plan plan = tally.plan();
        requireInRange(threads);
        SideRuns.of(plan.precomputed()).useThreads(threads);
        List<Span> missing = tally.missing(spans);
        if (!missing.isEmpty()) {
            run(tally, missing, affordable(plan, threads), Lanes.kernelsFor(plan, threads, Integer.MAX_VALUE));
        }
    }

    /** Runs on given kernels, for checks and benchmarks. */
    public static void run(Tally tally, int threads, Function<Pass, Kernels> kernels) {
        run(tally, tally.missing(Span.allOf(tally.plan())), threads, kernels);
    }

    /** Returns how many of some threads the heap holds in every pass of a plan. */
    public static int affordable(Plan plan, int threads) {
        requireInRange(threads);
        return plan.passes().stream()
                .mapToInt(pass -> Lanes.allotment(plan, pass, threads).threads())
                .min()
                .orElse(threads);
    }

    private static void requireInRange(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InvalidInputException(
                    "threads must be from 1 to " + Numbers.grouped(MAX_THREADS) + ", not " + threads);
        }
    }

    private static void run(Tally tally, List<Span> spans, int threads, Function<Pass, Kernels> kernels) {
        Runner runner = new Runner(
                tally,
                spans,
                threads,
                tally.plan().passes().stream().map(kernels).toList());
        Workers.run(threads, runner::work);
        if (runner.failure != null) {
            throw runner.failure;
        }
    }

    private void work() {
        try {
            for (Optional<Block> next = scheduler.first(); next.isPresent(); ) {
                next = workOnPass(next.get());
            }
        } finally {
            scheduler.close();
        }
    }

    /** Works until it is dealt a block of another pass, and returns that. So a thread never holds the arrays of two passes. */
    private Optional<Block> workOnPass(Block first) {
        Block block = first;
        try {
            Simulator simulator = new Simulator(
                    plan.passes().get(first.pass()), plan.seed(), kernels.get(first.pass()), plan.precomputed());
            while (true) {
                long start = System.nanoTime();
                simulate(block, simulator);
                Optional<Block> next = scheduler.after(block, (System.nanoTime() - start) / 1e9);
                if (next.isEmpty() || next.get().pass() != first.pass()) {
                    return next;
                }
                block = next.get();
            }
        } catch (RuntimeException e) {
            fail(e, block);
            return Optional.empty();
        }
    }

    private void simulate(Block block, Simulator simulator) {
        List<Aggregator> parts = tally.fork(block.pass());
        int most = plan.passes().get(block.pass()).blockSize();
        for (long first = block.first(); first < block.end(); first += most) {
            Block piece = new Block(block.pass(), first, (int) Math.min(most, block.end() - first));
            double[][] readings = simulator.simulate(piece);
            parts.forEach(part -> part.add(readings, piece.count()));
        }
        // Other threads have meanwhile narrowed the range that each quantile keeps. Dropping what now lies outside it
        // leaves little to merge under the tally's locks.
        List<Aggregator> latest = tally.fork(block.pass());
        for (int j = 0; j < parts.size(); j++) {
            parts.get(j).merge(latest.get(j));
        }
        tally.add(block, parts);
    }

    /** Keeps the failure of the earliest block, so that the one reported does not depend on the threads. */
    private synchronized void fail(RuntimeException cause, Block block) {
        if (failed == null || IN_ORDER.compare(block, failed) < 0) {
            failure = cause;
            failed = block;
        }
    }
}
