package org.tauforge.io.internal.jobs.surface;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.Option;
import org.tauforge.internal.study.Cautions;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.surface.SurfaceDesign;
import org.tauforge.internal.table.Glossary;
import org.tauforge.internal.table.Pivot;
import org.tauforge.internal.table.Style;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultFiles;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** Response surfaces to fit. Each lag order has a plan of its own. */
public final class SurfaceJob implements Job {
    private final StudyFile file;
    private final Study study;
    private final SurfaceDesign design;

    private SurfaceJob(StudyFile given) {
        Settings settings = given.settings();
        file = settings.has(Keys.LENGTHS)
                ? given
                : given.with(settings.with(Keys.LENGTHS, SurfaceDesign.USUAL_LENGTHS));
        study = file.study(Measure.CRITICAL_VALUES);
        OptionalInt degree = settings.find(Keys.DEGREE).map(OptionalInt::of).orElseGet(OptionalInt::empty);
        design = new SurfaceDesign(study, file.catalogue(), degree, file.replications(), file.seed());
    }

    /** Returns a fit or, if the study names saved surfaces, a look-up. */
    public static Job of(StudyFile file, Consumer<String> notices) {
        Settings settings = file.settings();
        if (settings.has(Keys.SAVED_SURFACES)) {
            return lookUp(file);
        }
        settings.refuse("this needs " + Keys.SAVED_SURFACES + " and a saved surface", Keys.OBSERVED, Keys.EXTRAPOLATE);
        SurfaceJob job = new SurfaceJob(file);
        Cautions.of(
                        job.study,
                        job.plans().stream()
                                .flatMap(plan -> plan.cells().stream())
                                .toList())
                .forEach(caution -> notices.accept("warning: " + caution));
        if (!settings.has(Keys.OUT) && !settings.get(Keys.DRY_RUN)) {
            notices.accept("the surface is not saved; add " + Keys.OUT + " DIR to look values up in it");
        }
        return job;
    }

    @Override
    public List<Plan> plans() {
        return design.plans();
    }

    @Override
    public Document document(List<Figure> figures) {
        SurfaceFile fitted =
                new SurfaceFile(Manifest.of("surface", file.seed(), file.specification()), design.fit(figures));
        Pivot.Maker styled = file.settings().get(Keys.STYLE) == Style.JOURNAL
                ? new Glossary(study, file.catalogue())::table
                : Pivot::of;
        return new SurfaceReport(fitted, study.levels())
                .document(
                        file.settings().find(Keys.TITLE).orElse("Response surfaces of critical values"),
                        figures,
                        (title, entries, layout) -> {
                            Table table = styled.table(title, entries, layout);
                            return file.settings()
                                    .find(Keys.LABEL)
                                    .map(table::withLabel)
                                    .orElse(table);
                        });
    }

    private static Job lookUp(StudyFile file) {
        Settings settings = file.settings();

        settings.refuse(
                "this applies to fitting a surface, not to " + Keys.SAVED_SURFACES,
                Keys.REPLICATIONS,
                Keys.SEED,
                Keys.GENERATOR,
                Keys.DEGREE,
                Keys.TITLE,
                Keys.SHARD);
        settings.refuse("this applies to fitting a surface; a look-up shows every saved N", Keys.UNITS);
        if (!settings.has(Keys.LENGTHS)) {
            throw new InvalidInputException("give the sample sizes to look up, such as " + Keys.LENGTHS + " 137");
        }
        if (settings.find(Keys.OUT)
                .filter(out -> Files.exists(out.resolve(ResultFiles.SURFACE)))
                .isPresent()) {
            throw settings.error(Keys.OUT, "this folder holds a saved surface; write the look-up elsewhere");
        }
        List<Integer> sizes = settings.get(Keys.LENGTHS).stream()
                .map(text -> Option.parseWhole("T", text, 1, Dimensions.MAX_LENGTH))
                .toList();
        SurfaceFile saved = SurfaceFile.read(Path.of(settings.get(Keys.SAVED_SURFACES)));
        file.depend(settings.get(Keys.SAVED_SURFACES), Digests.of(saved.text().getBytes(StandardCharsets.UTF_8)));
        return Job.done(new SurfaceLookup(
                        settings.get(Keys.TESTS),
                        sizes,
                        file.study(Measure.CRITICAL_VALUES).levels(),
                        settings.get(Keys.OBSERVED),
                        settings.get(Keys.EXTRAPOLATE))
                .in(saved));
    }
}
