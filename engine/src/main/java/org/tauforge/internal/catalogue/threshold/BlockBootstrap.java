package org.tauforge.internal.catalogue.threshold;

import org.apache.commons.rng.UniformRandomProvider;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.search.thresholds.SlopeRegimes;
import org.tauforge.internal.search.thresholds.SlopeSearch;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.graph.Batch;

/**
 * The residual-based block bootstrap (Paparoditis and Politis 2003) of Seo's test.
 *
 * <p>The residuals are dv[t] less the fitted threshold terms, over t = 2..T. The lags' part stays in them, since the blocks
 * are what carries serial correlation. They are centred on the mean of all overlapping blocks; random blocks are then
 * joined and cumulated from v[1], which imposes the unit root.
 */
record BlockBootstrap(Options options) implements Resampler {
    @Override
    public Fit open(Dimensions dimensions) {
        return new Blocks(TwoRegimeTests.seo(options, Batch.single(dimensions, 0)), dimensions.length());
    }

    private final class Blocks implements Fit {
        private final SlopeSearch search;
        private final int block;
        private final int starts;
        private final double[] residuals;
        private double centre;

        Blocks(SlopeSearch search, int length) {
            this.search = search;
            block = BlockLength.of(options, length);
            residuals = new double[length - 1];
            starts = residuals.length - block + 1;
        }

        @Override
        public boolean fit(double[][] series) {
            search.rows().load(series);
            int split = search.bestSplit();
            if (split == 0) {
                return false;
            }
            SlopeRegimes regimes = search.regimes();
            regimes.fit(split, split, 0);
            double threshold = regimes.ranking().key(split - 1);
            double[] v = search.rows().series();
            double sum = 0;
            for (int t = 0; t < residuals.length; t++) {
                double slope = v[t] <= threshold ? regimes.lowerSlope() : regimes.upperSlope();
                residuals[t] = v[t + 1] - v[t] - slope * v[t];
                int blocksHoldingIt = Math.min(block, Math.min(t + 1, residuals.length - t));
                sum += blocksHoldingIt * residuals[t];
            }
            centre = sum / starts / block;
            return true;
        }

        @Override
        public void draw(UniformRandomProvider random, double[][] out) {
            double[] y = out[0];
            y[0] = search.rows().series()[0];
            for (int from = 0; from < residuals.length; from += block) {
                int shift = random.nextInt(starts) - from;
                for (int t = from; t < Math.min(from + block, residuals.length); t++) {
                    y[t + 1] = y[t] + (residuals[t + shift] - centre);
                }
            }
        }
    }
}
