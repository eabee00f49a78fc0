package org.tauforge.internal.catalogue.threshold;

import org.tauforge.api.Tail;
import org.tauforge.internal.search.thresholds.SearchRows;
import org.tauforge.internal.search.thresholds.SlopeRegimes;
import org.tauforge.internal.search.thresholds.SlopeSearch;
import org.tauforge.internal.search.thresholds.Transition;
import org.tauforge.internal.statistic.NullModel;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.LinearBootstrap;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.regression.Deterministic;

/** The tests that regress dv[t] on lags of dv and on v[t-1], with a slope that switches at one unknown threshold r. */
public final class TwoRegimeTests {
    /** For the tests whose regressors are measured from a threshold, which does the work of a constant. */
    static final Option<Deterministic> DET_WITH_CONSTANT = Options.det(Deterministic.CONSTANT, Deterministic.TREND);

    /** The regime follows dv[t-d]; the statistic is the sup over r of the squared t ratio of the slopes' difference. */
    public static final TestDefinition GONZALEZ_GONZALO = TestDefinition.named(
                    "gonzalez-gonzalo", "González-Gonzalo test for a threshold")
            .by("González and Gonzalo (1997)")
            .otherNull("the autoregression has no threshold, with or without a unit root")
            .against("its root switches with a past change of the series")
            .checkedAgainst("simulated size and power; no published figure was found")
            .neverCompared()
            .remark("Adaptation: the transition variable is a lagged change, and a bootstrap from the fitted linear"
                    + " autoregression stands for the null, whose law differs between I(0) and I(1) data.")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS, Options.TRIM, Transition.DELAY)
            .bootstrapByDefault(
                    LinearBootstrap.UNRESTRICTED,
                    options -> new LinearBootstrap(options.get(Options.DET), options.lagRule(), false))
            .bootstrap(
                    LinearBootstrap.UNIT_ROOT,
                    options -> new LinearBootstrap(options.get(Options.DET), options.lagRule(), true))
            .nullModel(NullModel.LINEAR)
            .statistic((options, batch) -> {
                Transition change = new Transition(Transition.Form.CHANGE, options.get(Transition.DELAY));
                return sup(options, batch, change, TwoRegimeTests::equalSlopes)
                        .outputs("sup_t2", SlopeSearch.Slopes.BOTH);
            });

    /** The regressors are v[t-1] - r on either side of r; the statistic is the sup of (n/2) (RSS0 / RSS - 1). */
    public static final TestDefinition BERBEN_VAN_DIJK = TestDefinition.named(
                    "berben-van-dijk", "Berben-van Dijk test against a continuous TAR")
            .by("Berben and van Dijk (1999)")
            .against("the series reverts to an unknown attractor, at different speeds from above and below")
            .checkedAgainst("simulated size and power; no published figure was found")
            .neverCompared()
            .remark("Adaptation: the attractor is sought among the observed values.")
            .options(DET_WITH_CONSTANT, Options.LAGS, Options.MAX_LAGS, Options.TRIM)
            .statistic((options, batch) -> sup(
                            options,
                            batch,
                            Transition.LAST_LEVEL,
                            (regimes, split) ->
                                    wald(regimes, split, regimes.ranking().key(split - 1)) / 2)
                    .outputs("sup_F", SlopeSearch.Slopes.CENTRED));

    /** The regressors are v[t-1] on either side of r; the statistic is the sup of n (RSS0 / RSS - 1). */
    public static final TestDefinition SEO = TestDefinition.named("seo", "Seo test with a block bootstrap")
            .by("Seo (2008)")
            .against("the series is a stationary two-regime threshold autoregression")
            .checkedAgainst("simulated size and power; no published figure was found")
            .neverCompared()
            .remark("Adaptation: thresholds lie between quantiles of the series, and blocks are floor(T^(1/3)) long.")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS, Options.TRIM, BlockLength.OPTION)
            .bootstrapByDefault("block", BlockBootstrap::new)
            .nullModel(NullModel.UNIT_ROOT)
            .statistic((options, batch) -> seo(options, batch).outputs("sup_Wald", SlopeSearch.Slopes.BOTH));

    private TwoRegimeTests() {}

    static SlopeSearch seo(Options options, Batch batch) {
        // Too long a block is refused with the statistic, so that the least T is found.
        BlockLength.of(options, batch.length());
        return sup(options, batch, Transition.LAST_LEVEL, (regimes, split) -> wald(regimes, split, 0));
    }

    private static SlopeSearch sup(Options options, Batch batch, Transition transition, SlopeSearch.Score score) {
        return new SlopeSearch(
                SearchRows.ofSlopes(options, batch, transition, 2), options.get(Options.TRIM), Tail.RIGHT, score);
    }

    private static double wald(SlopeRegimes regimes, int split, double centre) {
        return regimes.count() * (regimes.unitRootRss() / regimes.fit(split, split, centre) - 1);
    }

    private static double equalSlopes(SlopeRegimes regimes, int split) {
        return regimes.degrees(2) * (regimes.linearRss() / regimes.fit(split, split, 0) - 1);
    }
}
