package org.tauforge.io.internal.jobs.diagnose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.tauforge.api.Figure;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.inference.Workflow;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.jobs.Extracts;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.StudyData;
import org.tauforge.io.internal.jobs.applied.DetailRows;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;

/** The whole applied workflow, on each series. */
public final class DiagnoseJob implements Job {
    private final Settings settings;
    private final Workflow workflow;
    private final StudyData data;
    private final Examination examination;
    private final List<Plan> plans;

    public DiagnoseJob(StudyFile file, Consumer<String> notices) {
        settings = file.settings();
        workflow = new Workflow(
                settings.get(Keys.DET), settings.get(Keys.LAGS), settings.get(Keys.LEVEL), file.inference());
        if (Workflow.leastReplications(workflow.level()) > RunState.FIRST_RUNG) {
            settings.refuse(
                    "a target may stop too soon for so small a level; give " + Keys.REPLICATIONS + " instead",
                    Keys.TARGET_SE);
        }
        data = StudyData.read(file, notices);
        examination = workflow.examine(data.source(), data.series());
        plans = examination.plans();
    }

    @Override
    public List<Plan> plans() {
        return plans;
    }

    @Override
    public List<TestResult> results(List<Figure> figures) {
        return examination.results(figures);
    }

    @Override
    public Extracts extracts(List<TestResult> results) {
        return DetailRows.extracts(results);
    }

    @Override
    public Document document(List<Figure> figures) {
        Inference inference = workflow.inference();
        Map<String, Object> specification = new LinkedHashMap<>();
        specification.put(Keys.DATA.key(), data.specification());
        specification.put(Keys.DET.key(), workflow.det());
        specification.put(Keys.LAGS.key(), workflow.lags());
        specification.put(Keys.LEVEL.key(), workflow.level());
        specification.put(Keys.REPLICATIONS.key(), inference.replications());
        specification.put(Keys.BOOTSTRAP.key(), Objects.requireNonNullElse(inference.bootstrap(), ""));
        specification.putAll(settings.only(List.of(Keys.TARGET_SE, Keys.CHECKS)));
        return new DiagnosisReport(workflow.read(results(figures)), workflow)
                .document(data.source(), Manifest.of("diagnose", inference.seed(), specification));
    }
}
