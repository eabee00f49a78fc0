package org.tauforge.internal.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A summary of replications, whose estimates do not depend on how they were cut into blocks or in what order the blocks
 * were merged. That is what makes threads, resuming, shards and clusters give the same digits.
 */
public interface Aggregator {
    /** Folds in {@code count} replications. There is an array for each reading of the pass; NaN marks a failure. */
    void add(double[][] readings, int count);

    /** Returns an empty aggregator of the same kind, to fill on another thread and merge back. */
    Aggregator fork();

    /** Folds in another of the same kind, which is not to be used afterwards. */
    void merge(Aggregator other);

    void write(DataOutput out) throws IOException;

    /** Replaces the state with one that an aggregator of the same kind wrote. */
    void read(DataInput in) throws IOException;
}
