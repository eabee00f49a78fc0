package org.tauforge.internal.catalogue.breaks;

import java.util.List;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * Perron's (1989, 1990) tests at a known date b: tau in the regression of a {@link BreakForm}, over t = k+2..T. The break
 * is allowed under the null, and the distribution depends on b / T.
 */
public final class KnownBreakTests {
    private static final Option<BreakModel> TRENDING = BreakModel.option(
            "what breaks: A the level, B the slope, C both", BreakModel.A, BreakModel.B, BreakModel.C);

    private static final Option<BreakModel> ANY = BreakModel.option(
            "what breaks: A the level, B the slope, C both, M the mean of a series with no trend",
            BreakModel.A,
            BreakModel.B,
            BreakModel.C,
            BreakModel.M);

    private static final Option<BreakForm> FORM = Option.choice(
            "form",
            "an innovational, additive or distributed outlier",
            BreakForm.IO,
            List.of(BreakForm.IO, BreakForm.AO, BreakForm.DO));

    public static final TestDefinition PERRON_1989 = declare(
                    "perron-1989", "Perron, a known break in the trend", TRENDING, FORM)
            .by("Perron (1989)")
            .checkedAgainst("R lm on the same formula; Perron (1989)")
            .remark(
                    "In model B only form=ao allows the break under the null: io and do over-reject when the drift of a walk changes.")
            .statistic((options, batch) -> open(options.get(TRENDING), options.get(FORM), options, batch));

    public static final TestDefinition PERRON_1990 = declare("perron-1990", "Perron, a known shift in the mean", FORM)
            .by("Perron (1990)")
            .against("the series is stationary around a mean that shifts once")
            .checkedAgainst("R lm on the same formula; no published figure was found")
            .neverCompared()
            .statistic((options, batch) -> open(BreakModel.M, options.get(FORM), options, batch));

    public static final TestDefinition PERRON_DO = declare(
                    "perron-do", "Perron, a known break as a distributed outlier", ANY)
            .by("after Perron (1989, 1990)")
            .checkedAgainst("R lm on the same formula; no published figure was found")
            .neverCompared()
            .remark(
                    "Adaptation: the lags of the break dummies enter as lags + 1 pulses, which avoids collinearity. "
                            + "A sudden change in slope also leaves a step, so take model C for it: model B over-rejects when the drift of a walk changes.")
            .statistic((options, batch) -> open(options.get(ANY), BreakForm.DO, options, batch));

    private KnownBreakTests() {}

    private static TestDefinition.Builder declare(String name, String title, Option<?>... own) {
        return TestDefinition.named(name, title)
                .nullHypothesis("the series has a unit root, and may break at the known date (mid-sample unless set)")
                .against("the series is stationary around a trend that breaks once")
                .options(own)
                .options(Dates.BREAK, Dates.LAMBDA, Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE);
    }

    private static List<Output> open(BreakModel model, BreakForm form, Options options, Batch batch) {
        return placed(model, form, options.lagRule(), options, batch.length()).open(batch);
    }

    /** Returns the regression at the known date, with the default maximum of lags cut to what its regimes can hold. */
    static BreakSearch placed(BreakModel model, BreakForm form, LagRule rule, Options options, int length) {
        int date = Dates.known(options, length, Dates.SHORTEST_REGIME, Dates.SHORTEST_REGIME);
        int most = BreakSearch.known(model, form, List.of(date), rule).mostLags(length);
        if (form != BreakForm.AO) {
            // Each regime must keep two rows for its own terms, after the lags and the pulses.
            if (rule.limit() == LagRule.AUTOMATIC) {
                int room = (form == BreakForm.DO ? Math.min(date, length - date) : date) - 1 - Dates.SHORTEST_REGIME;
                most = Math.max(0, Math.min(most, room));
            }
            date = Dates.known(
                    options,
                    length,
                    most + 1 + Dates.SHORTEST_REGIME,
                    form.pulses(model, most) + Dates.SHORTEST_REGIME);
        }
        return BreakSearch.known(model, form, List.of(date), rule.upTo(most));
    }
}
