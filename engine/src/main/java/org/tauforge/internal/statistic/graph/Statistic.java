package org.tauforge.internal.statistic.graph;

import java.util.List;

/**
 * A test with its options set: it maps each replication of a batch to numbers. It is an immutable value, and the same
 * one serves simulations and, with a batch one lane wide, real data.
 */
@FunctionalInterface
public interface Statistic {
    /**
     * Wires the statistic to one thread's batch. Nothing is computed until an output is read.
     *
     * @throws SampleTooShortException if a longer sample would do
     */
    List<Output> open(Batch batch);

    /** Returns this statistic without any short cut that keeps its decisions but not its values. */
    default Statistic inFull() {
        return this;
    }
}
