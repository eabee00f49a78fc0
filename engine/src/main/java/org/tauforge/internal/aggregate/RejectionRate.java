package org.tauforge.internal.aggregate;

import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Tails;

/** How often a reading rejects. Values are turned so that a replication rejects if it is below a limit. */
public interface RejectionRate extends Aggregator {
    /** Where the limit will lie when all the replications are in. */
    record Bracket(double low, double high) {}

    Estimate rate();

    double limit();

    Bracket bracket();

    /** Returns the standard deviation that the limit's own noise causes in the rate. */
    double limitNoise();

    /** Returns a replication's value, or NaN if it failed. */
    double judged(double[][] readings, int replication);

    /** Returns its value in the reading that the limit is simulated from, or NaN if there is none. */
    double nullDraw(double[][] readings, int replication);

    @Override
    RejectionRate fork();

    static double turned(Tail tail, double value) {
        return Double.isFinite(value) ? Tails.leftward(tail, value) : Double.NaN;
    }
}
