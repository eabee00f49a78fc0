package org.tauforge.internal.catalogue.breaks;

import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.regression.LagRule;

/** The option {@code p}, which sets the order of an autoregression in levels in place of {@code lags}. */
final class LevelsOrder {
    private LevelsOrder() {}

    static Option<Integer> option(int least) {
        return Option.whole(
                "p",
                "the autoregressive order in levels; it overrides lags, which is p - 1",
                null,
                least,
                LagRule.MAX_LAGS);
    }

    /** Returns the option {@code lags} or {@code max-lags} of a test in which an order overrides it. */
    static <T> Option<T> unless(Option<Integer> order, Option<T> overridden) {
        return overridden.needs(
                order.name() + " is left unset", options -> options.find(order).isEmpty());
    }

    /** Returns the rule for the lagged differences that {@code p}, or else {@code lags}, asks for. */
    static LagRule lagRule(Options options, Option<Integer> order) {
        return options.find(order).map(p -> LagRule.fixed(Math.max(0, p - 1))).orElseGet(options::lagRule);
    }
}
