package org.tauforge.io.internal.jobs.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.surface.QuantileFit;
import org.tauforge.internal.surface.Surface;
import org.tauforge.internal.surface.SurfaceDesign;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.render.drawing.Plot;

/** The coefficients of fitted surfaces, their goodness of fit, and plots of the fit. */
public final class SurfaceReport {
    private static final String TERM = "term";
    private static final double POOR_FIT = 0.01;
    private static final int MOST_PLOTS = 6;
    private static final int CURVE_POINTS = 25;
    private static final List<String> NUMBERS = List.of(
            Cell.LEVEL,
            TERM,
            "value",
            "se",
            "chi_squared",
            "df",
            "p_value",
            "min_T",
            "max_T",
            "replications",
            "failed");

    private final SurfaceFile file;
    private final List<Double> levels;

    /** Reports the chosen levels; the saved file has them all. */
    public SurfaceReport(SurfaceFile file, List<Double> levels) {
        this.file = file;
        this.levels = levels;
    }

    /** Returns the report, with the surface file attached. {@code figures} are those that were fitted. */
    public Document document(String title, List<Figure> figures, Pivot.Maker tables) {
        List<ResultRow> rows = new ArrayList<>();
        Map<Map<String, String>, Entry> entries = new LinkedHashMap<>();
        for (Surface surface : file.surfaces()) {
            for (QuantileFit fit : fits(surface)) {
                Assignments keys = Assignments.of(surface.keys()).with(Cell.LEVEL, Numbers.text(fit.level()));
                List<ResultRow> terms = IntStream.range(0, surface.terms().size())
                        .mapToObj(term -> row(surface, fit, term))
                        .toList();
                terms.forEach(row -> entries.put(keys.with(TERM, row.text(TERM)), row.entry("value")));
                List.of("chi_squared", "df", "p_value")
                        .forEach(column -> entries.put(
                                keys.with(TERM, column.replace('_', '-')),
                                terms.get(0).entry(column)));
                rows.addAll(terms);
            }
        }
        Table table = tables.table(title, entries, new Layout(List.of(), List.of(TERM)))
                .withNotes(notes());
        return Document.of(title, List.of(table), ResultRows.of(List.of(), rows, NUMBERS), file.manifest())
                .withAttachment(ResultFiles.SURFACE, file.text())
                .withPlots(() -> file.surfaces().stream()
                        .limit(MOST_PLOTS)
                        .map(surface -> plot(surface, figures))
                        .toList());
    }

    private static ResultRow row(Surface surface, QuantileFit fit, int term) {
        // The coefficients are strongly correlated, so their sum is more precise than any one: keep a digit more.
        int decimals = Entry.decimalsFor(fit.se(term) / 10);
        return ResultRow.of(surface.keys())
                .set(Cell.LEVEL, fit.level())
                .set(TERM, surface.terms().get(term).toString())
                .set("value", fit.coefficients().get(term), value -> Entry.simulated(value, fit.se(term), decimals))
                .set("se", fit.se(term))
                .set("chi_squared", fit.chiSquared(), value -> Entry.number(value, 1))
                .set("df", fit.degrees())
                .set("p_value", fit.pValue(), p -> Entry.number(p, 3).withMark(p < POOR_FIT ? "*" : ""))
                .set("min_T", surface.shortest())
                .set("max_T", surface.longest())
                .set("replications", surface.replications())
                .set("failed", surface.failed());
    }

    private List<String> notes() {
        List<Surface> surfaces = file.surfaces();
        List<String> notes = new ArrayList<>();
        notes.add("The critical value is the sum of each coefficient times its term, for "
                + surfaces.stream().map(Surface::range).distinct().collect(Collectors.joining("; or "))
                + (surfaces.stream().allMatch(each -> each.lagOrders().isEmpty()) ? "." : "; p is the lag order.")
                + " Chi-squared tests the fit.");
        notes.add(Numbers.grouped(surfaces.get(0).replications()) + " independent replications at each point, seed "
                + file.seed() + ". GLS standard errors in parentheses.");
        if (surfaces.stream().flatMap(each -> fits(each).stream()).anyMatch(fit -> fit.pValue() < POOR_FIT)) {
            notes.add("* The fit is rejected at 1%, as one in a hundred is by chance. If many are, raise the degree"
                    + " or narrow the range of T: the standard errors leave out the misfit.");
        }
        long failed = surfaces.stream().mapToLong(Surface::failed).max().orElse(0);
        if (failed > 0) {
            notes.add("Up to " + Numbers.grouped(failed) + " replications failed at a point; it rests on the others.");
        }
        return notes;
    }

    /** Plots the middle level at the fewest lags against 1/T, where the surface is nearly a line. */
    private Plot plot(Surface surface, List<Figure> figures) {
        double level = levels.get(levels.size() / 2);
        int lags = surface.lagOrders().isEmpty() ? 0 : surface.lagOrders().get(0);
        Assignments atLevel = Assignments.of(surface.keys()).with(Cell.LEVEL, Numbers.text(level));
        Assignments wanted =
                surface.lagOrders().isEmpty() ? atLevel : atLevel.with(SurfaceDesign.LAGS, Integer.toString(lags));
        List<Figure> points = figures.stream()
                .filter(figure -> Assignments.of(figure.keys())
                        .without(Cell.LENGTH, Cell.MEASURE)
                        .equals(wanted))
                .toList();
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int j = 0; j < CURVE_POINTS; j++) {
            double share = j / (CURVE_POINTS - 1.0);
            int length = (int) Math.round(1 / ((1 - share) / surface.longest() + share / surface.shortest()));
            x.add(1.0 / length);
            y.add(surface.at(length, lags).criticalValue(level).value());
        }
        return new Plot.Lines(
                "Response surface of " + surface.name() + (surface.lagOrders().isEmpty() ? "" : ", lags = " + lags),
                "1/T",
                Pivot.percent(level) + " critical value",
                List.of(),
                List.of(
                        Plot.Line.of("simulated", points, figure -> 1 / Double.parseDouble(figure.key(Cell.LENGTH))),
                        new Plot.Line("fitted", x, y, List.of())),
                List.of());
    }

    private List<QuantileFit> fits(Surface surface) {
        return levels.stream().map(level -> surface.fit(level).orElseThrow()).toList();
    }
}
