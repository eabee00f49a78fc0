package org.tauforge.io.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Degeneracy;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.star.FittedProcess;
import org.tauforge.internal.star.ModelRequest;
import org.tauforge.internal.star.StarAnalysis;
import org.tauforge.internal.star.StarFit;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.Document;

/** A smooth transition model of one series, and all that is reported of it. */
public final class FitReport {
    private final Series series;
    private final StarAnalysis analysis;

    /**
     * Fits the model, or refuses the series.
     *
     * @param holdout how many last observations to forecast; if empty, a fifth of the series
     */
    public FitReport(Series series, ModelRequest request, OptionalInt holdout, int maxIterations) {
        int forecasts = StarAnalysis.holdout(series.length(), holdout);
        Degeneracy.refuse(series);
        this.series = series;
        analysis = StarAnalysis.of(request, series.values(), forecasts, maxIterations);
    }

    public StarAnalysis analysis() {
        return analysis;
    }

    public int holdout() {
        return analysis.holdout();
    }

    /** Says why there are no estimates, and what to try, unless the fit converged. */
    public Optional<String> failure() {
        return analysis.failure();
    }

    /** Returns the reasons to doubt a fit that converged. */
    public List<String> warnings() {
        return analysis.warnings();
    }

    /** Returns the fitted model in the process language. */
    public String process() {
        return FittedProcess.text(analysis.fit(), series.values());
    }

    public Document document(String source, Map<String, Object> manifest) {
        StarFit fit = analysis.fit();
        FitRows facts = new FitRows(series.name());
        EstimateTables estimates = new EstimateTables(facts);
        CheckTables checks = new CheckTables(facts);
        ForecastTables forecasts = new ForecastTables(facts, analysis.forecasts());
        facts.count("model", fit.model().label(), "p", fit.model().order());
        for (int i = 1; i <= fit.model().transitions(); i++) {
            facts.count(
                    "model",
                    fit.model().label(),
                    fit.model().numbered("d", i),
                    fit.model().delay(i));
        }
        List<Table> tables = new ArrayList<>(List.of(
                estimates
                        .parameters(fit, analysis.modelling().choices())
                        .withNotes(warnings().stream()
                                .map(warning -> "Warning: " + warning + ".")
                                .toList()),
                estimates.regimes(fit.model(), analysis.regimes()),
                estimates.summary(analysis.modelling().converged()),
                checks.linearity(analysis.modelling().linearity()),
                checks.remaining(fit.model(), analysis.remaining()),
                checks.diagnostics(analysis.residuals())));
        analysis.autocorrelations().ifPresent(found -> tables.add(checks.autocorrelations(fit.model(), found)));
        tables.addAll(List.of(forecasts.accuracy(), forecasts.dieboldMariano()));
        String title =
                fit.model().label() + " model of " + series.name() + " in " + source + ", " + Sample.span(series);
        return Document.of(title, tables, facts.tidy(), manifest)
                .withEquations(process())
                .withPlots(() -> FitPlots.of(series, fit));
    }
}
