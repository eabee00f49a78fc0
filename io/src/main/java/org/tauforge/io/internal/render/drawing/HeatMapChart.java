package org.tauforge.io.internal.render.drawing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.tauforge.internal.numerics.Numbers;

/**
 * Draws a grid of z scores from blue through white to red (ColorBrewer's RdBu, which is safe for the colour-blind). The
 * steps are fixed, so that all maps compare. Darkness gives the size in grey print, and the cell's own number the sign.
 */
final class HeatMapChart {
    private static final double LIMIT = 6;
    private static final double DARK = 4;
    private static final List<Double> STEPS = List.of(-LIMIT, -DARK, -2.0, -1.0, 1.0, 2.0, DARK);
    private static final List<Integer> COLOURS =
            List.of(0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b);

    private static final int CELL_WIDTH = 36;
    private static final int CELL_HEIGHT = 18;
    private static final int CHARACTER = 7;
    private static final int MOST_COLUMNS = 48;
    private static final int MOST_ROWS = 120;
    private static final int LEAST_WIDTH = 640;

    /** The room beside and above the grid, for the title and the scale. */
    private static final int FRAME = 130;

    private HeatMapChart() {}

    static Drawing of(Plot.HeatMap map) {
        int rows = map.rows().size();
        int columns = map.columns().size();
        MarkedAxis across = axis(map.columns(), MOST_COLUMNS);
        MarkedAxis down = axis(map.rows(), MOST_ROWS);
        down.setInverted(true);
        int grid = Math.max(LEAST_WIDTH - FRAME - room(map.rows()), CELL_WIDTH * Math.min(columns, MOST_COLUMNS));
        across.setVerticalTickLabels(room(map.columns()) * columns > grid);
        int below = across.isVerticalTickLabels() ? room(map.columns()) : CELL_HEIGHT;
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale());
        XYPlot area = new XYPlot(null, across, down, renderer);
        area.setDomainGridlinesVisible(false);
        area.setRangeGridlinesVisible(false);
        fill(area, map, rows <= MOST_ROWS && columns <= MOST_COLUMNS);

        JFreeChart chart = Look.chart(map.title(), area, false);
        PaintScaleLegend legend = new PaintScaleLegend(
                scale(), new MarkedAxis(map.scale(), -LIMIT, LIMIT, MarkedAxis.roundTicks(-DARK - 1, DARK + 1)));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setMargin(4, 8, below, 0);
        legend.setStripWidth(12);
        chart.addSubtitle(legend);
        return new Drawing(
                chart,
                FRAME + room(map.rows()) + grid,
                FRAME + below + CELL_HEIGHT * Math.max(4, Math.min(rows, MOST_ROWS)));
    }

    private static void fill(XYPlot area, Plot.HeatMap map, boolean numbered) {
        List<double[]> cells = new ArrayList<>();
        for (int r = 0; r < map.rows().size(); r++) {
            for (int c = 0; c < map.columns().size(); c++) {
                double value = map.values().get(r).get(c);
                if (Double.isNaN(value)) {
                    continue;
                }
                cells.add(new double[] {c + 1, r + 1, Math.max(-LIMIT, Math.min(LIMIT, value))});
                if (numbered) {
                    XYTextAnnotation number = new XYTextAnnotation(text(value), c + 1, r + 1);
                    number.setFont(Look.SMALL);
                    number.setPaint(value < -DARK || value >= DARK ? Color.WHITE : Look.INK);
                    area.addAnnotation(number, false);
                }
            }
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(
                0,
                IntStream.range(0, 3)
                        .mapToObj(
                                j -> cells.stream().mapToDouble(cell -> cell[j]).toArray())
                        .toArray(double[][]::new));
        area.setDataset(data);
    }

    private static String text(double value) {
        double size = Math.abs(value);
        return size > 99 ? (value < 0 ? "<-99" : ">99") : Numbers.fixed(value, size < 10 ? 1 : 0);
    }

    private static LookupPaintScale scale() {
        LookupPaintScale scale = new LookupPaintScale(-LIMIT, LIMIT, Color.WHITE);
        for (int j = 0; j < STEPS.size(); j++) {
            scale.add(STEPS.get(j), new Color(COLOURS.get(j)));
        }
        return scale;
    }

    private static MarkedAxis axis(List<String> labels, int most) {
        return new MarkedAxis("", 0.5, Math.max(1, labels.size()) + 0.5, MarkedAxis.labelTicks(labels, most));
    }

    private static int room(List<String> labels) {
        return CHARACTER
                * Math.min(
                        MarkedAxis.LONGEST_TICK,
                        labels.stream().mapToInt(String::length).max().orElse(0));
    }
}
