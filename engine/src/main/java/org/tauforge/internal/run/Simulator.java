package org.tauforge.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.tauforge.api.ReplicationException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.parallel.Workers;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.Values;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.syntax.Assignments;
import org.tauforge.internal.syntax.Call;

/** One thread's workspace for one pass: it draws, builds each process's paths, and takes the readings. */
public final class Simulator {
    private record Source(Purpose purpose, DataProcess process) {}

    private record Tap(Values values, double[] out, Assignments keys) {
        double[] read() {
            try {
                return values.get();
            } catch (ReplicationException e) {
                String message =
                        e.getMessage() + " in replication " + e.replication() + " of " + Call.text("cell", keys);
                throw new ReplicationException(
                        message, e.replication(), e.series(), Objects.requireNonNull(e.getCause()));
            }
        }
    }

    private record Stage(Purpose purpose, DataProcess.Generator generator, List<Tap> taps) {}

    private final Draws draws;
    private final Batch batch;
    private final double[][] series;
    private final double[][] readings;
    private final List<Stage> stages = new ArrayList<>();

    /** Makes a simulator whose readings serve the pass's cells. A bootstrap p-value above their levels is then just 1. */
    public Simulator(Pass pass, Seed seed, Kernels kernels, Precomputed precomputed) {
        this(pass, seed, kernels, precomputed, statistic -> statistic);
    }

    /** Returns a simulator whose readings are themselves to be shown. */
    public static Simulator inFull(Pass pass, Seed seed, Kernels kernels, Precomputed precomputed) {
        return new Simulator(pass, seed, kernels, precomputed, Statistic::inFull);
    }

    private Simulator(Pass pass, Seed seed, Kernels kernels, Precomputed precomputed, UnaryOperator<Statistic> form) {
        Dimensions size = pass.dimensions();
        draws = new Draws(seed, size, kernels);
        batch = new Batch(draws, precomputed);
        series = new double[size.units()][size.length() * kernels.width()];
        List<Observable> wanted = pass.readings();
        readings = new double[wanted.size()][pass.blockSize()];
        Map<Statistic, List<Output>> opened = new HashMap<>();
        Map<Source, List<Tap>> taps = new LinkedHashMap<>();
        for (int j = 0; j < wanted.size(); j++) {
            Observable reading = wanted.get(j);
            Values values = reading.in(opened.computeIfAbsent(
                    reading.statistic(), statistic -> form.apply(statistic).open(batch)));
            taps.computeIfAbsent(new Source(reading.purpose(), reading.process()), source -> new ArrayList<>())
                    .add(new Tap(values, readings[j], pass.keysOf(j)));
        }
        taps.forEach((source, own) ->
                stages.add(new Stage(source.purpose(), source.process().open(draws), own)));
        stages.sort(Comparator.comparing(Stage::purpose));
    }

    /** Returns the block's values of each reading of the pass, in arrays that the next call overwrites. */
    public double[][] simulate(Block block) {
        for (int done = 0; done < block.count(); done += batch.width()) {
            Workers.stopIfInterrupted();
            int count = Math.min(batch.width(), block.count() - done);
            for (int s = 0; s < stages.size(); s++) {
                Stage stage = stages.get(s);
                if (s == 0 || stage.purpose() != stages.get(s - 1).purpose()) {
                    draws.start(stage.purpose(), block.first() + done, count);
                }
                stage.generator().fill(series);
                batch.load(series);
                for (int j = 0; j < stage.taps().size(); j++) {
                    Tap tap = stage.taps().get(j);
                    System.arraycopy(tap.read(), 0, tap.out(), done, count);
                }
            }
        }
        return readings;
    }
}
