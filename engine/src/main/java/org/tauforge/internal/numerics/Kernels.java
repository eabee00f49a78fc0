package org.tauforge.internal.numerics;

import java.util.Optional;

/**
 * The arithmetic that runs over replications side by side.
 *
 * <p>A lane array holds {@code width} series: row {@code r} of lane {@code l} is at {@code r * width + l}. Every
 * implementation does the same operations on each lane in the same order, with no fused multiply-add, so the choice of
 * implementation and of width never changes a digit.
 */
public interface Kernels {
    /** The highest power of the lagged level that {@link PowerKernels#powerSums} covers. */
    int MAX_POWER = 4;

    int LAGS_AT_ONCE = 4;

    /** Returns scalar loops: the check on the vector kernels, and the quickest to start. */
    static Kernels plain(int width) {
        return new PlainKernels(width);
    }

    /** Returns the Vector API kernels where the JVM compiles them and the width suits them, else the plain ones. */
    static Kernels fastest(int width) {
        if (!VectorSupport.COMPILED) {
            return plain(width);
        }
        try {
            return (Kernels) Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
                    .getDeclaredMethod("orPlain", int.class)
                    .invoke(null, width);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernels are missing from this build", e);
        }
    }

    int width();

    BridgeKernels forBridges();

    SearchKernels forSearches();

    WindowKernels forWindows();

    PowerKernels forPowers();

    ResampleKernels forResamples();

    /** Returns a workspace, which belongs to one thread. */
    BoxMuller.Kernel boxMuller();

    /** Starts a loop written for one job, where these kernels are vectorised. */
    default Optional<LoopAssembler> assembler() {
        return Optional.empty();
    }

    void add(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count);

    /** Adds four lane arrays, from {@code terms[from]} on and in order, to {@code sums}. */
    void addFour(double[][] terms, int from, double[] sums);

    void subtract(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count);

    void multiply(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count);

    void divide(double[] a, int aFrom, double[] b, int bFrom, double[] out, int outFrom, int count);

    /** Applies {@link Exponential#of}. */
    void exp(double[] a, int aFrom, double[] out, int outFrom, int count);

    /** Sets each lane of {@code sums} to the inner product of {@code rows} rows of two lane arrays. */
    void dot(double[] a, int aFrom, double[] b, int bFrom, int rows, double[] sums);

    /** Takes the products of {@link #dot}, one after another, from a row of {@code start}, and writes what is left. */
    void subtractProducts(
            double[] start,
            int startFrom,
            double[] a,
            int aFrom,
            double[] b,
            int bFrom,
            int rows,
            double[] out,
            int outFrom);

    /**
     * Adds to {@code sums[j]}, row by row, the products of {@link #dot} with b taken j rows earlier, for each of
     * {@link #LAGS_AT_ONCE} lags. Four sums then cost the loads of one.
     */
    void addLagProducts(double[] a, int aFrom, double[] b, int bFrom, int rows, double[][] sums);

    /** Moves a {@link #dot} one row back: adds the product of the rows given, and drops that of the rows {@code rows} later. */
    void slide(double[] sums, double[] a, int aFrom, double[] b, int bFrom, int rows, double[] out);

    /** Sets each lane of {@code sums} to the sum of the first {@code rows} rows. */
    void sum(double[] series, int rows, double[] sums);

    /** Takes the inner products of every lane with two ordinary columns. */
    void project(double[] series, double[] first, double[] second, double[] onFirst, double[] onSecond);

    /** Writes a remainder out as a lane array. */
    void store(Remainder left, double[] out);

    /** Gives what {@link LeastSquares#t} would for a single regressor x, from each lane's sums of products. */
    void slopeRatios(double[] xx, double[] xy, double[] yy, int degrees, double[] out);

    /**
     * Steps one xoshiro256++ generator in each lane.
     *
     * @param state four rows
     * @param bits gets the outputs, from an index on
     */
    void nextLongs(long[] state, long[] bits, int from);
}
