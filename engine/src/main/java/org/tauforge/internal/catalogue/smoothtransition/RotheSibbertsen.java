package org.tauforge.internal.catalogue.smoothtransition;

import java.util.List;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Bandwidth;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Products;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The Phillips-Perron form of the KSS test: dv[t] on v[t-1]^3 alone, with slope delta and t ratio t.
 *
 * <p>Let sigma^2 and omega^2 be the plain and long-run variances of the residuals, A and B the sums of v[t-1]^2 and
 * v[t-1]^6, and C = 1.5 A (omega^2 - sigma^2). Then {@code Z_t} = (sigma / omega) t - C / sqrt(omega^2 B), and
 * {@code Z_delta} = omega^2 n^2 (delta - C / B).
 */
public final class RotheSibbertsen {
    public static final TestDefinition TEST = TestDefinition.named(
                    "rothe-sibbertsen", "Rothe-Sibbertsen semiparametric test against ESTAR")
            .by("Rothe and Sibbertsen (2006)")
            .against("the series is a globally stationary ESTAR process")
            .checkedAgainst("kss, which it equals at bandwidth 0 and whose limit it shares")
            .neverCompared()
            .remark("Adaptation: the kernel and the default bandwidth are those of pp.")
            .options(Options.DET, Bandwidth.OPTION)
            .statistic(RotheSibbertsen::open);

    private RotheSibbertsen() {}

    private static List<Output> open(Options options, Batch batch) {
        Signal v = options.get(Options.DET).removeFrom(batch.series());
        Regression regression = Regression.of(v.difference(), List.of(v.lag(1).power(3)));
        double n = batch.length() - 1;
        Values t = regression.t(0);
        Values slope = regression.values(fit -> fit.coefficient(0));
        Values variance = regression.values(fit -> fit.rss() / n);
        Values sixthPowers = regression.values(fit -> fit.moment(0, 0));
        Bandwidth.Kernel kernel = options.get(Bandwidth.OPTION).estimate(regression.residuals());
        Values longRun = kernel.variance();
        Values bias = batch.combine(
                Products.sumOfSquares(v.lag(1)),
                batch.combine(longRun, variance, (omega2, sigma2) -> omega2 - sigma2),
                (squares, excess) -> 1.5 * squares * excess);
        Values zT = batch.values(out -> {
            for (int lane = 0; lane < out.length; lane++) {
                double scaledT = Math.sqrt(variance.get()[lane]) * t.get()[lane];
                out[lane] = (scaledT - bias.get()[lane] / Math.sqrt(sixthPowers.get()[lane]))
                        / Math.sqrt(longRun.get()[lane]);
            }
        });
        Values zDelta = batch.values(out -> {
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = longRun.get()[lane]
                        * n
                        * n
                        * (slope.get()[lane] - bias.get()[lane] / sixthPowers.get()[lane]);
            }
        });
        return List.of(
                Output.main("Z_t", Tail.LEFT, zT),
                Output.extra("Z_delta", Tail.LEFT, zDelta),
                Output.estimate("n", batch.constant(n)),
                kernel.output());
    }
}
