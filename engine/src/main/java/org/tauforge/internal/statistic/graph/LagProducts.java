package org.tauforge.internal.statistic.graph;

import static org.tauforge.internal.numerics.Kernels.LAGS_AT_ONCE;

/**
 * The inner products of one signal with every lag of another, from one pass over the two. Each adds its rows in order, and so
 * has the bits of a product taken alone.
 */
final class LagProducts {
    /** This many numbers of each signal stay in the first cache while all the lags use them. */
    private static final int TILE = 2048;

    private record Key(Signal a, Signal b, int groups, int fromRow) {}

    private final Key key;
    private final Batch batch;
    private final double[][][] sums;
    private final Runnable pass;

    private LagProducts(Key key) {
        this.key = key;
        batch = key.a().batch();
        sums = new double[key.groups()][LAGS_AT_ONCE][batch.width()];
        batch.budget().add(0, key.groups() * LAGS_AT_ONCE);
        pass = batch.once(this::fill);
    }

    /** Takes lags 0 to {@code most} of b, each over the rows that it has from {@code fromRow} on. */
    static LagProducts of(Signal a, Signal b, int most, int fromRow) {
        Key key = new Key(a, b, most / LAGS_AT_ONCE + 1, fromRow);
        return a.batch().share(key, LagProducts.class, () -> new LagProducts(key));
    }

    Values at(int lag) {
        return () -> {
            pass.run();
            return sumsOf(lag);
        };
    }

    private void fill() {
        Signal a = key.a();
        Signal b = key.b();
        int lags = sums.length * LAGS_AT_ONCE;
        int shared = firstRow(lags - 1);
        for (int lag = 0; lag < lags; lag++) {
            int first = firstRow(lag);
            batch.kernels().dot(a.get(), a.at(first), b.get(), b.at(first - lag), shared - first, sumsOf(lag));
        }
        int tile = Math.max(1, TILE / batch.width());
        for (int row = shared; row < batch.length(); row += tile) {
            int rows = Math.min(tile, batch.length() - row);
            for (int group = 0; group < sums.length; group++) {
                batch.kernels()
                        .addLagProducts(
                                a.get(), a.at(row), b.get(), b.at(row - group * LAGS_AT_ONCE), rows, sums[group]);
            }
        }
    }

    private double[] sumsOf(int lag) {
        return sums[lag / LAGS_AT_ONCE][lag % LAGS_AT_ONCE];
    }

    private int firstRow(int lag) {
        return Math.min(batch.length(), Math.max(key.fromRow(), key.b().firstRow() + lag));
    }
}
