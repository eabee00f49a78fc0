package org.tauforge.io.internal.jobs.execution;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.run.Forecast;
import org.tauforge.internal.run.GeneratorSaving;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.syntax.Wording;
import org.tauforge.io.api.Progress;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.StudyFile;

/** Tells a listener how far a run has come, and says once what would shorten a long one. */
final class ProgressMonitor implements AutoCloseable {
    private static final int TICK_MILLIS = 250;
    private static final double LONG_SECONDS = 3600;

    /** Before this, the compiler has not caught up and the pace misleads. */
    private static final double SETTLING_SECONDS = 8;

    /** A forecast takes some seconds of its own, so it waits to see that the run is not a short one. */
    private static final double SECONDS_BEFORE_FORECAST = 3;

    private static final double WORTH_A_FORECAST = 30;

    private final StudyFile study;
    private final RunContext context;
    private final UnaryOperator<String> wording = Wording.current();
    private final long started = System.nanoTime();
    private final @Nullable ScheduledFuture<?> ticking;

    private final Set<SideRuns> sideRuns = new LinkedHashSet<>();
    private final Throughput pace = new Throughput();
    private @Nullable Forecast forecast;
    private @Nullable Thread forecasting;
    private Optional<Double> foreseen = Optional.empty();
    private int threads = 1;
    private SideRuns.@Nullable Step firstSeen;
    private long firstSeenAt;

    private boolean advised;
    private boolean closed;

    ProgressMonitor(StudyFile study, RunContext context) {
        this.study = study;
        this.context = context;
        ticking = study.settings().get(Keys.QUIET)
                ? null
                : Timer.SHARED.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Starts on some work, or revises what is expected of the same tallies. */
    synchronized void follow(List<Workload> work) {
        pace.follow(work);
    }

    /** Watches what fills some tables: a side run, such as a panel test's calibration, or the tests of the data themselves. */
    synchronized void follow(Precomputed tables, int threadsAsked) {
        sideRuns.add(SideRuns.of(tables));
        forecast = forecast == null ? Forecast.of(tables) : forecast;
        threads = Math.min(threadsAsked, Runner.defaultThreads());
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (forecasting != null) {
            forecasting.interrupt();
        }
        if (ticking != null) {
            ticking.cancel(false);
        }
    }

    private synchronized void tick() {
        if (closed) {
            return;
        }
        sideRuns.stream()
                .flatMap(runs -> runs.underway().stream())
                .findFirst()
                .ifPresentOrElse(this::showSideRun, this::showWork);
    }

    private void showSideRun(SideRuns.Step step) {
        // The wait must not count against the pace of the work.
        pace.restart();
        long now = System.nanoTime();
        if (firstSeen == null || !firstSeen.what().equals(step.what()) || firstSeen.done() > step.done()) {
            firstSeen = step;
            firstSeenAt = now;
        }
        double seconds = (now - firstSeenAt) / 1e9;
        Optional<Double> left = step.done() > firstSeen.done()
                ? Optional.of(
                        seconds * (double) (step.total() - step.done()) / (double) (step.done() - firstSeen.done()))
                : Optional.empty();
        show(step.what(), (double) step.done() / (double) step.total(), left);
        if (!advised && seconds > SETTLING_SECONDS && left.orElse(0.0) > LONG_SECONDS) {
            advised = true;
            context.notices().accept(Advice.forLongCalibration(step.what(), left.orElseThrow()));
        }
    }

    private void show(String stage, double share, Optional<Double> left) {
        if (context.progress() != null) {
            context.progress()
                    .accept(new Progress(
                            stage,
                            share,
                            Duration.ofNanos(System.nanoTime() - started),
                            left.map(time -> Duration.ofMillis((long) (1e3 * time)))));
        }
    }

    private void showWork() {
        Optional<Double> measured = pace.secondsLeft();
        boolean unsure = measured.isEmpty() || (pace.hasSeveralSizes() && measured.get() > WORTH_A_FORECAST);
        if (unsure
                && (forecasting == null || !forecasting.isAlive())
                && forecast != null
                && !hasUsersCode()
                && elapsed() > SECONDS_BEFORE_FORECAST) {
            startForecast(forecast);
        }
        Optional<Double> left = measured.or(
                () -> foreseen.map(seconds -> seconds - pace.seconds()).filter(seconds -> seconds > 0));
        show(pace.hasWork() ? "simulating" : "preparing", pace.share(), left);
        if (!advised
                && forecast != null
                && (measured.isEmpty() || pace.seconds() > SETTLING_SECONDS)
                && left.orElse(0.0) > LONG_SECONDS) {
            advised = true;
            expectWork(forecast);
            Set<Statistic> statistics = forecast.statistics();
            double seconds = left.orElseThrow();
            context.notices()
                    .accept(Wording.using(
                            wording,
                            () -> Advice.forLongRun(seconds, study, statistics)
                                    + Advice.forGenerator(savedByFastGenerator(), seconds)
                                            .map(" "::concat)
                                            .orElse("")));
        }
    }

    private double savedByFastGenerator() {
        double seconds = 0;
        for (Workload workload : pace.workloads()) {
            for (Span span : workload.tally().missing(workload.spans())) {
                seconds += GeneratorSaving.secondsEach(workload.tally().plan(), span.pass()) * (double) span.count();
            }
        }
        return seconds / threads;
    }

    private void startForecast(Forecast work) {
        expectWork(work);
        if (!work.hasNews()) {
            return;
        }
        forecasting = daemon(() -> foresee(work));
        forecasting.start();
    }

    private void foresee(Forecast work) {
        Forecast.Times times = work.measure();
        synchronized (this) {
            foreseen = Optional.of(times.seconds() / threads);
            pace.weigh(pace.hasWork() ? times.secondsEach() : Map.of());
        }
    }

    /** A plug-in is called for the replications that were asked for, and for nothing else. */
    private boolean hasUsersCode() {
        return study.settings().has(Keys.PLUGIN) || !study.supplied().plugins().isEmpty();
    }

    private double elapsed() {
        return (System.nanoTime() - started) / 1e9;
    }

    private void expectWork(Forecast work) {
        for (Workload workload : pace.workloads()) {
            Plan plan = workload.tally().plan();
            for (Span span : workload.tally().missing(workload.spans())) {
                Pass pass = plan.passes().get(span.pass());
                pass.readings()
                        .forEach(reading ->
                                work.expect(reading.statistic(), reading.output(), pass.dimensions(), span.count()));
            }
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "tauforge-progress");
        thread.setDaemon(true);
        // The run has ended, or will meet the same failure itself and report it.
        thread.setUncaughtExceptionHandler((failed, cause) -> {});
        return thread;
    }

    /** One idle thread serves all runs, since starting one would cost more than a quick test does. */
    private static final class Timer {
        static final ScheduledExecutorService SHARED =
                Executors.newSingleThreadScheduledExecutor(ProgressMonitor::daemon);
    }
}
