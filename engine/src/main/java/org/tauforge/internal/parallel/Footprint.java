package org.tauforge.internal.parallel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The bytes of heap that some work takes.
 *
 * @param shared what is live however many threads there are
 * @param eachLane what a thread adds for each replication that it holds side by side
 */
public record Footprint(long shared, long eachThread, long eachLane) {
    /** Weighs workspaces one and two replications wide, which fit where a full one might not. */
    public static Footprint of(IntFunction<Object> workspace) {
        List<Object> held = new ArrayList<>();
        try {
            // The first also loads classes and fills the tables that threads share.
            held.add(workspace.apply(1));
            long before = liveBytes();
            held.add(workspace.apply(1));
            long one = Math.max(0, liveBytes() - before);
            held.add(workspace.apply(2));
            long eachLane = Math.max(0, liveBytes() - before - 2 * one);
            return new Footprint(Math.max(0, before - one), Math.max(0, one - eachLane), eachLane);
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    /**
     * Returns the bytes that making one narrow workspace allocates, garbage and all. That is more than any lane keeps, and
     * unlike weighing it stops no thread for a collection. A JVM that cannot tell gives infinity.
     */
    static double allocatedBy(IntFunction<Object> workspace) {
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()
                || !(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
                || !threads.isThreadAllocatedMemorySupported()) {
            return Double.POSITIVE_INFINITY;
        }
        long before = threads.getCurrentThreadAllocatedBytes();
        Objects.requireNonNull(workspace.apply(1));
        return before < 0 ? Double.POSITIVE_INFINITY : (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }

    public double heapInUse(Allotment allotment) {
        return (double) shared + allotment.threads() * ofThread(allotment.width());
    }

    double ofThread(int width) {
        return (double) eachThread + (double) width * (double) eachLane;
    }

    private static long liveBytes() {
        Runtime runtime = Runtime.getRuntime();
        // The serial collector leaves some garbage in place, except at every fourth collection.
        for (int collection = 0; collection < 4; collection++) {
            System.gc();
        }
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
