package org.tauforge.io.internal.jobs.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.surface.FittedLaw;
import org.tauforge.internal.surface.Surface;
import org.tauforge.internal.surface.SurfaceDesign;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Combinations;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.syntax.Refusals;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.FigureTable;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRow;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Keys;

/**
 * Critical values and p-values read from saved surfaces.
 *
 * @param tests calls that choose among the surfaces; empty for all
 * @param observed statistics whose p-values are wanted
 * @param extrapolate whether to answer, with a mark, outside a surface's range
 */
public record SurfaceLookup(
        List<String> tests, List<Integer> lengths, List<Double> levels, List<Double> observed, boolean extrapolate) {
    private static final String OBSERVED = "observed";
    private static final String NOTE = "note";
    private static final String EXTRAPOLATED = "extrapolated";
    private static final String MARK = "!";

    private record Choice(Surface surface, int lags) {}

    /** {@code bound} is "<" or ">" for a p-value beyond the fitted levels, else empty. */
    private record Lookup(Figure figure, boolean outside, String bound) {
        ResultRow row(Function<Figure, Entry> format) {
            String words = bound.isEmpty() ? "" : bound.equals("<") ? "upper bound" : "lower bound";
            Entry entry = bound.isEmpty() ? format.apply(figure) : Entry.text(bound + Numbers.text(figure.value()));
            return ResultRow.of(figure)
                    .show("value", entry.withMark(outside ? MARK : ""))
                    .set(NOTE, outside ? EXTRAPOLATED + (words.isEmpty() ? "" : ", " + words) : words);
        }
    }

    public Document in(SurfaceFile file) {
        List<Choice> choices = choices(file.surfaces());
        Combinations.requireWithinLimit((double) choices.size() * lengths.size() * (levels.size() + observed.size()));
        List<Lookup> values = new ArrayList<>();
        List<Lookup> pValues = new ArrayList<>();
        for (Choice choice : choices) {
            for (int length : lengths) {
                FittedLaw law = law(choice, length);
                levels.forEach(level -> values.add(criticalValue(choice, length, law, level)));
                observed.forEach(statistic -> pValues.add(pValue(choice, length, law, statistic)));
            }
        }
        List<ResultRow> rows = new ArrayList<>();
        List<Table> tables =
                new ArrayList<>(List.of(table("Critical values from the response surface", values, file, rows)));
        if (!pValues.isEmpty()) {
            tables.add(table("P-values from the response surface", pValues, file, rows));
        }
        Map<String, Object> specification = new LinkedHashMap<>();
        specification.put("tests", tests);
        specification.put(Cell.LENGTH, lengths);
        specification.put("levels", levels);
        specification.put(OBSERVED, observed);
        specification.put("surface", file.manifest());
        return Document.of(
                tables.get(0).title(),
                tables,
                ResultRows.ofFigures(rows, List.of(NOTE)),
                Manifest.of("surface-lookup", file.seed(), specification));
    }

    private List<Choice> choices(List<Surface> surfaces) {
        Set<Choice> choices = new LinkedHashSet<>();
        if (tests.isEmpty()) {
            surfaces.forEach(surface -> choices.addAll(matches(surface, Assignments.NONE)));
        }
        List<String> saved =
                surfaces.stream().map(SurfaceLookup::test).distinct().toList();
        for (String text : tests) {
            Call call = Refusals.within("test", () -> Call.parse(text));
            String name = Names.require("surface", call.name(), saved);
            List<Surface> own =
                    surfaces.stream().filter(each -> test(each).equals(name)).toList();
            for (Assignments written : call.expand()) {
                Assignments settings = accepted(name, written);
                List<Choice> found = own.stream()
                        .flatMap(surface -> matches(surface, settings).stream())
                        .toList();
                if (found.isEmpty()) {
                    throw new InvalidInputException("no saved surface is of " + Call.text(name, settings)
                            + "; there is, for one, " + own.get(0).name());
                }
                choices.addAll(found);
            }
        }
        return List.copyOf(choices);
    }

    private static Assignments accepted(String test, Assignments written) {
        Assignments options = written.without(Cell.STATISTIC);
        // A user's own test is not at hand here, so its options are taken as they are written.
        Catalogue catalogue = Catalogue.standard();
        return written.only(Set.of(Cell.STATISTIC))
                .with(catalogue.names().contains(test) ? catalogue.get(test).accept(options) : options);
    }

    private static List<Choice> matches(Surface surface, Assignments settings) {
        Assignments wanted = settings;
        List<Integer> lagOrders = surface.lagOrders().isEmpty() ? List.of(0) : surface.lagOrders();
        OptionalDouble lags = Numbers.parse(wanted.getOrDefault(SurfaceDesign.LAGS, ""));
        if (lags.isPresent() && !surface.lagOrders().isEmpty()) {
            wanted = wanted.without(SurfaceDesign.LAGS);
            lagOrders = List.of((int) lags.getAsDouble());
        }
        Assignments saved = Assignments.of(surface.options()).with(surface.keys());
        return wanted.entrySet().stream().allMatch(each -> each.getValue().equalsIgnoreCase(saved.get(each.getKey())))
                ? lagOrders.stream().map(order -> new Choice(surface, order)).toList()
                : List.of();
    }

    private FittedLaw law(Choice choice, int length) {
        Surface surface = choice.surface();
        try {
            return extrapolate ? surface.extrapolated(length, choice.lags()) : surface.at(length, choice.lags());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(surface.name() + ": " + e.getMessage()
                    + "; simulate that with critical-values, or add " + Keys.EXTRAPOLATE);
        }
    }

    private static Lookup criticalValue(Choice choice, int length, FittedLaw law, double level) {
        Assignments keys =
                keys(choice, length, Names.of(Measure.CRITICAL_VALUES)).with(Cell.LEVEL, Numbers.text(level));
        return lookup(choice, length, keys, law.criticalValue(level), "");
    }

    private static Lookup pValue(Choice choice, int length, FittedLaw law, double statistic) {
        Assignments keys = keys(choice, length, "p-value").with(OBSERVED, Numbers.text(statistic));
        FittedLaw.Fitted p = law.pValue(statistic);
        return lookup(choice, length, keys, p, !Double.isNaN(p.se()) ? "" : p.value() < 0.5 ? "<" : ">");
    }

    private static Lookup lookup(Choice choice, int length, Assignments keys, FittedLaw.Fitted fitted, String bound) {
        Surface surface = choice.surface();
        return new Lookup(
                new Figure(keys, fitted.value(), fitted.se(), surface.replications(), surface.failed()),
                !surface.covers(length, choice.lags()),
                bound);
    }

    private static Assignments keys(Choice choice, int length, String measure) {
        Assignments keys = Assignments.of(choice.surface().keys());
        if (!choice.surface().lagOrders().isEmpty()) {
            keys = keys.with(SurfaceDesign.LAGS, Integer.toString(choice.lags()));
        }
        return keys.with(Cell.LENGTH, Integer.toString(length)).with(Cell.MEASURE, measure);
    }

    /** Adds the rows of some look-ups, and returns their table. */
    private static Table table(String title, List<Lookup> lookups, SurfaceFile file, List<ResultRow> rows) {
        List<Figure> figures = lookups.stream().map(Lookup::figure).toList();
        Function<Figure, Entry> format = FigureTable.format(figures);
        Map<Map<String, String>, Entry> entries = new LinkedHashMap<>();
        for (Lookup lookup : lookups) {
            ResultRow row = lookup.row(format);
            rows.add(row);
            entries.put(lookup.figure().keys(), row.entry("value"));
        }
        List<String> notes = new ArrayList<>(List.of("Fitted to "
                + Numbers.grouped(figures.get(0).replications()) + " replications at each point, seed " + file.seed()
                + ". Standard errors in parentheses."));
        if (lookups.stream().anyMatch(Lookup::outside)) {
            notes.add(MARK + " Extrapolated beyond the simulated range; the error may far exceed the standard error.");
        }
        return Pivot.of(title, entries, Layout.AUTOMATIC).withNotes(notes);
    }

    private static String test(Surface surface) {
        return Objects.requireNonNull(surface.keys().get(Cell.TEST));
    }
}
