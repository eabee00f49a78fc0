package org.tauforge.io.internal.jobs.reproduce;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.compare.Comparison;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.FigureTable;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.drawing.Plot;

/** Lays comparisons out like the printed table, with {@code source} as one more key whose values include "ours". */
final class ComparisonTable {
    private static final String OURS = "ours";
    private static final int FEWEST_RATE_DECIMALS = 3;
    private static final int MOST_COPIED_DECIMALS = 5;
    private static final int LETTERS = 26;

    private final Map<Printed, Map<String, String>> places = new LinkedHashMap<>();
    private final Layout layout;

    /** Whether sources are simulated differently somewhere, so that each needs an "ours" of its own. */
    private final boolean oursBySource;

    /** Checks the layout. Keys that it names but the published file lacks are taken from the cells. */
    ComparisonTable(Map<Printed, Cell> cells, Layout wanted) {
        Map<Map<String, String>, Set<Cell>> simulated = new HashMap<>();
        cells.forEach((figure, cell) -> {
            Map<String, String> place = new LinkedHashMap<>(figure.keys());
            cell.keys().forEach((key, value) -> {
                if (names(wanted, key)) {
                    place.putIfAbsent(key, value);
                }
            });
            places.put(figure, place);
            simulated.computeIfAbsent(place, unused -> new HashSet<>()).add(cell.withKeys(Map.of()));
        });
        oursBySource = simulated.values().stream().anyMatch(variants -> variants.size() > 1);
        layout = (names(wanted, Printed.SOURCE)
                        ? wanted
                        : withSourceAcross(wanted.completedFor(List.copyOf(places.values()))))
                .completedFor(
                        places.values().stream().map(place -> at(place, OURS)).toList());
    }

    /** Returns the table, with a note that counts the figures of each cause of difference. */
    Table table(
            String title,
            Map<Printed, Comparison> comparisons,
            BiFunction<Printed, Comparison, String> cause,
            int printedDecimals) {
        Function<Figure, Entry> format = FigureTable.format(
                comparisons.values().stream().map(Comparison::ours).toList());
        Map<Map<String, String>, Entry> entries = new LinkedHashMap<>();
        Map<String, Integer> causes = new LinkedHashMap<>();
        comparisons.forEach((figure, each) -> {
            String source = label(figure.source());
            entries.put(
                    at(figure, oursBySource ? OURS + " as " + source : OURS),
                    withDecimals(format.apply(each.ours()), each.claim().isRate(), printedDecimals));
            BigDecimal value = each.claim().value();
            Entry theirs = Entry.number(value.doubleValue(), value.scale());
            if (!each.agrees()) {
                String why = cause.apply(figure, each);
                causes.merge(why, 1, Integer::sum);
                theirs = theirs.withMark(mark(List.copyOf(causes.keySet()).indexOf(why)));
            }
            entries.put(at(figure, source), theirs);
        });
        List<String> notes = new ArrayList<>();
        causes.forEach((why, count) -> notes.add(mark(notes.size()) + " " + count
                + (count == 1 ? " figure differs: " : " figures differ: ") + why + "."));
        return Pivot.of(title, entries, layout).withNotes(notes);
    }

    /** Returns the z scores in the same arrangement. */
    Plot heatMap(Map<Printed, Comparison> comparisons) {
        Map<Map<String, String>, Entry> scores = new LinkedHashMap<>();
        comparisons.forEach(
                (figure, each) -> scores.put(at(figure, label(figure.source())), Entry.number(each.z(), 1)));
        Table table = Pivot.of("", scores, layout);
        return new Plot.HeatMap(
                "Ours less published, in combined standard errors",
                "z",
                table.rows().stream()
                        .map(row -> String.join(", ", row.labels()))
                        .toList(),
                table.columns().stream().map(heads -> String.join(", ", heads)).toList(),
                table.rows().stream()
                        .map(row -> row.entries().stream().map(Entry::value).toList())
                        .toList());
    }

    static String label(String source) {
        if (source.equals(OURS)) {
            return "published as ours";
        }
        return source.isEmpty() ? Publication.KEY : source;
    }

    /** Rates follow the printed decimals, since the errors of powers near 1 would ask for far more. */
    private static Entry withDecimals(Entry entry, boolean rate, int printedDecimals) {
        int decimals = Math.max(
                Math.min(printedDecimals, MOST_COPIED_DECIMALS), rate ? FEWEST_RATE_DECIMALS : entry.decimals());
        return entry.withDecimals(decimals);
    }

    private static String mark(int number) {
        return "[" + (number < LETTERS ? Character.toString('a' + number) : Integer.toString(number + 1)) + "]";
    }

    private static boolean names(Layout layout, String key) {
        return Names.find(key, layout.rows())
                .or(() -> Names.find(key, layout.columns()))
                .isPresent();
    }

    private static Layout withSourceAcross(Layout layout) {
        return new Layout(
                layout.rows(),
                Stream.concat(layout.columns().stream(), Stream.of(Printed.SOURCE))
                        .toList());
    }

    private Map<String, String> at(Printed figure, String source) {
        return at(Objects.requireNonNull(places.get(figure)), source);
    }

    private static Map<String, String> at(Map<String, String> place, String source) {
        return Assignments.of(place).with(Printed.SOURCE, source);
    }
}
