package org.tauforge.internal.catalogue.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Detrended;
import org.tauforge.internal.statistic.regression.Equation;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.SeasonalDummy;
import org.tauforge.internal.statistic.regression.SignalNames;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The HEGY test: y[t] - y[t-S] on S filters of the past year, each of which keeps the unit roots of one frequency, the
 * deterministic terms and lags of the response.
 *
 * <p>Any lag polynomial equals a multiple of 1 - L^S plus, for each root of 1 - L^S, a multiple of that polynomial with
 * this root divided out. Such a term is zero at every other root, so its coefficient is zero exactly when the
 * autoregression has the root. For the root exp(iw) the quotient is a geometric sum, whose real and imaginary parts are
 * the filters.
 *
 * <p>The filter of frequency w is the sum over j = 1..S of cos(jw) y[t-j], or of -sin(jw) y[t-j]. Regressor 1 is the cosine
 * at w = 0, regressor 2 that at w = pi, and then come the cosine and sine at w = 2 pi k / S for k = 1..S/2 - 1. The statistics
 * carry these numbers: {@code t1}, {@code t2}, an F for each pair, and an F for all the seasonal roots and for all roots.
 */
public final class Hegy {
    private static final int QUARTERLY = 4;
    private static final Option<SeasonalTerms> DET = Option.choice(
                    "det", "deterministic terms, where s stands for seasonal dummies", SeasonalTerms.CONSTANT)
            .spelled(Options.DET.spellings());
    private static final Option<Integer> PERIOD = Option.of(
                    "period",
                    "the seasons in a year, an even number: 4 for quarters, 12 for months",
                    "4",
                    Hegy::parsePeriod)
            .withRole(Option.Role.SEASONS);

    public static final TestDefinition TEST = TestDefinition.named("hegy", "HEGY seasonal unit root test")
            .by("Hylleberg, Engle, Granger and Yoo (1990); Beaulieu and Miron (1993)")
            .nullHypothesis(
                    "the series has a unit root at frequency zero (t1), at two periods a cycle (t2), or at each frequency of an F")
            .against("it has none there")
            .checkedAgainst("R lm on the formula; the tables of both papers and of Ghysels, Lee and Noh (1994)")
            .nullProcess(options -> "seasonal-walk(period=" + options.get(PERIOD) + ")")
            .options(DET, PERIOD, Options.LAGS, Options.MAX_LAGS, Options.LAG_SAMPLE)
            .statistic(Hegy::open);

    /** CS is a constant and seasonal dummies; CST adds a trend. */
    private enum SeasonalTerms {
        NONE,
        CONSTANT,
        TREND,
        CS,
        CST;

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

    private record Filter(Signal of, int period, int harmonic, boolean sine) {}

    private Hegy() {}

    private static List<Output> open(Options options, Batch batch) {
        int period = options.get(PERIOD);
        List<Term> terms = options.get(DET).terms(period);
        Regression regression = regression(batch, period, terms, options.lagRule());
        Values t1 = Explained.by(
                batch, regression.t(0), names -> equation(regression, batch.series(), period, terms, names));
        Outputs report = Outputs.of(Output.main("t1", Tail.LEFT, t1), Output.main("t2", Tail.LEFT, regression.t(1)));
        if (period == QUARTERLY) {
            report.and(Output.extra("t3", Tail.LEFT, regression.t(2)))
                    .and(Output.extra("t4", Tail.BOTH, regression.t(3)));
        }
        for (int first = 3; first < period; first += 2) {
            report.and(joint(regression, first, first + 1));
        }
        return report.and(joint(regression, 2, period))
                .and(joint(regression, 1, period))
                .and(regression.estimates())
                .outputs();
    }

    private static Regression regression(Batch batch, int period, List<Term> terms, LagRule lags) {
        // A filter of the terms lies in their span, so removing them first changes only the rounding.
        Signal y = Detrended.of(batch.series(), terms).residuals();
        List<Signal> regressors = filters(y, period);
        regressors.addAll(Basis.signals(batch, terms));
        return Regression.augmented(y.difference(period), regressors, lags);
    }

    private static List<Equation> equation(
            Regression fitted, Signal y, int period, List<Term> terms, SignalNames names) {
        String meaning = "z1[t] and z2[t] sum cos(jw) times lag j of the series over j = 1.." + period
                + ", at w = 0 and pi; each further pair does so with cos(jw) and -sin(jw), at the next multiple of w = 2 pi / "
                + period;
        List<Signal> regressors = filters(y, period);
        for (int j = 0; j < period; j++) {
            names.define(regressors.get(j), "z" + (j + 1), meaning);
        }
        regressors.addAll(names.columns(y.batch(), terms));
        return Equation.like(fitted, y.difference(period), regressors, y.difference(period), names);
    }

    private static List<Signal> filters(Signal y, int period) {
        List<Signal> regressors = new ArrayList<>();
        regressors.add(filtered(new Filter(y, period, 0, false)));
        regressors.add(filtered(new Filter(y, period, period / 2, false)));
        for (int harmonic = 1; harmonic < period / 2; harmonic++) {
            regressors.add(filtered(new Filter(y, period, harmonic, false)));
            regressors.add(filtered(new Filter(y, period, harmonic, true)));
        }
        return regressors;
    }

    private static Signal filtered(Filter filter) {
        Batch batch = filter.of().batch();
        double[] weights = IntStream.rangeClosed(1, filter.period())
                .mapToDouble(lag -> 2 * Math.PI * filter.harmonic() * lag / filter.period())
                .map(angle -> filter.sine() ? -StrictMath.sin(angle) : StrictMath.cos(angle))
                .toArray();
        return batch.derive(filter, filter.period(), out -> {
            double[] y = filter.of().get();
            int from = filter.period() * batch.width();
            Arrays.fill(out, 0);
            for (int lag = 1; lag <= weights.length; lag++) {
                double weight = weights[lag - 1];
                int back = lag * batch.width();
                for (int at = from; at < out.length; at++) {
                    out[at] += weight * y[at - back];
                }
            }
        });
    }

    /** Returns the F statistic of a run of regressors, named F234 while its numbers are digits and F2_12 beyond. */
    private static Output joint(Regression regression, int first, int last) {
        String numbers = last < 10
                ? IntStream.rangeClosed(first, last).mapToObj(Integer::toString).collect(Collectors.joining())
                : first + "_" + last;
        return Output.main(
                "F" + numbers,
                Tail.RIGHT,
                regression.f(IntStream.range(first - 1, last).toArray()));
    }

    private static int parsePeriod(String text) {
        int period = Option.parseWhole("period", text, QUARTERLY, SeasonalDummy.MAX_PERIOD);
        if (period % 2 != 0) {
            throw new InvalidInputException("period must be even, not " + period + "; dhf takes any period");
        }
        return period;
    }
}
