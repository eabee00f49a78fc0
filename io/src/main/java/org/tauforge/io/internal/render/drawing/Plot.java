package org.tauforge.io.internal.render.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.tauforge.api.Figure;

/** What a plot shows, with no thought of how it is drawn. */
public sealed interface Plot {
    String title();

    /**
     * Lines over a common axis.
     *
     * @param xLabels if not empty, the text to show for x = 1, 2, ..., such as a file's dates
     */
    record Lines(String title, String xAxis, String yAxis, List<String> xLabels, List<Line> lines, List<Marker> markers)
            implements Plot {}

    /**
     * One line, with a gap wherever y is NaN, and a band of two standard errors if {@code se} is not empty.
     *
     * @param keys the values that tell it from the other lines. Of several, the first sets its colour and the rest its dash
     */
    record Line(String name, List<Double> x, List<Double> y, List<Double> se, List<String> keys) {
        public Line(String name, List<Double> x, List<Double> y, List<Double> se) {
            this(name, x, y, se, List.of());
        }

        /** Returns a function and its standard error at some points. */
        public static Line of(String name, List<Double> x, UnaryOperator<Double> y, UnaryOperator<Double> se) {
            return new Line(
                    name, x, x.stream().map(y).toList(), x.stream().map(se).toList());
        }

        /** Returns the line through some figures, from left to right. */
        public static Line of(String name, List<Figure> figures, ToDoubleFunction<Figure> position) {
            List<Figure> sorted = figures.stream()
                    .sorted(Comparator.comparingDouble(position))
                    .toList();
            return new Line(
                    name,
                    sorted.stream().map(position::applyAsDouble).toList(),
                    sorted.stream().map(Figure::value).toList(),
                    sorted.stream().map(Figure::se).toList());
        }
    }

    /** A labelled rule across the plot, such as a critical value or a break date. */
    record Marker(String label, boolean vertical, double at) {}

    /** A bar of height y at each whole number x. */
    record Bars(String title, String xAxis, String yAxis, List<Double> x, List<Double> y) implements Plot {}

    /** A grid of signed values, such as z scores, by row and then column; NaN is blank. */
    record HeatMap(String title, String scale, List<String> rows, List<String> columns, List<List<Double>> values)
            implements Plot {}
}
