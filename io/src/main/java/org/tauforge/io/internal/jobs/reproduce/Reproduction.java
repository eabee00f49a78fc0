package org.tauforge.io.internal.jobs.reproduce;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.compare.Audit;
import org.tauforge.internal.compare.Claim;
import org.tauforge.internal.compare.Comparison;
import org.tauforge.internal.compare.Verdict;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.table.FigureTable;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.Equations;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.StudyFile;

/** A study with published figures: one cell for each, and a verdict on it. */
public final class Reproduction implements Job {
    static final String TABLE = "table";
    static final String VERDICT = "verdict";
    static final String AGREES = "agrees";
    static final String NOTE = "note";
    static final String TRUE_SIZE = "true_size";

    /** The output columns that follow the keys. */
    static final List<String> FINDINGS = List.of(Printed.SOURCE, Publication.KEY, "value", "se", "z", VERDICT, NOTE);

    /** The output columns that follow those, in a study that asks for true sizes. */
    static final List<String> SIZES = List.of(TRUE_SIZE, "true_size_se");

    private final StudyFile file;
    private final Publication publication;
    private final Map<Printed, Claim> claims = new LinkedHashMap<>();
    private final Audit audit;
    private final Plan plan;
    private final ComparisonTable arrangement;

    public Reproduction(StudyFile file) {
        this.file = file;
        publication = new Publication(file);
        PublishedFile published = publication.file();
        for (String column : published.keyColumns()) {
            if (column.equals(TABLE) || findings().contains(column)) {
                throw new InvalidInputException(published.name() + ": the column " + Names.quote(column)
                        + " has the name of an output column; rename it");
            }
        }
        CellFinder finder = new CellFinder(file);
        Map<Printed, Cell> cells = new LinkedHashMap<>();
        for (Printed figure : published.figures()) {
            Optional<String> exclusion = finder.exclusion(figure);
            if (exclusion.isEmpty()) {
                cells.put(
                        figure,
                        Refusals.within(figure.place(), () -> finder.find(figure, publication.adjustments(figure))));
            } else if (!published.isBuiltIn()) {
                // A stray row of a user's own file is likelier a slip than a wish to skip it.
                throw new InvalidInputException(figure.place() + ": " + exclusion.get());
            }
        }
        if (cells.isEmpty()) {
            throw file.settings().error(Keys.PUBLISHED, "no figure of " + published.name() + " lies in this study");
        }
        Layout layout = file.layout();
        arrangement = file.settings().at(Keys.TABLE, () -> new ComparisonTable(cells, layout));
        cells.forEach((figure, cell) -> claims.put(figure, publication.claim(figure, cell)));
        audit = new Audit(List.copyOf(claims.values()), publication.trueSizes());
        plan = new Plan(audit.cells(), file.replications(), file.seed());
    }

    /** Says whether a study has published figures. */
    public static boolean describes(StudyFile file) {
        return file.settings().has(Keys.PUBLISHED);
    }

    @Override
    public List<Plan> plans() {
        return List.of(plan);
    }

    @Override
    public Document document(List<Figure> figures) {
        Function<Cell, Figure> byCell = plan.byCell(figures);
        Map<Printed, Comparison> comparisons = new LinkedHashMap<>();
        claims.forEach((figure, claim) -> comparisons.put(figure, audit.comparison(claim, byCell)));
        String title =
                file.settings().find(Keys.TITLE).orElse(publication.file().id())
                        + (publication.asPublished() ? " (as published)" : "");
        Table table = arrangement
                .table(title, comparisons, this::cause, publication.file().usualDecimals())
                .withNotes(counts(comparisons))
                .withNotes(trueSizes(comparisons.values()))
                .withNotes(method())
                .withNotes(FigureTable.notes(
                        comparisons.values().stream().map(Comparison::ours).toList(), plan.seed()));
        return Document.of(
                        title,
                        List.of(table),
                        rows(comparisons),
                        Manifest.of("reproduction", plan.seed(), file.specification()))
                .withEquations(Equations.of(file.processes(), plan))
                .withPlots(() -> List.of(arrangement.heatMap(comparisons)));
    }

