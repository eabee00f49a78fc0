package org.tauforge.internal.search.thresholds;

/** Prefix sums of a column w and of v[t-1] w over ranked rows, which give w's product with any regime's regressor. */
public final class RankedSums {
    private final double[] plain;
    private final double[] withLevel;

    public RankedSums(int capacity) {
        plain = new double[capacity + 1];
        withLevel = new double[capacity + 1];
    }

    public void accumulate(double[] column, double[] levels, Ranking ranking) {
        double sum = 0;
        double weighted = 0;
        for (int rank = 0; rank < ranking.count(); rank++) {
            int row = ranking.row(rank);
            sum += column[row];
            weighted += column[row] * levels[row];
            plain[rank + 1] = sum;
            withLevel[rank + 1] = weighted;
        }
    }

    /** Returns the sum of w over the ranks from {@code from} up to {@code to}. */
    double sum(int from, int to) {
        return plain[to] - plain[from];
    }

    /** Returns the sum of w (v[t-1] - centre) over those ranks. */
    public double product(int from, int to, double centre) {
        return withLevel[to] - withLevel[from] - centre * sum(from, to);
    }
}
