package org.tauforge.io.internal.jobs.execution;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.run.ExpectedWork;
import org.tauforge.internal.run.GeneratorSaving;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.TimeEstimate;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;
import org.tauforge.internal.syntax.Wording;
import org.tauforge.io.api.Progress;
import org.tauforge.io.internal.settings.Keys;
import org.tauforge.io.internal.settings.StudyFile;

/**
 * Tells a listener how far a run has come, and says once what would shorten a long one. The time left follows from the
 * run's own pace. A {@link TimeEstimate} weighs its sample sizes against each other, and stands in until there is a pace.
 */
final class ProgressMonitor implements AutoCloseable {
    private static final int TICK_MILLIS = 250;
    private static final double LONG_SECONDS = 3600;

    /** An estimate takes time of its own, so it waits to see that the run is not a short one. */
    private static final double SECONDS_BEFORE_ESTIMATE = 4;

    /** The run's own threads may have nearly filled the heap. */
    private static final int WIDEST_TIMED = 8;

    /** The replications of one pass that a tally is to gain. */
    record Part(Tally tally, Span span) {
        long left() {
            return tally.missing(List.of(span)).stream().mapToLong(Span::count).sum();
        }

        Pass pass() {
            return tally.plan().passes().get(span.pass());
        }
    }

    private final StudyFile study;
    private final RunContext context;
    private final UnaryOperator<String> wording = Wording.current();
    private final long started = System.nanoTime();
    private final @Nullable ScheduledFuture<?> ticking;
    private final Set<Precomputed> tables = new LinkedHashSet<>();
    private final Pace pace = new Pace();
    private List<Part> parts = List.of();
    private Map<Pass, Double> secondsEach = Map.of();
    private @Nullable Thread estimating;
    private boolean planned;
    private int threads = 1;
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
    synchronized void follow(List<Part> work) {
        parts = work;
        planned = true;
    }

    /** Watches what fills some tables: a side run, such as a panel test's calibration, or the tests of the data themselves. */
    synchronized void follow(Precomputed filling, int threadsAsked) {
        tables.add(filling);
        threads = context.cluster() == null
                ? Math.min(threadsAsked, Runner.defaultThreads())
                : context.cluster().cores();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (estimating != null) {
            estimating.interrupt();
        }
        if (ticking != null) {
            ticking.cancel(false);
        }
    }

    private synchronized void tick() {
        if (!closed) {
            tables.stream()
                    .flatMap(filling -> SideRuns.of(filling).underway().stream())
                    .findFirst()
                    .ifPresentOrElse(this::showSideRun, this::showWork);
        }
    }

    private void showSideRun(SideRuns.Step step) {
        Optional<Double> left =
                pace.secondsLeft(step.what(), elapsed(), (double) step.done(), (double) (step.total() - step.done()));
        show(
                step.what(),
                (double) step.done() / (double) step.total(),
                left,
                seconds -> Advice.forLongCalibration(step.what(), seconds));
    }

    private void showWork() {
        boolean timed = !parts.isEmpty() && parts.stream().allMatch(part -> secondsEach.containsKey(part.pass()));
        double left = weight(Part::left, timed);
        double all = weight(part -> part.span().count(), timed);
        Object task = List.of(timed, parts.stream().map(Part::pass).toList());
        Optional<Double> seconds = pace.secondsLeft(task, elapsed(), all - left, left);
        boolean unsure = seconds.isEmpty() || (parts.size() > 1 && seconds.get() > SECONDS_BEFORE_ESTIMATE);
        if (unsure && elapsed() > SECONDS_BEFORE_ESTIMATE && (estimating == null || !estimating.isAlive())) {
            startEstimate(timed);
        }
        show(
                planned ? "simulating" : "preparing",
                all > 0 ? 1 - left / all : 0,
                timed ? seconds.or(() -> Optional.of(left / threads)) : seconds,
                this::advice);
    }

    /** Until the passes are timed, a search whose work grows as T squared is underrated. */
    private double weight(ToLongFunction<Part> replications, boolean timed) {
        return parts.stream()
                .mapToDouble(part -> (double) replications.applyAsLong(part)
                        * (timed
                                ? secondsEach.getOrDefault(part.pass(), 0.0)
                                : part.tally().plan().weight(part.span().pass())))
                .sum();
    }

    private void startEstimate(boolean timed) {
        List<ExpectedWork> expected = tables.stream().map(ExpectedWork::of).toList();
        boolean known = timed
                && (planned
                        || parts.size()
                                == expected.stream()
                                        .mapToInt(ExpectedWork::count)
                                        .sum());
        // A plug-in is called for the replications that were asked for, and for nothing else.
        if (known
                || study.settings().has(Keys.PLUGIN)
                || !study.supplied().plugins().isEmpty()) {
            return;
        }
        if (!planned) {
            parts = expected.stream()
                    .flatMap(each -> each.plans().stream())
                    .map(plan -> new Part(new Tally(plan), Span.allOf(plan).get(0)))
                    .toList();
        }
        List<Part> work = parts;
        TimeEstimate estimate = new TimeEstimate(threads, WIDEST_TIMED);
        estimating = daemon(() -> {
            Map<Pass, Double> measured = new HashMap<>();
            work.forEach(part -> measured.put(
                    part.pass(),
                    estimate.secondsEach(part.tally().plan(), part.span().pass(), part.left())));
            synchronized (this) {
                secondsEach = measured;
            }
        });
        estimating.start();
    }

    private void show(String stage, double share, Optional<Double> left, Function<Double, String> advice) {
        if (context.progress() != null) {
            context.progress()
                    .accept(new Progress(
                            stage,
                            share,
                            Duration.ofNanos(System.nanoTime() - started),
                            left.map(time -> Duration.ofMillis((long) (1e3 * time)))));
        }
        if (!advised && elapsed() > 2 * SECONDS_BEFORE_ESTIMATE && left.orElse(0.0) > LONG_SECONDS) {
            advised = true;
            context.notices().accept(Wording.using(wording, () -> advice.apply(left.orElseThrow())));
        }
    }

    private String advice(double seconds) {
        Set<Statistic> statistics = parts.stream()
                .flatMap(part -> part.pass().readings().stream())
                .map(Observable::statistic)
                .collect(Collectors.toSet());
        double saved = parts.stream()
                .filter(part -> planned)
                .mapToDouble(part -> GeneratorSaving.secondsEach(
                                part.tally().plan(), part.span().pass())
                        * (double) part.left())
                .sum();
        return Advice.forLongRun(seconds, study, statistics)
                + Advice.forGenerator(saved / threads, seconds).map(" "::concat).orElse("");
    }

    private double elapsed() {
        return (System.nanoTime() - started) / 1e9;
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
