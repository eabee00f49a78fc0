package org.tauforge.internal.statistic.lm;

import java.util.stream.IntStream;
import org.tauforge.internal.numerics.BridgeKernels;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The Fourier LM ratio without lags, from inner products alone (see {@link BridgeForms}). A series less the line through
 * its ends is built once, and each frequency then costs one pass over it.
 *
 * <p>With e = dS, A = e'e and B the sum of squares of S[t-1] less its fit on the terms, the product of e and S[t-1] is
 * -A/2, because S starts and ends at 0. So tau = -sqrt(df A / (4 B - A)).
 */
public final class Bridge {
    private record Key(Signal series, double k) {}

    private final Batch batch;
    private final BridgeKernels kernels;
    private final BridgeSums tied;
    private final double[] forms;
    private final Values coordinates;

    /** Three rows: A, B and -A/2. */
    private final Values moments;

    private Bridge(Key key) {
        batch = key.series().batch();
        kernels = batch.kernels().forBridges();
        tied = BridgeSums.of(key.series());
        BridgeForms all = BridgeForms.of(batch, key.k());
        forms = all.inOneArray();
        double[][] basis = IntStream.range(0, BridgeForms.COORDINATES)
                .mapToObj(all.basis()::column)
                .toArray(double[][]::new);
        coordinates = batch.rows(basis.length, out -> kernels.projectOnFour(tied.get(), basis, out));
        moments = ownMoments();
    }

    public static Bridge of(Signal series, double k) {
        Key key = new Key(series, k);
        return series.batch().share(key, Bridge.class, () -> new Bridge(key));
    }

    public Values tau() {
        return ratio(moments, batch.length() - 5);
    }

    /**
     * Returns the ratio when dR[t] and R[t-1] of another series R, which may be in a parent batch, are regressors too.
     *
     * <p>Write e, s for dS[t], S[t-1] and f, r for dR[t], R[t-1]. Since f'r = -f'f / 2, the columns f and h = r + f / 2 are
     * orthogonal, and span the same as f and r. Each therefore takes (z'x)(z'y) / z'z off the product of x and y on its own.
     * The kernel gives e'f, s'r and e'r. The changes of S R sum to zero, e'r + s'f + e'f = 0, which gives s'f. Then
     * e'h = e'r + e'f / 2 and s'h = s'r + s'f / 2.
     */
    public Values tauBeside(Bridge other) {
        int width = batch.width();
        Values raw = tied.sumsWith(other.tied);
        Values weights = other.weights();
        double[] cross = new double[BridgeSums.SUMS * width];
        Values partial = batch.rows(BridgeSums.SUMS, out -> {
            kernels.subtractForms(raw.get(), coordinates.get(), forms, other.coordinates.get(), cross);
            double[] own = moments.get();
            double[] weight = weights.get();
            for (int yy = 0, xx = width, xy = 2 * width; yy < width; yy++, xx++, xy++) {
                double ef = cross[yy];
                double eh = cross[xy] + ef / 2;
                double sf = -cross[xy] - ef;
                double sh = cross[xx] + sf / 2;
                double first = weight[yy];
                double second = weight[xx];
                double left = own[yy] - ef * ef * first - eh * eh * second;
                out[yy] = left > LeastSquares.SINGULAR * own[yy] ? left : Double.NaN;
                out[xx] = own[xx] - sf * sf * first - sh * sh * second;
                out[xy] = own[xy] - ef * sf * first - eh * sh * second;
            }
        });
        return ratio(partial, batch.length() - 7);
    }

    private Values ownMoments() {
        int width = batch.width();
        double[] squares = new double[2 * width];
        return batch.rows(BridgeSums.SUMS, out -> {
            kernels.subtractForms(tied.ownSums(), coordinates.get(), forms, coordinates.get(), squares);
            double[] noiseFloor = tied.noiseFloor();
            for (int lane = 0; lane < width; lane++) {
                out[lane] = squares[lane] > noiseFloor[lane] ? squares[lane] : Double.NaN;
                out[width + lane] = squares[width + lane];
                out[2 * width + lane] = -out[lane] / 2;
            }
        });
    }

    /** Returns 1 over the squares of the f and the h of {@link #tauBeside}, which are A and B - A / 4. */
    private Values weights() {
        int width = batch.width();
        return batch.rows(2, out -> {
            double[] own = moments.get();
            for (int lane = 0; lane < width; lane++) {
                out[lane] = 1 / own[lane];
                out[width + lane] = 1 / (own[width + lane] - own[lane] / 4);
            }
        });
    }

    private Values ratio(Values sums, double degrees) {
        return batch.values(out -> kernels.tRatios(sums.get(), degrees, LeastSquares.SINGULAR, out));
    }
}
