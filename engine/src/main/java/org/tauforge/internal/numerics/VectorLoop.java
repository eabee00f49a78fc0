package org.tauforge.internal.numerics;

/** A loop over the rows and lanes of some arrays, made by a {@link LoopAssembler}. It has no state. */
public interface VectorLoop {
    /**
     * Runs the rows from {@code from} up to {@code to} in order.
     *
     * @param starts where row 0 lies in each array
     * @param width a power of two
     */
    void run(double[][] arrays, int[] starts, int width, int from, int to);
}
