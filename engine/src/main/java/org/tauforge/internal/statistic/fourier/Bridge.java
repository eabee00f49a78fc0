package org.tauforge.internal.statistic.fourier;

import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Remainder;
import org.tauforge.internal.statistic.Batch;
import org.tauforge.internal.statistic.Signal;
import org.tauforge.internal.statistic.Values;

/**
 * The Fourier LM ratio without lags, from inner products alone (see {@link BridgeForms}). A series less the line through
 * its ends is built once, and each frequency then costs one pass over it.
 *
 * <p>With e = dS, A = e'e and B the sum of squares of S[t-1] less its fit on the terms, the product of e and S[t-1] is
 * -A/2, because S starts and ends at 0. So tau = -sqrt(df A / (4 B - A)).
 */
public final class Bridge {
    /** What keeps less than this share of a sum of squares, after a subtraction of moments, is rounding error. */
    private static final double CANCELLED = 1e-12;

    private static final double LOST_IN_LINE = 1e-19;
    private static final int SIZE = BridgeForms.COORDINATES;

    /** The rows of {@link Kernels#changeSums}. */
    private static final int CHANGES = 0;

    private static final int MIXED = 1;
    private static final int LEVELS = 2;

    private record Key(Signal series, double k) {}

    private record Tied(Signal series) {}

    private record Pair(Signal a, Signal b) {}

    private final Batch batch;
    private final Signal series;
    private final Signal bridge;
    private final Values coordinates;
    private final Values inChanges;
    private final Values inLevels;
    private final Values inMixed;
    private final Values changeSquares;
    private final Values levelSquares;

    private Bridge(Key key) {
        series = key.series();
        batch = series.batch();
        bridge = tieDown(series);
        BridgeForms forms = BridgeForms.of(batch, key.k());
        coordinates = projections(
                bridge, IntStream.range(0, SIZE).mapToObj(forms.basis()::column).toArray(double[][]::new));
        inChanges = projections(coordinates, forms.changes());
        inLevels = projections(coordinates, forms.levels());
        inMixed = projections(coordinates, forms.mixed());
        changeSquares = unlessRoundingError(changesWith(this));
        levelSquares = levelsWith(this);
    }

    public static Bridge of(Signal series, double k) {
        Key key = new Key(series, k);
        return series.batch().share(key, Bridge.class, () -> new Bridge(key));
    }

    public Values tau() {
        double degrees = batch.length() - 5;
        return batch.values(out -> {
            double[] a = changeSquares.get();
            double[] b = levelSquares.get();
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = ratio(a[lane], b[lane], -a[lane] / 2, degrees);
            }
        });
    }

    /** Returns the ratio when dS[t] and S[t-1] of another series, which may be in a parent batch, are regressors too. */
    public Values tauBeside(Bridge other) {
        double degrees = batch.length() - 7;
        Values changes = changesWith(other);
        Values levels = levelsWith(other);
        Values mixed = net(other, MIXED, other.inMixed);
        // The other's dS[t] and S[t-1] + dS[t] / 2 are orthogonal, so each is partialled out alone.
        Values firstWeight = other.batch.map(other.changeSquares, squares -> 1 / squares);
        Values secondWeight = other.batch.combine(other.changeSquares, other.levelSquares, (a, b) -> 1 / (b - a / 4));
        return batch.values(out -> {
            double[] a = changeSquares.get();
            double[] b = levelSquares.get();
            double[] ee = changes.get();
            double[] es = mixed.get();
            double[] ss = levels.get();
            double[] first = firstWeight.get();
            double[] second = secondWeight.get();
            for (int lane = 0; lane < out.length; lane++) {
                double e1 = ee[lane];
                double e2 = es[lane] + e1 / 2;
                double s1 = -es[lane] - e1;
                double s2 = ss[lane] + s1 / 2;
                double left = a[lane] - e1 * e1 * first[lane] - e2 * e2 * second[lane];
                out[lane] = ratio(
                        left > CANCELLED * a[lane] ? left : Double.NaN,
                        b[lane] - s1 * s1 * first[lane] - s2 * s2 * second[lane],
                        -a[lane] / 2 - e1 * s1 * first[lane] - e2 * s2 * second[lane],
                        degrees);
            }
        });
    }

    private static double ratio(double response, double regressor, double product, double degrees) {
        double unexplained = response * regressor - product * product;
        return unexplained > CANCELLED * response * regressor ? product * Math.sqrt(degrees / unexplained) : Double.NaN;
    }

    private Values changesWith(Bridge other) {
        return net(other, CHANGES, other.inChanges);
    }

    private Values levelsWith(Bridge other) {
        return net(other, LEVELS, other.inLevels);
    }

    private Values rawSums(Bridge other) {
        return batch.share(
                new Pair(bridge, other.bridge),
                Values.class,
                () -> batch.rows(
                        LEVELS + 1,
                        out -> batch.kernels().changeSums(bridge.get(), other.bridge.get(), batch.length(), out)));
    }

    private Values net(Bridge other, int sum, Values weights) {
        Values raw = rawSums(other);
        return batch.values(out -> {
            batch.kernels().dot(coordinates.get(), 0, weights.get(), 0, SIZE, out);
            batch.kernels().subtract(raw.get(), sum * out.length, out, 0, out, 0, out.length);
        });
    }

    private Values unlessRoundingError(Values squares) {
        Values before = rawSums(this);
        double lost = LOST_IN_LINE / batch.length();
        return batch.values(out -> {
            double[] y = series.get();
            double[] raw = before.get();
            double[] left = squares.get();
            for (int lane = 0; lane < out.length; lane++) {
                double rise = y[y.length - out.length + lane] - y[lane];
                out[lane] = left[lane] > CANCELLED * raw[CHANGES * out.length + lane] + lost * rise * rise
                        ? left[lane]
                        : Double.NaN;
            }
        });
    }

    private static Signal tieDown(Signal series) {
        Batch batch = series.batch();
        int length = batch.length();
        double[] ones = IntStream.range(0, length).mapToDouble(row -> 1).toArray();
        double[] ramp = IntStream.range(0, length)
                .mapToDouble(row -> row / (length - 1.0))
                .toArray();
        Remainder left = new Remainder(ones, ramp, batch.width());
        return batch.derive(new Tied(series), 0, out -> {
            double[] y = series.get();
            System.arraycopy(y, 0, left.onFirst, 0, batch.width());
            batch.kernels().subtract(y, series.at(length - 1), y, 0, left.onSecond, 0, batch.width());
            batch.kernels().store(left.of(y), out);
        });
    }

    /** Returns a lane array with a row for each of four columns. */
    private Values projections(Values source, double[][] columns) {
        return batch.rows(SIZE, out -> batch.kernels().projectOnFour(source.get(), columns, out));
    }
}
