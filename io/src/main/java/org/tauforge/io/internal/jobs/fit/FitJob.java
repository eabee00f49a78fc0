package org.tauforge.io.internal.jobs.fit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.inference.Degeneracy;
import org.tauforge.internal.inference.Sample;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.star.FittedProcess;
import org.tauforge.internal.star.ModelRequest;
import org.tauforge.internal.star.StarAnalysis;
import org.tauforge.internal.star.StarFit;
import org.tauforge.internal.star.StarModel;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.NotConvergedException;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** A smooth transition model of one series. It simulates nothing. */
public final class FitJob implements Job {

    private final Map<String, Object> specification = new LinkedHashMap<>();
    private final String source;
    private final Series series;
    private final StarAnalysis analysis;
    private final String process;
    private final Optional<Path> processFile;

    public FitJob(StudyFile file, Consumer<String> notices) {
        Settings settings = file.settings();
        int iterations = settings.get(Keys.MAX_ITERATIONS);
        OptionalInt holdout = settings.find(Keys.HOLDOUT).map(OptionalInt::of).orElseGet(OptionalInt::empty);
        String model = settings.get(Keys.MODEL);
        List<String> zeroed = settings.get(Keys.ZERO).stream()
                .flatMap(names -> Stream.of(names.split(",")))
                .map(String::strip)
                .toList();
        ModelRequest request = ModelRequest.parse(model, zeroed);
        StudyData data = StudyData.read(file, notices);
        series = data.only("a model is of one series");
        source = data.source();

        String place = source + ", column " + Names.quote(series.name());
        analysis = Refusals.within(place, () -> {
            int forecasts = StarAnalysis.holdout(series.length(), holdout);
            Degeneracy.refuse(series);
            return StarAnalysis.of(request, series.values(), forecasts, iterations);
        });
        analysis.failure().ifPresent(reason -> {
            throw new NotConvergedException(place + ": " + reason);
        });
        process = FittedProcess.text(analysis.fit(), series.values());
        processFile = settings.find(Keys.SAVE_PROCESS);
        processFile.ifPresent(path -> requireReplaceable(path, process, settings));
        analysis.warnings().forEach(warning -> notices.accept("warning: " + warning));
        specification.put(Keys.DATA.key(), data.specification());
        specification.put(Keys.MODEL.key(), model);
        specification.put(Keys.ZERO.key(), zeroed);
        specification.put(Keys.HOLDOUT.key(), analysis.holdout());
        specification.put(Keys.MAX_ITERATIONS.key(), iterations);
    }

    @Override
    public List<Plan> plans() {
        return List.of();
    }

    @Override
    public Document document(List<Figure> figures) {
        StarFit fit = analysis.fit();
        StarModel model = fit.model();
        FitRows rows = new FitRows(series.name());
        FitRows orders = rows.in("model", model.label());
        orders.count("p", model.order());
        for (int i = 1; i <= model.transitions(); i++) {
            orders.count(model.numbered("d", i), model.delay(i));
        }
        List<String> warnings = analysis.warnings().stream()
                .map(warning -> "Warning: " + warning + ".")
                .toList();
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
        return Document.of(title, tables, rows.all(), Manifest.of("fit", Seed.of(Plan.DEFAULT_SEED), specification))
                .withEquations(process)
                .withPlots(() -> FitPlots.of(series, fit));
    }

    @Override
    public Extracts extracts(List<TestResult> none) {
        ResultRow keys = new ResultRow().set("column", series.name());
        StarFit fit = analysis.fit();
        return new Extracts(
                List.of("column"),
                () -> fit.parameters().stream()
                        .map(parameter -> keys.copy()
                                .set("term", parameter.name())
                                .set("value", parameter.value())
                                .set("se", parameter.status() == StarFit.Status.ESTIMATED ? parameter.se() : Double.NaN)
                                .set(
                                        "t_ratio",
                                        parameter.status() == StarFit.Status.ESTIMATED
                                                        && !fit.model().isSpeed(parameter.name())
                                                ? parameter.t()
                                                : Double.NaN))
                        .toList(),
                () -> {
                    List<ResultRow> rows = Extracts.dates(series, keys);
                    double[] y = series.values();
                    double[] residuals = fit.residuals();
                    for (int row = 0, at = fit.model().presample(); row < fit.rows(); row++, at++) {
                        rows.get(at).set("fitted", y[at] - residuals[row]).set("residual", residuals[row]);
                    }
                    return rows;
                });
    }

    @Override
    public void saveExtras(List<Figure> figures) {
        processFile.ifPresent(path -> {
            Objects.requireNonNull(path.toAbsolutePath().getParent()).toFile().mkdirs();
            AtomicFiles.write(path, process);
        });
    }

    private static void requireReplaceable(Path file, String text, Settings settings) {
        if (!Files.exists(file)) {
            return;
        }
        if (!Files.isRegularFile(file)) {
            throw settings.error(Keys.SAVE_PROCESS, file + " is not an ordinary file");
        }
        if (!settings.get(Keys.FORCE) && !holds(file, text.getBytes(StandardCharsets.UTF_8))) {
            throw settings.error(
                    Keys.SAVE_PROCESS, file + " holds something else; add " + Keys.FORCE + " to replace it");
        }
    }

    private static boolean holds(Path file, byte[] bytes) {
        try {
            return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
