package org.tauforge.internal.search;

/**
 * One descent of Nelder and Mead (1965), with the coefficients of Gao and Han (2012) for many variables. It asks for one
 * score at a time, so that the descents of all lanes can share each pass over the data, which a library's cannot.
 */
final class Simplex {
    private static final int MOST_SCORES = 1500;

    /** Equal scores end a descent only within this size, since the two sides of a valley have them too. */
    private static final double SMALL = 1e-3;

    private static final double SMALLEST = 1e-11;

    private enum Move {
        FILL,
        REFLECT,
        EXPAND,
        CONTRACT
    }

    private final int last;
    private final double spread;

    /** The corners and their scores, the least first once all are filled. */
    private final double[][] corners;

    private final double[] scores;
    private final double[] trial;
    private final double[] reflected;
    private Move move = Move.FILL;
    private double reflectedScore;
    private double tolerance;
    private int filled;
    private int asked;

    Simplex(int variables) {
        last = variables;
        spread = 1.0 / Math.max(2, variables);
        corners = new double[variables + 1][variables];
        scores = new double[variables + 1];
        trial = new double[variables];
        reflected = new double[variables];
    }

    /** Starts at a point whose score is known, to end when the corners' scores differ by a share of {@code within}. */
    void start(double[] point, double score, double step, double within) {
        for (int corner = 0; corner <= last; corner++) {
            for (int j = 0; j < last; j++) {
                corners[corner][j] = point[j] + (j == corner - 1 ? step : 0);
            }
        }
        scores[0] = score;
        tolerance = within;
        asked = 0;
        fill(1);
    }

    /** Returns the point whose score is wanted next. */
    double[] trial() {
        return trial;
    }

    double[] best() {
        return corners[0];
    }

    double least() {
        return scores[0];
    }

    /** Takes the score of the trial, which is not NaN, and says whether the descent has ended. */
    boolean take(double score) {
        asked++;
        if (move == Move.FILL) {
            scores[filled] = score;
            if (filled < last) {
                fill(filled + 1);
                return false;
            }
        } else if (move == Move.REFLECT && (score < scores[0] || score >= scores[last - 1])) {
            System.arraycopy(trial, 0, reflected, 0, last);
            reflectedScore = score;
            double inward = 0.75 - spread / 2;
            move = score < scores[0] ? Move.EXPAND : Move.CONTRACT;
            aim(move == Move.EXPAND ? 1 + 2 * spread : score < scores[last] ? inward : -inward);
            return false;
        } else if (move == Move.CONTRACT && score >= Math.min(reflectedScore, scores[last])) {
            shrink();
            return false;
        } else {
            boolean overshot = move == Move.EXPAND && reflectedScore <= score;
            System.arraycopy(overshot ? reflected : trial, 0, corners[last], 0, last);
            scores[last] = overshot ? reflectedScore : score;
        }
        sort();
        move = Move.REFLECT;
        aim(1);
        double size = size();
        return size < SMALLEST
                || asked > MOST_SCORES * last
                || (size < SMALL && scores[last] - scores[0] <= tolerance * Math.abs(scores[0]));
    }

    private void fill(int corner) {
        move = Move.FILL;
        filled = corner;
        System.arraycopy(corners[corner], 0, trial, 0, last);
    }

    private void shrink() {
        for (int corner = 1; corner <= last; corner++) {
            for (int j = 0; j < last; j++) {
                corners[corner][j] -= spread * (corners[corner][j] - corners[0][j]);
            }
        }
        fill(1);
    }

    /** Puts the trial beyond the centre of the other corners, by a multiple of its distance from the worst. */
    private void aim(double multiple) {
        for (int j = 0; j < last; j++) {
            double centre = 0;
            for (int corner = 0; corner < last; corner++) {
                centre += corners[corner][j] / last;
            }
            trial[j] = centre + multiple * (centre - corners[last][j]);
        }
    }

    private void sort() {
        for (int corner = 1; corner <= last; corner++) {
            double score = scores[corner];
            double[] point = corners[corner];
            int place = corner;
            for (; place > 0 && scores[place - 1] > score; place--) {
                scores[place] = scores[place - 1];
                corners[place] = corners[place - 1];
            }
            scores[place] = score;
            corners[place] = point;
        }
    }

    private double size() {
        double size = 0;
        for (double[] corner : corners) {
            for (int j = 0; j < last; j++) {
                size = Math.max(size, Math.abs(corner[j] - corners[0][j]));
            }
        }
        return size;
    }
}
