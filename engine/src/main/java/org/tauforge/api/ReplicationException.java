package org.tauforge.api;

/** A user's test threw an exception, which is the cause of this one. The message names the cell and the replication. */
public final class ReplicationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long replication;
    private final double[] series;

    /**
     * Creates the exception.
     *
     * @param message the cell, the replication and what was thrown
     * @param replication its number, from 1
     * @param series what the test was given
     * @param cause what it threw
     */
    public ReplicationException(String message, long replication, double[] series, Throwable cause) {
        super(message, cause);
        this.replication = replication;
        this.series = series.clone();
    }

    /** Returns the replication's number, from 1. */
    public long replication() {
        return replication;
    }

    /** Returns a copy of the series that the test was given, to call it again with. */
    public double[] series() {
        return series.clone();
    }
}
