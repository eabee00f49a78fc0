package org.tauforge.internal.catalogue.linearity;

import java.util.List;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;

/**
 * The tests on a fourth-order {@link TaylorExpansion}. About its centre a logistic transition expands into the odd powers
 * of s, and an exponential one into the even powers.
 */
public final class OddAndEvenTests {
    public static final TestDefinition ESCRIBANO_JORDA = Terasvirta.declare(
                    "escribano-jorda", "Escribano-Jordá linearity test")
            .by("Escribano and Jordá (2001)")
            .nullHypothesis("the series is a stationary linear autoregression")
            .against("the series is an LSTAR or ESTAR process")
            .checkedAgainst("the same regressions in R's lm")
            .neverCompared()
            .remark(
                    "It assumes a stationary series. estar = 1 points to ESTAR and 0 to LSTAR, if linearity is rejected."
                            + " Powers are odd or even about the sample mean.")
            .statistic(OddAndEvenTests::escribanoJorda);

    public static final TestDefinition ENCOMPASSING = Terasvirta.declare(
                    "star-encompassing", "Encompassing test of LSTAR and ESTAR")
            .by("Wooldridge (1990); Chen (2003)")
            .nullHypothesis("the family in the statistic's name explains all that its rival does")
            .against("the rival family explains more")
            .checkedAgainst("simulated size and power; no published figure was found")
            .neverCompared()
            .remark(
                    "Adaptation: each family is stood in for by its Taylor terms about the sample mean, odd for LSTAR and"
                            + " even for ESTAR, and critical values are simulated from a linear series, where both nulls hold.")
            .statistic(OddAndEvenTests::encompassing);

    private OddAndEvenTests() {}

    private static List<Output> escribanoJorda(Options options, Batch batch) {
        Delay delay = new Delay(options, batch, 4);
        Ratio even = delay.at(expansion -> expansion.fits().fWithout(expansion.terms(2, 4)));
        Ratio odd = delay.at(expansion -> expansion.fits().fWithout(expansion.terms(1, 3)));
        return Outputs.of(
                        delay.searched(expansion -> expansion.f(0, 4)).main("F"),
                        even.followUp("F_even"),
                        odd.followUp("F_odd"),
                        Output.estimate("estar", even.wins(batch, odd)))
                .and(delay.estimates())
                .outputs();
    }

    /** With u the residuals of one model and M its residual maker, u'Z (Z'MZ)^-1 Z'u is what adding Z takes off RSS. */
    private static List<Output> encompassing(Options options, Batch batch) {
        Delay delay = new Delay(options, batch, 4);
        Ratio lstar = delay.searched(expansion -> expansion.fits().lmWithout(expansion.terms(2, 4)));
        Ratio estar = delay.searched(expansion -> expansion.fits().lmWithout(expansion.terms(1, 3)));
        return Outputs.of(lstar.main("LM_lstar"), estar.main("LM_estar"))
                .and(delay.estimates())
                .outputs();
    }
}
