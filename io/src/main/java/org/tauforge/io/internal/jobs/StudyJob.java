package org.tauforge.io.internal.jobs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.catalogue.envelope.Envelope;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.run.StatisticStream;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.study.Cautions;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.DecisionRule;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.curves.FrequencyReport;
import org.tauforge.io.internal.jobs.curves.StudyPlots;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.render.drawing.Plot;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** A study of critical values, size, power or moments. */
public final class StudyJob implements Job {
    private final StudyFile file;
    private final Study study;
    private final Plan plan;
    private final StudyViews views;
    private final List<String> cautions;
    private final Optional<StatisticsFile> statistics;

    public StudyJob(StudyFile file, Consumer<String> notices) {
        this.file = file;
        study = file.study();
        Settings settings = file.settings();
        Catalogue catalogue = file.catalogue();
        List<Cell> cells = settings.at("", () -> Grid.cells(study, catalogue));
        views = new StudyViews(
                file,
                () -> catalogue,
                cells.stream().<Map<String, String>>map(Cell::keys).toList());
        plan = new Plan(cells, file.replications(), file.seed());
        statistics = settings.find(Keys.SAVE_STATISTICS).map(unused -> new StatisticsFile(settings));
        cautions = Cautions.of(study, cells);
        cautions.forEach(caution -> notices.accept("warning: " + caution));
        if (study.measure() == Measure.POWER && !settings.has(Keys.PROCESS)) {
            notices.accept("no " + Keys.PROCESS + " was given, so this is each test under its own null");
        }
    }

    @Override
    public List<Plan> plans() {
        return List.of(plan);
    }

    @Override
    public Document document(List<Figure> figures) {
        Table table = views.table(
                figures,
                () -> Optional.of(plan),
                ruleNote(),
                cautions.stream().map(caution -> "Warning: " + caution + ".").toList());
        FrequencyReport frequencies = new FrequencyReport(plan, plan.byCell(figures), views.threads());
        Document document = Document.of(
                        Maths.plain(table.title()),
                        Stream.concat(Stream.of(table), frequencies.tables(views.style()).stream())
                                .toList(),
                        ResultRows.ofFigures(figures),
                        Manifest.of("study", plan.seed(), file.specification()))
                .withEquations(Equations.of(study.processes(), plan))
                .withPlots(() -> Stream.concat(frequencies.plots().stream(), plots(figures).stream())
                        .toList());
        return frequencies
                .csv()
                .map(text -> document.withAttachment(ResultFiles.FREQUENCIES, text))
                .orElse(document);
    }

    @Override
    public void saveExtras(List<Figure> figures) {
        statistics.ifPresent(csv -> csv.write(List.of(samples(figures))));
    }

    public StatisticsFile.Samples samples(List<Figure> figures) {
        return new StatisticsFile.Samples(plan, StatisticStream.Source.of(plan.cells(), plan.byCell(figures)));
    }

    private List<Plot> plots(List<Figure> figures) {
        return Stream.concat(
                        views.curves(figures).stream(),
                        views.choosesPlots() ? Stream.empty() : StudyPlots.of(study.measure(), plan, figures).stream())
                .toList();
    }

    private List<String> ruleNote() {
        if (!study.measure().isRate()) {
            return List.of();
        }
        return study.byRule().stream()
                .map(Study::rule)
                .flatMap(rule -> plan.cells().stream()
                        .flatMap(cell -> cell.test().stream())
                        .map(test -> test.definition().name().equals(Envelope.NAME)
                                ? "An envelope takes its critical value from the null that it tests."
                                : "Critical values: " + describe(rule.kindFor(test.definition()), rule) + "."))
                .distinct()
                .toList();
    }

    private String describe(DecisionRule.Kind kind, DecisionRule rule) {
        String source = study.nullProcess().isEmpty() ? "the test's null" : "the given null process";
        return switch (kind) {
            case USUAL, SIMULATED -> "simulated from " + source + " on independent draws";
            case SIZE_ADJUSTED ->
                "size-adjusted, from " + (study.nullProcess().isEmpty() ? "the process under the null" : source)
                        + " on independent draws";
            case ASYMPTOTIC -> "asymptotic";
            case FINITE_T -> "normal, with moments simulated for this T";
            case BOOTSTRAP ->
                (rule.scheme().equals(Scheme.USUAL) ? "" : rule.scheme() + " ") + "bootstrap, "
                        + (rule.resamples() == 0
                                ? "by the warp-speed method"
                                : rule.resamples() + " resamples in each replication");
            case GIVEN -> rule.given().stream().map(Numbers::text).collect(Collectors.joining(", "));
        };
    }
}
