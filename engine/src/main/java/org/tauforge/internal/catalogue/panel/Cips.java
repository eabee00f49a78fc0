package org.tauforge.internal.catalogue.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tauforge.api.Tail;
import org.tauforge.internal.statistic.Options;
import org.tauforge.internal.statistic.Outputs;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.panel.Units;
import org.tauforge.internal.statistic.regression.Basis;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.statistic.regression.Regression;

/**
 * The mean, without truncation, of the t ratios of y[t-1] in: dy[t] on y[t-1], the deterministic terms, m[t-1], dm[t]
 * and p lags of dy and dm, where m is the cross-section mean. In an unbalanced panel m and dm are the means of the
 * levels and of the changes of the units present, so that dm does not jump when a unit enters or leaves.
 */
public final class Cips {
    public static final TestDefinition TEST = PanelDefinition.declare("cips", "Cross-sectionally augmented IPS")
            .by("Pesaran (2007)")
            .checkedAgainst("plm")
            .takesUnbalanced(options -> true)
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS)
            .statistic(Cips::open);

    private Cips() {}

    private static List<Output> open(Options options, Batch batch) {
        Units units = Units.of(batch, options);
        Function<Batch, Regression> regressions = units.forEachLength(unit -> regression(options, units, unit));
        Units.Column ratios = units.each(unit -> regressions.apply(unit).t(0));
        return Outputs.of(Output.main("cips", Tail.LEFT, ratios.mean()))
                .and(PanelDefinition.estimates(
                        units, ratios, unit -> regressions.apply(unit).estimates()))
                .outputs();
    }

    private static Regression regression(Options options, Units units, Batch unit) {
        Deterministic det = options.get(Options.DET);
        boolean isBalanced = units.panel().dimensions().isBalanced();
        Signal y = det.removeFrom(unit.series());
        Signal mean = isBalanced
                ? unit.borrow(det.removeFrom(units.crossSectionMean()))
                : det.removeFrom(units.meanOfThosePresent(unit, false));
        Signal change = isBalanced ? mean.difference() : units.meanOfThosePresent(unit, true);
        List<Signal> regressors = new ArrayList<>(List.of(y.lag(1), mean.lag(1), change));
        regressors.addAll(Basis.signals(unit, det.terms()));
        return Regression.augmented(y.difference(), regressors, options.lagRule(), List.of(y.difference(), change));
    }
}
