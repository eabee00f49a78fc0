package org.tauforge.io.internal.render.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.tauforge.internal.numerics.Numbers;

/** Draws lines with their error bands and markers. */
final class LineChart {
    static final int WIDTH = 640;
    static final int HEIGHT = 420;
    private static final int LONGEST_NAME = 70;
    private static final int MOST_DATES = 7;
    private static final int FEW_POINTS = 15;
    private static final int MANY_POINTS = 150;
    private static final double BAND = 2;
    private static final double MARGIN = 0.03;
    private static final double LABEL_SHARE = 0.055;
    private static final int LABEL_STEPS = 5;

    /** Within this share of an end of the axis, a label centred on its marker would be cut off. */
    private static final double EDGE = 0.12;

    private final Plot.Lines plot;
    private final List<Plot.Line> lines;
    private final double[] positions;
    private final boolean logarithmic;

    private LineChart(Plot.Lines plot) {
        this.plot = plot;
        lines = plot.lines().stream().limit(Look.lineStyles()).toList();
        positions = lines.stream()
                .flatMap(line -> line.x().stream())
                .mapToDouble(x -> x)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        logarithmic = plot.xLabels().isEmpty() && plot.markers().isEmpty() && growsGeometrically(positions);
    }

    static Drawing of(Plot.Lines plot) {
        return new LineChart(plot).draw();
    }

    /** A grid such as 0.01, 0.05, 0.1, 1 would huddle at the left of an even axis. */
    private static boolean growsGeometrically(double[] sorted) {
        int count = sorted.length;
        return count > 2 && count <= FEW_POINTS && sorted[0] > 0 && sorted[(count - 1) / 2] < sorted[count - 1] / 5;
    }

    private Drawing draw() {
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(0.2f);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        renderer.setLegendItemLabelGenerator(
                (dataset, line) -> Look.label(lines.get(line).name(), LONGEST_NAME));
        for (int j = 0; j < lines.size(); j++) {
            int points = lines.get(j).x().size();
            data.addSeries(series(j));
            Look.Style style = Look.style(lines, j);
            renderer.setSeriesPaint(j, Look.colour(style.colour()));
            renderer.setSeriesFillPaint(j, Look.colour(style.colour()));
            renderer.setSeriesStroke(j, Look.stroke(style.dash(), points > MANY_POINTS ? 1.3f : 1.8f));
            renderer.setSeriesShape(j, Look.symbol(style.colour()));
            renderer.setSeriesShapesVisible(j, points <= FEW_POINTS);
        }
        XYPlot area = new XYPlot(data, horizontalAxis(), verticalAxis(), renderer);
        area.setDomainGridlinesVisible(false);
        area.setRangeGridlinePaint(Look.GRID);
        area.setRangeGridlineStroke(new BasicStroke(1));
        for (List<Plot.Marker> parallel : List.of(markers(true), markers(false))) {
            IntStream.range(0, parallel.size()).forEach(j -> mark(area, parallel.get(j), j));
        }
        JFreeChart chart = Look.chart(plot.title(), area, lines.size() > 1);
        if (lines.size() > 1) {
            chart.getLegend().setItemFont(Look.SMALL);
            chart.getLegend().setItemPaint(Look.INK);
        }
        return new Drawing(chart, WIDTH, HEIGHT);
    }

    private YIntervalSeries series(int number) {
        Plot.Line line = lines.get(number);
        YIntervalSeries series = new YIntervalSeries(number);
        for (int j = 0; j < line.x().size(); j++) {
            double y = Double.isFinite(line.y().get(j)) ? line.y().get(j) : Double.NaN;
            if (Double.isFinite(line.x().get(j))) {
                series.add(place(line.x().get(j)), y, y - reach(line, j), y + reach(line, j));
            }
        }
        return series;
    }

