package org.tauforge.internal.numerics;

/**
 * A lane array less each lane's multiples of two ordinary columns. Kernels work it out as they read, which is quicker
 * than storing it first. The owner sets the multiples and the series anew for each batch.
 */
public final class Remainder {
    public final double[] first;
    public final double[] second;
    public final double[] onFirst;
    public final double[] onSecond;
    double[] series = new double[0];

    public Remainder(double[] first, double[] second, int width) {
        this.first = first;
        this.second = second;
        onFirst = new double[width];
        onSecond = new double[width];
    }

    /** Takes the lane array, without copying, and returns this. */
    public Remainder of(double[] values) {
        series = values;
        return this;
    }

    /** Says whether any lane has a multiple of the second column. A mean, or a trend alone, has none. */
    boolean hasSecond() {
        for (double multiple : onSecond) {
            if (multiple != 0) {
                return true;
            }
        }
        return false;
    }

    public int rows() {
        return first.length;
    }

    public double at(int row, int lane) {
        return series[row * onFirst.length + lane] - onFirst[lane] * first[row] - onSecond[lane] * second[row];
    }
}
