package org.tauforge.internal.statistic.lm;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Change;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Term;

/**
 * What Fourier LM detrending takes out of the inner products of two bridges, that is, series that start and end at 0.
 *
 * <p>Shifts and differences of 1, t, a sine and a cosine stay within the span of those four. So all that the detrending
 * does to a bridge depends on its four coordinates p in that span, and takes p' M q off an inner product, where q are the
 * coordinates of the other bridge. Each 4 by 4 matrix M is found by detrending the basis itself.
 *
 * @param changes M for dS with dS
 * @param levels M for S[t-1] with S[t-1], both less their fit on the changes of the terms
 * @param mixed M for dS with S[t-1]
 */
record BridgeForms(Basis basis, double[][] changes, double[][] levels, double[][] mixed) {
    static final int COORDINATES = 4;

    private record Key(double k, int length) {}

    private record Interior(Term of) implements Term {
        @Override
        public double at(int t, int length) {
            return t == 1 || t == length ? 0 : of.at(t, length);
        }
    }

    static BridgeForms of(Batch batch, double k) {
        return batch.precomputed().get(new Key(k, batch.length()), BridgeForms.class, () -> workOut(batch, k));
    }

    /** Returns the three matrices, one after another and row by row. */
    double[] inOneArray() {
        return Stream.of(changes, levels, mixed)
                .flatMap(Stream::of)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    /** Returns orthonormal bridges that span a constant, a trend and one wave, between the first and last rows. */
    private static Basis interior(Batch batch, double k) {
        return Basis.of(
                batch,
                Term.concat(Deterministic.TREND.terms(), Term.fourier(k)).stream()
                        .<Term>map(Interior::new)
                        .toList());
    }

    private static BridgeForms workOut(Batch batch, double k) {
        Basis basis = interior(batch, k);
        SimpleMatrix terms = matrix(Basis.of(batch, Change.ofFourierTrend(k)), COORDINATES - 1);
        UnaryOperator<SimpleMatrix> residuals = x -> x.minus(terms.mult(inner(terms, x)));
        SimpleMatrix bridges = matrix(basis, COORDINATES);
        SimpleMatrix rawLevels = lagged(bridges, 0);
        SimpleMatrix rawChanges = bridges.minus(rawLevels);
        SimpleMatrix changes = residuals.apply(rawChanges);
        SimpleMatrix levels = residuals.apply(lagged(changes, 1));
        return new BridgeForms(
                basis,
                inner(rawChanges, rawChanges).minus(inner(changes, changes)).toArray2(),
                inner(rawLevels, rawLevels).minus(inner(levels, levels)).toArray2(),
                inner(rawChanges, rawLevels).minus(inner(changes, levels)).toArray2());
    }

    private static SimpleMatrix matrix(Basis basis, int columns) {
        return new SimpleMatrix(
                        IntStream.range(0, columns).mapToObj(basis::column).toArray(double[][]::new))
                .transpose();
    }

    private static SimpleMatrix inner(SimpleMatrix a, SimpleMatrix b) {
        return a.transpose().mult(b);
    }

    /** Returns the lag of each column if {@code memory} is 0, and that of its running sum if it is 1. */
    private static SimpleMatrix lagged(SimpleMatrix columns, double memory) {
        SimpleMatrix out = columns.createLike();
        for (int row = 1; row < out.getNumRows(); row++) {
            for (int j = 0; j < out.getNumCols(); j++) {
                out.set(row, j, memory * out.get(row - 1, j) + columns.get(row - 1, j));
            }
        }
        return out;
    }
}
