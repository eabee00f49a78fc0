package org.tauforge.internal.statistic.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.LagChooser;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The sieve bootstrap (Bühlmann 1997; Chang and Park 2003) and its wild form (Cavaliere and Taylor 2009).
 *
 * <p>An autoregression is fitted to the centred series, or to its centred changes, by Yule-Walker, which keeps it
 * stationary; AIC picks its order unless told otherwise. Its residuals are drawn with replacement or, in the wild form, kept in place with random
 * signs, so that a changing variance is kept too.
 *
 * @param trends the terms to remove from the series or its changes first, a constant at their head: a trend or a season
 *     left in would be fitted as a root near one. Of several, that with the least RSS is taken
 */
public record Sieve(boolean unitRoot, boolean wild, List<List<Term>> trends, LagRule rule)
        implements Resampler.Autoregressive {

    /** The periods that a resample runs before its first date, so that it forgets its start. */
    static final int WARM_UP = 50;

    @Override
    public Resampler withOrder(LagRule order) {
        return new Sieve(unitRoot, wild, trends, order);
    }

    @Override
    public boolean suitsWarpSpeed() {
        return !wild && rule.equals(LagRule.NONE);
    }

    @Override
    public Fit open(Dimensions dimensions) {
        return new YuleWalker(dimensions.length());
    }

    private final class YuleWalker extends SeriesAutoregression {
        private final int rows;
        private final int most;
        private final double[] centred;
        private final double[] autocovariances;
        private final LeastSquares equations;
        private final LagChooser chooser;
        private final List<double[][]> bases;

        YuleWalker(int length) {
            super(length, unitRoot, wild, WARM_UP);
            rows = length - first;
            most = rule.isFixed() ? rule.limit() : Math.min(LongRunVariance.bandwidth(12, length), rows / 4);
            if (rule.isFixed()) {
                SampleTooShortException.requireRoom(rows - most, most);
            }
            centred = new double[rows];
            autocovariances = new double[most + 1];
            equations = new LeastSquares(most);
            chooser = new LagChooser(rule.criterion(), rows, 0, 1, most);
            Batch batch = Batch.single(Dimensions.series(rows), 0);
            bases = trends.stream()
                    .map(terms -> IntStream.range(1, terms.size())
                            .mapToObj(Basis.of(batch, terms)::column)
                            .toArray(double[][]::new))
                    .toList();
        }

        @Override
        public boolean fit(double[][] series) {
            double[] y = series[0];
            path[0] = unitRoot ? y[0] : 0;
            for (int t = 0; t < rows; t++) {
                centred[t] = unitRoot ? y[t + 1] - y[t] : y[t];
            }
            centre(centred, 0);
            removeTrend();
            solveYuleWalker();
            for (int t = 0; t < rows; t++) {
                residuals[first + t] = centred[t] - predict(centred, t);
            }
            centre(residuals, first);
            return !Double.isNaN(equations.rss(slopes.length));
        }

        private void removeTrend() {
            double[][] best = {};
            double mostExplained = 0;
            for (double[][] basis : bases) {
                double explained = 0;
                for (double[] column : basis) {
                    double multiple = along(column);
                    explained += multiple * multiple;
                }
                if (explained > mostExplained) {
                    mostExplained = explained;
                    best = basis;
                }
            }
            for (double[] column : best) {
                double multiple = along(column);
                for (int t = 0; t < rows; t++) {
                    centred[t] -= multiple * column[t];
                }
            }
        }

        private double along(double[] column) {
            double sum = 0;
            for (int t = 0; t < rows; t++) {
                sum += column[t] * centred[t];
            }
            return sum;
        }

        private void solveYuleWalker() {
            for (int lag = 0; lag <= most; lag++) {
                autocovariances[lag] = 0;
                for (int t = lag; t < rows; t++) {
                    autocovariances[lag] += centred[t] * centred[t - lag];
                }
            }
            equations.resize(most, rows);
            equations.set(most, most, autocovariances[0]);
            for (int i = 0; i < most; i++) {
                equations.set(i, most, autocovariances[i + 1]);
                for (int j = 0; j <= i; j++) {
                    equations.set(i, j, autocovariances[i - j]);
                }
            }
            equations.solve();
            slopes = new double[chooser.choose(equations)];
            Arrays.setAll(slopes, j -> equations.coefficient(j, slopes.length));
        }
    }
}
