package org.tauforge.io.internal.jobs.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Measure;
import org.tauforge.io.internal.render.drawing.Plot;

/**
 * A study's own figures as curves, such as power against a parameter. The numeric key with the most values goes along
 * the axis, the next keys make the lines while they stay few, and the rest make separate plots.
 */
final class FigureCurves {
    static final int MOST_LINES = 6;

    private static final int MOST_PLOTS = 6;

    private FigureCurves() {}

    static List<Plot> of(Measure measure, List<Figure> figures) {
        List<String> varying = CurveNames.varying(keys(figures));
        Optional<String> axis = varying.stream()
                .filter(name -> !name.equals(Cell.LEVEL))
                .filter(name -> figures.stream()
                        .allMatch(figure -> Numbers.parse(figure.key(name)).isPresent()))
                .max(Comparator.<String>comparingInt(
                                name -> split(figures, List.of(name)).size())
                        .thenComparing(name -> !name.equals(Cell.LENGTH)));
        if (axis.isEmpty()) {
            return List.of();
        }
        // Rates share a scale; critical values and moments of different statistics do not.
        List<String> apart = measure.isRate() ? List.of(Cell.LEVEL) : List.of(Cell.TEST, Cell.STATISTIC, Cell.MEASURE);
        List<String> lines = new ArrayList<>();
        List<String> plots = new ArrayList<>();
        for (String name : varying) {
            if (!name.equals(axis.get())) {
                List<String> more =
                        Stream.concat(lines.stream(), Stream.of(name)).toList();
                boolean fits = lines.isEmpty() || split(figures, more).size() <= MOST_LINES;
                (fits && !apart.contains(name) ? lines : plots).add(name);
            }
        }
        List<List<List<Figure>>> panels = new ArrayList<>();
        for (List<Figure> panel : split(figures, plots)) {
            List<List<Figure>> curves = split(panel, lines);
            for (int from = 0; from < curves.size(); from += MOST_LINES) {
                panels.add(curves.subList(from, Math.min(curves.size(), from + MOST_LINES)));
            }
        }
        return CurveNames.spread(panels, MOST_PLOTS).stream()
                .map(curves -> plot(measure, axis.get(), lines, curves))
                .toList();
    }

    private static Plot plot(Measure measure, String axis, List<String> names, List<List<Figure>> curves) {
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
                        names))
                .toList();
        List<Plot.Marker> markers = measure == Measure.SIZE
                ? List.of(new Plot.Marker("nominal", false, Double.parseDouble(first.key(Cell.LEVEL))))
                : List.of();
        List<Figure> all = curves.stream().flatMap(List::stream).toList();
        String title = CurveNames.title(
                what + (measure.isRate() ? " at " + CurveNames.of(first.keys(), List.of(Cell.LEVEL)) : ""),
                keys(all),
                measure.isRate() ? new String[] {Cell.STATISTIC, Cell.LEVEL} : new String[0]);
        return new Plot.Lines(title, axis, what.toLowerCase(Locale.ROOT), List.of(), lines, markers);
    }

    private static List<List<Figure>> split(List<Figure> figures, List<String> names) {
        return List.copyOf(figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> names.stream().map(figure::key).toList(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<Map<String, String>> keys(List<Figure> figures) {
        return figures.stream().map(Figure::keys).toList();
    }
}
