package org.tauforge.io;

import java.nio.charset.StandardCharsets;
import org.tauforge.io.internal.render.drawing.Drawing;
import org.tauforge.io.internal.render.drawing.Plot;

/** One plot of a {@link Report}. Drawing it needs Java's desktop module and a font. */
public final class Chart {
    private final Plot plot;

    Chart(Plot plot) {
        this.plot = plot;
    }

    /** Returns the title. */
    public String title() {
        return plot.title();
    }

    /** Draws it as an SVG document. */
    public String svg() {
        return new String(Drawing.of(plot).svg(), StandardCharsets.UTF_8);
    }

    /**
     * Draws it as a PDF for a paper: in vector form, and without the title, which belongs in the caption.
     *
     * @since 1.2.0
     */
    public byte[] pdf() {
        return Drawing.of(plot).pdf();
    }

    /** Draws it as a PNG image. */
    public byte[] png() {
        return Drawing.of(plot).png();
    }
}
