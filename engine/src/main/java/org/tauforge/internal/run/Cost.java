package org.tauforge.internal.run;

import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;

/**
 * What a pass costs on one thread of this machine, from timing a sample of it. No formula knows the cost of a search.
 *
 * @param secondsEach the time of one replication
 * @param setupSeconds the time of what is simulated once, such as the calibration of a panel test
 */
public record Cost(double secondsEach, double setupSeconds) {
    private static final double USUAL_SECONDS = 0.3;

    private static final double MUCH_QUICKER = 0.7;
    private static final double PATIENCE_SECONDS = 25;

    public static Cost of(Plan plan, int pass) {
        return of(plan, pass, USUAL_SECONDS);
    }

    /** Times for about some seconds, and as long again if there is a calibration. Longer lets the compiler catch up. */
    public static Cost of(Plan plan, int number, double seconds) {
        Pass pass = plan.passes().get(number);
        Precomputed tables = SideRuns.rehearsal(seconds);
        Simulator single = new Simulator(pass, plan.seed(), Kernels.plain(1), tables);
        double each = quickest(single, new Block(number, 0, 1), 0);
        // A replication that is too slow is timed alone, since a whole batch would keep the user waiting.
        if (each * Lanes.width(pass) <= PATIENCE_SECONDS) {
            Kernels kernels = Lanes.kernelsFor(plan, 1).apply(pass);
            Simulator simulator = new Simulator(pass, plan.seed(), kernels, tables);
            each = quickest(simulator, new Block(number, 0, kernels.width()), seconds);
        }
        return new Cost(each, SideRuns.of(tables).skippedSeconds() + each * plan.pilotReplications(number));
    }

    /** Returns the less of two timings in each part. */
    public Cost orLess(Cost other) {
        return new Cost(Math.min(secondsEach, other.secondsEach), Math.min(setupSeconds, other.setupSeconds));
    }

    /** Returns the time of some replications, without the setup. */
    public double seconds(long replications) {
        return secondsEach * replications;
    }

    /** Returns about how many blocks some replications are cut into. */
    public long blocks(long replications) {
        return (long)
                Math.min((double) replications, Math.ceil(seconds(replications) / BlockScheduler.SECONDS_PER_BLOCK));
    }

    /** The first runs also wire the test and wait for the compiler, so timing goes on while each is much the quickest yet. */
    private static double quickest(Simulator simulator, Block block, double seconds) {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        while (true) {
            double each = time(simulator, block);
            boolean falling = each < MUCH_QUICKER * best;
            best = Math.min(best, each);
            spent += each * block.count();
            if (spent >= seconds && !(falling && spent + each * block.count() < PATIENCE_SECONDS)) {
                return best;
            }
        }
    }

    static double time(Simulator simulator, Block block) {
        long start = System.nanoTime();
        simulator.simulate(block);
        return (System.nanoTime() - start) / 1e9 / block.count();
    }
}
