package org.tauforge.internal.statistic.graph;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** The threads, progress and cost of each {@link SideRun} that fills one set of tables. */
public final class SideRuns {
    /**
     * A side run that a rehearsal cut short.
     *
     * @param batches makes a workspace, which simulates a batch from the number of its first replication
     */
    public record Skipped(int count, int width, Supplier<LongConsumer> batches) {}

    /** How far a side run has come, in replications. */
    public record Step(String what, long done, long total) {}

    private final Queue<Supplier<Step>> underway = new ConcurrentLinkedQueue<>();
    private final Queue<Skipped> skipped = new ConcurrentLinkedQueue<>();
    private final boolean isRehearsal;
    private volatile int threads = 1;

    private SideRuns(boolean isRehearsal) {
        this.isRehearsal = isRehearsal;
    }

    public static SideRuns of(Precomputed tables) {
        return tables.get(SideRuns.class, SideRuns.class, () -> new SideRuns(false));
    }

    /** Returns tables whose side runs are cut short. What is computed from them is not to be shown. */
    public static Precomputed rehearsal() {

        Precomputed tables = new Precomputed();

        tables.get(SideRuns.class, SideRuns.class, () -> new SideRuns(true));
        return tables;
    }

    /** Sets the most threads of a side run, which is one at first. */
    public void useThreads(int most) {
        threads = most;
    }

    /** Returns the latest side run that has not ended, since an earlier one may be waiting for it. Any thread may ask. */
    public Optional<Step> underway() {
        return underway.stream().reduce((earlier, later) -> later).map(Supplier::get);
    }

    /** Returns the side runs that a rehearsal has cut short, for whoever times them to take away. */
    public Queue<Skipped> skipped() {
        return skipped;
    }

    int threads() {
        return threads;
    }

    boolean isRehearsal() {
        return isRehearsal;
    }

    void showing(Supplier<Step> progress, Runnable work) {
        underway.add(progress);
        try {
            work.run();
        } finally {
            underway.remove(progress);
        }
    }
}
