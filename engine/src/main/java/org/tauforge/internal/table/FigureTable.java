package org.tauforge.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Versus;
import org.tauforge.internal.syntax.Call;
import org.tauforge.internal.syntax.Names;

/** The table of a study's figures, with digits that follow the standard errors and notes on how they were made. */
public final class FigureTable {

    private static final String FAILURE_MARK = "*";

    private FigureTable() {}

    public static Table of(String title, List<Figure> figures, Layout layout, Seed seed) {
        return Pivot.of(title, figures, format(figures), layout).withNotes(notes(figures, seed));
    }

    /** Returns the usual title of a study. */
    public static String title(Study study) {
        String what = what(study.measure());
        Optional<String> named = study.process().filter(ProcessTemplate::isCall);
        if (named.isEmpty()) {
            return what;
        }
        return what
                + (study.measure() == Measure.POWER ? " against " : " under ")
                + Names.fold(Call.parse(named.get()).name());
    }

    static String what(Measure measure) {
        return switch (measure) {
            case CRITICAL_VALUES -> "Critical values";
            case SIZE -> "Size";
            case POWER -> "Power";
            case MOMENTS -> "Moments";
        };
    }

    /** Gives figures on one scale the same decimals: those of the upper quartile of their standard errors. */
    public static Function<Figure, Entry> format(List<Figure> figures) {
        Map<List<String>, Integer> decimals = new HashMap<>();
        figures.stream().collect(Collectors.groupingBy(FigureTable::scale)).forEach((scale, alike) -> {
            double[] errors = alike.stream()
                    .mapToDouble(Figure::se)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            decimals.put(scale, Entry.decimalsFor(errors.length == 0 ? 0 : errors[errors.length * 3 / 4]));
        });
        return figure -> Entry.simulated(figure.value(), figure.se(), decimals.getOrDefault(scale(figure), 0))
                .withMark(figure.failed() > 0 ? FAILURE_MARK : "");
    }

    public static List<String> notes(List<Figure> figures, Seed seed) {
        return Stream.concat(
                        Stream.of(replications(figures, seed) + " Monte Carlo standard errors in parentheses."),
                        cautions(figures).stream())
                .toList();
    }

    static String replications(List<Figure> figures, Seed seed) {
        long fewest = figures.stream().mapToLong(Figure::replications).min().orElse(0);
        long most = figures.stream().mapToLong(Figure::replications).max().orElse(0);
        return (fewest == most ? "" : Numbers.grouped(fewest) + " to ") + Numbers.grouped(most) + " replications, seed "
                + seed + ".";
    }

    static List<String> cautions(List<Figure> figures) {
        List<String> notes = new ArrayList<>();
        long failed = figures.stream().mapToLong(Figure::failed).max().orElse(0);
        if (failed > 0) {
            notes.add(FAILURE_MARK + " Up to " + Numbers.grouped(failed)
                    + " replications failed (a singular regression or an"
                    + " overflow). "
                    + (figures.stream().anyMatch(figure -> Double.isNaN(figure.value()))
                            ? "A figure is n/a if too few succeeded"
                            : "The figure rests on the others")
                    + "; the CSV output counts the failures of each.");
        }
        if (figures.stream()
                .anyMatch(figure -> figure.replications()
                                * Numbers.parse(figure.key(Cell.LEVEL)).orElse(1)
                        < RunState.FEW_IN_TAIL)) {
            notes.add("Fewer than " + RunState.FEW_IN_TAIL
                    + " replications fall in a tail, so even the standard errors are rough.");
        }
        return notes;
    }

    private static List<String> scale(Figure figure) {
        String measure = figure.key(Cell.MEASURE);
        boolean rate = measure.equals(Versus.DIFFERENCE)
                || measure.equals(Names.of(Measure.SIZE))
                || measure.equals(Names.of(Measure.POWER));
        return rate ? List.of() : List.of(figure.key(Cell.TEST), figure.key(Cell.STATISTIC), measure);
    }
}
