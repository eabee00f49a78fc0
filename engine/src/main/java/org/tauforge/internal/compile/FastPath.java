package org.tauforge.internal.compile;

import java.util.Optional;
import org.tauforge.internal.statistic.graph.Values;

/** One part of the body of a search, worked out at all its points faster than point by point. See {@link Rules}. */
interface FastPath {
    /** Returns the operations of one replication at all the points. */
    double work();

    /** Writes the number in each lane at a point, or NaN where digits were lost. Points come in order, numbered from 0. */
    void read(int number, double[] out);

    /** Says whether a NaN is to be checked, by wiring that point on its own. */
    boolean needsChecking();

    /** Returns the greatest number of all the points, or with a sign of -1 the least, if there is a faster way to it. */
    default Optional<Values> extreme(double sign) {
        return Optional.empty();
    }
}
