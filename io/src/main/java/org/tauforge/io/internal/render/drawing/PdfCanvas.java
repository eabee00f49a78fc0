package org.tauforge.io.internal.render.drawing;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.tauforge.internal.numerics.Numbers;

/**
 * A page of PDF to draw on. Lines and letters alike are filled outlines, so the file needs no font, and holds any
 * alphabet. Batik keeps the state of the drawing.
 */
final class PdfCanvas extends DefaultGraphics2D {
    private static final int DECIMALS = 2;
    private static final int OPACITIES = 10;
    private static final float OPAQUE = 255;

    private final StringBuilder page = new StringBuilder();
    private final double width;
    private final double height;

    /** Takes the size in points. As on a screen, y grows downwards. */
    PdfCanvas(double width, double height) {
        super(true);
        gc = new GraphicContext();
        this.width = width;
        this.height = height;
        translate(0, height);
        scale(1, -1);
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
        fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        new TextLayout(text, getFontRenderContext()).draw(this, x, y);
    }

    @Override
    public void fill(Shape shape) {
        Color colour = getPaint() instanceof Color paint ? paint : getColor();
        float opacity =
                colour.getAlpha() / OPAQUE * (getComposite() instanceof AlphaComposite mix ? mix.getAlpha() : 1);
        page.append("q /A").append(Math.round(OPACITIES * opacity)).append(" gs ");
        for (float part : colour.getRGBColorComponents(null)) {
            number(part);
        }
        page.append("rg\n");
        if (getClip() != null) {
            outline(getClip(), "W");
            page.append("n\n");
        }
        outline(shape, "f");
        page.append("Q\n");
    }

    @Override
    public void dispose() {
        // Nothing is held, and the inherited method prints its name.
    }

    byte[] bytes() {
        StringBuilder opacities = new StringBuilder();
        for (int j = 0; j <= OPACITIES; j++) {
            opacities.append("/A" + j + "<</ca " + Numbers.fixed((double) j / OPACITIES, 1) + ">>");
        }
        String stream = deflated();
        List<String> objects = List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 " + Numbers.fixed(width, DECIMALS) + " "
                        + Numbers.fixed(height, DECIMALS) + "]/Resources<</ExtGState<<" + opacities
                        + ">>>>/Contents 4 0 R>>",
                "<</Filter/FlateDecode/Length " + stream.length() + ">>\nstream\n" + stream + "\nendstream");
        StringBuilder file = new StringBuilder("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
        List<String> offsets = new ArrayList<>(List.of("0000000000 65535 f \n"));
        for (String object : objects) {
            offsets.add(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(offsets.size() - 1).append(" 0 obj\n").append(object).append("\nendobj\n");
        }
        return (file + "xref\n0 " + offsets.size() + "\n" + String.join("", offsets) + "trailer\n<</Size "
                        + offsets.size() + "/Root 1 0 R>>\nstartxref\n" + file.length() + "\n%%EOF\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** PDF has cubic curves only. A quadratic one is the cubic whose controls lie two thirds of the way to its own. */
    private void outline(Shape shape, String operator) {
        PathIterator path = shape.getPathIterator(getTransform());
        double[] at = new double[6];
        double[] last = new double[2];
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            if (kind == PathIterator.SEG_QUADTO) {
                double[] ends = {last[0], last[1], at[2], at[3], at[2], at[3]};
                for (int j = 0; j < 4; j++) {
                    ends[j] = (ends[j] + 2 * at[j % 2]) / 3;
                }
                at = ends;
            }
            int count = kind == PathIterator.SEG_CLOSE ? 0 : kind <= PathIterator.SEG_LINETO ? 2 : 6;
            for (int j = 0; j < count; j++) {
                number(at[j]);
                last[j % 2] = at[j];
            }
            page.append("mlcch".charAt(kind)).append('\n');
        }
        page.append(operator).append(path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? "*\n" : "\n");
    }

    private void number(double value) {
        page.append(Math.round(value * 100) / 100.0).append(' ');
    }

    /** Returns the page's bytes, one to a character. */
    private String deflated() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(page.toString().getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }
}
