package org.tauforge.internal.run.curves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tauforge.api.Figure;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Versus;

/**
 * The paired standard error of the difference between any two rates of a finished run. The run kept each rate apart, so
 * its first replications are drawn again as a pilot, whose error is scaled to the length of the run.
 *
 * @param figures in the order of the run's cells
 */
public record Pairing(Plan run, List<Figure> figures, int threads) {
    private static final int SHARE_OF_RUN = 10;
    private static final long SHORTEST_PILOT = 2000;
    private static final long LONGEST_PILOT = 20_000;

    /** Two rates at one sample size. */
    public record Pair(Figure one, Figure other) {}

    public Map<Pair, Double> errors(List<Pair> pairs) {
        Map<Pair, Double> errors = new HashMap<>();
        if (pairs.isEmpty()) {
            return errors;
        }
        Map<Figure, Cell> cells = new HashMap<>();
        for (int j = 0; j < figures.size(); j++) {
            cells.put(figures.get(j), run.cells().get(j));
        }
        long longest = figures.stream().mapToLong(Figure::replications).max().orElseThrow();
        Plan pilot = new Plan(
                pairs.stream()
                        .map(pair -> Versus.difference(
                                Objects.requireNonNull(cells.get(pair.one)),
                                Objects.requireNonNull(cells.get(pair.other))))
                        .toList(),
                Math.min(longest, Math.max(SHORTEST_PILOT, Math.min(LONGEST_PILOT, longest / SHARE_OF_RUN))),
                run.seed(),
                run.precomputed());
        List<Figure> differences = Runner.figures(pilot, threads);
        for (int j = 0; j < pairs.size(); j++) {
            errors.put(pairs.get(j), scaled(pairs.get(j), differences.get(j), pilot.calibrationError(j)));
        }
        return errors;
    }

    /**
     * A target precision may stop two rates at different lengths m and n, m the less. With A and B the variances of one
     * replication and C their covariance, A/m + B/n - 2C/n = (A + B - 2C)/n + (A/m)(1 - m/n). The error of a calibration
     * does not fall with n.
     */
    private static double scaled(Pair pair, Figure pilot, double calibration) {
        Figure shorter = pair.one.replications() < pair.other.replications() ? pair.one : pair.other;
        double longer = (double) Math.max(pair.one.replications(), pair.other.replications());
        double lasting = calibration * calibration;
        return Math.sqrt((pilot.se() * pilot.se() - lasting) * (double) pilot.replications() / longer
                + shorter.se() * shorter.se() * (1 - (double) shorter.replications() / longer)
                + lasting);
    }
}
