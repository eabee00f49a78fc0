package org.tauforge.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ejml.simple.SimpleMatrix;

/** Quantile regression, regimes and White's covariance, by methods that share nothing with the engine's. */
final class PlainEstimators {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** A split: its RSS, and the rows before each break. */
    record Split(double rss, List<Integer> ends) {}

    private final SimpleMatrix x;
    private final SimpleMatrix y;

    PlainEstimators(int from, int to, IntToDoubleFunction response, List<IntToDoubleFunction> terms) {
        x = new SimpleMatrix(to - from + 1, terms.size());
        y = new SimpleMatrix(
                IntStream.rangeClosed(from, to).mapToDouble(response).toArray());
        for (int j = 0; j < terms.size(); j++) {
            x.setColumn(
                    j,
                    0,
                    IntStream.rangeClosed(from, to).mapToDouble(terms.get(j)).toArray());
        }
    }

    double whiteRatio(int j) {
        SimpleMatrix weights = x.pseudoInverse();
        SimpleMatrix b = weights.mult(y);
        return b.get(j)
                / weights.getRow(j).transpose().elementMult(y.minus(x.mult(b))).normF();
    }

    double loss(SimpleMatrix b, double q) {
        double loss = 0;
        for (double residual : y.minus(x.mult(b)).getDDRM().data) {
            loss += residual * (residual < 0 ? q - 1 : q);
        }
        return loss;
    }

    /** Replaces one of the fitted rows by any other for as long as that lowers the loss, which is convex. */
    SimpleMatrix quantileFit(double q) {
        int size = x.getNumCols();
        SimpleMatrix basic = new SimpleMatrix(size, size);
        SimpleMatrix fitted = new SimpleMatrix(size, 1);
        for (int j = 0; j < size; j++) {
            basic.set(j, j, 1);
        }
        SimpleMatrix best = fitted;
        for (int turn = 0, idle = 0; idle < size; turn++, idle++) {
            int place = turn % size;
            SimpleMatrix edge = basic.invert().getColumn(place);
            SimpleMatrix start = best;
            double least = turn < size ? Double.POSITIVE_INFINITY : loss(best, q) * (1 - 1e-13);
            for (int row = 0; row < x.getNumRows(); row++) {
                SimpleMatrix own = x.getRow(row);
                SimpleMatrix b = start.plus((y.get(row) - own.dot(start)) / own.dot(edge), edge);
                if (Math.abs(own.dot(edge)) > 1e-9 && loss(b, q) < least) {
                    least = loss(b, q);
                    best = b;
                    basic.setRow(place, own);
                    idle = -1;
                }
            }
        }
        return best;
    }

    double quantileRatio(int j, double q) {
        int n = x.getNumRows();
        double z = NORMAL.inverseCumulativeProbability(q);
        double h = Math.pow(n, -1.0 / 3)
                * Math.pow(NORMAL.inverseCumulativeProbability(0.975), 2.0 / 3)
                * Math.cbrt(1.5 * Math.pow(NORMAL.density(z), 2) / (2 * z * z + 1));
        while (q - h <= 0 || q + h >= 1) {
            h /= 2;
        }
        double f =
                2 * h * n / x.mult(quantileFit(q + h).minus(quantileFit(q - h))).elementSum();
        return f
                / Math.sqrt(q * (1 - q))
                / x.pseudoInverse().getRow(j).normF()
                * quantileFit(q).get(j);
    }

    /** Tries every split. */
    Split split(int breaks, int least) {
        return split(breaks, least, x.getNumRows(), new HashMap<>());
    }

    private Split split(int breaks, int least, int end, Map<List<Integer>, Double> regimes) {
        Split best = new Split(breaks == 0 ? rss(0, end, regimes) : Double.POSITIVE_INFINITY, List.of());
        for (int start = breaks * least; breaks > 0 && start <= end - least; start++) {
            Split before = split(breaks - 1, least, start, regimes);
            double rss = before.rss() + rss(start, end, regimes);
            if (rss < best.rss()) {
                best = new Split(
                        rss,
                        Stream.concat(before.ends().stream(), Stream.of(start)).toList());
            }
        }
        return best;
    }

    private double rss(int from, int to, Map<List<Integer>, Double> known) {
        return known.computeIfAbsent(List.of(from, to), unused -> {
            SimpleMatrix part = x.rows(from, to);
            return Math.pow(
                    y.rows(from, to)
                            .minus(part.mult(part.solve(y.rows(from, to))))
                            .normF(),
                    2);
        });
    }
}
