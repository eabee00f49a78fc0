package org.tauforge.io.internal.jobs.execution;

import java.util.function.Consumer;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.io.internal.jobs.GenerateJob;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyJob;
import org.tauforge.io.internal.jobs.applied.PersistenceJob;
import org.tauforge.io.internal.jobs.applied.TestJob;
import org.tauforge.io.internal.jobs.diagnose.DiagnoseJob;
import org.tauforge.io.internal.jobs.fit.FitJob;
import org.tauforge.io.internal.jobs.reproduce.Reproduction;
import org.tauforge.io.internal.jobs.surface.SurfaceJob;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Parts;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.StudyFile;

/** Makes the job that a study asks for. */
public final class Jobs {
    private Jobs() {}

    /** Checks a study and plans it. */
    public static Job of(StudyFile file, Consumer<String> notices) {
        return of(file, notices, new Precomputed());
    }

    /** Takes the tables that a test on data calibrates into, which it does while the job is made. */
    static Job of(StudyFile file, Consumer<String> notices, Precomputed tables) {
        if (Parts.areIn(file)) {
            return new PartsJob(file, notices, (part, told) -> of(part, told, tables));
        }
        if (Reproduction.describes(file)) {
            file.settings()
                    .refuse("this does not apply to a study of published figures", Keys.VERSUS, Keys.SAVE_STATISTICS);
            return new Reproduction(file);
        }
        if (file.settings().get(Keys.AS_PUBLISHED)) {
            throw file.settings().error(Keys.AS_PUBLISHED, "as-published needs a study with the key 'published'");
        }
        SettingChecks.idle(file).forEach(idle -> notices.accept("warning: " + idle));
        return switch (file.command()) {
            case TEST -> new TestJob(file, notices, tables);
            case DIAGNOSE -> new DiagnoseJob(file, notices);
            case PERSISTENCE -> new PersistenceJob(file, notices);
            case FIT -> new FitJob(file, notices);
            case SURFACE -> SurfaceJob.of(file, notices);
            case GENERATE -> new GenerateJob(file, notices);
            default -> new StudyJob(file, notices);
        };
    }
}
