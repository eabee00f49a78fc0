package org.tauforge.internal.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Robustness;
import org.tauforge.internal.statistic.bootstrap.AdaptiveWild;
import org.tauforge.internal.statistic.bootstrap.DateBootstrap;
import org.tauforge.internal.statistic.bootstrap.Traits;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Term;

/** Looks in one sample for what distorts the tests that are applied to it. Each check is a test at {@link Traits#LEVEL}. */
final class Checks {
    /** That at which {@link Traits#reverts} errs on a random walk. */
    private static final double REVERSION_LEVEL = 0.05;

    /** A walk seen at n dates stays about this many steps short of its maximum between them (Siegmund 1985). */
    private static final double OVERSHOOT = 0.5826;

    private static final double ROUNDING = 1e-6;

    private record Question(Distortion distortion, List<Term> terms, boolean ofLevels, Optional<LagRule> lags) {}

    private final Sample sample;
    private final Seed seed;
    private final Precomputed tables;

    private final Map<Question, Boolean> answers = new HashMap<>();

    Checks(Sample sample, Seed seed, Precomputed tables) {
        this.sample = sample;
        this.seed = seed;
        this.tables = tables;
    }

    /** Returns what the sample shows of all that a result is sensitive to; nothing if it is too short to tell. */
    List<Distortion> distorting(TestResult result) {
        ConfiguredTest test = result.test();
        Robustness robustness = test.definition().robustness();
        List<Term> terms = robustness.terms().apply(test.options());
        try {
            Traits.requireRoom(sample.dimensions(), terms);
        } catch (SampleTooShortException e) {
            return List.of();
        }
        boolean ofLevels = robustness.model() == NullModel.STATIONARY;
        Set<Distortion> sought = robustness.sensitivities(test.options());
        sought.removeAll(allowedByBootstrap(result));
        if (ofLevels) {
            // A drift is no distortion of this null, but a breach of it.
            sought.remove(Distortion.DRIFT);
            if (sought.contains(Distortion.CORRELATION)
                    && !revert(Traits.of(sample.values(), sample.dimensions(), terms))) {
                // The test is right to reject a walk, whose levels are correlated too. A bootstrap would only take its
                // power.
                return List.of();
            }
        }
        return sought.stream()
                .filter(distortion -> answers.computeIfAbsent(
                        distortion == Distortion.CORRELATION
                                ? new Question(distortion, terms, ofLevels, Robustness.lags(test.options()))
                                : new Question(distortion, terms, false, Optional.empty()),
                        this::shows))
                .filter(distortion -> distortion != Distortion.DRIFT || movesWithTrend(result))
                .toList();
    }

    /** Any bootstrap keeps the tails of the data, and a wild one their variance too. */
    private Set<Distortion> allowedByBootstrap(TestResult result) {
        return result.scheme()
                .map(scheme -> result.test().resampler(scheme, sample.dimensions()) instanceof DateBootstrap dates
                                && dates.wild()
                        ? Set.of(Distortion.HEAVY_TAILS, Distortion.VARIANCE_CHANGE, Distortion.VOLATILITY_CLUSTERING)
                        : Set.of(Distortion.HEAVY_TAILS))
                .orElse(Set.of());
    }

    /** A drift cannot distort a statistic that stays as it is when a line is added to each series. */
    private boolean movesWithTrend(TestResult result) {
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

    private boolean shows(Question question) {
        List<Traits> units = Traits.of(sample.values(), sample.dimensions(), question.terms());
        return switch (question.distortion()) {
            case DRIFT -> Traits.anyDrifts(units);
            case NO_DRIFT -> !Traits.anyDrifts(units);
            case VARIANCE_CHANGE -> inAny(units, unit -> varianceChange(unit.shocks()));
            case VOLATILITY_CLUSTERING -> inAny(units, unit -> pValue(run("arch-lm", Map.of("q", "2"), unit)));
            case HEAVY_TAILS -> inAny(units, Checks::heavyTails);
            case CORRELATION ->
                question.ofLevels() ? inAny(units, Traits::persistencePValue) : correlated(units, question.lags());
        };
    }

    private static boolean inAny(List<Traits> units, ToDoubleFunction<Traits> pValue) {
        return Traits.rejects(units.stream().mapToDouble(pValue));
    }

    /** Lags that the data choose undo positive correlation, but too little of negative. */
    private static boolean correlated(List<Traits> units, Optional<LagRule> lags) {
        LagRule rule = lags.orElse(LagRule.NONE);
        return inAny(
                units,
                unit -> rule.isFixed() ? unit.correlationPValue(rule.limit()) : unit.negativeCorrelationPValue());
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

    private static double heavyTails(Traits unit) {
        List<Output> outputs = run("dagostino", Map.of(), unit);
        return Output.named("kurtosis", outputs).values().get()[0] > 3 ? pValue(outputs) : 1;
    }

    private static List<Output> run(String test, Map<String, String> settings, Traits unit) {
        return Catalogue.standard().get(test).configure(settings).open(Batch.ofData(0, unit.shocks()));
    }

    private static double pValue(List<Output> outputs) {
        return TestResult.asymptoticPValue(Output.mainOf(outputs));
    }
}
