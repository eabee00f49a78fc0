package org.tauforge.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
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
 * A rough time for work that has shown no pace yet, because one replication of a long search may take minutes. Each
 * statistic is timed on random walks of doubling length, and its growth over the last doubling is carried on to the true T.
 */
public final class Forecast {
    private static final int SHORTEST = 64;

    /** The next doubling may take eight times as long. */
    private static final double ENOUGH_SECONDS = 0.4;

    private static final double BUDGET_SECONDS = 10;
    private static final double STEEPEST_GROWTH = 8;

    private record Trial(Statistic statistic, Dimensions size) {}

    private record Need(String output, long replications) {}

    /**
     * Times on one thread.
     *
     * @param secondsEach that of one replication of all the statistics of each size; empty unless all could be timed
     * @param seconds that of all the replications of those that could
     */
    public record Times(Map<Dimensions, Double> secondsEach, double seconds) {}

    private final Map<Trial, Need> needs = new ConcurrentHashMap<>();

    private volatile boolean news;

    private Forecast() {}

    /** Returns the forecast of the job that fills these tables. */
    public static Forecast of(Precomputed tables) {
        return tables.get(Forecast.class, Forecast.class, Forecast::new);
    }

    /** Adds work to come. The same statistic at the same size counts once. */
    public void expect(Statistic statistic, String output, Dimensions size, long replications) {
        if (needs.put(new Trial(statistic, size), new Need(output, replications)) == null) {
            news = true;
        }
    }

    /** Says whether there is work that {@link #measure} has not seen. */
    public boolean hasNews() {
        return news;
    }

    public Set<Statistic> statistics() {
        return needs.keySet().stream().map(Trial::statistic).collect(Collectors.toSet());
    }

    /** Times the work, the largest samples first, for about ten seconds at most. */
    public Times measure() {
        news = false;
        long end = System.nanoTime() + (long) (1e9 * BUDGET_SECONDS);
        Map<Dimensions, Double> each = new HashMap<>();
        double seconds = 0;
        boolean whole = true;
        List<Map.Entry<Trial, Need>> largestFirst = needs.entrySet().stream()
                .sorted(Comparator.comparingLong(need -> -need.getKey().size().observations()))
                .toList();
        for (Map.Entry<Trial, Need> need : largestFirst) {
            OptionalDouble time = System.nanoTime() - end < 0
                    ? extrapolate(need.getKey(), need.getValue().output())
                    : OptionalDouble.empty();
            whole &= time.isPresent();
            each.merge(need.getKey().size(), time.orElse(0), Double::sum);
            seconds += time.orElse(0) * need.getValue().replications();
        }
        return new Times(whole ? each : Map.of(), seconds);
    }

    private static OptionalDouble extrapolate(Trial trial, String output) {
        int length = trial.size().length();
        double last = Double.NaN;
        for (int halvings = Math.max(0, Math.getExponent((double) length / SHORTEST));
                halvings >= 0 && !Thread.currentThread().isInterrupted();
                halvings--) {
            double each;
            int width;
            try {
                Pass pass = pass(
                        trial.statistic(),
                        output,
                        new Dimensions(length >> halvings, trial.size().units()));
                width = Lanes.width(pass);
                each = time(pass, width);
            } catch (InvalidInputException tooShort) {
                continue;
            }
            if (halvings == 0 || (each * width > ENOUGH_SECONDS && !Double.isNaN(last))) {
                double growth = halvings == 0 ? 1 : Math.max(2, Math.min(STEEPEST_GROWTH, each / last));
                return OptionalDouble.of(each * StrictMath.pow(growth, halvings));
            }
            last = each;
        }
        return OptionalDouble.empty();
    }

    private static Pass pass(Statistic statistic, String output, Dimensions size) {
        DataProcess walks = ProcessTemplate.process(size.units() == 1 ? "random-walk" : "independent-walks", Map.of());
        Cell cell =
                new Cell(Map.of(), size, new Observable(walks, Purpose.SAMPLE, statistic, output), Target.Moment.MEAN);
        return new Plan(List.of(cell), 2, Plan.DEFAULT_SEED).passes().get(0);
    }

    /** Takes the quicker of two batches, since the first also fills tables and waits for the compiler. */
    private static double time(Pass pass, int width) {
        Simulator simulator =
                new Simulator(pass, Seed.of(Plan.DEFAULT_SEED), Kernels.fastest(width), SideRuns.rehearsal(0));
        Block batch = new Block(0, 0, width);
        return Math.min(Cost.time(simulator, batch), Cost.time(simulator, batch));
    }
}
