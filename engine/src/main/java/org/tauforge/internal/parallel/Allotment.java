package org.tauforge.internal.parallel;

import java.util.function.IntFunction;

/**
 * How many threads to run, and how many replications each holds side by side. Neither changes a digit.
 *
 * @param width the replications side by side, a power of two
 */
public record Allotment(int threads, int width) {
    /** Long-lived arrays must fit the old generation, which is two thirds of the heap under most collectors. */
    private static final double HEAP_SHARE = 0.55;

    /** Narrower than this, a thread gives up the vector kernels, so fewer threads are the smaller loss. */
    private static final int NARROWEST_VECTOR = 8;

    /**
     * Cuts this down until the heap holds it. No formula knows what a test keeps, so unless even the generous guess fits,
     * a small workspace is made. If all that it allocates would not fit either, what it keeps is weighed.
     *
     * @param generousBytes more than one replication's workspace is likely to take
     * @param workspace makes one thread's workspace of a given width, and uses it once so that its arrays exist
     */
    public Allotment withinHeap(long generousBytes, IntFunction<Object> workspace) {
        long heap = Runtime.getRuntime().maxMemory();
        double eachLane = HEAP_SHARE * heap / width / threads;
        if (generousBytes <= eachLane || Footprint.allocatedBy(workspace) <= eachLane) {
            return this;
        }
        Footprint footprint = Footprint.of(workspace);
        return within(HEAP_SHARE * (heap - footprint.shared()), footprint);
    }

    Allotment within(double room, Footprint footprint) {
        int lanes = width;
        while (lanes > NARROWEST_VECTOR && threads * footprint.ofThread(lanes) > room) {
            lanes /= 2;
        }
        while (lanes > 1 && footprint.ofThread(lanes) > room) {
            lanes /= 2;
        }
        return new Allotment((int) Math.max(1, Math.min(threads, room / footprint.ofThread(lanes))), lanes);
    }
}
