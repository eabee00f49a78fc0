package org.tauforge.internal.catalogue.linearity;

import java.util.List;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;

/**
 * The test of linearity against smooth transition on a third-order {@link TaylorExpansion}.
 *
 * <p>{@code F} and {@code LM} test all the added terms. {@code F_cubic}, {@code F_square} and {@code F_linear} each test
 * one power of s given that the higher ones are absent. {@code estar} is 1 if the square has the smallest p-value of the
 * three, and 0, for LSTAR, otherwise.
 */
public final class Terasvirta {
    public static final TestDefinition TEST = declare("terasvirta", "Teräsvirta linearity test")
            .by("Luukkonen, Saikkonen and Teräsvirta (1988); Teräsvirta (1994)")
            .nullHypothesis("the series is a stationary linear autoregression")
            .against("the series is an LSTAR or ESTAR process")
            .checkedAgainst("the same regressions in R's lm")
            .neverCompared()
            .remark(
                    "It assumes a stationary series. estar = 1 points to ESTAR and 0 to LSTAR, if linearity is rejected.")
            .statistic(Terasvirta::open);

    private Terasvirta() {}

    /** Starts the declaration of a test on a Taylor expansion. */
    static TestDefinition.Builder declare(String name, String title) {
        return TestDefinition.named(name, title)
                .stationaryNull()
                .robustness(usual -> usual.allowingFor(Distortion.CORRELATION))
                .options(LinearNull.ORDER, Delay.D, Delay.MAX_D, LinearNull.DET);
    }

    private static List<Output> open(Options options, Batch batch) {
        Delay delay = new Delay(options, batch, 3);
        Ratio cubic = delay.at(expansion -> expansion.f(2, 3));
        Ratio square = delay.at(expansion -> expansion.f(1, 2));
        Ratio linear = delay.at(expansion -> expansion.f(0, 1));
        return Outputs.of(
                        delay.searched(expansion -> expansion.f(0, 3)).main("F"),
                        delay.searched(TaylorExpansion::lm).extra("LM"),
                        cubic.followUp("F_cubic"),
                        square.followUp("F_square"),
                        linear.followUp("F_linear"),
                        Output.estimate("estar", square.wins(batch, cubic, linear)))
                .and(delay.estimates())
                .outputs();
    }
}
