package org.tauforge.internal.numerics;

/**
 * The {@link Kernels} that build resamples. They work on a strip: some neighbouring lanes of a batch, whose resamples all come
 * from one fitted model. A strip's shocks are a lane array of its own width.
 */
public interface ResampleKernels {
    /** The lanes from {@code from} up to {@code from + lanes}. */
    record Strip(int from, int lanes) {}

    /**
     * How shocks e become a series y. Row r of y is period r - first + warmUp of x.
     *
     * <pre>
     * x[t] = b1 x[t-1] + .. + bp x[t-p] + e[t], from zeros
     * y[t] = path[t] + x[t], or if it is a model of the changes, y[t] = y[t-1] + path[t] + x[t]
     * </pre>
     *
     * @param unlagged so many of the first periods take their shock alone
     * @param first the rows before this are those of the path
     */
    record Recursion(double[] slopes, int unlagged, int warmUp, double[] path, int first, boolean ofChanges) {
        public int periods() {
            return warmUp + path.length - first;
        }
    }

    /** Sets a strip's shocks to the residuals from {@code first} on, each with the sign of its lane's bits in that period. */
    void giveSigns(long[] bits, double[] residuals, int first, Strip strip, double[] shocks);

    /** Replaces a strip's shocks by x, and writes y to its lanes of a batch. */
    void rebuild(Recursion model, Strip strip, double[] x, double[] out);
}
