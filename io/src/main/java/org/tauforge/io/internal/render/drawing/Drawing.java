package org.tauforge.io.internal.render.drawing;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** A plot laid out at a size, ready to save. */
public final class Drawing {
    private static final int PIXELS_PER_POINT = 2;
    private static final int SVG_DECIMALS = 2;
    private static final int PRINTED_PIXELS = 3;

    /** In print a plot is laid out smaller, so that its type is larger. */
    private static final int PRINTED_WIDTH = 480;

    private static final int PRINTED_HEIGHT = 280;

    /** The most that a plot may take of a page, in points, and the usual size of its unit. */
    private static final double PAGE_WIDTH = 445;

    private static final double PAGE_HEIGHT = 600;
    private static final double POINTS_PER_UNIT = 0.7;

    private final JFreeChart chart;
    private final int width;
    private final int height;

    Drawing(JFreeChart chart, int width, int height) {
        this.chart = chart;
        this.width = width;
        this.height = height;
    }

    public static Drawing of(Plot plot) {
        if (plot instanceof Plot.Bars bars) {
            return BarChart.of(bars);
        }
        return plot instanceof Plot.HeatMap map ? HeatMapChart.of(map) : LineChart.of((Plot.Lines) plot);
    }

    /** Returns an SVG whose upright text stays text. */
    public byte[] svg() {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(SVG_DECIMALS);
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            canvas.setSVGCanvasSize(new Dimension(width, height));
            chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            StringWriter text = new StringWriter();
            canvas.stream(root, text, false, false);
            // The document type names an address on the web, which strict XML readers would fetch.
            return text.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "").getBytes(StandardCharsets.UTF_8);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java has an XML parser", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] png() {
        return png(PIXELS_PER_POINT);
    }

    /** Returns a PDF for a paper, whose caption is to give the title. */
    public byte[] pdf() {
        Drawing printed = printed();
        double scale = pointsPerUnit(printed.width, printed.height);
        PdfCanvas canvas = new PdfCanvas(scale * printed.width, scale * printed.height);
        canvas.scale(scale, scale);
        chart.draw(canvas, new Rectangle2D.Double(0, 0, printed.width, printed.height));
        return canvas.bytes();
    }

    /** Returns what {@link #pdf} shows, as a PNG. */
    public byte[] printedPng() {
        return printed().png(PRINTED_PIXELS);
    }

    /** Returns the points that a pixel of such a PNG takes on a page. */
    public static double pointsPerPixel(int columns, int rows) {
        return pointsPerUnit(columns / PRINTED_PIXELS, rows / PRINTED_PIXELS) / PRINTED_PIXELS;
    }

    private static double pointsPerUnit(int width, int height) {
        return Math.min(POINTS_PER_UNIT, Math.min(PAGE_WIDTH / width, PAGE_HEIGHT / height));
    }

    /** A heat map keeps the size that its rows and columns need. */
    private Drawing printed() {
        chart.getTitle().setVisible(false);
        boolean usual = width == LineChart.WIDTH && height == LineChart.HEIGHT;
        return usual ? new Drawing(chart, PRINTED_WIDTH, PRINTED_HEIGHT) : this;
    }

    private byte[] png(int pixels) {
        BufferedImage image = chart.createBufferedImage(pixels * width, pixels * height, width, height, null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