    private String cause(Printed figure, Comparison comparison) {
        return comparison.verdict() == Verdict.UNDECIDED
                ? "too few replications succeeded to compare"
                : publication.cause(figure);
    }

    private List<String> counts(Map<Printed, Comparison> comparisons) {
        Map<String, List<Comparison>> bySource = new LinkedHashMap<>();
        comparisons.forEach((figure, each) -> bySource.computeIfAbsent(figure.source(), source -> new ArrayList<>())
                .add(each));
        List<String> counts = new ArrayList<>();
        bySource.forEach((source, own) -> counts.add(ComparisonTable.label(source) + ": "
                + own.stream().filter(Comparison::agrees).count() + " of " + own.size() + " agree."
                + publication
                        .citation(source)
                        .map(text -> " Source: " + text + ".")
                        .orElse("")));
        int leftOut = publication.file().figures().size() - comparisons.size();
        if (leftOut > 0) {
            counts.add("Published figures left out, as they lie outside this study: " + leftOut + ".");
        }
        return counts;
    }

    private static List<String> trueSizes(Collection<Comparison> comparisons) {
        Map<Double, DoubleSummaryStatistics> byLevel = new TreeMap<>();
        for (Comparison each : comparisons) {
            each.trueSize()
                    .filter(size -> Double.isFinite(size.value()))
                    .ifPresent(size -> byLevel.computeIfAbsent(
                                    each.claim().level().orElseThrow(), level -> new DoubleSummaryStatistics())
                            .accept(size.value()));
        }
        if (byLevel.isEmpty()) {
            return List.of();
        }
        return List.of(byLevel.entrySet().stream()
                .map(level -> Summary.percents(level.getValue()) + " at the level " + Numbers.text(level.getKey()))
                .collect(Collectors.joining(
                        "; ", "True size, or how often the printed values reject a true null: ", ".")));
    }

    private List<String> method() {
        List<String> notes = new ArrayList<>();
        publication.method().forEach(note -> notes.add(note + "."));
        if (publication.asPublished() && !publication.hasDepartures()) {
            notes.add("The study states no departure, so these are the default figures.");
        }
        boolean assumed =
                claims.keySet().stream().anyMatch(figure -> figure.precision().isEmpty());
        notes.add("A figure agrees within " + Numbers.text(Comparison.STANDARD_ERRORS)
                + " combined standard errors plus its rounding."
                + (assumed
                        ? " Where a source states no replications, "
                                + Numbers.grouped(publication.assumedReplications()) + " are assumed."
                        : ""));
        return notes;
    }

    private List<String> findings() {
        return publication.trueSizes()
                ? Stream.concat(FINDINGS.stream(), SIZES.stream()).toList()
                : FINDINGS;
    }

    private ResultRows rows(Map<Printed, Comparison> comparisons) {
        List<String> header = Stream.of(List.of(TABLE), publication.file().keyColumns(), findings())
                .flatMap(List::stream)
                .toList();
        return ResultRows.of(
                header,
                comparisons.entrySet().stream()
                        .map(each -> row(each.getKey(), each.getValue()))
                        .toList(),
                List.of());
    }

    private ResultRow row(Printed figure, Comparison comparison) {
        Figure ours = comparison.ours();
        String note = Stream.of(
                        comparison.agrees() ? publication.applied(figure) : cause(figure, comparison),
                        ours.failed() > 0 ? ours.failed() + " replications failed" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        ResultRow row = ResultRow.of(figure.keys())
                .set(TABLE, publication.file().id())
                .set(Printed.SOURCE, figure.source())
                .set(Publication.KEY, figure.value().doubleValue())
                .set("value", ours.value())
                .set("se", ours.se())
                .set("z", comparison.z())
                .set(VERDICT, comparison.agrees() ? AGREES : "differs")
                .set(NOTE, note);
        comparison.trueSize().ifPresent(size -> row.set(TRUE_SIZE, size.value()).set(TRUE_SIZE + "_se", size.se()));
        return row;
    }
}
