package org.tauforge.internal.search;

import java.util.Arrays;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Values;

/** Keeps each lane's least or greatest score, and the point that gave it. The first wins a tie, and NaN never wins. */
public final class Best {
    private final int width;
    private final int variables;
    private final double sign;
    private double[] rows = new double[0];

    /** Prepares for points that have so many variables. */
    public Best(int width, int variables, boolean greatest) {
        this.width = width;
        this.variables = variables;
        sign = greatest ? -1 : 1;
    }

    /** Says whether a score takes the place of the least so far, which is NaN until there is one. */
    public static boolean isLess(double score, double least) {
        return !(score >= least) && !Double.isNaN(score);
    }

    /** Does the same for the greatest so far. */
    public static boolean isGreater(double score, double greatest) {
        return isLess(-score, -greatest);
    }

    /** Returns one row of a lane array. */
    public static Values row(Batch batch, Values rows, int number) {
        return batch.values(out -> System.arraycopy(rows.get(), number * out.length, out, 0, out.length));
    }

    /** Starts anew, writing to a lane array: a row of scores, then a row for each variable. */
    public void start(double[] out) {
        rows = out;
        Arrays.fill(out, Double.NaN);
    }

    public void offer(double[] scores, int from, double[] point) {
        for (int lane = 0; lane < width; lane++) {
            offer(lane, scores[from + lane], point);
        }
    }

    public void offer(int lane, double score, double[] point) {
        if (isLess(sign * score, sign * rows[lane])) {
            rows[lane] = score;
            for (int j = 0; j < variables; j++) {
                rows[(j + 1) * width + lane] = point[j];
            }
        }
    }
}
