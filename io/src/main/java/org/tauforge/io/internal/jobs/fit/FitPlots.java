package org.tauforge.io.internal.jobs.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.api.Series;
import org.tauforge.internal.star.StarFit;
import org.tauforge.internal.star.StarModel;
import org.tauforge.io.internal.render.drawing.Plot;

/** The plots of a fit: the series with its fitted values, and each transition over time and against its variable. */
final class FitPlots {
    private FitPlots() {}

    static List<Plot> of(Series series, StarFit fit) {
        StarModel model = fit.model();
        double[] y = series.values();
        double[] residuals = fit.residuals();
        int skipped = model.presample();
        int[] rows = IntStream.range(0, fit.rows()).toArray();
        IntToDoubleFunction time = row -> skipped + row + 1;
        List<Plot> plots = new ArrayList<>();
        plots.add(overTime(
                series,
                "The series and its one-step fit",
                series.name(),
                List.of(
                        line(series.name(), rows, time, row -> y[skipped + row]),
                        line("fitted", rows, time, row -> y[skipped + row] - residuals[row]))));
        for (int i = 1; i <= model.transitions(); i++) {
            String name = model.numbered("G", i);
            double[] weights = fit.weights(i);
            int delay = model.delay(i);
            IntToDoubleFunction variable = row -> y[skipped + row - delay];
            int[] sorted = IntStream.of(rows)
                    .boxed()
                    .sorted(Comparator.comparingDouble(variable::applyAsDouble))
                    .mapToInt(Integer::intValue)
                    .toArray();
            plots.add(
                    overTime(series, name + " over time", name, List.of(line(name, rows, time, row -> weights[row]))));
            plots.add(new Plot.Lines(
                    "The transition function " + name,
                    "y[t-" + delay + "]",
                    name,
                    List.of(),
                    List.of(line(name, sorted, variable, row -> weights[row])),
                    List.of()));
        }
        return plots;
    }

    private static Plot overTime(Series series, String title, String yAxis, List<Plot.Line> lines) {
        return new Plot.Lines(
                title,
                series.isDated() ? "date" : "observation",
                yAxis,
                series.isDated()
                        ? IntStream.rangeClosed(1, series.length())
                                .mapToObj(series::label)
                                .toList()
                        : List.of(),
                lines,
                List.of());
    }

    private static Plot.Line line(String name, int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Plot.Line(
                name,
                IntStream.of(rows).mapToDouble(x).boxed().toList(),
                IntStream.of(rows).mapToDouble(y).boxed().toList(),
                List.of());
    }
}
