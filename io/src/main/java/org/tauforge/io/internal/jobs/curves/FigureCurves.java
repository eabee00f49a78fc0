package org.tauforge.io.internal.jobs.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.render.drawing.Plot;

/**
 * A study's own figures as curves, such as power against a parameter, each process apart. Unless one is chosen, the
 * numeric key with the most values goes along the axis. The next keys make the lines while they stay few, and the rest
 * make separate plots.
 *
 * @param chosen the key for the axis, of each process that has it
 * @param wording gives the name of a key
 */
public record FigureCurves(Measure measure, Optional<String> chosen, UnaryOperator<String> wording) {
    static final int MOST_LINES = 6;

    /** The values of one key, such as the test, stay in one plot while each has a colour. */
    private static final int MOST_OF_ONE_KEY = 8;

    private static final int MOST_PLOTS = 6;

    /** Returns the key that a user means for the axis, and refuses one that has no range of numbers. */
    public static String axis(String written, List<Map<String, String>> keys) {
        List<String> numeric = keys.stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .filter(name -> spans(
                        name,
                        keys.stream().filter(each -> each.containsKey(name)).toList()))
                .toList();
        if (numeric.isEmpty()) {
            throw new InvalidInputException("no variable of this study takes several numbers");
        }
        return Names.require("varying number", written, numeric);
    }

    public List<Plot> of(List<Figure> figures) {
        return split(figures, List.of(Cell.PROCESS)).stream()
                .flatMap(own -> ofProcess(own).stream())
                .toList();
    }

    private static boolean spans(String name, List<Map<String, String>> keys) {
        Set<String> values =
                keys.stream().map(each -> each.getOrDefault(name, "")).collect(Collectors.toSet());
        return values.size() > 1
                && values.stream().allMatch(value -> Numbers.parse(value).isPresent());
    }

    private List<Plot> ofProcess(List<Figure> all) {
        // A test without the option that is chosen has no curve.
        Optional<String> own = chosen.filter(name -> spans(name, keys(having(all, name))));
        List<Figure> figures = own.map(name -> having(all, name)).orElse(all);
        List<String> varying = CurveNames.varying(keys(figures));
        Optional<String> axis = own.or(() -> varying.stream()
                .filter(name -> !name.equals(Cell.LEVEL) && spans(name, keys(figures)))
                .max(Comparator.<String>comparingInt(
                                name -> split(figures, List.of(name)).size())
                        .thenComparing(name -> !name.equals(Cell.LENGTH))));
        if (axis.isEmpty()) {
            return List.of();
        }
        int points = split(figures, List.of(axis.get())).size();
        // Rates share a scale; critical values and moments of different statistics do not.
        List<String> apart = measure.isRate() ? List.of(Cell.LEVEL) : List.of(Cell.TEST, Cell.STATISTIC, Cell.MEASURE);
        List<String> lines = new ArrayList<>();
        List<String> plots = new ArrayList<>();
        for (String name : varying) {
            // A key that follows from the axis would cut the curves into single points.
            if (split(figures, List.of(axis.get(), name)).size() > points) {
                List<String> more =
                        Stream.concat(lines.stream(), Stream.of(name)).toList();
                boolean fits = lines.isEmpty()
                        || split(figures, more).size()
                                <= Math.max(MOST_LINES, split(figures, lines).size());
                (fits && !apart.contains(name) ? lines : plots).add(name);
            }
        }
        List<List<List<Figure>>> panels = new ArrayList<>();
        for (List<Figure> panel : split(figures, plots)) {
            List<List<Figure>> curves = split(panel, lines);
            for (int from = 0; from < curves.size(); from += MOST_OF_ONE_KEY) {
                panels.add(curves.subList(from, Math.min(curves.size(), from + MOST_OF_ONE_KEY)));
            }
        }
        return CurveNames.spread(panels, MOST_PLOTS).stream()
                .map(curves -> plot(axis.get(), lines, curves))
                .toList();
    }

    private Plot plot(String axis, List<String> names, List<List<Figure>> curves) {
        Figure first = curves.get(0).get(0);
        String what = switch (measure) {
            case CRITICAL_VALUES -> "Critical value";
            case SIZE -> "Size";
            case POWER -> "Power";
            case MOMENTS ->
                switch (first.key(Cell.MEASURE)) {
                    case "mean" -> "Mean";
                    case "bias" -> "Bias";
                    case "rmse" -> "Root mean squared error";
                    default -> "Variance";
                };
        };
        List<Plot.Line> lines = curves.stream()
                .map(curve -> CurveNames.named(
                        Plot.Line.of(what, curve, figure -> Double.parseDouble(figure.key(axis))),
                        curve.get(0).keys(),
                        names,
                        wording))
                .toList();
        List<Plot.Marker> markers = measure == Measure.SIZE && !axis.equals(Cell.LEVEL)
                ? List.of(new Plot.Marker("nominal", false, Double.parseDouble(first.key(Cell.LEVEL))))
                : List.of();
        List<Figure> all = curves.stream().flatMap(List::stream).toList();
        String title = CurveNames.title(
                what
                        + (measure.isRate() && !axis.equals(Cell.LEVEL)
                                ? " at " + CurveNames.of(first.keys(), List.of(Cell.LEVEL))
                                : ""),
                keys(all),
                wording,
                measure.isRate() ? new String[] {Cell.STATISTIC, Cell.LEVEL} : new String[0]);
        return new Plot.Lines(title, wording.apply(axis), what.toLowerCase(Locale.ROOT), List.of(), lines, markers);
    }

    private static List<List<Figure>> split(List<Figure> figures, List<String> names) {
        return List.copyOf(figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> names.stream().map(figure::key).toList(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<Figure> having(List<Figure> figures, String name) {
        return figures.stream().filter(figure -> !figure.key(name).isEmpty()).toList();
    }

    private static List<Map<String, String>> keys(List<Figure> figures) {
        return figures.stream().map(Figure::keys).toList();
    }
}
