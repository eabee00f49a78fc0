package org.tauforge.internal.statistic.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LaggedFit;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The wild bootstrap of an error-correction model that is fitted under the null (Cavaliere, Rahbek and Taylor 2010, 2014).
 *
 * <pre>
 * dy[t] = alpha (beta' y[t-1] - its mean) + G1 dy[t-1] + .. + Gp dy[t-p] + mu + terms + e[t]
 * </pre>
 *
 * <p>The null gives beta and the fewest lags. An equation takes more if BIC asks for them, and is fitted by least squares, with
 * its residuals corrected for their leverage as in {@link ResidualSieve}. A resample starts from the data's first values, and gives all the residuals of a date one random sign. It keeps mu only if
 * the series drift: the laws with and without a drift differ, and a fitted mu would put the resamples between them.
 *
 * @param terms those that the test removes. With a trend among them, the series are detrended first, and any drift is put back last
 */
public record VarWild(List<Term> terms, Relations relations) implements Resampler {
    private static final int MOST_ADDED_LAGS = 4;
    private static final int ROWS_PER_COLUMN = 4;

    /** What a null says of the levels of a system. An immutable value. */
    @FunctionalInterface
    public interface Relations {
        LongRun in(double[][] series);
    }

    /**
     * The relations in one sample.
     *
     * @param vectors the weights of the series in each
     * @param firstAdjusting the series before this one respond to none
     * @param lags the fewest lagged changes
     */
    public record LongRun(List<double[]> vectors, int firstAdjusting, int lags) {}

    /** The nulls that need no estimate. */
    public enum Known implements Relations {
        /** No series is cointegrated with another. */
        NONE,
        /** The first series responds to no level. Each of the others is stationary if it is seen to revert. */
        BUT_STATIONARY_OTHERS;

        @Override
        public LongRun in(double[][] series) {
            List<double[]> levels = IntStream.range(1, this == NONE ? 1 : series.length)
                    .filter(i -> new Traits(series[i], Deterministic.TREND.terms()).reverts())
                    .mapToObj(i -> IntStream.range(0, series.length)
                            .mapToDouble(j -> i == j ? 1 : 0)
                            .toArray())
                    .toList();
            return new LongRun(levels, 1, 0);
        }
    }

    @Override
    public Fit open(Dimensions size) {
        Traits.requireRoom(size, terms);
        return new Model(size);
    }

    private final class Model implements Fit {
        private final Dimensions size;
        private final int count;
        private final int length;
        private final double[][] fixed;
        private final double[][] levels;
        private final double[][] changes;
        private final double[][] drawn;
        private final Shocks shocks;

        /** By equation: the coefficient of each series' level, then of each one's first lagged change, and so on. */
        private final double[][] slopes;

        private final double[] intercepts;
        private final double[] trends;
        private final double[][] residuals;
        private int first;

        Model(Dimensions size) {
            this.size = size;
            count = size.units();
            length = size.length();
            fixed = LaggedFit.columns(
                    Traits.withConstant(terms).stream()
                            .filter(term -> !term.equals(Term.TREND))
                            .toList(),
                    length);
            Arrays.stream(fixed).skip(1).forEach(column -> Autoregression.centre(column, 0));
            levels = new double[count][length];
            changes = new double[count][length];
            drawn = new double[count][length];
            slopes = new double[count][];
            intercepts = new double[count];
            trends = new double[count];
            residuals = new double[count][length];
            shocks = new Shocks(true, 0, 1, length);
        }

        @Override
        public boolean fit(double[][] series) {
            boolean detrends = terms.contains(Term.TREND);
            boolean drifts = Traits.anyDrifts(Traits.of(series, size, terms));
            double[][] line = LaggedFit.columns(List.of(Term.CONSTANT, Term.TREND), length);
            LaggedFit trend = new LaggedFit(line.length);
            for (int i = 0; i < count; i++) {
                double[] y = series[i];
                double slope = trend.solve(y, line, 0, 0, length).coefficient(1) / length;
                trends[i] = detrends && drifts ? slope : 0;
                Arrays.setAll(levels[i], row -> detrends ? trend.residual(row) : y[row]);
                for (int row = 1; row < length; row++) {
                    changes[i][row] = levels[i][row] - levels[i][row - 1];
                }
            }
            LongRun longRun = relations.in(series);
            int affordable = (length / ROWS_PER_COLUMN - fixed.length) / count;
            int most = Math.max(longRun.lags(), Math.min(MOST_ADDED_LAGS, affordable));
            first = 1;
            return IntStream.range(0, count).allMatch(i -> fit(i, longRun, most, drifts && !detrends));
        }

        private boolean fit(int equation, LongRun longRun, int most, boolean drifts) {
            List<double[]> vectors = equation < longRun.firstAdjusting() ? List.of() : longRun.vectors();
            List<double[]> columns = new ArrayList<>(List.of(fixed));
            double[] means = new double[vectors.size()];
            for (int r = 0; r < vectors.size(); r++) {
                double[] error = lagged(vectors.get(r));
                means[r] = error[1];
                Autoregression.centre(error, 1);
                means[r] -= error[1];
                columns.add(error);
            }
            int before = columns.size();
            for (int k = 0; k < most * count; k++) {
                double[] lag = new double[length];
                System.arraycopy(changes[k % count], 0, lag, 1 + k / count, length - 1 - k / count);
                columns.add(lag);
            }
            LaggedFit regression = new LaggedFit(columns.size());
            double[][] all = columns.toArray(double[][]::new);
            int chosen = new LagChooser(LagCriterion.BIC, length - 1 - most, before, count, most)
                    .choose(regression.solve(changes[equation], all, 0, most + 1, length));
            int lags = Math.max(longRun.lags(), chosen);
            LeastSquares fit =
                    regression.solve(changes[equation], Arrays.copyOf(all, before + lags * count), 0, lags + 1, length);
            first = Math.max(first, lags + 1);
            double[] own = new double[count * (1 + lags)];
            Arrays.setAll(own, k -> k < count ? 0 : fit.coefficient(before + k - count));
            intercepts[equation] = drifts ? fit.coefficient(0) : 0;
            for (int r = 0; r < vectors.size(); r++) {
                double alpha = fit.coefficient(fixed.length + r);
                intercepts[equation] -= alpha * means[r];
                for (int j = 0; j < count; j++) {
                    own[j] += alpha * vectors.get(r)[j];
                }
            }
            slopes[equation] = own;
            for (int row = lags + 1; row < length; row++) {
                double kept = 1 - regression.leverage(row);
                residuals[equation][row] = kept > LeastSquares.SINGULAR ? regression.residual(row) / kept : 0;
            }
            return !Double.isNaN(fit.rss());
        }

        /** Returns beta' y[t-1]. */
        private double[] lagged(double[] vector) {
            double[] error = new double[length];
            for (int j = 0; j < count; j++) {
                for (int row = 1; row < length; row++) {
                    error[row] += vector[j] * levels[j][row - 1];
                }
            }
            return error;
        }

        @Override
        public void draw(UniformRandomProvider random, double[][] out) {
            shocks.draw(random, length - 1, 1, length);
            for (int i = 0; i < count; i++) {
                System.arraycopy(levels[i], 0, out[i], 0, first);
                System.arraycopy(changes[i], 0, drawn[i], 0, first);
            }
            for (int row = first; row < length; row++) {
                for (int i = 0; i < count; i++) {
                    double change = intercepts[i] + shocks.signs[row] * residuals[i][row];
                    for (int k = 0; k < slopes[i].length; k++) {
                        change += slopes[i][k] * (k < count ? out[k][row - 1] : drawn[k % count][row - k / count]);
                    }
                    drawn[i][row] = change;
                    out[i][row] = out[i][row - 1] + change;
                }
            }
            for (int i = 0; i < count; i++) {
                AdaptiveWild.addDrift(trends[i], out[i]);
            }
        }
    }
}
