package org.tauforge.io.internal.render;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.io.internal.render.drawing.Plot;

/** Asks a source for its plots once, and keeps them few and small enough to read and to store. */
final class ReadablePlots implements Supplier<List<Plot>> {
    static final int MOST_PLOTS = 48;
    static final int MOST_POINTS = 2000;

    private final Supplier<List<Plot>> source;
    private @Nullable List<Plot> plots;

    ReadablePlots(Supplier<List<Plot>> source) {
        this.source = source;
    }

    @Override
    public List<Plot> get() {
        if (plots == null) {
            plots = source.get().stream()
                    .limit(MOST_PLOTS)
                    .map(plot -> plot instanceof Plot.Lines lines ? thinned(lines) : plot)
                    .toList();
        }
        return plots;
    }

    private static Plot thinned(Plot.Lines plot) {
        List<Plot.Line> lines =
                plot.lines().stream().map(ReadablePlots::thinned).toList();
        return new Plot.Lines(plot.title(), plot.xAxis(), plot.yAxis(), plot.xLabels(), lines, plot.markers());
    }

    /** Keeps the lowest and highest point of each stretch, which is all that the eye would see of it. */
    private static Plot.Line thinned(Plot.Line line) {
        int size = line.x().size();
        if (size <= MOST_POINTS) {
            return line;
        }
        int stretches = MOST_POINTS / 2;
        Set<Integer> kept = new TreeSet<>();
        Comparator<Integer> byHeight = Comparator.comparing(line.y()::get);
        for (long s = 0; s < stretches; s++) {
            int from = (int) (s * size / stretches);
            List<Integer> defined = IntStream.range(from, (int) ((s + 1) * size / stretches))
                    .filter(j -> Double.isFinite(line.y().get(j)))
                    .boxed()
                    .toList();
            kept.add(defined.stream().min(byHeight).orElse(from));
            kept.add(defined.stream().max(byHeight).orElse(from));
        }
        UnaryOperator<List<Double>> pick =
                all -> all.isEmpty() ? all : kept.stream().map(all::get).toList();
        return new Plot.Line(
                line.name(), pick.apply(line.x()), pick.apply(line.y()), pick.apply(line.se()), line.keys());
    }
}
