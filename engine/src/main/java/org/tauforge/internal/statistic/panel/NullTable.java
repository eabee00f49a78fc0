package org.tauforge.internal.statistic.panel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.internal.statistic.graph.Calibrated;

/**
 * The simulated null distribution of a statistic that rejects on the left, and the errors that it might have.
 *
 * <p>An error is drawn by the multiplier bootstrap (van der Vaart and Wellner 1996). With a random sign s for each of the M
 * draws, the number k of draws up to some value errs as the sum of s (1[draw is among them] - k / M) does. The signs go by
 * the number of the draw, so two tests that were simulated on the same walks err together, as they do in truth.
 * The error is applied to the odds of the p-value, which so stays between 0 and 1. It is kept at a few
 * ranks, which lie closest in the tails, and interpolated between them.
 */
final class NullTable {
    private static final double KNOT_RATIO = 1.15;

    private final double[] sorted;
    private final int[] knots;

    /** What each redraw multiplies the odds by, at each knot. */
    private final double[][] factors;

    /** Takes the draws in the order of their replications. */
    NullTable(double[] draws) {
        sorted = DoubleStream.of(draws).filter(Double::isFinite).sorted().toArray();
        int count = sorted.length;
        knots = IntStream.iterate(0, rank -> rank <= count / 2, rank -> 1 + (int) (rank * KNOT_RATIO))
                .flatMap(rank -> IntStream.of(rank, count - rank))
                .distinct()
                .sorted()
                .toArray();
        int[][] sums = sumsOfSigns(draws);
        factors = new double[knots.length][Calibrated.REDRAWS];
        for (int knot = 0; knot < knots.length; knot++) {
            double k = knots[knot];
            double oddsPerDraw = 1 / (k + 0.5) + 1 / (count - k + 0.5);
            for (int redraw = 0; redraw < Calibrated.REDRAWS; redraw++) {
                double error = sums[knot][redraw] - k / Math.max(1, count) * sums[knots.length - 1][redraw];
                factors[knot][redraw] = StrictMath.exp(Calibrated.EXAGGERATION * error * oddsPerDraw);
            }
        }
    }

    /** Returns (1 + draws at least as extreme) / (1 + draws). */
    double pValue(double value) {
        return Double.isNaN(value) ? value : (1.0 + countUpTo(sorted, value)) / (1 + sorted.length);
    }

    /** Returns one of this table's p-values with the error of a redraw. */
    double redrawn(double p, int redraw) {
        if (Double.isNaN(p) || knots.length == 1) {
            return p;
        }
        int rank = (int) Math.round(p * (1 + sorted.length)) - 1;
        int found = Arrays.binarySearch(knots, rank);
        int upper = Math.max(1, found < 0 ? -found - 1 : found);
        double share = (double) (rank - knots[upper - 1]) / (knots[upper] - knots[upper - 1]);
        double factor = (1 - share) * factors[upper - 1][redraw] + share * factors[upper][redraw];
        return p * factor / (1 - p + p * factor);
    }

    /** Sums the signs of the draws up to each knot, for each redraw. */
    private int[][] sumsOfSigns(double[] draws) {
        double[] firstBeyond = IntStream.of(knots)
                .limit(knots.length - 1L)
                .mapToDouble(rank -> sorted[rank])
                .toArray();
        int[][] sums = new int[knots.length][Calibrated.REDRAWS];
        for (int draw = 0; draw < draws.length; draw++) {
            if (Double.isFinite(draws[draw])) {
                int[] own = sums[countUpTo(firstBeyond, draws[draw])];
                long signs = Calibrated.signs(draw);
                for (int redraw = 0; redraw < own.length; redraw++) {
                    own[redraw] += Calibrated.sign(signs, redraw);
                }
            }
        }
        for (int knot = 1; knot < sums.length; knot++) {
            for (int redraw = 0; redraw < Calibrated.REDRAWS; redraw++) {
                sums[knot][redraw] += sums[knot - 1][redraw];
            }
        }
        return sums;
    }

    private static int countUpTo(double[] ascending, double value) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
