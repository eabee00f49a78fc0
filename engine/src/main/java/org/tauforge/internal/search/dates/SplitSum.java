package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

/** The sum of a[t] b[t - lag], in two parts: up to a date and after it, for 32 dates in a row. */
final class SplitSum {
    final double[] before = new double[LANES];
    final double[] after = new double[LANES];
    double total;

    private final double[] a;
    private final double[] b;
    private final int lag;
    private double passed;
    private int next;

    SplitSum(double[] a, double[] b, int lag) {
        this.a = a;
        this.b = b;
        this.lag = lag;
    }

    /** Starts a replication: takes the total over a range of indices, and the part of it before the first date. */
    void start(int first, int date, int last) {
        passed = add(0, first, date);
        total = add(passed, date, last + 1);
        next = date;
    }

    /** Splits the sum at each of the next 32 dates. */
    void advance() {
        double sum = passed;
        for (int slot = 0; slot < LANES; slot++) {
            sum += a[next + slot] * b[next + slot - lag];
            before[slot] = sum;
            after[slot] = total - sum;
        }
        passed = sum;
        next += LANES;
    }

    private double add(double start, int from, int to) {
        double sum = start;
        for (int t = from; t < to; t++) {
            sum += a[t] * b[t - lag];
        }
        return sum;
    }
}
