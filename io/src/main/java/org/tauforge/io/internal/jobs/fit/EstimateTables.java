package org.tauforge.io.internal.jobs.fit;

import java.util.ArrayList;
import java.util.List;
import org.tauforge.internal.star.FittedProcess;
import org.tauforge.internal.star.Regime;
import org.tauforge.internal.star.StarFit;
import org.tauforge.internal.star.StarModel;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.ResultRow;

/** The tables that describe the fitted models: parameters, regimes, and goodness of fit. */
final class EstimateTables {
    private static final String DEGENERATE = "degenerate";

    private EstimateTables() {}

    static Table parameters(FitRows rows, StarFit fit, List<String> choices) {
        StarModel model = fit.model();
        Crosstab table = new Crosstab(List.of("parameter"));
        for (StarFit.Parameter parameter : fit.parameters()) {
            ResultRow row = rows.in("parameters", model.label()).add(parameter.name(), parameter.value());
            if (parameter.status() != StarFit.Status.ESTIMATED) {
                row.set("note", Names.of(parameter.status())).show("se", row.entry("note"));
            } else {
                row.set("se", parameter.se(), Entry::significant);
                if (!model.isSpeed(parameter.name())) {
                    row.show("t", Entry.number(parameter.t(), 2)).set("p_value", parameter.pValue(), Entry::pValue);
                }
            }
            table.line(List.of(parameter.name()))
                    .put("estimate", Entry.significant(parameter.value()))
                    .put("se", row.entry("se"))
                    .put("t", row.entry("t"))
                    .put("p-value", row.entry("p_value"));
        }
        List<String> notes = new ArrayList<>(FittedProcess.equations(model));
        notes.addAll(choices);
        notes.add("Nonlinear least squares, converged in " + fit.iterations()
                + " iterations. The p-values are normal ones."
                + " A speed has none, since a zero speed leaves the model unidentified.");
        return table.table("Estimates: " + model.call(), notes);
    }

    static Table regimes(FitRows rows, StarModel model, List<Regime> regimes) {
        Crosstab table = new Crosstab(List.of("regime"));
        for (Regime regime : regimes) {
            String name = regime.name();
            boolean flagged = regime.warning().isPresent();
            FitRows own = rows.in("regimes", model.label()).with("note", flagged ? DEGENERATE : "");
            Crosstab.Line line = table.line(List.of(flagged ? name + " (" + DEGENERATE + ")" : name))
                    .put("observations", own.count(name + " observations", regime.observations()));
            for (int lag = 0; lag <= model.order(); lag++) {
                String term = lag == 0 ? "intercept" : "y[t-" + lag + "]";
                line.put(
                        term,
                        own.scaled(name + " " + term, regime.coefficients().get(lag)));
            }
            line.put("largest root", own.plain(name + " largest root", regime.largestRoot()));
        }
        String note =
                "An observation is counted on the side of one half where its G lies. A regime whose largest root is 1 or"
                        + " more is not stationary by itself; the series can still be if its outer regimes are.";
        return table.table("Regimes", List.of(note));
    }

    static Table summary(FitRows rows, List<StarFit> fits) {
        Crosstab table = new Crosstab(List.of("model"));
        for (StarFit fit : fits) {
            FitRows own = rows.in("summary", fit.model().label());
            Crosstab.Line line = table.line(fit, List.of(fit.model().label()))
                    .put("n", own.count("n", fit.rows()))
                    .put("parameters", own.count("parameters", fit.parameterCount()))
                    .put("RSS", own.scaled("rss", fit.rss()))
                    .put("sigma", own.scaled("sigma", fit.sigma()))
                    .put("R2", own.plain("r_squared", fit.rSquared()))
                    .put("log L", own.plain("log_likelihood", fit.logLikelihood()));
            for (LagCriterion criterion : LagCriterion.INFORMATION) {
                line.put(criterion.name(), own.plain(Names.of(criterion), fit.criterion(criterion)));
            }
        }
        String note =
                "A criterion is -2 log L plus its penalty, with the variance as one more parameter; less is better.";
        return table.table("Goodness of fit", List.of(note));
    }
}
