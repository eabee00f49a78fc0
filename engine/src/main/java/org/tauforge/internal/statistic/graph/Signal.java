package org.tauforge.internal.statistic.graph;

import org.tauforge.internal.check.Operation;

/**
 * A series over t in every lane of a batch: the data, or something derived from them. Row r is t = r + 1.
 *
 * <p>Asking twice for the same derived signal gives the same object, so signals compare by identity. A lag is a view that
 * shares its source's array: find a row with {@link #at}.
 */
public final class Signal implements Values {
    record Fixed(Object key) {}

    /** The recipe of x[t - periods]. */
    public record Lag(Signal of, int periods) {}

    /** The recipe of x[t] - x[t - periods]. */
    public record Difference(Signal of, int periods) {}

    /** The recipe of a whole power. */
    public record Power(Signal of, int exponent) {}

    /** The recipe of an operation, row by row. */
    public record Combination(Operation operation, Signal a, Signal b, Signal c) {}

    private record ZeroFilled(Signal of) {}

    private final Batch batch;
    private final Object recipe;
    private final int firstRow;
    private final Values values;

    Signal(Batch batch, Object recipe, int firstRow, Values values) {
        this.batch = batch;
        this.recipe = recipe;
        this.firstRow = firstRow;
        this.values = values;
    }

    @Override
    public double[] get() {
        return values.get();
    }

    public Batch batch() {
        return batch;
    }

    /** Returns the first row that is defined. */
    public int firstRow() {
        return firstRow;
    }

    /** Returns the index of a row's first lane in the array of {@link #get}. */
    public int at(int row) {
        return (row - lagged()) * batch.width();
    }

    /** Copies one lane into an ordinary array, row for row. Rows that are not defined are left alone. */
    public void copyLane(int lane, double[] out) {
        double[] all = get();
        int width = batch.width();
        for (int row = firstRow, index = at(firstRow) + lane; row < batch.length(); row++, index += width) {
            out[row] = all[index];
        }
    }

    /** Subtracts each lane's multiple of this signal from a lane array, from a row on. */
    public void subtractFrom(double[] out, int fromRow, double[] multiples, int multiplesFrom) {
        int width = batch.width();
        double[] all = get();
        for (int row = Math.max(fromRow, firstRow); row < batch.length(); row++) {
            batch.kernels()
                    .subtractProducts(out, row * width, all, at(row), multiples, multiplesFrom, 1, out, row * width);
        }
    }

    /** Returns the periods by which this signal lags {@link #unlagged}. */
    public int lagged() {
        return recipe instanceof Lag lag ? lag.periods() : 0;
    }

    /** Returns the signal that this is a lag of, or this. */
    public Signal unlagged() {
        return recipe instanceof Lag lag ? lag.of() : this;
    }

    public Signal lag(int periods) {
        if (recipe instanceof Lag lag) {
            return lag.of().lag(lag.periods() + periods);
        }
        Lag key = new Lag(this, periods);
        return periods == 0
                ? this
                : batch.share(key, Signal.class, () -> new Signal(batch, key, firstRow + periods, values));
    }

    public Signal difference() {
        return difference(1);
    }

    /** Returns x[t] - x[t - periods]. */
    public Signal difference(int periods) {
        if (recipe instanceof Lag lag) {
            return lag.of().difference(periods).lag(lag.periods());
        }
        return derive(new Difference(this, periods), Operation.SUBTRACT, lag(periods), this);
    }

    /** Returns a whole power of 1 or more. */
    public Signal power(int exponent) {
        if (recipe instanceof Lag lag) {
            return lag.of().power(exponent).lag(lag.periods());
        }
        return exponent == 1
                ? this
                : power(exponent - exponent / 2)
                        .derive(new Power(this, exponent), Operation.MULTIPLY, power(exponent / 2), this);
    }

    public Signal minus(Signal other) {
        return apply(Operation.SUBTRACT, other, this);
    }

    public Signal times(Signal other) {
        return apply(Operation.MULTIPLY, other, this);
    }

    /** Applies an operation row by row, with this signal as first argument. Pass this for those it does not take. */
    public Signal apply(Operation operation, Signal second, Signal third) {
        return derive(new Combination(operation, this, second, third), operation, second, third);
    }

    /** Returns this signal with zeros in the rows where it is not defined. */
    public Signal zeroFilled() {
        return batch.derive(new ZeroFilled(this), 0, out -> {
            int from = firstRow * batch.width();
            System.arraycopy(get(), at(firstRow), out, from, out.length - from);
        });
    }

    /** Says whether this is one of the batch's own series, as it was loaded. */
    public boolean isData() {
        return recipe instanceof Batch.Unit;
    }

    public Object recipe() {
        return recipe;
    }

    private Signal derive(Object key, Operation operation, Signal b, Signal c) {
        int first = Math.max(firstRow, Math.max(b.firstRow, c.firstRow));
        return batch.derive(key, first, out -> {
            int from = first * batch.width();
            operation.apply(
                    batch.kernels(),
                    get(),
                    at(first),
                    b.get(),
                    b.at(first),
                    c.get(),
                    c.at(first),
                    out,
                    from,
                    out.length - from);
        });
    }
}
