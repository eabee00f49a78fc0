package org.tauforge.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the least score in a box, in each lane apart from the others.
 *
 * <p>A grid finds the valleys, a simplex descends each of the lowest few, and the best is descended again until that gains
 * nothing. All work on z, where a variable lies at the share sin²(πz/2) of its range. So no step leaves the box, a least
 * value on its edge is a smooth valley like any other, and the grid is finest at the ends, where rates and roots matter most.
 */
public final class Valleys {
    /** The points on each side of the grid, by the number of variables. */
    private static final int[] SIDES = {1, 96, 24, 10, 6, 5, 4};

    private static final int MOST_VALLEYS = 5;
    private static final int MOST_RESTARTS = 20;
    private static final double ROUGH = 1e-7;
    private static final double FINE = 1e-11;
    private static final double NO_GAIN = 1e-8;
    private static final int USUAL_SCORES_PER_VARIABLE = 300;

    private final int variables;
    private final int side;
    private final int points;

    /** The share of each variable's range, in each lane. */
    private final double[][] shares;

    private final List<Lane> lanes;

    public Valleys(int variables, int width) {
        this.variables = variables;
        side = SIDES[variables];
        points = IntStream.range(0, variables).reduce(1, (product, j) -> product * side);
        shares = new double[variables][width];
        lanes = IntStream.range(0, width).mapToObj(Lane::new).toList();
    }

    /** Returns about how many scores a search takes. */
    public int scores() {
        return points + USUAL_SCORES_PER_VARIABLE * variables;
    }

    /**
     * Searches the first so many lanes, and returns the shares of their best points. Those are NaN in a lane that has no
     * score anywhere, or whose descent would not end.
     *
     * @param score gives each lane's score at some shares, or NaN
     */
    public double[][] search(int count, Function<double[][], double[]> score) {
        double[] z = new double[variables];
        for (int point = 0; point < points; point++) {
            locate(point, z);
            for (int j = 0; j < variables; j++) {
                Arrays.fill(shares[j], share(z[j]));
            }
            double[] scores = score.apply(shares);
            for (int lane = 0; lane < count; lane++) {
                lanes.get(lane).grid[point] = ordered(scores[lane]);
            }
        }
        List<Lane> going = new ArrayList<>(lanes.subList(0, count));
        going.removeIf(lane -> !lane.start());
        while (!going.isEmpty()) {
            going.forEach(lane -> lane.show(lane.simplex.trial()));
            double[] scores = score.apply(shares);
            going.removeIf(lane -> lane.simplex.take(ordered(scores[lane.number])) && !lane.goOn());
        }
        lanes.subList(0, count).forEach(lane -> lane.show(lane.best));
        return shares;
    }

    private static double ordered(double score) {
        return Double.isNaN(score) ? Double.POSITIVE_INFINITY : score;
    }

    private static double share(double z) {
        return (1 - StrictMath.cos(Math.PI * z)) / 2;
    }

    private void locate(int point, double[] z) {
        for (int j = variables - 1, left = point; j >= 0; j--, left /= side) {
            z[j] = (left % side + 0.5) / side;
        }
    }

    private final class Lane {
        private final int number;
        private final double[] grid = new double[points];
        private final double[] best = new double[variables];
        private final Simplex simplex = new Simplex(variables);
        private List<Integer> floors = List.of();
        private double least;
        private int descents;

        Lane(int number) {
            this.number = number;
        }

        /** Starts the first descent, and says whether there is one. */
        boolean start() {
            floors = IntStream.range(0, points)
                    .filter(this::isFloor)
                    .boxed()
                    .sorted(Comparator.comparingDouble(point -> grid[point]))
                    .limit(MOST_VALLEYS)
                    .toList();
            Arrays.fill(best, Double.NaN);
            least = Double.POSITIVE_INFINITY;
            descents = 0;
            return !floors.isEmpty() && descend();
        }

        /** Keeps what a descent found, and says whether another has started. */
        boolean goOn() {
            double gain = least - simplex.least();
            if (gain > 0) {
                least = simplex.least();
                System.arraycopy(simplex.best(), 0, best, 0, variables);
            }
            // A least value of 0 has no digits of its own, and takes its scale from the grid.
            double scale = Math.abs(least) + ROUGH * Math.abs(grid[floors.get(0)]);
            if (descents > floors.size() && !(gain > NO_GAIN * scale)) {
                return false;
            }
            if (descents == floors.size() + MOST_RESTARTS) {
                Arrays.fill(best, Double.NaN);
                return false;
            }
            return descend();
        }

        void show(double[] z) {
            for (int j = 0; j < variables; j++) {
                shares[j][number] = share(z[j]);
            }
        }

        private boolean descend() {
            if (descents < floors.size()) {
                double[] z = new double[variables];
                locate(floors.get(descents), z);
                simplex.start(z, grid[floors.get(descents)], 0.5 / side, ROUGH);
            } else {
                simplex.start(best, least, 0.25 / side, FINE);
            }
            descents++;
            return true;
        }

        /** Says whether no neighbour is lower. Of a flat stretch, only the first point counts. */
        private boolean isFloor(int point) {
            for (int stride = 1; stride < points; stride *= side) {
                int place = point / stride % side;
                if ((place > 0 && grid[point - stride] <= grid[point])
                        || (place < side - 1 && grid[point + stride] < grid[point])) {
                    return false;
                }
            }
            return grid[point] < Double.POSITIVE_INFINITY;
        }
    }
}
