package org.tauforge.io.internal.render;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tauforge.io.internal.render.drawing.Drawing;
import org.tauforge.io.internal.render.drawing.Plot;

/**
 * A document's plots as pictures. Plots are an extra: whatever keeps them from being drawn must not cost the tables.
 *
 * @param absence why there are no pictures of plots that exist
 */
record Gallery(List<Picture> pictures, Optional<String> absence) {
    private static final int LONGEST_NAME = 60;

    record Picture(Plot plot, byte[] svg) {}

    static Gallery draw(Document document) {
        try {
            return new Gallery(
                    document.plots().get().stream()
                            .map(plot -> new Picture(plot, Drawing.of(plot).svg()))
                            .toList(),
                    Optional.empty());
        } catch (RuntimeException | Error e) {
            // A Java without fonts or desktop libraries throws errors of several kinds, some from the missing module.
            return without("The plots could not be drawn (" + e + "). Drawing needs Java's desktop module, fontconfig"
                    + " and a font; 'tauforge report DIR' draws a saved run on a machine that has them.");
        }
    }

    static Gallery without(String reason) {
        return new Gallery(List.of(), Optional.of(reason));
    }

    /** Returns a name for a picture's files that is safe on any file system. */
    String fileName(int position) {
        String words =
                pictures.get(position).plot().title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return (String.format(Locale.ROOT, "%02d-", position + 1)
                        + words.substring(0, Math.min(words.length(), LONGEST_NAME)))
                .replaceAll("-+$|(?<=-)-", "");
    }
}
