package org.tauforge.internal.aggregate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;
import org.jspecify.annotations.Nullable;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.graph.Tails;

/** A sample seen through an interval: the values strictly inside are kept, and the rest, ties at the ends too, counted. */
final class Window {
    private static final int PIVOTS = 255;

    private double low;
    private double high;
    private double[] inside = new double[16];
    private int size;
    private int @Nullable [] pivots;
    private long below;
    private long atLow;
    private long atHigh;
    private long valid;
    private long failed;

    Window(double low, double high) {
        this.low = low;
        this.high = high;
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    int kept() {
        return size;
    }

    long valid() {
        return valid;
    }

    long failed() {
        return failed;
    }

    void add(double[] values, int count, Tail tail) {
        for (int i = 0; i < count; i++) {
            if (Double.isFinite(values[i])) {
                valid++;
                place(Tails.leftward(tail, values[i]), 1);
            } else {
                failed++;
            }
        }
    }

    /** Shrinks the interval to its overlap with another. */
    void narrow(double otherLow, double otherHigh) {
        if (otherLow <= low && otherHigh >= high) {
            return;
        }
        if (otherLow > high || otherHigh < low) {
            throw missed();
        }
        double oldLow = low;
        double oldHigh = high;
        long atOldLow = atLow;
        long atOldHigh = atHigh;
        int oldSize = size;
        low = Math.max(low, otherLow);
        high = Math.min(high, otherHigh);
        atLow = 0;
        atHigh = 0;
        size = 0;
        place(oldLow, atOldLow);
        place(oldHigh, atOldHigh);
        for (int i = 0; i < oldSize; i++) {
            place(inside[i], 1);
        }
    }

    void merge(Window other) {
        narrow(other.low, other.high);
        absorb(other);
    }

    /** Returns the order statistic of a rank from 0, or the nearer end of the interval if that lies outside it. */
    double clampedAt(long rank) {
        long index = rank - below - atLow;
        if (index < 0 || index >= size) {
            return index < 0 ? low : high;
        }
        // Order means nothing here, so selection may rearrange the values. Its pivots speed the next one.
        if (pivots == null) {
            inside = Arrays.copyOf(inside, size);
            pivots = new int[PIVOTS];
            Arrays.fill(pivots, -1);
        }
        return new KthSelector().select(inside, pivots, (int) index);
    }

    double at(long rank) {
        if (rank < below || rank >= below + atLow + size + atHigh) {
            throw missed();
        }
        return clampedAt(rank);
    }

    /** Counts the values below a limit, which lies in the interval. */
    long countBelow(double limit) {
        long count = below + (low < limit ? atLow : 0);
        for (int i = 0; i < size; i++) {
            count += inside[i] < limit ? 1 : 0;
        }
        return count;
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(low);
        out.writeDouble(high);
        for (long count : new long[] {below, atLow, atHigh, valid, failed}) {
            out.writeLong(count);
        }
        out.writeInt(size);
        for (int i = 0; i < size; i++) {
            out.writeDouble(inside[i]);
        }
    }

    void read(DataInput in) throws IOException {
        low = in.readDouble();
        high = in.readDouble();
        below = in.readLong();
        atLow = in.readLong();
        atHigh = in.readLong();
        valid = in.readLong();
        failed = in.readLong();
        size = 0;
        for (int left = in.readInt(); left > 0; left--) {
            place(in.readDouble(), 1);
        }
    }

    /** Takes in a window whose interval contains this one's. */
    private void absorb(Window wider) {
        below += wider.below;
        valid += wider.valid;
        failed += wider.failed;
        place(wider.low, wider.atLow);
        place(wider.high, wider.atHigh);
        for (int i = 0; i < wider.size; i++) {
            place(wider.inside[i], 1);
        }
    }

    /** Places copies of a value; more than one only if it is not strictly inside. */
    private void place(double value, long copies) {
        if (value > high) {
            return;
        }
        if (value < low) {
            below += copies;
        } else if (value == low) {
            atLow += copies;
        } else if (value == high) {
            atHigh += copies;
        } else {
            if (size == inside.length) {
                inside = Arrays.copyOf(inside, 2 * size);
            }
            inside[size++] = value;
            pivots = null;
        }
    }

    private static IllegalStateException missed() {
        return new IllegalStateException("a quantile left its bracket: the replications are not independent draws");
    }
}
