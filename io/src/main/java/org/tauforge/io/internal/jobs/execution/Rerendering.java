package org.tauforge.io.internal.jobs.execution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyViews;
import org.tauforge.io.internal.render.CsvWriter;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.render.SavedRun;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.Setting;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.store.RunFolder;
import org.tauforge.io.internal.store.RunRecord;
import org.tauforge.io.internal.store.Shard;

/** Renders a finished run again, in any format or layout. No figure is simulated again. */
public final class Rerendering {
    private static final List<Setting<?>> PRESENTATION = List.of(Keys.TABLE, Keys.STYLE, Keys.LABEL, Keys.X_AXIS);

    /** The kinds of run whose rows are not all their figures. */
    private static final List<Object> REBUILT = List.of("parts", "surface");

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
        JobResult answer =
                output.answer(presented(saved, figures, given, folder)).with(figures);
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

    private static Document presented(Document saved, List<Figure> figures, StudyFile given, Path folder) {
        Settings wanted = given.settings();
        List<Setting<?>> changes = PRESENTATION.stream().filter(wanted::has).toList();
        if (changes.isEmpty()) {
            return saved;
        }
        Object kind = saved.manifest().getOrDefault("kind", "");
        String refusal =
                (wanted.has(Keys.TABLE) ? Keys.ROWS + " and " + Keys.COLUMNS + " lay" : changes.get(0) + " lays")
                        + " out a study; " + folder + " holds a run of kind '" + kind + "'";
        if (figures.isEmpty() && !REBUILT.contains(kind)) {
            throw new InvalidInputException(refusal);
        }
        StudyFile stored = StudyFile.ofSpecification(
                Settings.of(saved.manifest()).table("specification").tree());
        StudyFile study = stored.with(stored.settings().without(changes.toArray(Setting<?>[]::new)));
        for (Map.Entry<String, Object> change : wanted.only(changes).entrySet()) {
            study = Overrides.set(study, change.getKey(), change.getValue());
        }
        if (figures.isEmpty()) {
            return rebuilt(saved, study, folder)
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    refusal
                                            + ", which its checkpoint alone does not restore. Give the run's command again, with the new setting"));
        }
        return StudyViews.again(saved, figures, study, wanted.has(Keys.STYLE) || wanted.has(Keys.X_AXIS));
    }

    /** Makes a run's document anew from its checkpoint, provided that this gives the stored rows. It loads no plug-in. */
    private static Optional<Document> rebuilt(Document saved, StudyFile study, Path folder) {
        if (study.settings().has(Keys.PLUGIN)) {
            return Optional.empty();
        }
        Job job = Jobs.of(study, saidByTheRun -> {});
        return RunFolder.saved(folder, RunRecord.of(study, Shard.WHOLE), job.plans())
                .map(states -> job.document(states.stream()
                        .flatMap(state -> state.figures().stream())
                        .toList()))
                .filter(again -> CsvWriter.write(again.data()).equals(CsvWriter.write(saved.data())));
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
