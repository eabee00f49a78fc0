package org.tauforge.io.internal.render;

import java.io.IOException;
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
import org.tauforge.io.internal.render.drawing.Plot;

/** The files of a finished run. */
public final class ResultFiles {
    public static final String MANIFEST = "manifest.json";
    public static final String SURFACE = "surface.json";

    public static final String FREQUENCIES = "frequencies.csv";
    static final String PLOTS = "plots";

    private static final List<Format> USUAL = List.of(Format.CSV, Format.TEXT, Format.MARKDOWN, Format.LATEX);
    public static final String LATEX_DOCUMENT = "report.tex";
    private static final Pattern PLOT_FILE = Pattern.compile("\\d\\d(-[a-z0-9-]+)?\\.(svg|png|pdf)");

    private static final Pattern OF_PART = Pattern.compile("part-\\d+-(surface\\.json|frequencies\\.csv)");

    private ResultFiles() {}

    /** Returns the name of a part's attachment, where an earlier part has taken the usual one. */
    public static String ofPart(int number, String name) {
        return "part-" + number + "-" + name;
    }

    /**
     * Writes the usual files and that of the chosen format. The figures go first, and the manifest last: it marks the run
     * as finished. Drawing is slow to start, so the plots are stored as data, and drawn only for a format that shows them.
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
                    ? Gallery.EMPTY
                    : Gallery.without("To draw the plots here, run 'tauforge report' on this folder.");
            AtomicFiles.write(folder.resolve(Format.HTML.fileName()), HtmlWriter.write(document, none));
        }
        if (EnumSet.of(Format.JSON, Format.LATEX, Format.HTML, Format.XLSX, Format.DOCX)
                .contains(chosen)) {
            warnings.addAll(writeOne(folder, document.withPlots(() -> plots), chosen));
        }
        AtomicFiles.write(folder.resolve(MANIFEST), Json.write(document.manifest()));
        return warnings;
    }

    /** Writes one format: HTML with its plots' own files, and LaTeX with those and a document. Returns any warnings. */
    public static List<String> writeOne(Path folder, Document document, Format format) {
        Path file = folder.resolve(format.fileName());
        Optional<String> warning = Optional.empty();
        if (format == Format.HTML) {
            Gallery gallery = Gallery.draw(document, Gallery.Image.SVG);
            AtomicFiles.write(file, HtmlWriter.write(document, gallery));
            warning = savePlots(folder, gallery, "svg")
                    .or(() -> savePlots(folder, Gallery.draw(document, Gallery.Image.PNG), "png"));
        } else if (format == Format.DOCX) {
            Gallery gallery = Gallery.draw(document, Gallery.Image.PRINTED_PNG);
            AtomicFiles.write(file, DocxWriter.write(document, gallery.pictures()));
            warning = gallery.absence();
        } else {
            AtomicFiles.write(file, document.render(format));
        }
        return (format == Format.LATEX ? writeLatexDocument(folder, document) : warning)
                .stream().toList();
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
            writeLatexDocument(folder, document).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Returns the relative names of all the files that a finished run may have in a folder, the manifest last. */
    public static List<String> names(Path folder) {
        return Stream.of(
                        Stream.of(Format.values()).map(Format::fileName).toList(),
                        found(folder, PLOTS + "/", PLOT_FILE),
                        found(folder, "", OF_PART),
                        List.of(SavedRun.NAME, LATEX_DOCUMENT, SURFACE, FREQUENCIES, MANIFEST))
                .flatMap(List::stream)
                .toList();
    }

    private static Optional<String> writeLatexDocument(Path folder, Document document) {
        Gallery gallery = Gallery.draw(document, Gallery.Image.PDF);
        Optional<String> warning = savePlots(folder, gallery, "pdf");
        AtomicFiles.write(
                folder.resolve(LATEX_DOCUMENT),
                LatexReport.document(document, warning.isEmpty() ? gallery.pictures() : List.of()));
        return warning;
    }

    private static List<Plot> plots(Document document, List<String> warnings) {
        try {
            return document.plots().get();
        } catch (RuntimeException e) {
            warnings.add("the results are saved without plots, which could not be made: " + e.getMessage());
            return List.of();
        }
    }

    /** Returns why the pictures are missing, if they are. */
    private static Optional<String> savePlots(Path folder, Gallery gallery, String extension) {
        try {
            for (Gallery.Picture picture : gallery.pictures()) {
                Path plots = Files.createDirectories(folder.resolve(PLOTS));
                AtomicFiles.write(plots.resolve(picture.name() + "." + extension), picture.image());
            }
            return gallery.absence();
        } catch (IOException e) {
            return Optional.of("cannot save plots in " + folder.resolve(PLOTS) + ": " + TextFiles.reason(e));
        }
    }

    private static List<String> found(Path folder, String inner, Pattern pattern) {
        String[] names =
                Objects.requireNonNullElse(folder.resolve(inner).toFile().list(), new String[0]);
        return Stream.of(names)
                .filter(pattern.asMatchPredicate())
                .sorted()
                .map(name -> inner + name)
                .toList();
    }
}
