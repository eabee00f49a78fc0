package org.tauforge.internal.catalogue.classical;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.DickeyFuller;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.LagRule;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The Phillips-Perron test: the Dickey-Fuller regression without lags, corrected for serial correlation.
 *
 * <p>With r the coefficient of y[t-1], se its standard error, s^2 the regression's variance, and g and w^2 the plain and
 * long-run variances of the residuals:
 *
 * <pre>
 * z_tau   = (r / se) sqrt(g / w^2) - (w^2 - g) n se / (2 w s)
 * z_alpha = n r - (w^2 - g) (n se / s)^2 / 2
 * </pre>
 *
 * <p>Serial correlation adds (w^2 - g) / 2 to the limit of sum y[t-1] e[t] / n, the numerator of n r. Its denominator is
 * sum y[t-1]^2 / n^2 for the detrended level, which is (s / (n se))^2, and z_alpha takes the quotient away. z_tau is
 * z_alpha times the root of that denominator, over the long-run deviation w in place of s.
 */
public final class PhillipsPerron {
    public static final TestDefinition TEST = TestDefinition.named("pp", "Phillips-Perron")
            .by("Phillips and Perron (1988)")
            .checkedAgainst("arch; R lm on the formula; adf, which it equals at bandwidth 0")
            .options(Options.DET, Bandwidth.OPTION)
            .statistic(PhillipsPerron::open);

    private PhillipsPerron() {}

    private static List<Output> open(Options options, Batch batch) {
        Regression regression =
                DickeyFuller.regression(batch.series(), options.get(Options.DET).terms(), LagRule.NONE);
        Bandwidth.Kernel kernel = options.get(Bandwidth.OPTION).estimate(regression.residuals());
        int n = batch.length() - 1;
        Values plain = regression.values(fit -> fit.rss() / n);
        Values spread = regression.values(fit -> n * fit.standardError(0) / Math.sqrt(fit.variance()));
        Values correction = batch.combine(
                batch.combine(kernel.variance(), plain, (longRun, g) -> (longRun - g) / 2), spread, (a, b) -> a * b);
        Values zTau = batch.combine(
                batch.combine(
                        regression.values(fit -> fit.t(0) * Math.sqrt(fit.rss() / n)), correction, (a, b) -> a - b),
                kernel.variance(),
                (numerator, longRun) -> numerator / Math.sqrt(longRun));
        Values zAlpha = batch.combine(
                regression.values(fit -> n * fit.coefficient(0)),
                batch.combine(correction, spread, (a, b) -> a * b),
                (a, b) -> a - b);
        return List.of(
                Output.main("z_tau", Tail.LEFT, zTau),
                Output.extra("z_alpha", Tail.LEFT, zAlpha),
                Output.estimate("n", batch.constant(n)),
                kernel.output());
    }
}
