package org.tauforge.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tauforge.api.ReplicationException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.parallel.Allotment;
import org.tauforge.internal.parallel.Footprint;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.bootstrap.Bootstrap;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRun;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;

/** How many replications to put side by side, and on which kernels. Neither changes a digit. */
public final class Lanes {
    private static final int NARROWEST = 8;

    /** Wide lanes spread the cost of each instruction; narrow ones keep a long series or a panel in the cache. */
    private static final int SHORT = 128;

    private static final int LONG = 1024;

    private static final long SAMPLE_BUDGET = 1 << 22;

    /** Enough to dwarf the cost of a call into another process, and still within the cache. */
    private static final long OBSERVATIONS_PER_CALL = 1 << 16;

    /** Below this much work, compiling the vector kernels takes longer than it saves. */
    private static final double WORTH_VECTORS = 1e8;

    /** A search does far more than the size of its samples suggests, so past this much work its operations are counted. */
    private static final double WORTH_COUNTING = 4e6;

    /** The plain kernels take about a nanosecond an operation, and the vector kernels some seconds to compile. */
    private static final double WORTH_VECTORS_COUNTED = 3e9;

    private record AllotmentKey(Pass pass, int threads) {}

    private Lanes() {}

    public static int width(Pass pass) {
        int periods = pass.periods();
        int units = pass.dimensions().units();
        int width = periods <= SHORT && units == 1 ? 64 : periods <= LONG ? 32 : 16;
        if (paysPerBatch(pass)) {
            long fitting = Long.highestOneBit(OBSERVATIONS_PER_CALL / ((long) periods * units));
            width = (int) Math.max(width, Math.min(pass.blockSize(), fitting));
        }
        while (width > NARROWEST && (long) width * periods * units > SAMPLE_BUDGET) {
            width /= 2;
        }
        return width;
    }

    /** Returns the threads and the width that the heap holds for a pass. */
    static Allotment allotment(Plan plan, Pass pass, int threads) {
        return plan.precomputed().get(new AllotmentKey(pass, threads), Allotment.class, () -> {
            Dimensions withBurnIn = Dimensions.series(Math.min(pass.periods(), Dimensions.MAX_LENGTH));
            long generous = Math.max(
                    SideRun.generousBytes(pass.dimensions(), statistics(pass)), SideRun.generousBytes(withBurnIn, 1));
            return new Allotment(threads, width(pass)).withinHeap(generous, trials(plan, pass));
        });
    }

    /** Returns what gives the kernels for each pass of a plan. */
    static Function<Pass, Kernels> kernelsFor(Plan plan, int threads, int widest) {
        double work = plan.replications()
                * IntStream.range(0, plan.passes().size())
                        .mapToDouble(pass ->
                                plan.weight(pass) + resampled(plan.passes().get(pass)))
                        .sum();
        boolean vectors =
                work >= WORTH_VECTORS || (work >= WORTH_COUNTING && operations(plan) >= WORTH_VECTORS_COUNTED);
        return pass -> {
            int width = Math.min(widest, allotment(plan, pass, threads).width());
            return vectors ? Kernels.fastest(width) : Kernels.plain(width);
        };
    }

    /** Counts the observations that a replication's bootstraps may draw. */
    private static double resampled(Pass pass) {
        return pass.dimensions().observations()
                * pass.readings().stream()
                        .mapToDouble(
                                reading -> reading.statistic() instanceof Bootstrap.PValues each ? each.resamples() : 0)
                        .sum();
    }

    /** Counts what the tests do on lane arrays in all the replications. */
    private static double operations(Plan plan) {
        return plan.passes().stream()
                        .mapToDouble(pass -> wired(pass).budget().work())
                        .sum()
                * (double) plan.replications();
    }

    /** Names the fast paths that the searches of a pass take. */
    public static List<String> fastPaths(Pass pass) {
        return wired(pass).searches().fastPaths();
    }

    private static Batch wired(Pass pass) {
        Batch batch = Batch.single(pass.dimensions(), 0);
        pass.readings().stream()
                .map(Observable::statistic)
                .filter(ConfiguredTest.class::isInstance)
                .distinct()
                .forEach(test -> test.open(batch));
        return batch;
    }

    /** Measures the heap that some threads take in the largest pass of a plan, when more may have been asked for. */
    public static double heapInUse(Plan plan, int asked, int threads) {
        Pass largest = plan.passes()
                .get(IntStream.range(0, plan.passes().size())
                        .boxed()
                        .max(Comparator.comparingDouble(plan::weight))
                        .orElseThrow());
        Allotment allotment =
                new Allotment(threads, allotment(plan, largest, asked).width());
        return Footprint.of(trials(plan, largest)).heapInUse(allotment);
    }

    private static IntFunction<Object> trials(Plan plan, Pass pass) {
        Precomputed tables = SideRuns.rehearsal();
        return width -> {
            Simulator trial = new Simulator(pass, plan.seed(), Kernels.plain(width), tables);
            try {
                trial.simulate(new Block(0, 0, 1));
            } catch (ReplicationException e) {
                return trial; // The run itself meets this failure, and names its place.
            }
            return trial;
        };
    }

    static boolean paysPerBatch(Pass pass) {
        return pass.readings().stream()
                .anyMatch(reading -> reading.statistic() instanceof ConfiguredTest test
                        && test.definition().paysPerBatch());
    }

    private static long statistics(Pass pass) {
        return pass.readings().stream().map(Observable::statistic).distinct().count();
    }
}
