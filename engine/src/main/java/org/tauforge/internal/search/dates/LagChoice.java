package org.tauforge.internal.search.dates;

import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;

/** When a search over dates picks its lag order from the data. */
public enum LagChoice {
    /** Anew at every date or pair of dates, as the papers do. */
    EACH_DATE,
    /** Once, in the regression without breaks. */
    ONCE;

    public static final Option<LagChoice> OPTION = Option.choice(
                    "lag-choice",
                    "when lags are chosen; by default at each date for one break, and once, without breaks, for two",
                    EACH_DATE)
            .withDefault(null)
            .needs(Options.CHOSEN_LAGS, Options::choosesLags);

    public static LagChoice of(Options options, int breaks) {
        return options.find(OPTION).orElse(breaks == 1 ? EACH_DATE : ONCE);
    }
}
