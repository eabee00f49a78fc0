package org.tauforge.io.internal.jobs.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.settings.Settings;

/** How a document is to be shown and where it is to be saved. */
record OutputOptions(Format format, Optional<Long> digits, Optional<Path> out, boolean force) {
    /** Checks the settings that concern output, so that a mistake in them costs no simulation. */
    static OutputOptions of(Settings settings) {
        String name = settings.text("format").orElse("text");
        Format format = settings.at("format", () -> Names.require("format", name, Format.class));
        if (!format.isText() && !settings.has("out")) {
            throw settings.error("format", name + " cannot be printed; add --out DIR");
        }
        return new OutputOptions(
                format,
                settings.whole("digits", 0, Table.MOST_DIGITS),
                settings.text("out").map(Path::of),
                settings.flag("force"));
    }

    JobResult answer(Document document) {
        Document rounded =
                digits.map(count -> document.withDecimals(count.intValue())).orElse(document);
        Format shown = document.tables().isEmpty() ? Format.CSV : format.isText() ? format : Format.TEXT;
        return new JobResult(rounded, shown, List.of(), List.of(), null);
    }
}
