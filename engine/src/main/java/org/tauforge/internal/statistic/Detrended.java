package org.tauforge.internal.statistic;

import java.util.List;
import java.util.function.Consumer;

/**
 * The residuals of a series on deterministic terms, over t = 1..T.
 *
 * <p>The mean goes first and the other terms in pairs, each stage shared with every test whose terms start the same way.
 * A lane in which nothing but rounding error is left becomes NaN.
 */
public final class Detrended {
    /** Residual sums of squares below these shares of what the mean, or other terms, explain are rounding error. */
    private static final double LOST_IN_MEAN = 1e-27;

    private static final double LOST_IN_TERMS = 1e-19;

    private record Key(Signal series, List<Term> terms) {}

    private record Residuals(Key key) {}

    private final Signal series;
    private final Signal residuals;
    private final double[] noiseFloor;

    private Detrended(Key key) {
        series = key.series();
        noiseFloor = new double[series.batch().width()];
        if (key.terms().isEmpty()) {
            residuals = series;
        } else {
            Consumer<double[]> removal =
                    key.terms().equals(List.of(Term.CONSTANT)) ? removeMean() : removeLast(key.terms());
            residuals = series.batch().derive(new Residuals(key), 0, removal.andThen(this::failRoundingError));
        }
    }

    /** Detrends a signal that is defined in every row. Put the constant first. */
    public static Detrended of(Signal series, List<Term> terms) {
        Key key = new Key(series, terms);
        return series.batch().share(key, Detrended.class, () -> new Detrended(key));
    }

    public Signal residuals() {
        return residuals;
    }

    public Signal fitted() {
        return series.minus(residuals);
    }

    public Values rss() {
        return Products.sumOfSquares(residuals);
    }

    private Consumer<double[]> removeMean() {
        Batch batch = series.batch();
        SampleTooShortException.requireRoom(batch.length(), 1);
        double[] means = new double[batch.width()];
        return out -> {
            batch.kernels().sum(series.get(), batch.length(), means);
            for (int lane = 0; lane < means.length; lane++) {
                means[lane] /= batch.length();
                noiseFloor[lane] = LOST_IN_MEAN * means[lane] * means[lane] * batch.length();
            }
            batch.kernels().subtractRow(series.get(), batch.length(), means, out);
        };
    }

    private Consumer<double[]> removeLast(List<Term> terms) {
        Batch batch = series.batch();
        int count = terms.size();
        boolean pair = count > (terms.get(0).equals(Term.CONSTANT) ? 2 : 1);
        Basis basis = Basis.of(batch, terms);
        Detrended earlier = of(series, List.copyOf(terms.subList(0, count - (pair ? 2 : 1))));
        double[] first = basis.column(count - 1);
        double[] second = pair ? basis.column(count - 2) : new double[batch.length()];
        double[] onFirst = new double[batch.width()];
        double[] onSecond = new double[batch.width()];
        return out -> {
            double[] left = earlier.residuals.get();
            batch.kernels().project(left, first, second, onFirst, onSecond);
            batch.kernels().removeProjection(left, first, second, onFirst, onSecond, out);
            for (int lane = 0; lane < noiseFloor.length; lane++) {
                double explained = onFirst[lane] * onFirst[lane] + onSecond[lane] * onSecond[lane];
                noiseFloor[lane] = earlier.noiseFloor[lane] + LOST_IN_TERMS * explained;
            }
        };
    }

    private void failRoundingError(double[] values) {
        int width = noiseFloor.length;
        for (int lane = 0; lane < width; lane++) {
            double squares = 0;
            for (int at = lane; at < values.length && squares <= noiseFloor[lane]; at += width) {
                squares += values[at] * values[at];
            }
            for (int at = lane; at < values.length && squares <= noiseFloor[lane]; at += width) {
                values[at] = Double.NaN;
            }
        }
    }
}
