package org.tauforge.internal.catalogue.breaks;

import java.util.List;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.search.dates.BreakModel;
import org.tauforge.internal.search.dates.BreakSearch;
import org.tauforge.internal.search.dates.DateRule;
import org.tauforge.internal.search.dates.Dates;
import org.tauforge.internal.search.dates.LagChoice;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;

/** The Dickey-Fuller tests that search for one or two breaks. Each is tau in a {@link BreakForm} at the chosen dates. */
public final class SearchTests {
    private static final String ONE_BREAK = "the series is stationary around a trend that breaks once";

    private static final String EARLY_DATES =
            "With form=ao, the least tau tends to date a large shift lags + 1 periods early, where the pulses still cover it.";

    private static final Option<BreakModel> MODEL = BreakModel.option(
            "what breaks: A the level, B the slope, C both", BreakModel.A, BreakModel.B, BreakModel.C);

    private static final Option<BreakModel> TWO_MODELS = BreakModel.option(
            "what breaks at the earlier and at the later date, A the level or C the level and the slope: CC, CA, AC, AA",
            BreakModel.CC,
            BreakModel.CA,
            BreakModel.AC,
            BreakModel.AA);

    private static final Option<BreakForm> FORM = Option.choice(
            "form", "an innovational or additive outlier", BreakForm.IO, List.of(BreakForm.IO, BreakForm.AO));

    public static final TestDefinition ZIVOT_ANDREWS = declare("zivot-andrews", "Zivot-Andrews", "0.15", MODEL)
            .by("Zivot and Andrews (1992)")
            .against(ONE_BREAK)
            .checkedAgainst("urca, statsmodels; Zivot and Andrews (1992)")
            .statistic((options, batch) -> BreakSearch.trimmed(
                            options.get(MODEL), BreakForm.NO_PULSE, 1, options, batch.length())
                    .open(batch));

    public static final TestDefinition PERRON_VOGELSANG = declare(
                    "perron-vogelsang", "Perron-Vogelsang", "0.15", FORM, DateRule.OPTION)
            .by("Perron and Vogelsang (1992)")
            .against("the series is stationary around a mean that shifts once")
            .checkedAgainst("Perron and Vogelsang (1992), two figures")
            .remark(EARLY_DATES + " date-rule=max-abs-t does not.")
            .statistic(
                    (options, batch) -> BreakSearch.trimmed(BreakModel.M, options.get(FORM), 1, options, batch.length())
                            .by(options.get(DateRule.OPTION))
                            .open(batch));

    public static final TestDefinition PERRON_1997 = declare(
                    "perron-1997", "Perron, one break at an unknown date", "0.01", MODEL, DateRule.OPTION)
            .by("Perron (1997)")
            .against(ONE_BREAK)
            .checkedAgainst("Perron (1997), 18 figures, second-hand")
            .remark("Models A and C are innovational outliers, and B an additive one. The paper numbers them 1, 3, 2.")
            .statistic((options, batch) -> {
                BreakModel model = options.get(MODEL);
                BreakForm form = model.isJoined() ? BreakForm.AO : BreakForm.IO;
                return BreakSearch.trimmed(model, form, 1, options, batch.length())
                        .by(options.get(DateRule.OPTION))
                        .open(batch);
            });

    public static final TestDefinition LUMSDAINE_PAPELL = declare(
                    "lumsdaine-papell", "Lumsdaine-Papell", "0.15", TWO_MODELS)
            .by("Lumsdaine and Papell (1997)")
            .against("the series is stationary around a trend that breaks twice")
            .checkedAgainst("Lumsdaine and Papell (1997)")
            .papersOptions("trim=0.01, lags=tstat, max-lags=8, lag-choice=each-date")
            .remark("Adaptation: the paper's model CA is the lesser of CA and AC.")
            .statistic((options, batch) -> BreakSearch.trimmed(
                            options.get(TWO_MODELS), BreakForm.NO_PULSE, 2, options, batch.length())
                    .open(batch));

    public static final TestDefinition CLEMENTE_MONTANES_REYES = declare(
                    "clemente-montanes-reyes", "Clemente-Montañés-Reyes", "0.05", FORM)
            .by("Clemente, Montañés and Reyes (1998)")
            .against("the series is stationary around a mean that shifts twice")
            .checkedAgainst("one figure of the paper, as Stata quotes it")
            .remark(EARLY_DATES + " Known dates replace the search.")
            .options(Dates.BREAK, Dates.BREAK2, Dates.LAMBDA, Dates.LAMBDA2)
            .statistic((options, batch) -> BreakSearch.knownOrTrimmed(
                            BreakModel.M, options.get(FORM), 2, options, batch.length())
                    .open(batch));

    private SearchTests() {}

    private static TestDefinition.Builder declare(String name, String title, String trim, Option<?>... own) {
        return TestDefinition.named(name, title)
                .nullHypothesis("the series has a unit root and no break")
                .options(own)
                .options(Dates.trim(trim), Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE, LagChoice.OPTION);
    }
}
