package org.tauforge.io.internal.jobs.execution;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;
import org.tauforge.io.api.Cluster;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.Settings;
import org.tauforge.io.internal.settings.StudyFile;
import org.tauforge.io.internal.store.Shard;

/** Drives a study's plans to their end: to their replications, or to the precision that was asked for. */
final class PlanRunner {
    private final Settings settings;
    private final Backend backend;
    private final ProgressMonitor monitor;
    private final Consumer<String> notices;
    private final int threads;
    private final Optional<Double> target;

    PlanRunner(StudyFile study, @Nullable Cluster cluster, ProgressMonitor monitor, Consumer<String> notices) {
        settings = study.settings();
        this.monitor = monitor;
        this.notices = notices;
        threads = settings.find(Keys.THREADS).orElseGet(Runner::defaultThreads);
        target = settings.find(Keys.TARGET_SE);
        backend = cluster == null ? Backend.local(threads) : new ClusterBackend(cluster, study);
    }

    int threads() {
        return threads;
    }

    Optional<Double> target() {
        return target;
    }

    /** Gives the threads to whatever is simulated into some tables, and shows its progress. */
    void attend(Precomputed tables) {
        SideRuns.of(tables).useThreads(threads);
        monitor.follow(tables, threads);
    }

    /** Does what is left of the plans, or of one shard of each. */
    void complete(List<RunState> states, Shard shard) {
        if (target.isPresent()) {
            IntStream.range(0, states.size()).forEach(number -> climb(number, states.get(number), target.get()));
            return;
        }
        monitor.follow(states.stream()
                .flatMap(state -> parts(state.tally(), shard.spans(state.tally().plan())).stream())
                .toList());
        for (int number = 0; number < states.size(); number++) {
            Tally tally = states.get(number).tally();
            backend.run(number, tally, shard.spans(tally.plan()));
        }
    }

    private static List<ProgressMonitor.Part> parts(Tally tally, List<Span> spans) {
        return spans.stream().map(span -> new ProgressMonitor.Part(tally, span)).toList();
    }

    private void climb(int number, RunState state, double precision) {
        Tally tally = state.tally();
        long cap = tally.plan().replications();
        monitor.follow(parts(tally, state.nextSpans()));
        backend.run(number, tally, state.nextSpans());
        while (state.climb(precision)) {
            double projected = state.projected(precision);
            if (projected > Plan.MAX_REPLICATIONS && cap == Plan.MAX_REPLICATIONS) {
                throw settings.error(
                        Keys.TARGET_SE,
                        "that precision would take more than " + Numbers.grouped(Plan.MAX_REPLICATIONS)
                                + " replications");
            }
            List<Span> expected = state.nextSpans().stream()
                    .map(span -> new Span(span.pass(), 0, Math.max(span.to(), Math.min(cap, (long) projected))))
                    .toList();
            monitor.follow(parts(tally, expected));
            backend.run(number, tally, state.nextSpans());
        }
        long imprecise = state.imprecise(precision);
        if (imprecise > 0) {
            notices.accept(imprecise + " of the figures did not reach the target standard error"
                    + (state.isHeldBackByCalibration(precision)
                            ? ": the test's own simulated moments or p-values leave a larger one, whatever the"
                                    + " replications. Four times the test's calibration= halves it; it is usually 4000"
                            : ""));
        }
    }
}
