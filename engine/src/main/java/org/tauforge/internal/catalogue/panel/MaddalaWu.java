package org.tauforge.internal.catalogue.panel;

import java.util.List;
import java.util.function.Function;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Distributions;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.statistic.panel.Calibration;
import org.tauforge.internal.statistic.panel.UnitPValues;
import org.tauforge.internal.statistic.panel.UnitTest;
import org.tauforge.internal.statistic.panel.Units;

/**
 * Fisher's combination of the units' p-values: {@code chisq} = -2 sum ln p, which on independent units is chi-squared
 * with 2N degrees of freedom.
 */
public final class MaddalaWu {
    private MaddalaWu() {}

    public static TestDefinition over(Function<String, TestDefinition> catalogue) {
        UnitTestOption unitTest = new UnitTestOption(catalogue);
        return unitTest.declare("maddala-wu", "Maddala-Wu Fisher test")
                .by("Maddala and Wu (1999)")
                .checkedAgainst("plm, up to its asymptotic p-values")
                .remark("The units' p-values are simulated for this T, so the statistic moves a little with the seed.")
                .statistic((options, batch) -> open(unitTest.get(options), options, batch));
    }

    private static List<Output> open(UnitTest test, Options options, Batch batch) {
        Units units = Units.of(batch, options);
        Calibrated chisq =
                new UnitPValues(units, test, new Calibration(units, options)).sum(p -> -2 * StrictMath.log(p));
        Values pValue = chisq.map(batch, value -> Distributions.chiSquaredAbove(value, 2.0 * units.count()));
        Units.Column ratios = units.each(unit -> test.statisticOn(unit).values());
        Tail tail = test.statisticOn(units.lengths().get(0)).tail();
        return Outputs.of(PanelDefinition.withApproximation(Output.main("chisq", Tail.RIGHT, chisq), pValue))
                .and(PanelDefinition.estimates(units, ratios.statistics("tau", tail), test::outputsOn))
                .outputs();
    }
}
