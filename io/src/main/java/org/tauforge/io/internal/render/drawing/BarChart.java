package org.tauforge.io.internal.render.drawing;

import java.awt.BasicStroke;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws {@link Plot.Bars}. */
final class BarChart {
    private static final double BAR_WIDTH = 0.8;
    private static final double HEADROOM = 1.05;

    private BarChart() {}

    static Drawing of(Plot.Bars plot) {
        XYSeries series = new XYSeries(0);
        IntStream.range(0, plot.x().size())
                .forEach(j -> series.add(plot.x().get(j), plot.y().get(j)));
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, Look.colour(0));

        double low = series.getMinX() - BAR_WIDTH;
        double high = series.getMaxX() + BAR_WIDTH;
        SortedMap<Double, String> whole = MarkedAxis.roundTicks(low, high);
        whole.keySet().removeIf(at -> at != Math.rint(at));
        double top = HEADROOM * series.getMaxY();
        XYPlot area = new XYPlot(
                new XYBarDataset(new XYSeriesCollection(series), BAR_WIDTH),
                new MarkedAxis(plot.xAxis(), low, high, whole),
                new MarkedAxis(plot.yAxis(), 0, top, MarkedAxis.roundTicks(0, top)),
                renderer);
        area.setDomainGridlinesVisible(false);
        area.setRangeGridlinePaint(Look.GRID);
        area.setRangeGridlineStroke(new BasicStroke(1));
        return new Drawing(Look.chart(plot.title(), area, false), LineChart.WIDTH, LineChart.HEIGHT);
    }
}
