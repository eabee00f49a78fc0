package org.tauforge.internal.run;

import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.DataProcess;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Target;

/**
 * How long a job takes on one thread of this machine, from timing a sample of it. No formula knows the cost of a search.
 *
 * <p>Code that Java has yet to compile can be a hundred times slower than it will be. So the longer a job looks, the longer
 * it is timed, and only its quickest stretch is scaled up. What the slow start lost is counted once.
 */
public final class TimeEstimate {
    /** Timing takes this share of the time that it foresees, within the two limits below. */
    private static final double SHARE_TIMED = 0.1;

    private static final double COMPILING_SECONDS = 4;
    private static final double LEAST_PATIENCE_SECONDS = 0.25;

    /** A pace that is still improving by this factor is followed for longer. */
    public static final double MUCH_QUICKER = 0.7;

    private static final double MOST_SECONDS = 20;

    /** A stretch outlasts the tick of a coarse clock. */
    private static final double STRETCH_SECONDS = 0.02;

    /** A replication that would take longer than this is timed on shorter samples. */
    private static final double SLOW_SECONDS = 3;

    private static final int SHORTEST = 256;

    private final Precomputed tables = SideRuns.rehearsal();
    private final Map<Pass, Double> known = new HashMap<>();
    private final int threads;
    private final int widest;
    private double patience = COMPILING_SECONDS;
    private double warmUpSeconds;
    private double calibrationSeconds;

    /** Takes the threads of the run, and the most replications to hold side by side while timing. */
    public TimeEstimate(int threads, int widest) {
        this.threads = threads;
        this.widest = widest;
    }

    /** Says whether a pace has been watched for long enough to trust the time that it foresees. */
    public static boolean isSettled(double spent, double foreseen) {
        return spent >= Math.min(COMPILING_SECONDS, SHARE_TIMED * foreseen);
    }

    /** Returns tables in which to make the job. What it calibrates in them is cut short, and counted here. */
    public Precomputed tables() {
        return tables;
    }

    /** Returns the time of one replication of a pass, of which so many are to be run. */
    public double secondsEach(Plan plan, int pass, long replications) {
        return known.computeIfAbsent(plan.passes().get(pass), unused -> {
            double each =
                    fromShorterSamples(plan, pass, replications).orElseGet(() -> time(plan, pass, replications, 1));
            calibrationSeconds += each * plan.pilotReplications(pass);
            return each;
        });
    }

    /** Returns the time of what the tests met so far simulate for themselves, such as the moments of a panel test. */
    public double calibrationSeconds() {
        timeSideRuns(1);
        return calibrationSeconds;
    }

    /** Returns the time that was lost to wiring the tests and to Java's compiling them, as it will be in the run. */
    public double warmUpSeconds() {
        return warmUpSeconds;
    }

    /** Doubles T until a replication takes a noticeable time. If the true T would be slow, the last growth is carried on. */
    private OptionalDouble fromShorterSamples(Plan plan, int pass, long replications) {
        Dimensions size = plan.passes().get(pass).dimensions();
        List<Map.Entry<Statistic, String>> outputs = plan.passes().get(pass).readings().stream()
                .map(reading -> Map.entry(reading.statistic(), reading.output()))
                .toList();
        double last = Double.NaN;
        for (int halvings = Math.getExponent((double) size.length() / SHORTEST); halvings > 0; halvings--) {
            Plan shorter =
                    onWalks(outputs, new Dimensions(size.length() >> halvings, size.units()), plan.replications());
            double each;
            try {
                each = alone(shorter, 0, SideRuns.rehearsal());
            } catch (InvalidInputException tooShort) {
                continue;
            }
            // The work of a test grows at least as T does, and at most as its cube.
            double scale = StrictMath.pow(Math.max(2, Math.min(8, each / last)), halvings);
            if (each > LEAST_PATIENCE_SECONDS && each * scale > SLOW_SECONDS) {
                return OptionalDouble.of(time(shorter, 0, replications, scale));
            }
            last = each;
        }
        return OptionalDouble.empty();
    }

    /** Returns a plan that takes some outputs of statistics from random walks, which can have any length. */
    static Plan onWalks(List<Map.Entry<Statistic, String>> outputs, Dimensions size, long replications) {
        DataProcess walks = ProcessTemplate.process(size.units() == 1 ? "random-walk" : "independent-walks", Map.of());
        List<Cell> cells = outputs.stream()
                .map(output -> new Observable(walks, Purpose.SAMPLE, output.getKey(), output.getValue()))
                .map(reading -> new Cell(Map.of(), size, reading, Target.Moment.MEAN))
                .toList();
        return new Plan(cells, Math.max(2, replications), Seed.of(Plan.DEFAULT_SEED));
    }

    /** Times one replication roughly. The first also wires the test. */
    private static double alone(Plan plan, int pass, Precomputed tables) {
        Simulator single = new Simulator(plan.passes().get(pass), plan.seed(), Kernels.plain(1), tables);
        single.simulate(new Block(pass, 0, 1));
        long start = processorNanos();
        single.simulate(new Block(pass, 1, 1));
        return (processorNanos() - start) / 1e9;
    }

    /** Times a pass on the run's own kernels, narrowed if a whole batch would keep the user waiting. */
    private double time(Plan plan, int number, long replications, double scale) {
        Pass pass = plan.passes().get(number);
        int bearable =
                Integer.highestOneBit((int) Math.max(1, Math.min(widest, SLOW_SECONDS / alone(plan, number, tables))));
        Kernels kernels = Lanes.kernelsFor(plan, threads, bearable).apply(pass);
        Simulator simulator = new Simulator(pass, plan.seed(), kernels, tables);
        int width = kernels.width();
        // A test that another process computes uses none of this thread's time.
        LongSupplier clock = Lanes.paysPerBatch(pass) ? System::nanoTime : TimeEstimate::processorNanos;
        double each = quickest(
                first -> simulator.simulate(new Block(number, first, width)), width, scale * replications, clock);
        timeSideRuns(scale);
        return scale * each;
    }

    private void timeSideRuns(double scale) {
        Queue<SideRuns.Skipped> skipped = SideRuns.of(tables).skipped();
        while (!skipped.isEmpty()) {
            SideRuns.Skipped run = skipped.remove();
            double count = scale * run.count();
            calibrationSeconds +=
                    count * quickest(run.batches().get(), run.width(), count, TimeEstimate::processorNanos);
        }
    }

    /** Returns the time of a replication in the quickest stretch. {@code batch} takes the number of its first one. */
    private double quickest(LongConsumer batch, int width, double replications, LongSupplier clock) {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        double spentAtLastGain = 0;
        long done = 0;
        while (true) {
            long start = clock.getAsLong();
            long before = done;
            double seconds;
            do {
                batch.accept(done);
                done += width;
                seconds = (clock.getAsLong() - start) / 1e9;
            } while (seconds < STRETCH_SECONDS);
            spent += seconds;
            double each = seconds / (double) (done - before);
            spentAtLastGain = each < MUCH_QUICKER * best ? spent : spentAtLastGain;
            best = Math.min(best, each);
            boolean improving = spentAtLastGain > spent / 2 && spent < MOST_SECONDS;
            boolean enough = spent >= Math.min(patience, Math.max(patience / 8, SHARE_TIMED * best * replications));
            if ((double) done >= replications || (enough && !improving)) {
                patience = Math.max(LEAST_PATIENCE_SECONDS, patience - spent);
                warmUpSeconds += spent - best * (double) done;
                return best;
            }
        }
    }

    private static long processorNanos() {
        long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        return nanos < 0 ? System.nanoTime() : nanos;
    }
}
