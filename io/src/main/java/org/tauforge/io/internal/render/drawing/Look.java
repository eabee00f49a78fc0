package org.tauforge.io.internal.render.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/**
 * The look of every plot. Lines take the colours of Okabe and Ito (2008), which colour-blind readers can tell apart, and
 * each colour has a symbol of its own for grey print.
 */
final class Look {
    static final Color INK = new Color(0x222222);
    static final Color GRID = new Color(0xe8e8e8);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
    private static final int LONGEST_TITLE = 160;
    private static final List<Integer> COLOURS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0x000000, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x777777);
    private static final float[][] DASHES = {{7, 4}, {2, 3}, {9, 3, 2, 3}, {13, 4}, {4, 4}, {8, 3, 2, 3, 2, 3}, {2, 6}};

    /** The numbers of a line's colour and dash. */
    record Style(int colour, int dash) {}

    private Look() {}

    /** Gives each line a style of its own, unless they differ in two keys or more. */
    static Style style(List<Plot.Line> lines, int line) {
        List<List<String>> keys = lines.stream().map(Plot.Line::keys).toList();
        if (keys.stream().anyMatch(each -> each.size() < 2)) {
            return new Style(line, line);
        }
        List<String> firsts = keys.stream().map(each -> each.get(0)).toList();
        List<List<String>> rests =
                keys.stream().map(each -> each.subList(1, each.size())).toList();
        return new Style(rank(firsts, line), rank(rests, line));
    }

    private static int rank(List<?> values, int position) {
        return values.stream().distinct().toList().indexOf(values.get(position));
    }

    /** Returns how many lines can be told apart. */
    static int lineStyles() {
        return COLOURS.size();
    }

    static Color colour(int line) {
        return new Color(COLOURS.get(line));
    }

    static Stroke stroke(int line, float width) {
        return line == 0
                ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[line - 1], 0);
    }

    static Shape symbol(int line) {
        return switch (line % 6) {
            case 0 -> new Ellipse2D.Double(-3.5, -3.5, 7, 7);
            case 1 -> new Rectangle2D.Double(-3, -3, 6, 6);
            case 2 -> ShapeUtils.createUpTriangle(3.8f);
            case 3 -> ShapeUtils.createDiamond(4.2f);
            case 4 -> ShapeUtils.createDownTriangle(3.8f);
            default -> ShapeUtils.createDiagonalCross(3, 0.6f);
        };
    }

    static JFreeChart chart(String title, XYPlot plot, boolean legend) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        JFreeChart chart = new JFreeChart(label(title, LONGEST_TITLE), TITLE, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 4, 4, 16));
        chart.setTextAntiAlias(true);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.getTitle().setPaint(INK);
        chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setTextAlignment(HorizontalAlignment.LEFT);
        chart.getTitle().setPadding(0, 8, 8, 0);
        return chart;
    }

    /** Cuts a user's text to a length that fits, without the characters that XML forbids. */
    static String label(String text, int longest) {
        String plain = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
        return plain.codePointCount(0, plain.length()) <= longest
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, longest - 1)) + "…";
    }
}
