package org.tauforge.experiments.report;

import java.nio.file.Path;
import java.util.EnumSet;
import org.tauforge.experiments.files.AtomicFiles;
import org.tauforge.experiments.files.Json;

/** The files of a finished run. */
public final class ResultFiles {
    public static final String MANIFEST = "manifest.json";

    private ResultFiles() {}

    /** Writes the usual files and that of the chosen format. The manifest goes last: it marks the run as finished. */
    public static void write(Path folder, Document document, Format chosen) {
        for (Format format : EnumSet.of(Format.CSV, Format.TEXT, Format.MARKDOWN, chosen)) {
            AtomicFiles.write(folder.resolve(format.fileName()), format.render(document));
        }
        AtomicFiles.write(folder.resolve(MANIFEST), Json.write(document.manifest()));
    }
}
