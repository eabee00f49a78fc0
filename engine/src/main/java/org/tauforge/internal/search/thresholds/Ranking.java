package org.tauforge.internal.search.thresholds;

import java.util.Arrays;

/**
 * Rows in the order of their transition variable. A threshold is then a split: the number of rows in the lower regime.
 *
 * <p>The JDK sorts indices by key only if they are boxed. Here the rows are dealt into as many buckets as there are rows,
 * which all but sorts them in linear time, and a merge sort of each bucket bounds the cost under heavy tails.
 */
public final class Ranking {
    /** Gaps below this share of the keys' spread are rounding error, as between 5.1 - 5.0 and 5.2 - 5.1. */
    private static final double TIED = 1e-9;

    private static final int SHORT_RUN = 16;

    private final int[] order;
    private final int[] spare;
    private final int[] bucketEnds;
    private final double[] sorted;
    private int count;
    private double leastGap;

    public Ranking(int capacity) {
        order = new int[capacity];
        spare = new int[capacity];
        bucketEnds = new int[capacity + 1];
        sorted = new double[capacity];
    }

    /** Ranks the first {@code rows} keys. Equal keys keep their order. */
    public void sort(double[] keys, int rows) {
        count = rows;
        deal(keys);
        int from = 0;
        for (int bucket = 0; bucket < count; bucket++) {
            if (bucketEnds[bucket] - from > 1) {
                mergeSort(keys, from, bucketEnds[bucket]);
            }
            from = bucketEnds[bucket];
        }
        for (int rank = 0; rank < count; rank++) {
            sorted[rank] = keys[order[rank]];
        }
        leastGap = TIED * (sorted[count - 1 - count / 10] - sorted[count / 10]);
    }

    public int count() {
        return count;
    }

    public int row(int rank) {
        return order[rank];
    }

    public double key(int rank) {
        return sorted[rank];
    }

    /** Returns the fewest rows that trimming leaves on either side of a split. */
    public int margin(double trim) {
        return Math.max(1, (int) (trim * count + TIED));
    }

    /** Says whether a threshold can make this split: it leaves the margin on both sides, and parts no tied rows. */
    public boolean allows(int split, int margin) {
        return split >= margin && split <= count - margin && sorted[split] - sorted[split - 1] > leastGap;
    }

    /** Returns the number of rows whose key is at most the threshold. */
    public int splitAt(double threshold) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= threshold + leastGap) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void deal(double[] keys) {
        double least = keys[0];
        double most = keys[0];
        for (int row = 1; row < count; row++) {
            least = Math.min(least, keys[row]);
            most = Math.max(most, keys[row]);
        }
        double scale = count / (most - least);
        Arrays.fill(bucketEnds, 0, count + 1, 0);
        for (int row = 0; row < count; row++) {
            // A key that is not finite makes the product NaN, which is cast to bucket 0.
            spare[row] = Math.min(count - 1, (int) ((keys[row] - least) * scale));
            bucketEnds[spare[row] + 1]++;
        }
        for (int bucket = 1; bucket < count; bucket++) {
            bucketEnds[bucket] += bucketEnds[bucket - 1];
        }
        for (int row = 0; row < count; row++) {
            order[bucketEnds[spare[row]]++] = row;
        }
    }

    private void mergeSort(double[] keys, int from, int to) {
        if (to - from <= SHORT_RUN) {
            insertionSort(keys, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(keys, from, middle);
        mergeSort(keys, middle, to);
        System.arraycopy(order, from, spare, from, middle - from);
        int right = middle;
        for (int left = from, at = from; left < middle; at++) {
            order[at] = right < to && keys[order[right]] < keys[spare[left]] ? order[right++] : spare[left++];
        }
    }

    private void insertionSort(double[] keys, int from, int to) {
        for (int next = from + 1; next < to; next++) {
            int row = order[next];
            int at = next;
            for (; at > from && keys[order[at - 1]] > keys[row]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = row;
        }
    }
}
