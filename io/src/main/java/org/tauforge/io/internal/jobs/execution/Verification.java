package org.tauforge.io.internal.jobs.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.table.Crosstab;
import org.tauforge.io.api.Format;
import org.tauforge.io.api.NotVerifiedException;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.jobs.reproduce.Summary;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.settings.Command;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.store.FinishedRun;
import org.tauforge.io.internal.store.StoredFigures;

/** Simulates a finished run again, and compares every figure. It writes nothing in that run's folder. */
public final class Verification {
    private static final List<String> HEADER = List.of("folder", "release", "rows", "files", "verdict");

    private final UnaryOperator<StudyFile> overrides;
    private final Settings given;
    private final RunContext context;
    private final List<List<Object>> verified = new ArrayList<>();

    private Verification(UnaryOperator<StudyFile> overrides, RunContext context) {
        this.overrides = overrides;
        this.context = context;
        StudyFile flags = overrides.apply(StudyFile.empty());
        // A frame of Python's or R's comes with the settings that read it.
        SettingChecks.requireOnly(
                flags,
                Stream.concat(Keys.of(Command.VERIFY).stream(), Keys.READING.stream())
                        .toList(),
                "verify");
        given = flags.settings();
    }

    /** {@code overrides} says where the data are, and how to run. */
    public static JobResult of(Path folder, UnaryOperator<StudyFile> overrides, RunContext context) {
        return new Verification(overrides, context).verify(folder);
    }

    private JobResult verify(Path folder) {
        FinishedRun run = new FinishedRun(folder);
        if (given.find(Keys.OUT)
                .filter(out -> real(out).startsWith(real(folder)))
                .isPresent()) {
            throw given.error(Keys.OUT, "verify changes nothing in " + folder + "; keep its work elsewhere");
        }
        if (run.reproductions().isEmpty()) {
            JobResult again = rerun(folder, run);
            if (given.get(Keys.DRY_RUN) || given.has(Keys.SHARD)) {
                return again;
            }
        } else {
            reproductions(folder, run);
        }
        Crosstab table = new Crosstab(HEADER.subList(0, 1));
        ResultRows rows = new ResultRows(HEADER, verified);
        rows.named()
                .forEach(row -> Stream.of("release", "rows", "verdict")
                        .forEach(head -> table.line(List.of(row.text("folder"))).put(head, row.entry(head))));
        String title = "Simulated again, every figure is equal";
        String files = "Compared: " + verified.get(0).get(HEADER.indexOf("files")) + ".";
        return OutputOptions.of(given)
                .answer(Document.of(
                        title,
                        List.of(table.table(title, List.of(files))),
                        rows,
                        Manifest.of("verification", StudyFile.empty().seed(), Map.of())));
    }

    private void reproductions(Path folder, FinishedRun run) {
        given.refuse("this applies to one table at a time", Keys.DRY_RUN, Keys.SHARD, Keys.OUT);
        Summary summary = new Summary();
        for (String name : run.reproductions()) {
            FinishedRun table = new FinishedRun(folder.resolve(name));
            Document again = rerun(folder.resolve(name), table).document();
            summary.add(name, again.title(), table.study().settings().get(Keys.AS_PUBLISHED), again.data());
        }
        new StoredFigures(folder, run.release(), context.notices()).compareRows(summary.data());
    }

    private JobResult rerun(Path folder, FinishedRun run) {
        StudyFile study = overrides.apply(run.study());
        if (run.isLookUp() && !study.settings().has(Keys.SAVED_SURFACES)) {
            throw new InvalidInputException(folder + " is a look-up; name its surfaces with " + Keys.SAVED_SURFACES);
        }
        run.dataDigest().ifPresent(digest -> requireSameData(folder, study, digest));
        // What the run has to say was said when it was made, unless it is of the folder that keeps this work.
        JobResult again = Execution.run(
                study,
                given.has(Keys.OUT) ? context : new RunContext(unused -> {}, context.progress(), context.cluster()));
        if (!given.get(Keys.DRY_RUN) && !given.has(Keys.SHARD)) {
            StoredFigures stored = new StoredFigures(folder, run.release(), context.notices());
            stored.compareRows(again.document().data());
            List<String> files = new ArrayList<>(List.of(Format.CSV.fileName()));
            files.addAll(stored.compareTables(again.document()));
            verified.add(List.of(
                    folder.toString(),
                    run.release(),
                    (long) again.document().data().rows().size(),
                    String.join(", ", files),
                    "equal"));
        }
        return again;
    }

    private static void requireSameData(Path folder, StudyFile study, String digest) {
        if (!study.settings().has(Keys.DATA) && study.supplied().series().isEmpty()) {
            throw new InvalidInputException(
                    folder + " does not hold its data, which were not found near it. Give them with " + Keys.DATA
                            + "; their checksum is " + digest);
        }
        StudyData data = StudyData.read(study, saidByTheRun -> {});
        if (!digest.equals(data.specification().get("digest"))) {
            throw new NotVerifiedException(
                    data.source() + ": these are not the data of " + folder + ", whose checksum is " + digest);
        }
    }

    /** Follows the links in as much of a path as exists. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        try {
            return whole.toRealPath();
        } catch (IOException notYetThere) {
            return whole.getParent() == null ? whole : real(whole.getParent()).resolve(whole.getFileName());
        }
    }
}
