package org.tauforge.internal.catalogue.panel;

import java.util.List;
import java.util.function.Function;
import org.tauforge.api.InvalidInputException;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Tails;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.NullMoments;
import org.tauforge.internal.statistic.panel.UnitTest;
import org.tauforge.internal.statistic.panel.Units;

/**
 * The tests that average one unit's statistic over the panel. {@code t_bar} is the mean, and {@code w_tbar} is
 * sqrt(N) (t_bar - mean) / sqrt(variance), with the statistic's moments simulated for each unit's T and these options.
 */
public final class AveragedTests {
    private AveragedTests() {}

    public static TestDefinition ips(Function<String, TestDefinition> catalogue) {
        UnitTestOption unitTest = new UnitTestOption(catalogue);
        return unitTest.declare("ips", "Im-Pesaran-Shin")
                .by("Im, Pesaran and Shin (2003)")
                .checkedAgainst("plm, statsmodels; the paper's moments, as plm holds them")
                .statistic((options, batch) -> average(unitTest.get(options), options, batch));
    }

    static List<Output> average(UnitTest test, Options options, Batch batch) {
        Units units = Units.of(batch, options);
        Tail tail = test.statisticOn(units.lengths().get(0)).tail();
        if (tail == Tail.BOTH) {
            throw new InvalidInputException(test.test().definition().name()
                    + " rejects in both tails, which cancel in an average; combine its p-values with maddala-wu");
        }
        Calibration calibration = new Calibration(units, options);
        Units.Column ratios = units.each(unit -> test.statisticOn(unit).values());
        Values mean = ratios.mean();
        Calibrated standard = NullMoments.wire(
                PanelDefinition.averageMoments(units, unit -> calibration.moments(unit, test)),
                moments -> PanelDefinition.standardise(units, mean, moments));
        Values pValue = standard.map(batch, w -> Distributions.normalBelow(Tails.leftward(tail, w)));
        return Outputs.of(
                        PanelDefinition.withApproximation(Output.main("t_bar", tail, mean), pValue),
                        PanelDefinition.withApproximation(Output.extra("w_tbar", tail, standard), pValue))
                .and(PanelDefinition.estimates(units, ratios.statistics("tau", tail), test::outputsOn))
                .outputs();
    }
}
