package org.tauforge.internal.catalogue.cointegration;

import java.util.Map;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.graph.LongRunVariance;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;

/**
 * The order of a VAR in levels, given or chosen.
 *
 * @param limit the order if fixed, else the highest tried, or {@link LagRule#AUTOMATIC}
 */
record VarOrder(LagCriterion criterion, int limit) {
    private static final int HIGHEST = 60;
    private static final int MOST_LAGGED_COLUMNS = 300;
    private static final int ROWS_PER_COLUMN = 3;

    private static final Option<LagCriterion> CRITERIA =
            Option.choice("order", "", LagCriterion.AIC, LagCriterion.FOR_A_SYSTEM);

    static final Option<VarOrder> ORDER = Option.of(
                    "order",
                    "the order of the VAR in levels: a number, or aic, bic, hq, fpe or lr to choose from the data",
                    "1",
                    VarOrder::parse)
            .withDefaultOnData("aic")
            .spelled(CRITERIA.spellings())
            .spelled(Map.of("sbc", "bic", "sic", "bic"));

    static final Option<Integer> MAX_ORDER = Option.whole(
                    "max-order",
                    "the highest order tried; by default floor(12 (T/100)^(1/4)), or what fits",
                    null,
                    1,
                    HIGHEST)
            .needs(
                    "order names a criterion, such as aic",
                    options -> !options.get(ORDER).isFixed());

    /**
     * Reads the options, and settles the highest order for a sample. The default shrinks until there are three rows to
     * each column, since the criteria run to the highest order when a VAR is crowded.
     */
    static VarOrder of(Options options, Dimensions size, int terms) {
        VarOrder given = options.get(ORDER);
        int series = size.units();
        int usual =
                Math.min(LongRunVariance.bandwidth(12, size.length()), Math.min(HIGHEST, MOST_LAGGED_COLUMNS / series));
        while (usual > 1 && ROWS_PER_COLUMN * (terms + series * (usual + 1)) > size.length() - usual) {
            usual--;
        }
        int limit = given.isFixed() ? given.limit : options.find(MAX_ORDER).orElse(usual);
        if (series * limit > MOST_LAGGED_COLUMNS) {
            throw new InvalidInputException(
                    "N times the order is " + series * limit + "; the limit is " + MOST_LAGGED_COLUMNS);
        }
        // The residuals of N equations need N - 1 more rows than those of one to have full rank.
        SampleTooShortException.requireRoom(size.length() - limit, terms + series * limit + series - 1);
        return new VarOrder(given.criterion, limit);
    }

    boolean isFixed() {
        return criterion == LagCriterion.FIXED;
    }

    private static VarOrder parse(String text) {
        return Numbers.parse(text).isPresent()
                ? new VarOrder(LagCriterion.FIXED, Option.parseWhole("order", text, 1, HIGHEST))
                : new VarOrder(CRITERIA.parser().apply(text), LagRule.AUTOMATIC);
    }
}