    private MarkedAxis horizontalAxis() {
        Range range = range(DoubleStream.of(positions).map(this::place), true);
        SortedMap<Double, String> ticks = new TreeMap<>();
        if (logarithmic) {
            for (double x : positions) {
                if (ticks.isEmpty() || place(x) - ticks.lastKey() > range.getLength() / FEW_POINTS) {
                    ticks.put(
                            place(x),
                            Numbers.text(
                                    new BigDecimal(x).round(new MathContext(4)).doubleValue()));
                }
            }
        } else if (plot.xLabels().isEmpty()) {
            ticks = MarkedAxis.roundTicks(range.getLowerBound(), range.getUpperBound());
        } else {
            ticks = MarkedAxis.dateTicks(plot.xLabels(), MOST_DATES);
        }
        return new MarkedAxis(
                plot.xAxis() + (logarithmic ? " (log scale)" : ""),
                range.getLowerBound(),
                range.getUpperBound(),
                ticks);
    }

    private MarkedAxis verticalAxis() {
        DoubleStream heights = lines.stream()
                .flatMapToDouble(line -> IntStream.range(0, line.y().size())
                        .boxed()
                        .flatMapToDouble(j -> DoubleStream.of(
                                line.y().get(j) - reach(line, j), line.y().get(j) + reach(line, j))));
        // The labels of vertical markers stand above the lines, where they hide nothing.
        double headroom = LABEL_SHARE * Math.min(LABEL_STEPS, markers(true).size());
        Range range = Range.expand(range(heights, false), 0, headroom);
        return new MarkedAxis(
                plot.yAxis(),
                range.getLowerBound(),
                range.getUpperBound(),
                MarkedAxis.roundTicks(range.getLowerBound(), range.getUpperBound()));
    }

    /** Returns a range that holds the values and the markers across them, and is never empty. */
    private Range range(DoubleStream values, boolean horizontal) {
        DoubleStream markers = markers(horizontal).stream().mapToDouble(Plot.Marker::at);
        DoubleSummaryStatistics all = DoubleStream.concat(values, markers)
                .filter(value -> Math.abs(value) < Double.MAX_VALUE / 4)
                .summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        double spread = all.getMax() - all.getMin();
        double size = Math.abs(all.getMax());
        double margin = MARGIN * (spread > Math.max(1e-12 * size, 1e-300) ? spread : Math.max(size, 1));
        return new Range(all.getMin() - margin, all.getMax() + margin);
    }

    private List<Plot.Marker> markers(boolean vertical) {
        return plot.markers().stream()
                .filter(marker -> marker.vertical() == vertical && Double.isFinite(marker.at()))
                .toList();
    }

    private double place(double x) {
        return logarithmic ? StrictMath.log10(x) : x;
    }

    private static double reach(Plot.Line line, int point) {
        return line.se().isEmpty() || !Double.isFinite(line.se().get(point))
                ? 0
                : BAND * line.se().get(point);
    }

    /** Each label steps further in, so that close markers stay legible. */
    private static void mark(XYPlot area, Plot.Marker marker, int number) {
        ValueMarker rule = new ValueMarker(marker.at(), Look.INK, Look.stroke(2, 0.9f));
        rule.setLabel(Look.label(marker.label(), LONGEST_NAME));
        rule.setLabelFont(Look.SMALL);
        rule.setLabelPaint(Look.INK);
        rule.setLabelBackgroundColor(Color.WHITE);
        rule.setLabelOffsetType(LengthAdjustmentType.CONTRACT);
        if (marker.vertical()) {
            Range range = area.getDomainAxis().getRange();
            double share = (marker.at() - range.getLowerBound()) / range.getLength();
            rule.setLabelAnchor(RectangleAnchor.TOP);
            rule.setLabelTextAnchor(
                    share < EDGE
                            ? TextAnchor.TOP_LEFT
                            : share > 1 - EDGE ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_CENTER);
            rule.setLabelOffset(new RectangleInsets(2 + 15 * (number % LABEL_STEPS), 0, 0, 0));
            area.addDomainMarker(rule);
        } else {
            rule.setLabelAnchor(RectangleAnchor.LEFT);
            rule.setLabelTextAnchor(TextAnchor.CENTER_LEFT);
            rule.setLabelOffset(new RectangleInsets(0, 6 + 80 * (number % LABEL_STEPS), 0, 0));
            area.addRangeMarker(rule);
        }
    }
}
