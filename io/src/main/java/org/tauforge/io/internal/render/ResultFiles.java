package org.tauforge.io.internal.render;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.render.drawing.Drawing;
import org.tauforge.io.internal.render.drawing.Plot;

/** The files of a finished run. */
public final class ResultFiles {
    public static final String MANIFEST = "manifest.json";
    public static final String SURFACE = "surface.json";

    private static final String PLOTS = "plots";

    private static final List<Format> USUAL = List.of(Format.CSV, Format.TEXT, Format.MARKDOWN, Format.LATEX);
    public static final String LATEX_DOCUMENT = "report.tex";
    private static final Pattern PLOT_FILE = Pattern.compile("\\d\\d(-[a-z0-9-]+)?\\.(svg|png)");

    private ResultFiles() {}

    /**
     * Writes the usual files and that of the chosen format. The figures go first, and the manifest last: it marks the run
     * as finished. Drawing is slow to start, so the plots are stored as data, and drawn only if HTML was chosen.
     *
     * @return what the user should be told of plots that could not be made
     */
    public static List<String> write(Path folder, Document document, Format chosen) {
        for (Format format : USUAL) {
            AtomicFiles.write(folder.resolve(format.fileName()), document.render(format));
        }
        document.attachments().forEach((name, text) -> AtomicFiles.write(folder.resolve(name), text));
        List<String> warnings = new ArrayList<>();
        List<Plot> plots = plots(document, warnings);
        AtomicFiles.write(folder.resolve(SavedRun.NAME), SavedRun.write(document, plots));
        if (chosen != Format.HTML) {
            Gallery none = plots.isEmpty()
                    ? new Gallery(List.of(), Optional.empty())
                    : Gallery.without("To draw the plots here, run 'tauforge report' on this folder.");
            AtomicFiles.write(folder.resolve(Format.HTML.fileName()), HtmlWriter.write(document, none));
        }
        if (EnumSet.of(Format.JSON, Format.LATEX, Format.HTML, Format.XLSX).contains(chosen)) {
            warnings.addAll(writeOne(folder, document.withPlots(() -> plots), chosen));
        }
        AtomicFiles.write(folder.resolve(MANIFEST), Json.write(document.manifest()));
        return warnings;
    }

    /** Writes one format: HTML with its plots' own files, and LaTeX with a document around it. Returns any warnings. */
    public static List<String> writeOne(Path folder, Document document, Format format) {
        if (format == Format.HTML) {
            Gallery gallery = Gallery.draw(document);
            AtomicFiles.write(folder.resolve(format.fileName()), HtmlWriter.write(document, gallery));
            return gallery.absence().or(() -> savePlots(folder, gallery)).stream()
                    .toList();
        }
        byte[] bytes = document.render(format);
        AtomicFiles.write(folder.resolve(format.fileName()), bytes);
        if (format == Format.LATEX) {
            writeLatexDocument(folder, bytes);
        }
        return List.of();
    }

    /** Adds to a finished run what it lacks of the usual files and the chosen format's. Returns any warnings. */
    public static List<String> addMissing(Path folder, Document document, Format chosen) {
        List<String> warnings = new ArrayList<>();
        for (Format format :
                Stream.concat(USUAL.stream(), Stream.of(chosen)).distinct().toList()) {
            Path file = folder.resolve(format.fileName());
            if (Files.exists(file)) {
                if (format == Format.HTML && !Files.exists(folder.resolve(PLOTS))) {
                    warnings.add("to draw the plots in " + file + ", run 'tauforge report' on its folder");
                }
            } else if (format == Format.HTML) {
                warnings.addAll(writeOne(folder, document, format));
            } else {
                AtomicFiles.write(file, document.render(format));
            }
        }
        if (chosen == Format.LATEX && !Files.exists(folder.resolve(LATEX_DOCUMENT))) {
            writeLatexDocument(folder, document.render(chosen));
        }
        return warnings;
    }

    /** Returns the relative names of all the files that a finished run may have in a folder, the manifest last. */
    public static List<String> names(Path folder) {
        return Stream.of(
                        Stream.of(Format.values()).map(Format::fileName).toList(),
                        plotNames(folder),
                        List.of(SavedRun.NAME, LATEX_DOCUMENT, SURFACE, MANIFEST))
                .flatMap(List::stream)
                .toList();
    }

    private static void writeLatexDocument(Path folder, byte[] tables) {
        AtomicFiles.write(
                folder.resolve(LATEX_DOCUMENT), LatexTable.document(new String(tables, StandardCharsets.UTF_8)));
    }

    private static List<Plot> plots(Document document, List<String> warnings) {
        try {
            return document.plots().get();
        } catch (RuntimeException e) {
            warnings.add("the results are saved without plots, which could not be made: " + e.getMessage());
            return List.of();
        }
    }

    private static Optional<String> savePlots(Path folder, Gallery gallery) {
        try {
            for (int j = 0; j < gallery.pictures().size(); j++) {
                Path plots = Files.createDirectories(folder.resolve(PLOTS));
                Gallery.Picture picture = gallery.pictures().get(j);
                AtomicFiles.write(plots.resolve(gallery.fileName(j) + ".svg"), picture.svg());
                AtomicFiles.write(
                        plots.resolve(gallery.fileName(j) + ".png"),
                        Drawing.of(picture.plot()).png());
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot save plots in " + folder.resolve(PLOTS) + ": " + TextFiles.reason(e));
        }
    }

    private static List<String> plotNames(Path folder) {
        String[] names =
                Objects.requireNonNullElse(folder.resolve(PLOTS).toFile().list(), new String[0]);
        return Stream.of(names)
                .filter(PLOT_FILE.asMatchPredicate())
                .sorted()
                .map(name -> PLOTS + "/" + name)
                .toList();
    }
}
