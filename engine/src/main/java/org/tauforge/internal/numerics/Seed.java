package org.tauforge.internal.numerics;

/** All that fixes the random numbers of a run. Every simulation that the run starts takes it whole. */
public record Seed(long number, Generator generator) {
    /** Returns a seed of the standard generator. */
    public static Seed of(long number) {
        return new Seed(number, Generator.STANDARD);
    }

    /** Returns the key from which all its streams descend. */
    public long key() {
        return StreamKey.root(number);
    }

    /** Returns the seed of a numbered simulation that is independent of this one. */
    public Seed child(int coordinate) {
        return new Seed(StreamKey.child(StreamKey.root(number), coordinate), generator);
    }

    /** Reads as a note under a table has it, after the word "seed". */
    @Override
    public String toString() {
        return number + (generator == Generator.FAST ? " of the fast generator" : "");
    }
}
