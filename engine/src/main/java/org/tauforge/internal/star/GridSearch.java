package org.tauforge.internal.star;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.parallel.Workers;

/**
 * Starting points for the optimiser. Given the speeds and locations the model is linear, so each node of a grid over them
 * is one regression. Transitions are placed one at a time, and the best few placements are carried forward.
 */
final class GridSearch {
    private static final int LOCATIONS = 13;
    private static final double TRIM = 0.05;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Node(double[] point, double rss) {}

    private static final Comparator<Node> BEST_FIRST = Comparator.comparingDouble(Node::rss);

    private final FittedValues surface;
    private final StarModel model;

    private GridSearch(FittedValues surface) {
        this.surface = surface;
        model = surface.model();
    }

    /** Returns up to {@code count} points, the best first; none if every regression is singular. */
    static List<double[]> starts(FittedValues surface, int count) {
        GridSearch search = new GridSearch(surface);
        double[] origin = new double[surface.model().size()];
        List<Node> nodes = surface.model().transitions() == 0
                ? search.solve(origin, search.coefficientsUpTo(0)).stream().toList()
                : List.of(new Node(origin, 0));
        for (int transition = 1; transition <= surface.model().transitions(); transition++) {
            nodes = search.place(transition, nodes);
        }
        return nodes.stream().limit(count).map(Node::point).toList();
    }

    private List<Node> place(int transition, List<Node> parents) {
        int[] entries = coefficientsUpTo(transition);
        double[] locations = locations(transition);
        List<Node> children = new ArrayList<>();
        for (Node parent : parents) {
            for (double location : locations) {
                // One speed for each location spreads the starts over the surface.
                DoubleStream.of(model.family().speeds())
                        .mapToObj(speed -> solve(moved(parent.point(), transition, speed, location), entries))
                        .flatMap(Optional::stream)
                        .sorted(BEST_FIRST)
                        .limit(locations.length == 1 ? LOCATIONS : 1)
                        .forEach(children::add);
            }
        }
        return children.stream().sorted(BEST_FIRST).limit(LOCATIONS).toList();
    }

    private double[] locations(int transition) {
        if (model.location().isPresent()) {
            return new double[] {surface.standardise(model.location().getAsDouble())};
        }
        double[] sorted = surface.column(model.delay(transition));
        Arrays.sort(sorted);
        return IntStream.range(0, LOCATIONS)
                .mapToDouble(j -> sorted[(int) (sorted.length * (TRIM + (1 - 2 * TRIM) * j / (LOCATIONS - 1)))])
                .distinct()
                .toArray();
    }

    private int[] coefficientsUpTo(int block) {
        return IntStream.of(model.free())
                .filter(at -> at < model.coefficientAt(block + 1, 0))
                .toArray();
    }

    private double[] moved(double[] from, int transition, double speed, double location) {
        double[] point = from.clone();
        Arrays.fill(point, 0, model.coefficients(), 0);
        point[model.speedAt(transition)] = StrictMath.log(speed);
        point[model.locationAt(transition)] = location;
        return point;
    }

    /** Fills in coefficients that are zero on entry: the Gauss-Newton step is then ordinary least squares. */
    private Optional<Node> solve(double[] point, int[] entries) {
        Workers.stopIfInterrupted();
        LeastSquares regression = surface.regress(point, entries, List.of(), 0);
        for (int j = 0; j < entries.length; j++) {
            point[entries[j]] = regression.coefficient(j);
        }
        return Double.isNaN(regression.rss()) ? Optional.empty() : Optional.of(new Node(point, regression.rss()));
    }
}
