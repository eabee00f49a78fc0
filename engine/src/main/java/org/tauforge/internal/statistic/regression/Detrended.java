package org.tauforge.internal.statistic.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.tauforge.internal.numerics.Remainder;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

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

    private final Batch batch;
    private final Signal series;
    private final double[] noiseFloor;
    private final Supplier<Remainder> lastStage;
    private final Signal residuals;

    private Detrended(Key key) {
        series = key.series();
        batch = series.batch();
        noiseFloor = new double[batch.width()];
        List<Term> terms = key.terms();
        lastStage = terms.isEmpty()
                ? removeNothing()
                : terms.equals(List.of(Term.CONSTANT)) ? removeMean() : removeLast(terms);
        residuals = terms.isEmpty()
                ? series
                : batch.derive(new Residuals(key), 0, out -> batch.kernels().store(lastStage.get(), out));
    }

    /** Detrends a signal that is defined in every row. Put the constant first. */
    public static Detrended of(Signal series, List<Term> terms) {
        Key key = new Key(series, terms);
        return series.batch().share(key, Detrended.class, () -> new Detrended(key));
    }

    /** Returns any signal that is defined in every row as a remainder, so that residuals need not be stored. */
    static Supplier<Remainder> remainderOf(Signal signal) {
        Key key = signal.recipe() instanceof Residuals recipe ? recipe.key() : new Key(signal, List.of());
        return of(key.series(), key.terms()).lastStage;
    }

    public Signal residuals() {
        return residuals;
    }

    public Values rss() {
        return Products.sumOfSquares(residuals);
    }

    private Supplier<Remainder> removeNothing() {
        Remainder whole = new Remainder(column(0), column(0), batch.width());
        return () -> whole.of(series.get());
    }

    private Supplier<Remainder> removeMean() {
        SampleTooShortException.requireRoom(batch.length(), 1);
        Remainder left = new Remainder(column(1), column(0), batch.width());
        double[] means = left.onFirst;
        return stage(left, series, () -> {
            batch.kernels().sum(series.get(), batch.length(), means);
            for (int lane = 0; lane < means.length; lane++) {
                means[lane] /= batch.length();
                noiseFloor[lane] = LOST_IN_MEAN * means[lane] * means[lane] * batch.length();
            }
        });
    }

    private Supplier<Remainder> removeLast(List<Term> terms) {
        int count = terms.size();
        boolean pair = count > (terms.get(0).equals(Term.CONSTANT) ? 2 : 1);
        Basis basis = Basis.of(batch, terms);
        Detrended earlier = of(series, List.copyOf(terms.subList(0, count - (pair ? 2 : 1))));
        Remainder left =
                new Remainder(basis.column(count - 1), pair ? basis.column(count - 2) : column(0), batch.width());
        return stage(left, earlier.residuals, () -> {
            batch.kernels().project(earlier.residuals.get(), left.first, left.second, left.onFirst, left.onSecond);
            for (int lane = 0; lane < noiseFloor.length; lane++) {
                double explained = left.onFirst[lane] * left.onFirst[lane] + left.onSecond[lane] * left.onSecond[lane];
                noiseFloor[lane] = earlier.noiseFloor[lane] + LOST_IN_TERMS * explained;
            }
        });
    }

    private Supplier<Remainder> stage(Remainder left, Signal source, Runnable setMultiples) {
        Runnable refresh = batch.once(() -> {
            setMultiples.run();
            failRoundingError(left.of(source.get()));
        });
        return () -> {
            refresh.run();
            return left;
        };
    }

    private void failRoundingError(Remainder left) {
        for (int lane = 0; lane < noiseFloor.length; lane++) {
            double squares = 0;
            for (int row = 0; row < left.rows() && squares <= noiseFloor[lane]; row++) {
                double residual = left.at(row, lane);
                squares += residual * residual;
            }
            if (squares <= noiseFloor[lane]) {
                left.onFirst[lane] = Double.NaN;
            }
        }
    }

    private double[] column(double value) {
        double[] column = new double[batch.length()];
        Arrays.fill(column, value);
        return column;
    }
}
