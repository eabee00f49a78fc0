package org.tauforge.io.internal.jobs.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.Cost;
import org.tauforge.internal.run.GeneratorSaving;
import org.tauforge.internal.run.Lanes;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRuns;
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
    private static final double SECONDS_PER_SWEEP = 1;
    private static final int SWEEPS = 3;
    private static final long PILOT_REPLICATIONS = 4096;

    /** A quantile keeps at most about 40 standard deviations of its rank, in an array that may be half empty. */
    private static final double BYTES_PER_RANK_DEVIATION = 2 * 40 * Double.BYTES;

    private final Precomputed tables;
    private final List<List<Object>> rows = new ArrayList<>();
    private int figures;
    private double seconds;
    private double setupSeconds;
    private double savedSeconds;
    private double keptBytes;
    private double workingBytes;
    private int threads;

    /** Takes the tables of a rehearsal, in which the job is to be made: a test on data calibrates itself then. */
    DryRun(int threads, Precomputed tables) {
        this.threads = threads;
        this.tables = tables;
    }

    Precomputed tables() {
        return tables;
    }

    /** Measures plans, or one shard of each. With a target, a pilot run tells how many replications each pass will need. */
    void measure(List<Plan> plans, Shard shard, Optional<Double> target) {
        double onData = SideRuns.of(tables).skippedSeconds();
        int passes = plans.stream().mapToInt(plan -> plan.passes().size()).sum();
        for (Plan plan : plans) {
            add(
                    plan,
                    target.map(se -> needed(plan, se))
                            .orElseGet(() -> shard.spans(plan).stream()
                                    .mapToLong(Span::count)
                                    .toArray()),
                    SECONDS_PER_SWEEP / passes);
        }
        // The data and their simulated null share one calibration.
        setupSeconds = Math.max(setupSeconds, onData);
    }

    private void add(Plan plan, long[] replications, double secondsToTime) {
        Cost[] costs = new Cost[replications.length];
        Arrays.setAll(costs, pass -> Cost.of(plan, pass, secondsToTime));
        // The early sweeps let the compiler catch up; the quickest time counts.
        for (int sweep = 1; sweep < SWEEPS; sweep++) {
            Arrays.setAll(
                    costs,
                    pass -> costs[pass].secondsEach() > SECONDS_PER_SWEEP
                            ? costs[pass]
                            : costs[pass].orLess(Cost.of(plan, pass, secondsToTime)));
        }
        for (int j = 0; j < replications.length; j++) {
            Pass pass = plan.passes().get(j);
            long cells = pass.cells().size();
            rows.add(List.of(
                    (long) pass.dimensions().length(),
                    (long) pass.dimensions().units(),
                    cells,
                    replications[j],
                    costs[j].blocks(replications[j]),
                    costs[j].seconds(replications[j]) + costs[j].setupSeconds()));
            seconds += costs[j].seconds(replications[j]);
            setupSeconds += costs[j].setupSeconds();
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
        List<String> notes = new ArrayList<>();
        notes.add((rows.isEmpty()
                        ? "There are no replications to run"
                        : Numbers.grouped(figures) + " figures, seed " + seed)
                + ". Nothing was saved.");
        if (seconds + setupSeconds > 0) {
            notes.add("Estimated time: " + Numbers.duration((seconds + setupSeconds) / parallel) + " on " + parallel
                    + (parallel == 1 ? " thread" : " threads") + ", from timing a sample of the work.");
            Advice.forGenerator(savedSeconds / parallel, (seconds + setupSeconds) / parallel)
                    .ifPresent(notes::add);
        }
        if (setupSeconds > 0) {
            notes.add("Of that, " + Numbers.duration(setupSeconds / parallel)
                    + " is for the moments or p-values that a panel test simulates for itself; see its calibration=.");
        }
        if (!rows.isEmpty()) {
            notes.add("Estimated memory: " + Numbers.grouped((long) Math.ceil((workingBytes + keptBytes) / (1 << 20)))
                    + " MB of heap, of " + Numbers.grouped(Runtime.getRuntime().maxMemory() >> 20) + " MB available.");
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
