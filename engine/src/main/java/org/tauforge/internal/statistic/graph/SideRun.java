package org.tauforge.internal.statistic.graph;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.parallel.Allotment;
import org.tauforge.internal.parallel.Workers;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;

/**
 * A simulation beside a study's own, such as that of the moments which a panel test is defined by. Every value is kept,
 * in the place of its replication, so the threads change no digit.
 *
 * @param what names it in a line of progress
 * @param wiring gives the values to keep
 */
public record SideRun(
        String what,
        DataProcess process,
        Purpose purpose,
        Dimensions size,
        Seed seed,
        int count,
        Function<Batch, List<Values>> wiring) {
    private static final int WIDTH = 16;
    private static final long WIDEST_SAMPLE = 1 << 18;
    private static final double WORTH_VECTORS = 1e8;

    /** Threads take this many batches at a time, so that they seldom meet. */
    private static final int MOST_BATCHES = 16;

    private static final long GENEROUS_ARRAYS = 500;

    /** Returns more bytes than some statistics and their process are likely to keep for one replication. */
    public static long generousBytes(Dimensions size, long statistics) {
        return Double.BYTES * (size.length() + 100L) * (GENEROUS_ARRAYS * statistics + 8L * size.units());
    }

    /** Returns an array for each of the values. In a rehearsal they hold only the first replications. */
    public double[][] simulate(Precomputed tables) {
        SideRuns runs = SideRuns.of(tables);
        Precomputed scratch = SideRuns.rehearsal();
        Allotment allotment = new Allotment(runs.threads(), size.observations() > WIDEST_SAMPLE ? 1 : WIDTH)
                .withinHeap(generousBytes(size, 1), width -> {
                    Workspace trial = new Workspace(Kernels.plain(width), scratch);
                    trial.fill(0, 1, new double[trial.wanted.size()][1]);
                    return trial;
                });
        return runs.isRehearsal() ? rehearse(allotment, tables) : inFull(allotment, tables);
    }

    private double[][] inFull(Allotment allotment, Precomputed tables) {
        double[][] results = new Workspace(Kernels.plain(1), tables).results();
        int width = allotment.width();
        int share = width * Math.max(1, Math.min(MOST_BATCHES, count / width / allotment.threads() / MOST_BATCHES));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable work = () -> {
            Workspace own = new Workspace(kernels(allotment), tables);
            for (int from = next.getAndAdd(share); from < count; from = next.getAndAdd(share)) {
                for (int first = from; first < Math.min(count, from + share); first += width) {
                    done.addAndGet(own.fill(first, width, results));
                }
            }
        };
        SideRuns.of(tables)
                .showing(
                        () -> new SideRuns.Step(what, done.get(), count),
                        () -> Workers.run(Math.min(allotment.threads(), 1 + (count - 1) / share), work));
        return results;
    }

    /** Simulates a few replications, which stand in for all, and leaves word of the rest. */
    private double[][] rehearse(Allotment allotment, Precomputed tables) {
        int few = Math.min(count, Math.max(2, allotment.width()));
        Workspace workspace = new Workspace(Kernels.plain(allotment.width()), tables);
        double[][] results = new double[workspace.wanted.size()][few];
        for (int done = 0; done < few; ) {
            done += workspace.fill(done, allotment.width(), results);
        }
        SideRuns.of(tables).skipped().add(new SideRuns.Skipped(count, allotment.width(), () -> {
            Workspace timed = new Workspace(kernels(allotment), tables);
            double[][] unread = timed.results();
            return first -> timed.fill((int) (first % count), allotment.width(), unread);
        }));
        return results;
    }

    private Kernels kernels(Allotment allotment) {
        boolean heavy = (double) count * size.observations() >= WORTH_VECTORS;
        return heavy ? Kernels.fastest(allotment.width()) : Kernels.plain(allotment.width());
    }

    private final class Workspace {
        private final Batch batch;
        private final List<Values> wanted;
        private final DataProcess.Generator generator;
        private final double[][] series;

        Workspace(Kernels kernels, Precomputed tables) {
            batch = new Batch(new Draws(seed, size, kernels), tables);
            wanted = wiring.apply(batch);
            generator = process.open(batch.draws());
            series = new double[size.units()][size.length() * kernels.width()];
        }

        double[][] results() {
            return new double[wanted.size()][count];
        }

        /** Simulates up to {@code most} replications from {@code first} on, and returns how many. */
        int fill(int first, int most, double[][] results) {
            Workers.stopIfInterrupted();
            int filled = Math.min(most, count - first);
            batch.draws().start(purpose, first, filled);
            generator.fill(series);
            batch.load(series);
            for (int j = 0; j < results.length; j++) {
                System.arraycopy(wanted.get(j).get(), 0, results[j], first, filled);
            }
            return filled;
        }
    }
}
