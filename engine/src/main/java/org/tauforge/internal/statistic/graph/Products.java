package org.tauforge.internal.statistic.graph;

import java.util.List;
import java.util.Optional;
import org.tauforge.internal.check.Operation;

/** Inner products of signals, lane by lane, from a given row to the end of the sample. */
public final class Products {
    /** Fewer lags than this are quicker one by one. */
    private static final int FEWEST_LAGS = 3;

    private record Product(Signal a, Signal b, int fromRow) {}

    private Products() {}

    public static Values sumOfSquares(Signal signal) {
        return of(signal, signal, signal.firstRow());
    }

    /** Returns the sum over a signal's rows. A power or a product is summed without being stored. */
    public static Values sum(Signal signal) {
        Batch batch = signal.batch();
        int lag = signal.lagged();
        Object recipe = signal.unlagged().recipe();
        if (recipe instanceof Signal.Power power) {
            int half = power.exponent() / 2;
            Signal x = power.of().lag(lag);
            return of(x.power(power.exponent() - half), x.power(half), signal.firstRow());
        }
        if (recipe instanceof Signal.Combination product && product.operation() == Operation.MULTIPLY) {
            return of(product.a().lag(lag), product.b().lag(lag), signal.firstRow());
        }
        return of(signal, batch.ones(), signal.firstRow());
    }

    public static Values of(Signal a, Signal b, int fromRow) {
        Batch batch = a.batch();
        return batch.share(new Product(a, b, fromRow), Values.class, () -> {
            Optional<Values> ofSegment = Segment.innerProduct(a, b, fromRow);
            if (ofSegment.isPresent()) {
                return ofSegment.get();
            }
            batch.budget().spend(batch.length() - fromRow);
            Values product = batch.values(out ->
                    batch.kernels().dot(a.get(), a.at(fromRow), b.get(), b.at(fromRow), batch.length() - fromRow, out));
            return a.recipe() instanceof Signal.Fixed && b.recipe() instanceof Signal.Fixed
                    ? forever(product)
                    : product;
        });
    }

    /**
     * Returns the moment matrix of some columns: entry [i][j] for j <= i.
     *
     * <p>The product of two lags follows from that of the lags before them by one row added and one dropped, so a
     * regression on p lags costs O(p) passes over the data, not O(p^2).
     */
    public static Values[][] matrix(List<Signal> columns, int fromRow) {
        Values[][] matrix = new Values[columns.size()][];
        int[] leads = new int[columns.size()];
        int[] mostLags = new int[columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            Signal a = columns.get(i);
            leads[i] = leadOf(a, columns.subList(0, i));
            mostLags[i] = mostLag(a, columns);
            matrix[i] = new Values[i + 1];
            for (int j = 0; j <= i; j++) {
                Signal b = columns.get(j);
                if (leads[i] >= 0 && leads[j] >= 0) {
                    Values earlier = matrix[Math.max(leads[i], leads[j])][Math.min(leads[i], leads[j])];
                    matrix[i][j] = shifted(earlier, a, b, fromRow);
                } else if (leads[i] < 0 && mostLags[j] > mostLags[i]) {
                    matrix[i][j] = amongLags(a, b, mostLags[j], fromRow);
                } else {
                    matrix[i][j] = amongLags(b, a, mostLags[i], fromRow);
                }
            }
        }
        return matrix;
    }

    /**
     * Returns what {@link #of} would for the rows that a lag has from {@code fromRow} on, where all the lags up to some
     * {@code most} are wanted.
     */
    static Values amongLags(Signal a, Signal lag, int most, int fromRow) {
        Batch batch = a.batch();
        int first = Math.max(fromRow, lag.firstRow());
        if (most < FEWEST_LAGS || a.recipe() instanceof Segment || lag.recipe() instanceof Segment) {
            return of(lag, a, first);
        }
        return batch.share(new Product(lag, a, first), Values.class, () -> {
            batch.budget().spend(batch.length() - first);
            return LagProducts.of(a, lag.unlagged(), Math.max(most, lag.lagged()), fromRow)
                    .at(lag.lagged());
        });
    }

    /** Returns the furthest lag of a column's signal if the columns have most of those before it too, and otherwise 0. */
    private static int mostLag(Signal column, List<Signal> columns) {
        int count = 0;
        int most = 0;
        for (Signal other : columns) {
            if (other.unlagged().equals(column.unlagged())) {
                count++;
                most = Math.max(most, other.lagged());
            }
        }
        return 2 * count > most ? most : 0;
    }

    private static int leadOf(Signal column, List<Signal> earlier) {
        return column.recipe() instanceof Signal.Lag ? earlier.indexOf(column.lag(-1)) : -1;
    }

    private static Values shifted(Values leads, Signal a, Signal b, int fromRow) {
        Batch batch = a.batch();
        int aFrom = a.at(fromRow);
        int bFrom = b.at(fromRow);
        int rows = batch.length() - fromRow;
        return batch.values(out -> batch.kernels().slide(leads.get(), a.get(), aFrom, b.get(), bFrom, rows, out));
    }

    private static Values forever(Values values) {
        double[][] kept = new double[1][];
        return () -> {
            if (kept[0] == null) {
                kept[0] = values.get();
            }
            return kept[0];
        };
    }
}
