package org.tauforge.internal.catalogue.classical;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.Robustness;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.bootstrap.AdaptiveWild;
import org.tauforge.internal.statistic.bootstrap.Resampler;
import org.tauforge.internal.statistic.bootstrap.Sieve;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Explained;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;
import org.tauforge.internal.statistic.regression.Term;

/**
 * The augmented Dickey-Fuller test: dy[t] on y[t-1], the deterministic terms and p lags of dy, over t = p+2..T.
 *
 * <p>{@code tau} is the t ratio of y[t-1]; {@code rho} is n times its coefficient, over one less the sum of the lags'
 * coefficients; {@code phi1}, {@code phi2} and {@code phi3} are the joint F tests of Dickey and Fuller (1981).
 *
 * <p>Centred seasonal dummies leave the limit of each statistic as it is (Dickey, Bell and Miller 1986), and stay in the
 * regression under the null of each F test. Against an explosive root, {@code tau} and {@code rho} reject on the right.
 */
public final class Adf {
    public static final TestDefinition TEST = TestDefinition.named(DickeyFuller.TEST, "Augmented Dickey-Fuller")
            .by("Dickey and Fuller (1979, 1981)")
            .checkedAgainst("urca, statsmodels, gretl; MacKinnon (2010); Cheung and Lai (1995)")
            .options(
                    DickeyFuller.DET,
                    Options.LAGS,
                    Options.MAX_LAGS,
                    Options.LAG_SAMPLE,
                    DickeyFuller.SEASON,
                    Options.ALTERNATIVE)
            .bootstrap("sieve", options -> sieve(options, false))
            .bootstrap("wild", options -> sieve(options, true))
            .removes(DickeyFuller::terms)
            .robustness(usual -> usual.resampledBy(Wild::new))
            .statistic(Adf::open);

    /** The bootstrap {@code auto}. It keeps no drift for the two F tests whose null says that there is none. */
    private record Wild(Options options) implements Resampler {
        @Override
        public Resampler forStatistic(String name) {
            return new AdaptiveWild.UnitRoot(
                    DickeyFuller.terms(options),
                    Robustness.correction(options),
                    !List.of("phi1", "phi2").contains(name));
        }

        @Override
        public Fit open(Dimensions size) {
            return forStatistic("tau").open(size);
        }
    }

    private Adf() {}

    private static Sieve sieve(Options options, boolean wild) {
        List<Term> dummies = DickeyFuller.seasonals(options);
        return new Sieve(
                true,
                wild,
                dummies.isEmpty() ? List.of() : List.of(Term.concat(List.of(Term.CONSTANT), dummies)),
                LagRule.BY_AIC);
    }

    private static List<Output> open(Options options, Batch batch) {
        DickeyFuller.Trend det = options.get(DickeyFuller.DET);
        List<Term> dummies = DickeyFuller.seasonals(options);
        Regression regression = DickeyFuller.regression(batch.series(), dummies, det.terms(), options.lagRule());
        int constant = 1 + dummies.size();
        int trend = constant + 1;
        int firstLag = constant + det.terms().size();
        Tail tail = options.isAgainstExplosiveRoot() ? Tail.RIGHT : Tail.LEFT;
        Values tau = Explained.by(
                batch,
                regression.t(0),
                names -> DickeyFuller.equation(regression, batch.series(), DickeyFuller.terms(options), names));
        Outputs report = Outputs.of(
                Output.main("tau", tail, tau),
                Output.extra("rho", tail, regression.values(fit -> normalisedBias(fit, firstLag)))
                        .describedAs(
                                "is the normalised bias, not the autoregressive root: n times the coefficient of y[t-1],"
                                        + " over one less the sum of the lag coefficients")
                        .meaninglessWhere(
                                () -> regression.values(fit -> sumOfLags(fit, firstLag) >= 1 ? 1 : 0),
                                "the lag coefficients sum to one or more"));
        if (det == DickeyFuller.Trend.CONSTANT) {
            report.and(Output.extra("phi1", Tail.RIGHT, regression.f(0, constant))
                    .describedAs("tests a unit root and no constant together"));
        } else if (det == DickeyFuller.Trend.TREND) {
            report.and(Output.extra("phi2", Tail.RIGHT, regression.f(0, constant, trend))
                            .describedAs("tests a unit root, no constant and no trend together"))
                    .and(Output.extra("phi3", Tail.RIGHT, regression.f(0, trend))
                            .describedAs("tests a unit root and no trend together"));
        }
        return report.and(regression.estimates()).outputs();
    }

    private static double normalisedBias(LeastSquares fit, int firstLag) {
        return Double.isNaN(fit.rss()) ? Double.NaN : fit.rows() * fit.coefficient(0) / (1 - sumOfLags(fit, firstLag));
    }

    private static double sumOfLags(LeastSquares fit, int firstLag) {
        double sum = 0;
        for (int j = firstLag; j < fit.columns(); j++) {
            sum += fit.coefficient(j);
        }
        return sum;
    }
}
