package org.tauforge.io.internal.jobs.execution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.table.Layout;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.SavedRun;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.store.RunFolder;

/** Renders a finished run again, in any format or layout, without simulating. */
public final class Rerendering {

    private Rerendering() {}

    /** With no format, or HTML, it also draws the plots: in the run's folder, or in that of {@code out}. */
    public static JobResult of(Path folder, StudyFile given, RunContext context) {
        SettingChecks.requireOnly(given, Keys.of(Command.REPORT), "report");
        Settings settings = given.settings();
        Consumer<String> notices = context.notices();
        OutputOptions output =
                OutputOptions.of(settings.has(Keys.OUT) ? settings : settings.with(Keys.OUT, folder.toString()));
        Path target = output.out().orElseThrow();
        Format format = output.format();
        Document saved = SavedRun.read(folder);
        List<Figure> figures =
                "study".equals(saved.manifest().get("kind")) ? saved.data().toFigures() : List.of();
        Layout layout = given.layout();
        JobResult answer =
                output.answer(laidOut(saved, figures, layout, folder)).with(figures, List.of());
        Document document = answer.document();
        return answer.savedBy(() -> {
            if (!isSame(target, folder)) {
                try (RunFolder other = RunFolder.open(target, output.force(), notices)) {
                    other.clear();
                    other.state(folder);
                    other.finish(document, format);
                }
            } else if (settings.has(Keys.FORMAT)
                    && (format == Format.HTML || !format.isText() || settings.has(Keys.OUT))) {
                add(folder, document, format, notices);
            }
            if (!settings.has(Keys.FORMAT)) {
                drawIfPossible(target, document, notices);
            }
        });
    }

    private static Document laidOut(Document saved, List<Figure> figures, Layout layout, Path folder) {
        if (layout.equals(Layout.AUTOMATIC)) {
            return saved;
        }
        if (figures.isEmpty()) {
            throw new InvalidInputException(Keys.ROWS + " and " + Keys.COLUMNS + " lay out a study; " + folder
                    + " holds a run of kind '" + saved.manifest().getOrDefault("kind", "") + "'");
        }
        List<Table> tables = new ArrayList<>(saved.tables());
        tables.set(0, Pivot.again(tables.get(0), figures, layout));
        return saved.withTables(tables);
    }

    /** A folder that one may only read still gives its table. */
    private static void drawIfPossible(Path target, Document document, Consumer<String> notices) {
        try {
            add(target, document, Format.HTML, notices);
        } catch (InvalidInputException | UncheckedIOException e) {
            notices.accept("no plots were drawn: " + e.getMessage());
        }
    }

    private static void add(Path target, Document document, Format format, Consumer<String> notices) {
        RunFolder lock = RunFolder.open(target, false, notices);
        try (lock) {
            ResultFiles.writeOne(target, document, format).forEach(notices);
        }
        notices.accept("wrote " + target.resolve(format.fileName()));
    }

    private static boolean isSame(Path target, Path folder) {
        try {
            return Files.isSameFile(target, folder);
        } catch (IOException notYetThere) {
            return false;
        }
    }
}
