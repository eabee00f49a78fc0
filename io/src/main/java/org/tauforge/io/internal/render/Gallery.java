package org.tauforge.io.internal.render;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.drawing.Drawing;
import org.tauforge.io.internal.render.drawing.Plot;

/**
 * A document's plots as pictures. Plots are an extra: whatever keeps them from being drawn must not cost the tables.
 *
 * @param absence why there are no pictures of plots that exist
 */
record Gallery(List<Picture> pictures, Optional<String> absence) {
    static final Gallery EMPTY = new Gallery(List.of(), Optional.empty());
    static final String BANDS = "Bands reach two Monte Carlo standard errors to each side.";

    /**
     * A plot, drawn.
     *
     * @param name one for its files that is safe on any file system
     */
    record Picture(Plot plot, String name, byte[] image) {
        boolean hasBands() {
            return plot instanceof Plot.Lines curves
                    && curves.lines().stream().anyMatch(line -> !line.se().isEmpty());
        }

        String caption() {
            return plot.title() + (hasBands() ? ". " + BANDS : "");
        }
    }

    /** The forms of a picture. Callers name one, since even a reference to a drawing needs Java's desktop module. */
    enum Image {
        SVG,
        PNG,
        PRINTED_PNG,
        PDF
    }

    static Gallery draw(Document document, Image image) {
        try {
            List<Plot> plots = document.plots().get();
            return new Gallery(
                    IntStream.range(0, plots.size())
                            .mapToObj(j -> new Picture(
                                    plots.get(j),
                                    Table.slug(String.format(
                                            Locale.ROOT,
                                            "%02d %s",
                                            j + 1,
                                            plots.get(j).title())),
                                    saved(Drawing.of(plots.get(j)), image)))
                            .toList(),
                    Optional.empty());
        } catch (RuntimeException | Error e) {
            // A Java without fonts or desktop libraries throws errors of several kinds, some from the missing module.
            return without("The plots could not be drawn (" + e + "). Drawing needs Java's desktop module, fontconfig"
                    + " and a font; 'tauforge report DIR' draws a saved run on a machine that has them.");
        }
    }

    private static byte[] saved(Drawing drawing, Image image) {
        return switch (image) {
            case SVG -> drawing.svg();
            case PNG -> drawing.png();
            case PRINTED_PNG -> drawing.printedPng();
            case PDF -> drawing.pdf();
        };
    }

    static Gallery without(String reason) {
        return new Gallery(List.of(), Optional.of(reason));
    }
}
