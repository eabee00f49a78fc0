package org.tauforge.io.internal.jobs.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;

/** How a document is to be shown and where it is to be saved. */
record OutputOptions(Format format, Optional<Integer> digits, Optional<Path> out, boolean force) {
    /** Checks the settings that concern output, so that a mistake in them costs no simulation. */
    static OutputOptions of(Settings settings) {
        String name = settings.find(Keys.FORMAT).orElse("text");
        Format format = settings.at(Keys.FORMAT, () -> Names.require("format", name, Format.class));
        if (!format.isText() && !settings.has(Keys.OUT)) {
            throw settings.error(Keys.FORMAT, name + " cannot be printed; add " + Keys.OUT + " DIR");
        }
        return new OutputOptions(format, settings.find(Keys.DIGITS), settings.find(Keys.OUT), settings.get(Keys.FORCE));
    }

    JobResult answer(Document document) {
        Document rounded = digits.map(document::withDecimals).orElse(document);
        Format shown = document.tables().isEmpty() ? Format.CSV : format.isText() ? format : Format.TEXT;
        return new JobResult(rounded, shown, List.of(), List.of(), Extracts.NONE, null);
    }
}
