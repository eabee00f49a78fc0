package org.tauforge.io.internal.jobs.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.io.internal.jobs.Job;
import org.tauforge.io.internal.jobs.evaluation.Evaluation;
import org.tauforge.io.internal.settings.InMemoryInputs;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.MisplacedOptions;
import org.tauforge.io.internal.settings.Overrides;
import org.tauforge.io.internal.settings.SettingChecks;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.store.Autosave;
import org.tauforge.io.internal.store.RunFolder;
import org.tauforge.io.internal.store.RunRecord;
import org.tauforge.io.internal.store.Shard;
import org.tauforge.io.internal.store.Shards;

/** The one way that a study is run: a dry run, a replay, one shard or all of it, in memory or in a folder. */
public final class Execution {
    private final StudyFile study;
    private final Settings settings;
    private final Consumer<String> notices;
    private final OutputOptions output;
    private final PlanRunner runner;

    private Execution(StudyFile study, RunContext context, ProgressMonitor monitor) {
        SettingChecks.requireOwn(study);
        this.study = study;
        settings = study.settings();
        notices = context.notices();
        output = OutputOptions.of(settings);
        runner = new PlanRunner(study, context.cluster(), monitor, notices);
    }

    /** Does whatever a study's settings ask. */
    public static JobResult run(StudyFile given, RunContext context) {
        StudyFile study = Evaluation.studyOf(given, context.notices());
        try (ProgressMonitor monitor = new ProgressMonitor(study, context)) {
            return new Execution(study, context, monitor).run();
        }
    }

    /** Finishes the study whose replications were done in shards. {@code overrides} sets how it is delivered. */
    public static JobResult merge(List<Path> folders, UnaryOperator<StudyFile> overrides, RunContext context) {
        Shards shards = new Shards(folders);
        StudyFile stored = shards.study();
        StudyFile study = overrides.apply(
                folders.size() == 1
                        ? Overrides.set(stored, Keys.OUT, folders.get(0).toString())
                        : stored);
        try (ProgressMonitor monitor = new ProgressMonitor(study, context)) {
            Execution execution = new Execution(study, context, monitor);
            Job job = execution.job(new Precomputed());
            List<RunState> merged = shards.merge(study, job.plans());
            return execution.whole(job, whateverWasSaved -> merged);
        }
    }

    private JobResult run() {
        Optional<Shard> shard = settings.find(Keys.SHARD).map(text -> settings.at(Keys.SHARD, () -> Shard.parse(text)));
        if (shard.isPresent()) {
            requireShardable();
        }
        if (settings.get(Keys.DRY_RUN)) {
            DryRun run = new DryRun(runner.threads());
            run.measure(job(run.tables()).plans(), shard.orElse(Shard.WHOLE), runner.target());
            return output.answer(run.document(study.seed()));
        }
        Job job = job(new Precomputed());
        if (settings.has(Keys.REPLAY)) {

            return output.answer(Replays.of(job.plans().get(0), settings.get(Keys.REPLAY), notices));
        }
        return shard.isPresent() ? part(job, shard.get()) : whole(job, UnaryOperator.identity());
    }

    private Job job(Precomputed tables) {
        runner.attend(tables);
        Job job;
        try {
            job = Jobs.of(study, notices, tables);
        } catch (InvalidInputException e) {
            throw MisplacedOptions.explain(study, e);
        }
        job.plans().forEach(plan -> runner.attend(plan.precomputed()));
        return job;
    }

    private void requireShardable() {
        if (runner.target().isPresent() || (output.out().isEmpty() && !settings.get(Keys.DRY_RUN))) {
            throw settings.error(
                    Keys.SHARD,
                    "a shard needs " + Keys.OUT + " DIR, and a number of replications rather than target-se");
        }
        InMemoryInputs supplied = study.supplied();
        if (!supplied.files().isEmpty()
                || !supplied.series().isEmpty()
                || !supplied.plugins().isEmpty()) {
            throw settings.error(
                    Keys.SHARD, "the merge reads the data and the plug-ins again, so they must be in files");
        }
    }

    private JobResult whole(Job job, UnaryOperator<List<RunState>> start) {
        if (output.out().isEmpty()) {
            List<RunState> states = start.apply(RunState.fresh(job.plans()));
            runner.complete(states, Shard.WHOLE);
            JobResult answer = answer(job, states);
            return answer.savedBy(() -> job.saveExtras(answer.figures()));
        }
        try (RunFolder folder = RunFolder.open(output.out().get(), output.force(), notices)) {
            RunRecord record = RunRecord.of(study, Shard.WHOLE);
            List<RunState> states = start.apply(folder.begin(record, job.plans(), folder.isHomeOf(study)));
            completeSaving(folder, record, states);
            JobResult answer = answer(job, states);
            return answer.savedBy(() -> {
                folder.finish(answer.document(), output.format());
                job.saveExtras(answer.figures());
            });
        }
    }

    private JobResult part(Job job, Shard shard) {
        Path out = output.out().orElseThrow();
        RunRecord record = RunRecord.of(study, shard);
        try (RunFolder folder = RunFolder.open(out.resolve(shard.folderName()), output.force(), notices)) {
            List<RunState> states = folder.begin(record, job.plans(), false);
            completeSaving(folder, record, states);
            folder.save(record, states);
        }
        notices.accept("shard " + shard + " is finished; when all are, run: tauforge merge " + out);
        return JobResult.nothing("Shard " + shard);
    }

    private void completeSaving(RunFolder folder, RunRecord record, List<RunState> states) {
        if (states.isEmpty()) {
            return;
        }
        Autosave autosave = folder.autosave(record, states);
        try (autosave) {
            runner.complete(states, record.shard());
        }
    }

    private JobResult answer(Job job, List<RunState> states) {
        List<Figure> figures =
                states.stream().flatMap(state -> state.figures().stream()).toList();
        long lost = figures.stream().filter(JobResult::isLost).count();
        if (lost > 0) {
            notices.accept("warning: "
                    + (lost == figures.size()
                            ? "every figure is"
                            : lost + " of the figures " + (lost == 1 ? "is" : "are"))
                    + " missing, because the replications failed (a singular regression or an overflow)");
        }
        return output.answer(job.document(figures)).with(figures, job);
    }
}
