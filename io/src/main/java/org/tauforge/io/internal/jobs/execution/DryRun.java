package org.tauforge.io.internal.jobs.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.BlockScheduler;
import org.tauforge.internal.run.GeneratorSaving;
import org.tauforge.internal.run.Lanes;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.TimeEstimate;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Tally;
import org.tauforge.internal.table.Entry;
import org.tauforge.internal.table.Table;
import org.tauforge.io.internal.render.Document;
import org.tauforge.io.internal.render.Manifest;
import org.tauforge.io.internal.render.ResultRows;
import org.tauforge.io.internal.store.Shard;

/** The passes of a job's plans with their time and memory, measured on a small sample of each. */
final class DryRun {
    private static final List<String> HEADER = List.of("T", "N", "cells", "replications", "blocks", "cpu_seconds");

    private static final long PILOT_REPLICATIONS = 4096;

    /** A quantile keeps at most about 40 standard deviations of its rank, in an array that may be half empty. */
    private static final double BYTES_PER_RANK_DEVIATION = 2 * 40 * Double.BYTES;

    private final TimeEstimate estimate;
    private final long started = System.nanoTime();
    private double planningSeconds;
    private final List<List<Object>> rows = new ArrayList<>();
    private final Set<String> fastPaths = new TreeSet<>();
    private int figures;
    private double seconds;

    private double savedSeconds;
    private double keptBytes;
    private double workingBytes;
    private int threads;

    DryRun(int threads) {
        this.threads = threads;
        estimate = new TimeEstimate(threads, Integer.MAX_VALUE);
    }

    /** Returns the tables in which the job is to be made, since a test on data calibrates itself then. */
    Precomputed tables() {
        return estimate.tables();
    }

    /** Measures plans, or one shard of each. With a target, a pilot run tells how many replications each pass will need. */
    void measure(List<Plan> plans, Shard shard, Optional<Double> target) {
        planningSeconds = (System.nanoTime() - started) / 1e9;
        for (Plan plan : plans) {
            add(
                    plan,
                    target.map(se -> needed(plan, se))
                            .orElseGet(() -> shard.spans(plan).stream()
                                    .mapToLong(Span::count)
                                    .toArray()));
        }
    }

    private void add(Plan plan, long[] replications) {
        for (int j = 0; j < replications.length; j++) {
            Pass pass = plan.passes().get(j);
            long cells = pass.cells().size();
            double calibrated = estimate.calibrationSeconds();
            double own = replications[j] * estimate.secondsEach(plan, j, replications[j]);
            rows.add(List.of(
                    (long) pass.dimensions().length(),
                    (long) pass.dimensions().units(),
                    cells,
                    replications[j],
                    Math.min(replications[j], (long) Math.ceil(own / BlockScheduler.SECONDS_PER_BLOCK)),
                    own + estimate.calibrationSeconds() - calibrated));
            fastPaths.addAll(Lanes.fastPaths(pass));
            seconds += own;
            savedSeconds += GeneratorSaving.secondsEach(plan, j) * (double) replications[j];
            keptBytes += cells * BYTES_PER_RANK_DEVIATION * Math.sqrt(replications[j] * 0.05);
        }
        figures += plan.cells().size();
        int asked = threads;
        threads = Runner.affordable(plan, asked);
        workingBytes = Math.max(workingBytes, Lanes.heapInUse(plan, asked, threads));
    }

    private long[] needed(Plan plan, double target) {
        Tally pilot = new Tally(new Plan(plan.cells(), PILOT_REPLICATIONS, plan.seed()));
        Runner.run(pilot, Span.allOf(pilot.plan()), threads);
        long[] needed = new long[plan.passes().size()];
        IntStream.range(0, plan.cells().size())
                .filter(cell -> RunState.isJudged(plan, cell))
                .forEach(cell -> {
                    double count = Math.min(
                            (double) plan.replications(),
                            Math.max((double) PILOT_REPLICATIONS, RunState.needed(pilot, cell, target)));
                    needed[plan.passOf(cell)] = Math.max(needed[plan.passOf(cell)], (long) count);
                });
        return needed;
    }

    Document document(Seed seed) {
        int parallel = Math.min(threads, Runner.defaultThreads());
        double setupSeconds = estimate.calibrationSeconds();
        List<String> notes = new ArrayList<>();
        notes.add((rows.isEmpty()
                        ? "There are no replications to run"
                        : Numbers.grouped(figures) + " figures, seed " + seed)
                + ". Nothing was saved.");
        if (seconds + setupSeconds > 0) {
            double total = planningSeconds + estimate.warmUpSeconds() + (seconds + setupSeconds) / parallel;
            notes.add("Estimated time: " + Numbers.duration(total) + " on " + parallel
                    + (parallel == 1 ? " thread" : " threads") + ", from timing a sample of the work.");
            Advice.forGenerator(savedSeconds / parallel, total).ifPresent(notes::add);
        }
        if (setupSeconds > 0) {
            notes.add("Of that, " + Numbers.duration(setupSeconds / parallel)
                    + " is for the moments or p-values that a panel test simulates for itself; see its calibration=.");
        }
        if (!rows.isEmpty()) {
            notes.add("Estimated memory: " + Numbers.grouped((long) Math.ceil((workingBytes + keptBytes) / (1 << 20)))
                    + " MB of heap, of " + Numbers.grouped(Runtime.getRuntime().maxMemory() >> 20) + " MB available.");
        }
        if (!fastPaths.isEmpty()) {
            notes.add("Searches take these fast paths: " + String.join("; ", fastPaths) + ".");
        }
        Table table = new Table(
                "Plan",
                List.of(),
                HEADER.stream()
                        .map(name -> List.of(name.replace("cpu_", "CPU ")))
                        .toList(),
                rows.stream()
                        .map(row -> new Table.Row(
                                List.of(),
                                row.stream()
                                        .map(value -> Entry.number(
                                                ((Number) value).doubleValue(), value instanceof Double ? 1 : 0))
                                        .toList()))
                        .toList(),
                notes);
        return Document.of("Plan", List.of(table), new ResultRows(HEADER, rows), Manifest.of("plan", seed, Map.of()));
    }
}
