package org.tauforge.internal.study;

import java.util.function.BiFunction;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Precomputed;

/** What a cell estimates about its reading. */
public sealed interface Target {
    /** The value that the reading passes with probability {@code level}. */
    record CriticalValue(Tail tail, double level) implements Target {}

    /** How often it passes the critical value of another reading. */
    record RateAgainst(Observable reference, Tail tail, double level) implements Target {}

    /** How often it reaches a given value. */
    record RateBeyond(Tail tail, double criticalValue) implements Target {}

    /**
     * The p-value of a statistic observed on data, with the reading as its null distribution.
     *
     * @param data gives a batch of the data, on which the statistic is read again if it rests on a simulated table
     */
    record PValue(Tail tail, double observed, BiFunction<Seed, Precomputed, Batch> data) implements Target {}

    /** The rate of one cell, whose reading it is, less that of another on the same replications. */
    record Difference(Cell own, Cell rival) implements Target {}

    /** Its mean less a true value. */
    record Bias(double truth) implements Target {}

    /** The root of its mean squared distance from a true value. */
    record Rmse(double truth) implements Target {}

    /** Its mean or variance. */
    enum Moment implements Target {
        MEAN,
        VARIANCE
    }
}
