package org.tauforge.internal.catalogue.panel;

import java.util.ArrayList;
import java.util.List;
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
 * and p lags of dy and dm, where m is the cross-section mean.
 */
public final class Cips {
    public static final TestDefinition TEST = PanelDefinition.declare("cips", "Cross-sectionally augmented IPS")
            .by("Pesaran (2007)")
            .checkedAgainst("plm")
            .options(Options.DET, Options.LAGS, Options.MAX_LAGS)
            .statistic(Cips::open);

    private Cips() {}

    private static List<Output> open(Options options, Batch batch) {
        Units units = Units.of(batch, options);
        Deterministic det = options.get(Options.DET);
        Signal y = det.removeFrom(units.unit().series());
        Signal mean = units.unit().borrow(det.removeFrom(units.crossSectionMean()));
        List<Signal> regressors = new ArrayList<>(List.of(y.lag(1), mean.lag(1), mean.difference()));
        regressors.addAll(Basis.signals(units.unit(), det.terms()));
        Regression regression = Regression.augmented(
                y.difference(), regressors, options.lagRule(), List.of(y.difference(), mean.difference()));
        Units.Column ratios = units.each(regression.t(0));
        return Outputs.of(Output.main("cips", Tail.LEFT, ratios.mean()))
                .and(PanelDefinition.estimates(units, ratios, unit -> regression.estimates()))
                .outputs();
    }
}
