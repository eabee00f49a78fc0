package org.tauforge.internal.statistic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.LagSample;
import org.tauforge.internal.statistic.regression.Term;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;

/**
 * The checked values of a test's options, defaults included, as text; and the options that many tests share.
 *
 * @param columns those of the data that {@link #EXOG} names
 */
public record Options(Assignments values, List<Term> columns) {
    public static final Option<Deterministic> DET = det(Deterministic.values());

    /** The words for {@link #choosesLags}. */
    public static final String CHOSEN_LAGS = "lags names a criterion, such as aic";

    private static final Option<LagCriterion> CRITERIA =
            Option.choice("lags", "", LagCriterion.AIC, LagCriterion.FOR_ONE_SERIES);

    public static final Option<LagRule> LAGS = Option.of(
                    "lags",
                    "lagged differences: a number, or aic, bic, hq, fpe, cat, maic or tstat to choose from the data",
                    "0",
                    Options::parseLags)
            .withDefaultOnData("aic")
            .spelled(CRITERIA.spellings())
            .spelled(Map.of("sbc", "bic", "sic", "bic", "t-stat", "tstat", "t-sig", "tstat"));

    public static final Option<Integer> MAX_LAGS = Option.whole(
                    "max-lags",
                    "the most lags tried; by default floor(12 (T/100)^(1/4)), or what fits",
                    null,
                    0,
                    LagRule.MAX_LAGS)
            .needs(CHOSEN_LAGS, Options::choosesLags);

    public static final Option<LagSample> LAG_SAMPLE = Option.choice(
                    "lag-sample",
                    "the rows for choosing lags and for the statistic; by default refit, which chooses on common rows and then uses all",
                    LagSample.REFIT)
            .withDefault(null)
            .needs(CHOSEN_LAGS, Options::choosesLags);
    public static final Option<Alternative> ALTERNATIVE = Option.choice(
                    "alternative", "the root under the alternative, stationary unless set", Alternative.STATIONARY)
            .withDefault(null);

    public static final Option<Double> TRIM =
            Option.number("trim", "the share of the sample that the search leaves out at each end", "0.15", 0, 0.5);

    public static final Option<String> EXOG = Option.<String>of(
                    "exog", "on data, a column or a list of columns that enter as fixed regressors", null, text -> text)
            .withRole(Option.Role.COLUMNS);

    /** The side of one on which a root lies if the null is false. */
    public enum Alternative {
        STATIONARY,
        EXPLOSIVE
    }

    public Options(Assignments values) {
        this(values, List.of());
    }

    /** Returns the {@code det} option for a test that allows these cases, the constant among them. */
    public static Option<Deterministic> det(Deterministic... allowed) {
        return Option.choice("det", "deterministic terms", Deterministic.CONSTANT, List.of(allowed))
                .spelled(Map.of("n", "none", "c", "constant", "ct", "trend"));
    }

    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new InvalidInputException("the option " + option.name() + " must be set"));
    }

    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(values.get(option.name())).map(option.parser());
    }

    /** Returns the terms of {@link #EXOG}, or refuses it where there are no data to take them from. */
    public List<Term> exogenous() {
        if (columns.isEmpty() && find(EXOG).isPresent()) {
            throw new InvalidInputException("exog names columns of a data file, so only a test on data can take it");
        }
        return columns;
    }

    public boolean isAgainstExplosiveRoot() {
        return find(ALTERNATIVE).equals(Optional.of(Alternative.EXPLOSIVE));
    }

    /** Says whether the lags are left to the data. */
    public boolean choosesLags() {
        return Numbers.parse(values.getOrDefault(LAGS.name(), Names.of(LagCriterion.AIC)))
                .isEmpty();
    }

    /** Reads {@link #LAGS}, {@link #MAX_LAGS} and {@link #LAG_SAMPLE} together. */
    public LagRule lagRule() {
        LagRule rule = get(LAGS);
        return rule.isFixed()
                ? rule
                : new LagRule(
                        rule.criterion(),
                        find(MAX_LAGS).orElse(LagRule.AUTOMATIC),
                        find(LAG_SAMPLE).orElse(LagSample.REFIT));
    }

    private static LagRule parseLags(String text) {
        if (Numbers.parse(text).isPresent()) {
            return LagRule.fixed(Option.parseWhole("lags", text, 0, LagRule.MAX_LAGS));
        }
        return new LagRule(CRITERIA.parser().apply(text), LagRule.AUTOMATIC);
    }
}
