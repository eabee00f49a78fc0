package org.tauforge.internal.search.dates;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.SearchKernels;

/**
 * The edges of the regimes in each slot of a {@link DateStrip}: a break comes one period later in each slot, and the two ends
 * of the sample stay. A period is named by an edge's number and a distance from it.
 */
final class StripEdges {
    static final double[] ZERO = row(0);
    static final double[] ONE = row(1);
    static final double[] MINUS_ONE = row(-1);

    private final SearchKernels kernels;
    /** The table of t itself. */
    final double[] times;

    private final double[] same = row(0);
    private int[] edges = {};
    private int count;

    StripEdges(int length, SearchKernels kernels) {
        times = IntStream.range(0, length + LANES).asDoubleStream().toArray();
        this.kernels = kernels;
    }

    static double[] row(double value) {
        double[] row = new double[LANES];
        Arrays.fill(row, value);
        return row;
    }

    void place(int[] firstEdges, int slots) {
        edges = firstEdges;
        count = slots;
    }

    /** Returns the slots in use. The others hold numbers of no meaning. */
    int count() {
        return count;
    }

    int regimes() {
        return edges.length - 1;
    }

    int edge(int number, int slot) {
        return edges[number] + (moves(number) ? slot : 0);
    }

    /** Returns the periods of a regime. */
    int span(int regime, int slot) {
        return edge(regime + 1, slot) - edge(regime, slot);
    }

    /** Sets a row to start + weight x, where x is an entry of a table over t that has room for the slots after T. */
    void gather(double[] start, double[] weight, double[] table, int edge, int distance, double[] out) {
        if (moves(edge)) {
            kernels.addProduct(start, weight, table, edges[edge] + distance, out);
        } else {
            kernels.fill(same, table[edges[edge] + distance]);
            kernels.addProduct(start, weight, same, 0, out);
        }
    }

    /** Writes the periods from one edge to a later one, less a few. */
    void between(int first, int last, int less, double[] out) {
        kernels.fill(out, -less);
        gather(out, MINUS_ONE, times, first, 0, out);
        gather(out, ONE, times, last, 0, out);
    }

    private boolean moves(int edge) {
        return edge > 0 && edge < regimes();
    }
}
