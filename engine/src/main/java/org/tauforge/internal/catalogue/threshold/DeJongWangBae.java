package org.tauforge.internal.catalogue.threshold;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.search.thresholds.LagProjection;
import org.tauforge.internal.search.thresholds.RankedSums;
import org.tauforge.internal.search.thresholds.Ranking;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.SlopeRegimes;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * The de Jong-Wang-Bae tests, which allow for correlated errors without lags. The regression is dv[t] on
 * (v[t-1] - r1) 1(v[t-1] below r1) and (v[t-1] - r2) 1(v[t-1] above r2), with standard error s.
 *
 * <p>For one side's regressor x, let B be its sum of squares, and H the sum over blocks of the block's change times x at
 * the block's start. Then J is the inf over r1 below r2 of (sigma / omega) H / (s sqrt(B)), where sigma^2 and omega^2 are
 * the plain and long-run variances of dv. {@code J1} is for the lower side and {@code J2} for the upper.
 */
public final class DeJongWangBae {
    public static final TestDefinition TEST = TestDefinition.named(
                    "de-jong-wang-bae", "de Jong-Wang-Bae correlation-robust test against a band TAR")
            .by("de Jong, Wang and Bae (2007)")
            .against("the series reverts to a band from below (J1) or from above (J2)")
            .checkedAgainst("simulated size and power; no published figure was found")
            .neverCompared()
            .remark("Adaptation: blocks are floor(T^(1/3)) long, the kernel is Bartlett's, and both thresholds lie"
                    + " between quantiles of the series.")
            .options(TwoRegimeTests.DET_WITH_CONSTANT, Options.TRIM, BlockLength.OPTION, Bandwidth.OPTION)
            .statistic((options, batch) -> new DeJongWangBae(options, batch).outputs());

    private static final int LOWER_J = 0;
    private static final int UPPER_J = 1;
    private static final int LOWER_THRESHOLD = 2;
    private static final int UPPER_THRESHOLD = 3;

    private final SearchRows rows;
    private final SlopeRegimes regimes;
    private final double trim;
    private final int block;
    private final Bandwidth.Kernel kernel;
    private final Values correction;
    private final double[] blockChanges;
    private final RankedSums ofBlocks;

    private DeJongWangBae(Options options, Batch batch) {
        Signal v = options.get(Options.DET).removeFrom(batch.series());
        rows = new SearchRows(v, Transition.LAST_LEVEL, LagRule.NONE, 2, 1);
        regimes = new SlopeRegimes(rows);
        trim = options.get(Options.TRIM);
        block = BlockLength.of(options, batch.length());
        kernel = options.get(Bandwidth.OPTION).estimate(v.difference());
        correction = batch.combine(
                LongRunVariance.bartlett(v.difference(), 0),
                kernel.variance(),
                (plain, longRun) -> Math.sqrt(plain / longRun));
        blockChanges = new double[batch.length()];
        ofBlocks = new RankedSums(batch.length());
    }

    private List<Output> outputs() {
        List<Values> found = rows.search(UPPER_THRESHOLD + 1, this::search);
        Batch batch = rows.batch();
        return List.of(
                Output.main("J1", Tail.LEFT, batch.combine(found.get(LOWER_J), correction, (j, factor) -> j * factor)),
                Output.main("J2", Tail.LEFT, batch.combine(found.get(UPPER_J), correction, (j, factor) -> j * factor)),
                Output.estimate("threshold", found.get(LOWER_THRESHOLD)),
                Output.estimate("threshold2", found.get(UPPER_THRESHOLD)),
                Output.estimate("n", batch.constant(batch.length() - 1)),
                kernel.output());
    }

    private void search(double[] results) {
        regimes.prepare();
        double[] v = rows.series();
        for (int start = 0; start < rows.count(); start += block) {
            blockChanges[start] = v[Math.min(start + block, rows.count())] - v[start];
        }
        ofBlocks.accumulate(blockChanges, rows.levels(), regimes.ranking());
        searchSide(false, results);
        searchSide(true, results);
    }

    /**
     * The two regressors are orthogonal, so the other side's threshold matters only through what it explains, and only
     * its most or least so far can give the inf. That makes the search over pairs one pass.
     */
    private void searchSide(boolean upper, double[] results) {
        Ranking ranking = regimes.ranking();
        int count = rows.count();
        int margin = ranking.margin(trim);
        double otherMost = Double.NEGATIVE_INFINITY;
        double otherLeast = Double.POSITIVE_INFINITY;
        for (int step = margin; step <= count - margin; step++) {
            int split = upper ? step : count - step;
            if (!ranking.allows(split, margin)) {
                continue;
            }
            double threshold = ranking.key(split - 1);
            int from = upper ? split : 0;
            int to = upper ? count : split;
            double h = ofBlocks.product(from, to, threshold);
            double explained = regimes.explained(from, to, threshold) + (h < 0 ? otherMost : otherLeast);
            double rss = LagProjection.left(regimes.unitRootRss() - explained, regimes.unitRootRss());
            double tried = h / Math.sqrt(rss / regimes.degrees(2) * regimes.squares(from, to, threshold));
            if (otherLeast <= otherMost && Best.isLess(tried, results[upper ? UPPER_J : LOWER_J])) {
                results[upper ? UPPER_J : LOWER_J] = tried;
                results[upper ? UPPER_THRESHOLD : LOWER_THRESHOLD] = threshold;
            }
            double other = regimes.explained(upper ? 0 : split, upper ? split : count, threshold);
            if (!Double.isNaN(other)) {
                otherMost = Math.max(otherMost, other);
                otherLeast = Math.min(otherLeast, other);
            }
        }
    }
}
