package org.tauforge.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Robustness;
import org.tauforge.internal.statistic.bootstrap.AdaptiveWild;
import org.tauforge.internal.statistic.bootstrap.DateBootstrap;
import org.tauforge.internal.statistic.bootstrap.Traits;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.LaggedFit;
import org.tauforge.internal.statistic.regression.Term;

/** Looks in a sample for what distorts a test. Each check is a test at {@link Traits#LEVEL}. */
final class Checks {
    /** That at which {@link Traits#reverts} errs on a random walk. */
    private static final double REVERSION_LEVEL = 0.05;

    /** A walk seen at n dates stays about this many steps short of its maximum between them (Siegmund 1985). */
    private static final double OVERSHOOT = 0.5826;

    private static final double ROUNDING = 1e-6;

    private Checks() {}

    /** Returns what the sample shows of all that a result is sensitive to; nothing if it is too short to tell. */
    static List<Distortion> distorting(TestResult result, Seed seed, Precomputed tables) {
        Sample sample = result.sample();
        ConfiguredTest test = result.test();
        Robustness robustness = test.definition().robustness();
        List<Term> terms = robustness.terms().apply(test.options());
        try {
            Traits.requireRoom(sample.dimensions(), terms);
        } catch (SampleTooShortException e) {
            return List.of();
        }
        List<Traits> units = Traits.of(sample.values(), sample.dimensions(), terms);
        boolean ofLevels = robustness.model() == NullModel.STATIONARY;
        Set<Distortion> sought = robustness.sensitivities(test.options());
        sought.removeAll(allowedByBootstrap(result));
        if (ofLevels) {
            // A drift is no distortion of this null, but a breach of it.
            sought.remove(Distortion.DRIFT);
            if (sought.contains(Distortion.CORRELATION) && !revert(units)) {
                // The test is right to reject a walk, whose levels are correlated too. A bootstrap would only take its
                // power.
                return List.of();
            }
        }
        return sought.stream()
                .filter(distortion -> shows(distortion, units, ofLevels, Robustness.correction(test.options())))
                .filter(distortion -> distortion != Distortion.DRIFT || movesWithTrend(result, seed, tables))
                .toList();
    }

    /** Any bootstrap keeps the tails of the data, and a wild one their variance too. */
    private static Set<Distortion> allowedByBootstrap(TestResult result) {
        return result.scheme()
                .map(scheme -> result.test().resampler(scheme, result.sample().dimensions())
                                        instanceof DateBootstrap dates
                                && dates.wild()
                        ? Set.of(Distortion.HEAVY_TAILS, Distortion.VARIANCE_CHANGE, Distortion.VOLATILITY_CLUSTERING)
                        : Set.of(Distortion.HEAVY_TAILS))
                .orElse(Set.of());
    }

    /** A drift cannot distort a statistic that stays as it is when a line is added to each series. */
    private static boolean movesWithTrend(TestResult result, Seed seed, Precomputed tables) {
        Sample sample = result.sample();
        double[][] tilted = sample.values();
        for (int i = 0; i < tilted.length; i++) {
            double[] y = sample.units().get(i).values();
            AdaptiveWild.addDrift((StatUtils.max(y) - StatUtils.min(y)) / (y.length + i), tilted[i]);
        }
        Batch batch = sample.asBatch(seed, tables);
        batch.load(tilted);
        Outcome main = result.main();
        double moved =
                Output.named(main.name(), result.test().open(batch)).values().get()[0];
        return !(Math.abs(moved - main.value()) <= ROUNDING * (1 + Math.abs(main.value())));
    }

    private static boolean shows(
            Distortion distortion, List<Traits> units, boolean ofLevels, Traits.Correction correction) {
        return switch (distortion) {
            case DRIFT -> Traits.anyDrifts(units);
            case NO_DRIFT -> !Traits.anyDrifts(units);
            case VARIANCE_CHANGE -> inAny(units, unit -> varianceChange(unit.shocks()));
            case VOLATILITY_CLUSTERING -> inAny(units, unit -> clustering(unit.shocks()));
            case HEAVY_TAILS -> inAny(units, unit -> heavyTails(unit.shocks()));
            case CORRELATION ->
                inAny(units, unit -> ofLevels ? unit.persistencePValue() : unit.correlationPValue(correction));
        };
    }

    private static boolean inAny(List<Traits> units, ToDoubleFunction<Traits> pValue) {
        return Traits.rejects(units.stream().mapToDouble(pValue));
    }

    /** Says whether more of the units revert than random walks would by chance. */
    private static boolean revert(List<Traits> units) {
        int reverting = (int) units.stream().filter(Traits::reverts).count();
        double chance =
                1 - new BinomialDistribution(null, units.size(), REVERSION_LEVEL).cumulativeProbability(reverting - 1);
        return chance <= REVERSION_LEVEL + ROUNDING;
    }

    /**
     * The CUSUM of the shocks' sizes, whose maximum has Kolmogorov's law. Inclán and Tiao (1994) sum squares, which makes a
     * few large shocks count for too much.
     */
    private static double varianceChange(double[] shocks) {
        double[] sizes = Arrays.stream(shocks).map(Math::abs).toArray();
        double mean = StatUtils.mean(sizes);
        double sum = 0;
        double furthest = 0;
        for (double size : sizes) {
            sum += size - mean;
            furthest = Math.max(furthest, Math.abs(sum));
        }
        double distance = furthest / Math.sqrt(StatUtils.variance(sizes, mean)) + OVERSHOOT;
        return 2 * StrictMath.exp(-2 * distance * distance / sizes.length);
    }

    /** Engle's (1982) LM test with two lags. It is the catalogue's arch-lm, whose file would take longer to read than a test to run. */
    private static double clustering(double[] shocks) {
        double[] squares = Arrays.stream(shocks).map(shock -> shock * shock).toArray();
        LeastSquares fit =
                new LaggedFit(3).solve(squares, LaggedFit.columns(List.of(Term.CONSTANT), squares.length), 2);
        return Distributions.chiSquaredAbove(fit.rows() * (1 - fit.rss() / fit.rss(1)), 2);
    }

    /** The ratio of the standard deviation to the mean deviation, made a standard normal by Bonett and Seier (2002). */
    private static double heavyTails(double[] shocks) {
        double size = Arrays.stream(shocks).map(Math::abs).sum() / shocks.length;
        double kurtosis = 13.29 * StrictMath.log(Math.sqrt(StatUtils.sumSq(shocks) / shocks.length) / size);
        return Distributions.normalBelow(Math.sqrt(shocks.length + 2.0) * (3 - kurtosis) / 3.54);
    }
}
