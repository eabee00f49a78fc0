package org.tauforge.internal.statistic.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LaggedFit;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Roots;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The residual-based sieve bootstrap (Paparoditis and Politis 2005) and its wild form (Cavaliere and Taylor 2009).
 *
 * <p>The Dickey-Fuller regression is fitted without imposing the unit root:
 *
 * <pre>
 * dy[t] = a y[t-1] + terms + b1 dy[t-1] + .. + bp dy[t-p] + e[t]
 * </pre>
 *
 * <p>A resample then imposes it: dy*[t] = b1 dy*[t-1] + .. + bp dy*[t-p] + e*[t], from y*[1] = 0, where e* is drawn from
 * the centred residuals with replacement or, in the wild form, is each residual in its place with a random sign.
 *
 * <p>The changes of a stationary series have a moving-average root of one. A {@link Sieve} copies that root into its
 * resamples, whose statistics then look stationary too, and power is lost. Here a y[t-1] takes it up instead.
 *
 * <p>Least squares fits the noisiest dates most closely, which would flatten the variance that the wild form must keep. So
 * each residual is divided by one less its leverage x'(X'X)^-1 x, which makes it the error of a fit without its own row
 * (Davidson and Flachaire 2008). The first p dates are outside the fit already, and take earlier changes as zero.
 *
 * <p>If the b are explosive, their roots are shrunk in steps of 2% until they are not.
 */
public record ResidualSieve(boolean wild, List<Term> terms, LagRule order) implements Resampler.Autoregressive {
    private static final double SHRINKAGE = 0.98;

    @Override
    public Resampler withOrder(LagRule rule) {
        return new ResidualSieve(wild, terms, rule);
    }

    @Override
    public boolean suitsWarpSpeed() {
        return !wild && order.equals(LagRule.NONE);
    }

    @Override
    public Fit open(Dimensions dimensions) {
        return new Unrestricted(Batch.single(dimensions, 0));
    }

    private final class Unrestricted extends SeriesAutoregression {
        private final Batch batch;
        private final Signal level;
        private final Values lags;
        private final double[][] columns;
        private final LaggedFit regression;

        Unrestricted(Batch batch) {
            super(batch.length(), true, wild, Sieve.WARM_UP);
            this.batch = batch;
            level = Detrended.of(batch.series(), terms).residuals().lag(1);
            List<Signal> regressors = new ArrayList<>(List.of(level));
            regressors.addAll(Basis.signals(batch, terms));
            Regression search = Regression.augmented(batch.series().difference(), regressors, order);
            lags = search.lags();
            Basis basis = Basis.of(batch, terms);
            columns = new double[regressors.size()][];
            Arrays.setAll(columns, j -> j == 0 ? new double[batch.length()] : basis.column(j - 1));
            regression = new LaggedFit(columns.length + search.mostLags());
        }

        @Override
        public boolean fit(double[][] series) {
            batch.load(series);
            level.copyLane(0, columns[0]);
            int p = (int) lags.get()[0];
            if (Double.isNaN(regression
                    .solve(batch.series().difference().get(), columns, p)
                    .rss())) {
                return false;
            }
            for (int row = first; row < residuals.length; row++) {
                double kept = wild && row > p ? 1 - regression.leverage(row) : 1;
                residuals[row] = kept > LeastSquares.SINGULAR ? regression.residual(row) / kept : 0;
            }
            centre(residuals, first);
            slopes = regression.slopes();
            while (!Roots.areStationary(slopes)) {
                slopes = Roots.scaled(slopes, SHRINKAGE);
            }
            return true;
        }
    }
}
