package org.tauforge.io.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.curves.Pairing;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Versus;
import org.tauforge.internal.table.FigureTable;
import org.tauforge.internal.table.Glossary;
import org.tauforge.internal.table.JournalTable;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Maths;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Style;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.jobs.curves.FigureCurves;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.drawing.Plot;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** The table and the curves of a study, in the style that its settings ask. A stored run has them too. */
public final class StudyViews {
    private final StudyFile file;
    private final Settings settings;
    private final Study study;
    private final Layout layout;
    private final Optional<Glossary> glossary;
    private final Optional<String> axis;

    /** Takes the keys of the figures to come, and refuses a presentation that does not fit them. */
    StudyViews(StudyFile file, Supplier<Catalogue> catalogue, List<Map<String, String>> keys) {
        this.file = file;
        settings = file.settings();
        study = file.study();
        layout = file.layout();
        settings.at(Keys.TABLE, () -> layout.completedFor(keys));
        glossary = settings.get(Keys.STYLE) == Style.JOURNAL
                ? Optional.of(new Glossary(study, catalogue.get()))
                : Optional.empty();
        axis = settings.find(Keys.X_AXIS).map(key -> settings.at(Keys.X_AXIS, () -> FigureCurves.axis(key, keys)));
    }

    /** Presents a stored run anew. {@code file} is its study, with the presentation that is now wanted. */
    public static Document again(Document saved, List<Figure> figures, StudyFile file, boolean redraw) {
        // A stored run is read without its plug-ins.
        Supplier<Catalogue> catalogue =
                () -> file.with(file.settings().without(Keys.PLUGIN)).catalogue();
        StudyViews views = new StudyViews(
                file, catalogue, figures.stream().map(Figure::keys).toList());
        List<Table> tables = new ArrayList<>(saved.tables());
        List<String> lasting = new ArrayList<>(tables.get(0).notes());
        lasting.removeAll(tables.get(0).layoutNotes());
        lasting.removeAll(views.plain(figures, List.of(), List.of()).notes());
        tables.set(0, views.table(figures, () -> replanned(file, catalogue.get(), figures), lasting, List.of()));
        Document laidOut = saved.withTables(tables).withTitle(tables.get(0).title());
        Stream<Plot> bars = saved.plots().get().stream().filter(Plot.Bars.class::isInstance);
        return redraw
                ? laidOut.withPlots(() ->
                        Stream.concat(bars, views.curves(figures).stream()).toList())
                : laidOut;
    }

    /** Returns the plan of a stored run, unless it needs a plug-in. */
    private static Optional<Plan> replanned(StudyFile file, Catalogue catalogue, List<Figure> figures) {
        try {
            return Optional.of(new Plan(Grid.cells(file.study(), catalogue), file.replications(), file.seed()))
                    .filter(plan -> plan.cells().size() == figures.size());
        } catch (InvalidInputException unknownTest) {
            return Optional.empty();
        }
    }

    int threads() {
        return settings.find(Keys.THREADS).orElseGet(Runner::defaultThreads);
    }

    /** Takes the plan that gave the figures, the notes on the critical values, and the warnings. */
    Table table(List<Figure> figures, Supplier<Optional<Plan>> plan, List<String> method, List<String> warnings) {
        Table table = glossary.map(names -> new JournalTable(study, names, figures)
                        .table(
                                settings.find(Keys.TITLE),
                                layout,
                                file.seed(),
                                plan.get().map(run -> new Pairing(run, figures, threads())))
                        .withNotes(method)
                        .withNotes(warnings))
                .orElseGet(() -> plain(figures, method, warnings));
        return settings.find(Keys.LABEL).map(table::withLabel).orElse(table);
    }

    /** Returns the way to lay out any further table. */
    Pivot.Maker style() {
        return glossary.<Pivot.Maker>map(names -> names::table).orElse(Pivot::of);
    }

    /** Says whether the plots were chosen, so that no others are wanted beside the curves. */
    boolean choosesPlots() {
        return glossary.isPresent() || axis.isPresent();
    }

    List<Plot> curves(List<Figure> figures) {
        return new FigureCurves(
                        study.measure(),
                        axis,
                        key -> Maths.plain(
                                glossary.map(names -> names.name(key)).orElse(Pivot.name(key))))
                .of(glossary.map(names -> new JournalTable(study, names, figures).curves())
                        .orElseGet(() -> figures.stream()
                                .filter(figure -> !figure.key(Cell.MEASURE).equals(Versus.DIFFERENCE))
                                .toList()));
    }

    private Table plain(List<Figure> figures, List<String> method, List<String> warnings) {
        String title = settings.find(Keys.TITLE).orElseGet(() -> FigureTable.title(study));
        return FigureTable.of(title, figures, layout, file.seed())
                .withNotes(processNote())
                .withNotes(method)
                .withNotes(study
                        .versus()
                        .map(rival -> "Difference: the rate less that of " + rival
                                + " on the same samples. Its standard error allows for the pairing.")
                        .stream()
                        .toList())
                .withNotes(warnings);
    }

    /** A label stands in the table for the parameters of its process. */
    private List<String> processNote() {
        String calls = study.processes().stream()
                .filter(process -> ProcessTemplate.isCall(process.text()))
                .flatMap(process -> process
                        .label()
                        .map(label -> label + " is " + process.text().strip())
                        .stream())
                .collect(Collectors.joining("; "));
        return calls.isEmpty() ? List.of() : List.of("Processes: " + calls + ".");
    }
}
