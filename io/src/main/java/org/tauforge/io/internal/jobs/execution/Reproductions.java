package org.tauforge.io.internal.jobs.execution;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.syntax.Names;
import org.tauforge.internal.table.Table;
import org.tauforge.io.api.Format;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.files.Json;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.jobs.reproduce.Reproduction;
import org.tauforge.io.internal.jobs.reproduce.Summary;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.settings.BuiltInStudies;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** Runs published tables: one as any study is run, or several with a summary. */
public final class Reproductions {
    private static final String ALL = "all";

    private static final String README = "README.md";

    private final UnaryOperator<StudyFile> overrides;
    private final Settings settings;
    private final RunContext context;
    private final OutputOptions output;

    private Reproductions(UnaryOperator<StudyFile> overrides, Settings settings, RunContext context) {
        this.overrides = overrides;
        this.settings = settings;
        this.context = context;
        settings.refuse("this applies to one table at a time", Keys.DRY_RUN, Keys.SHARD, Keys.REPLAY);
        output = OutputOptions.of(settings);
    }

    /** Returns the ids of the built-in studies that have published figures. */
    public static List<String> tables() {
        return BuiltInStudies.ids().stream()
                .filter(id -> Reproduction.describes(BuiltInStudies.get(id)))
                .toList();
    }

    /** Takes ids, or all, or one study file. {@code overrides} applies to each study. */
    public static JobResult run(List<String> written, UnaryOperator<StudyFile> overrides, RunContext context) {
        Settings settings = overrides.apply(StudyFile.empty()).settings();
        if (written.size() == 1 && !settings.get(Keys.BOTH) && !written.get(0).equalsIgnoreCase(ALL)) {
            StudyFile file = overrides.apply(study(written.get(0)));
            return Execution.run(file.with(file.settings().without(Keys.BOTH)), context);
        }
        if (written.isEmpty() || written.stream().anyMatch(name -> name.endsWith(".toml"))) {
            throw new InvalidInputException(
                    written.isEmpty()
                            ? "name a table, or all"
                            : "a study file runs alone, without " + Keys.BOTH + " or other tables");
        }
        List<String> known = tables();
        List<String> choices = Stream.concat(known.stream(), Stream.of(ALL)).toList();
        List<String> ids = written.stream()
                .map(id -> Names.require("table", id, choices))
                .distinct()
                .toList();
        return new Reproductions(overrides, settings, context).several(ids.contains(ALL) ? known : ids);
    }

    private JobResult several(List<String> ids) {
        output.out().ifPresent(this::requireReplaceable);
        boolean both = settings.get(Keys.BOTH);
        Summary summary = new Summary();
        List<Table> tables = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        Map<String, Object> specifications = new LinkedHashMap<>();
        for (String id : ids) {
            for (boolean asPublished : both ? List.of(false, true) : List.of(settings.get(Keys.AS_PUBLISHED))) {
                String name = both && asPublished ? Summary.AS_PUBLISHED + "/" + id : id;
                StudyFile file = one(id, asPublished, name);
                if (!settings.get(Keys.QUIET)) {
                    context.notices().accept("reproducing " + name);
                }
                JobResult answer = Execution.run(file, context);
                if (answer.unsaved() != null) {
                    return answer;
                }
                summary.add(
                        id,
                        file.settings().get(Keys.TITLE),
                        asPublished,
                        answer.document().data());
                tables.addAll(answer.document().tables());
                figures.addAll(answer.figures());
                specifications.put(name, file.specification());
            }
        }
        tables.add(summary.table());
        Seed seed = StudyFile.empty().with(settings).seed();
        Document whole = Document.of(
                "Published tables, reproduced",
                tables,
                summary.data(),
                Manifest.of("reproductions", seed, specifications));
        return output.answer(whole)
                .with(figures)
                .savedBy(() -> output.out().ifPresent(folder -> {
                    AtomicFiles.write(
                            folder.resolve(README),
                            summary.readme(earlierSummary(folder), Files.exists(folder.resolve("errata.md"))));
                    AtomicFiles.write(folder.resolve(Format.CSV.fileName()), whole.render(Format.CSV));
                    AtomicFiles.write(folder.resolve(ResultFiles.MANIFEST), Json.write(whole.manifest()));
                }));
    }

    private StudyFile one(String id, boolean asPublished, String folder) {
        StudyFile given = overrides.apply(BuiltInStudies.get(id));
        StudyFile file = given.with(given.settings().without(Keys.BOTH, Keys.AS_PUBLISHED));
        StudyFile inMode = asPublished ? Overrides.set(file, Keys.AS_PUBLISHED, true) : file;
        return output.out()
                .map(out -> Overrides.set(inMode, Keys.OUT, out.resolve(folder).toString()))
                .orElse(inMode);
    }

    private static Optional<String> earlierSummary(Path folder) {
        return Optional.of(folder.resolve(README))
                .filter(Files::exists)
                .map(TextFiles::read)
                .filter(text -> text.startsWith(Summary.HEADING));
    }

    /** The summary replaces an earlier summary, but nothing else unless it is forced. */
    private void requireReplaceable(Path folder) {
        if (earlierSummary(folder).isPresent() || output.force()) {
            return;
        }
        for (String name : List.of(README, Format.CSV.fileName(), ResultFiles.MANIFEST)) {
            if (Files.exists(folder.resolve(name))) {
                throw settings.error(
                        Keys.OUT,
                        folder + " holds a " + name + " of another kind; choose another folder, or add " + Keys.FORCE);
            }
        }
    }

    private static StudyFile study(String name) {
        boolean isFile = name.endsWith(".toml") || Files.isRegularFile(Path.of(name));
        if (!isFile && Names.find(name, BuiltInStudies.ids()).isEmpty()) {
            throw new InvalidInputException(
                    Names.unknown("table", name, tables()) + " ('tauforge reproduce' lists them)");
        }
        StudyFile file = BuiltInStudies.orFile(name);
        if (!Reproduction.describes(file)) {
            throw new InvalidInputException(name + " has no key 'published'; use 'tauforge run' for an ordinary study");
        }
        return file;
    }
}
