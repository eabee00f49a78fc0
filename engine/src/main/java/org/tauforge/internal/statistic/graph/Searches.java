package org.tauforge.internal.statistic.graph;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the searches wired to a batch and its children have to tell a user. */
public final class Searches {
    private final Set<String> fastPaths = new TreeSet<>();
    private boolean onData;
    private long skipped;

    /** Marks the batch as real data, on which searches spend what it takes to account for every point. */
    public void markAsData() {
        onData = true;
    }

    public boolean areOnData() {
        return onData;
    }

    /** Counts a point of a search as skipped, if it has no value in the first lane. */
    public void look(double value) {
        skipped += Double.isNaN(value) ? 1 : 0;
    }

    public long skipped() {
        return skipped;
    }

    public void take(String fastPath) {
        fastPaths.add(fastPath);
    }

    public List<String> fastPaths() {
        return List.copyOf(fastPaths);
    }
}
