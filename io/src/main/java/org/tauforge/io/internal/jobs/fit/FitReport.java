package org.tauforge.io.internal.jobs.fit;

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
import org.tauforge.internal.star.StarModel;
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
        StarModel model = fit.model();
        FitRows rows = new FitRows(series.name());
        FitRows orders = rows.in("model", model.label());
        orders.count("p", model.order());
        for (int i = 1; i <= model.transitions(); i++) {
            orders.count(model.numbered("d", i), model.delay(i));
        }
        List<String> warnings =
                warnings().stream().map(warning -> "Warning: " + warning + ".").toList();
        List<Table> tables = new ArrayList<>(List.of(
                EstimateTables.parameters(rows, fit, analysis.modelling().choices())
                        .withNotes(warnings),
                EstimateTables.regimes(rows, model, analysis.regimes()),
                EstimateTables.summary(rows, analysis.modelling().converged()),
                CheckTables.linearity(rows, analysis.modelling().linearity()),
                CheckTables.remaining(rows, model, analysis.remaining()),
                CheckTables.diagnostics(rows, analysis.residuals())));
        analysis.autocorrelations().ifPresent(found -> tables.add(CheckTables.autocorrelations(rows, model, found)));
        tables.add(CheckTables.accuracy(rows, analysis.forecasts()));
        tables.add(CheckTables.dieboldMariano(rows, analysis.forecasts()));
        tables.removeIf(table -> table.rows().isEmpty());
        String title = model.label() + " model of " + series.name() + " in " + source + ", " + Sample.span(series);
        return Document.of(title, tables, rows.all(), manifest)
                .withEquations(process())
                .withPlots(() -> FitPlots.of(series, fit));
    }
}
