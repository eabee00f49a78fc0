package org.tauforge.internal.statistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SeasonalDummy;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/** The Dickey-Fuller regression, dy[t] on y[t-1], deterministic terms and lags of dy, and the options that set its terms. */
public final class DickeyFuller {
    /** The test that reports this regression. Searches over its calls have fast paths. */
    public static final String TEST = "adf";

    /** The usual deterministic terms, and the quadratic trend that MacKinnon (2010) also tabulates. */
    public enum Trend {
        NONE,
        CONSTANT,
        TREND,
        QUADRATIC;

        public List<Term> terms() {
            return switch (this) {
                case NONE -> Deterministic.NONE.terms();
                case CONSTANT -> Deterministic.CONSTANT.terms();
                case TREND -> Deterministic.TREND.terms();
                case QUADRATIC -> List.of(Term.CONSTANT, Term.TREND, new Term.Polynomial(2));
            };
        }
    }

    public static final Option<Trend> DET = Option.choice("det", "deterministic terms", Trend.CONSTANT)
            .spelled(Options.DET.spellings())
            .spelled(Map.of("ctt", "quadratic"));

    public static final Option<Integer> SEASON = Option.whole(
            "season",
            "the seasons in a year, for centred dummies; by default there are none",
            null,
            1,
            SeasonalDummy.MAX_PERIOD);

    private DickeyFuller() {}

    /** Returns the regression with any terms. Regressor 0 is the level, and the terms follow. */
    public static Regression regression(Signal y, List<Term> terms, LagRule lags) {
        return regression(y, List.of(), terms, lags);
    }

    /** The dummies come before the terms: the columns are made orthogonal in order, and a test may drop only later ones. */
    public static Regression regression(Signal y, List<Term> dummies, List<Term> terms, LagRule lags) {
        // Beside the terms, the detrended level spans what the level does and is far better conditioned.
        Signal level = Detrended.of(y, Term.concat(terms, dummies)).residuals();
        List<Signal> regressors = new ArrayList<>(List.of(level.lag(1)));
        regressors.addAll(Basis.signals(y.batch(), Term.concat(dummies, terms)));
        return Regression.augmented(y.difference(), regressors, lags);
    }

    /** Writes out, on data, a regression that was fitted with these terms. */
    public static List<Equation> equation(Regression fitted, Signal y, List<Term> terms, SignalNames names) {
        List<Signal> regressors = new ArrayList<>(List.of(y.lag(1)));
        regressors.addAll(names.columns(y.batch(), terms));
        return Equation.like(fitted, y.difference(), regressors, y.difference(), names);
    }

    /** Returns the deterministic terms that some options ask for, the seasonal dummies among them. */
    public static List<Term> terms(Options options) {
        return Term.concat(options.get(DET).terms(), seasonals(options));
    }

    public static List<Term> seasonals(Options options) {
        return SeasonalDummy.all(options.find(SEASON).orElse(1));
    }
}
