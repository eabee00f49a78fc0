package org.tauforge.io.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.star.FittedProcess;
import org.tauforge.internal.star.Regime;
import org.tauforge.internal.star.StarFit;
import org.tauforge.internal.star.StarModel;
import org.tauforge.internal.statistic.regression.LagCriterion;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;

/** The tables that describe the fitted models: parameters, regimes, and goodness of fit. */
final class EstimateTables {
    private static final String SUMMARY = "summary";
    private static final String DEGENERATE = "degenerate";

    private final FitRows facts;

    EstimateTables(FitRows facts) {
        this.facts = facts;
    }

    Table parameters(StarFit fit, List<String> choices) {
        StarModel model = fit.model();
        List<Table.Row> rows = fit.parameters().stream()
                .map(parameter -> new Table.Row(List.of(parameter.name()), entries(model, parameter)))
                .toList();
        List<String> notes = new ArrayList<>(FittedProcess.equations(model));
        notes.addAll(choices);
        notes.add("Nonlinear least squares, converged in " + fit.iterations()
                + " iterations. The p-values are normal ones."
                + " A speed has none, since a zero speed leaves the model unidentified.");
        return new Table(
                "Estimates: " + model.call(),
                List.of("parameter"),
                FitRows.heads("estimate", "se", "t", "p-value"),
                rows,
                notes);
    }

    Table regimes(StarModel model, List<Regime> regimes) {
        List<String> terms = IntStream.rangeClosed(0, model.order())
                .mapToObj(lag -> lag == 0 ? "intercept" : "y[t-" + lag + "]")
                .toList();
        List<Table.Row> rows = new ArrayList<>();
        for (Regime regime : regimes) {
            String name = regime.name();
            List<FitRows.Fact> own = new ArrayList<>();
            own.add(facts.add("regimes", model.label(), name + " observations", regime.observations())
                    .with("value", (long) regime.observations()));
            List<Entry> entries = new ArrayList<>(List.of(Entry.number(regime.observations(), 0)));
            for (int j = 0; j < terms.size(); j++) {
                own.add(facts.add(
                        "regimes",
                        model.label(),
                        name + " " + terms.get(j),
                        regime.coefficients().get(j)));
                entries.add(own.get(j + 1).scaled());
            }
            own.add(facts.add("regimes", model.label(), name + " largest root", regime.largestRoot()));
            entries.add(own.get(own.size() - 1).entry());
            regime.warning().ifPresent(why -> own.forEach(fact -> fact.with("note", DEGENERATE)));
            rows.add(new Table.Row(
                    List.of(regime.warning().isPresent() ? name + " (" + DEGENERATE + ")" : name), entries));
        }
        String[] heads = Stream.of(List.of("observations"), terms, List.of("largest root"))
                .flatMap(List::stream)
                .toArray(String[]::new);
        return new Table(
                "Regimes",
                List.of("regime"),
                FitRows.heads(heads),
                rows,
                List.of(
                        "An observation is counted on the side of one half where its G lies. A regime whose largest root is 1 or"
                                + " more is not stationary by itself; the series can still be if its outer regimes are."));
    }

    Table summary(List<StarFit> fits) {
        List<Table.Row> rows = new ArrayList<>();
        for (StarFit fit : fits) {
            String label = fit.model().label();
            List<Entry> entries = new ArrayList<>(List.of(
                    facts.count(SUMMARY, label, "n", fit.rows()),
                    facts.count(SUMMARY, label, "parameters", fit.parameterCount()),
                    facts.add(SUMMARY, label, "rss", fit.rss()).scaled(),
                    facts.add(SUMMARY, label, "sigma", fit.sigma()).scaled(),
                    facts.add(SUMMARY, label, "r_squared", fit.rSquared()).entry(),
                    facts.add(SUMMARY, label, "log_likelihood", fit.logLikelihood())
                            .entry()));
            for (LagCriterion criterion : LagCriterion.INFORMATION) {
                entries.add(facts.add(SUMMARY, label, Names.of(criterion), fit.criterion(criterion))
                        .entry());
            }
            rows.add(new Table.Row(List.of(label), entries));
        }
        return new Table(
                "Goodness of fit",
                List.of("model"),
                FitRows.heads("n", "parameters", "RSS", "sigma", "R2", "log L", "AIC", "BIC", "HQ"),
                rows,
                List.of(
                        "A criterion is -2 log L plus its penalty, with the variance as one more parameter; less is better."));
    }

    private List<Entry> entries(StarModel model, StarFit.Parameter parameter) {
        FitRows.Fact fact = facts.add("parameters", model.label(), parameter.name(), parameter.value());
        if (parameter.status() != StarFit.Status.ESTIMATED) {
            String status = Names.of(parameter.status());
            return List.of(fact.with("note", status).scaled(), Entry.text(status), Entry.EMPTY, Entry.EMPTY);
        }
        Entry estimate = fact.with("se", parameter.se()).scaled();
        if (model.isSpeed(parameter.name())) {
            return List.of(estimate, FitRows.significant(parameter.se()), Entry.EMPTY, Entry.EMPTY);
        }
        return List.of(
                estimate,
                FitRows.significant(parameter.se()),
                Entry.number(parameter.t(), 2),
                fact.pValue(parameter.pValue()));
    }
}
