package org.tauforge.internal.catalogue.seasonal;

import java.util.List;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.SeasonalDummy;
import org.tauforge.internal.statistic.regression.Term;

/** The deterministic terms of a seasonal test. CS is a constant and seasonal dummies; CST adds a trend. */
enum SeasonalTerms {
    NONE,
    CONSTANT,
    TREND,
    CS,
    CST;

    /** Returns the {@code det} option for a test that allows these cases, the constant among them. */
    static Option<SeasonalTerms> option(SeasonalTerms... allowed) {
        return Option.choice(
                        "det", "deterministic terms, where s stands for seasonal dummies", CONSTANT, List.of(allowed))
                .spelled(Options.DET.spellings());
    }

    List<Term> terms(int period) {
        return switch (this) {
            case NONE -> Deterministic.NONE.terms();
            case CONSTANT -> Deterministic.CONSTANT.terms();
            case TREND -> Deterministic.TREND.terms();
            case CS -> Term.concat(CONSTANT.terms(period), SeasonalDummy.all(period));
            case CST -> Term.concat(TREND.terms(period), SeasonalDummy.all(period));
        };
    }
}
