package org.tauforge.internal.statistic.graph;

import java.util.ArrayDeque;
import java.util.Deque;

/** What has been wired to a batch and its children: the memory that it holds, and the work that a replication takes. */
public final class Budget {
    /** A search keeps its points wired until a thread holds this many numbers (32 MB), or this many objects. */
    private static final long ROOM_IN_NUMBERS = 1 << 22;

    private static final int ROOM_IN_OBJECTS = 20_000;
    private static final int USUAL_WIDTH = 64;

    private final int width;
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private int passing;
    private int objects;
    private long rows;
    private double work;

    Budget(int width) {
        this.width = width;
    }

    /** Returns how many objects are shared. */
    public int objects() {
        return objects;
    }

    /** Returns the rows of all the lane arrays. */
    public long rows() {
        return rows;
    }

    /** Returns the operations on one number that one replication takes, roughly. */
    public double work() {
        return work;
    }

    public void spend(double operations) {
        work += operations;
    }

    /** Counts numbers that each replication keeps outside the lane arrays. */
    public void hold(long numbers) {
        rows += numbers;
    }

    /** If what is now being wired is to be dropped, runs {@code release} when it is. */
    public void onRelease(Runnable release) {
        if (isPassing()) {
            releases.push(release);
        }
    }

    void add(int moreObjects, int moreRows) {
        objects += moreObjects;
        rows += moreRows;
    }

    /** Says whether so much would leave half the room free at the usual width, whatever this batch's own is. */
    public static boolean isSmall(double rows, double objects) {
        return rows * USUAL_WIDTH < ROOM_IN_NUMBERS / 2.0 && objects < ROOM_IN_OBJECTS / 2.0;
    }

    boolean hasRoom() {
        return rows * width < ROOM_IN_NUMBERS && objects < ROOM_IN_OBJECTS;
    }

    /** Says whether what is now being wired is to be dropped. */
    public boolean isPassing() {
        return passing > 0;
    }

    /** Runs an action, and drops all that it wired. */
    public void inPassing(Runnable action) {
        int earlier = releases.size();
        int heldObjects = objects;
        long heldRows = rows;
        passing++;
        try {
            action.run();
        } finally {
            passing--;
            while (releases.size() > earlier) {
                releases.pop().run();
            }
            objects = heldObjects;
            rows = heldRows;
        }
    }
}
