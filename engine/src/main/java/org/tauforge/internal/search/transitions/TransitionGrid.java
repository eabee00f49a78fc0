package org.tauforge.internal.search.transitions;

import static org.tauforge.internal.numerics.SearchKernels.LANES;

import java.util.Arrays;
import org.tauforge.internal.numerics.Exponential;

/** A grid of transition functions G of a squared and scaled transition variable q, whose regressors are v[t-1] G(q). */
public sealed interface TransitionGrid {
    int MAX_POINTS = 100_000;

    int points();

    double theta(int point);

    /** Returns what is taken from q in the exponent. */
    default double shift(int point) {
        return 0;
    }

    /** Returns G at one point. A search never asks, since it works on groups of points. */
    default double weight(int point, double q) {
        return -StrictMath.expm1(-theta(point) * q);
    }

    /** Writes G as a factor, in the square of a variable and the estimates that a test reports. */
    default String written(String z) {
        return "* (1 - exp(-theta * " + z + "^2))";
    }

    /** Gives a sweep the regressors of a group of points. The groups come in order. */
    void prepare(int group, TransitionSweep sweep);

    /** G = 1 - exp(-theta q), with theta equally spaced in its logarithm from 0.01 to 100. */
    record Logarithmic(int points) implements TransitionGrid {
        @Override
        public double theta(int point) {
            return StrictMath.pow(10, 4.0 * point / (points - 1) - 2);
        }

        @Override
        public void prepare(int group, TransitionSweep sweep) {
            sweep.decays(group);
            for (int row = 0; group == 0 && row < sweep.moving; row++) {
                sweep.a[row] = sweep.levels[row];
                sweep.b[row] = -sweep.levels[row];
            }
        }
    }

    /**
     * G = 1 - exp(-theta q), with theta at the multiples of a step. With w = exp(-step q), regressor n is x[n] = v (1 - w^n),
     * and x[m + n] = x[m] + w^m x[n]. So m = 1 gives the first group, and m = 32 each group from the one before. A row
     * drops out of the work once w^n is below rounding.
     */
    record Arithmetic(int points, double step) implements TransitionGrid {
        /** exp(-38) is under half a unit in the last place of 1. */
        private static final double SETTLED = 38;

        @Override
        public double theta(int point) {
            return step * (point + 1);
        }

        @Override
        public void prepare(int group, TransitionSweep sweep) {
            if (group == 0) {
                start(sweep);
            }
            for (int row = 0; group == 1 && row < sweep.moving; row++) {
                sweep.a[row] = sweep.table[row * LANES + LANES - 1];
                sweep.b[row] = Exponential.of(-LANES * step * sweep.q[row]);
            }
            double limit = SETTLED / theta(group * LANES);
            for (int row = sweep.moving - 1; row >= 0; row--) {
                if (sweep.q[row] > limit) {
                    sweep.settle(row);
                }
            }
        }

        private void start(TransitionSweep sweep) {
            for (int row = 0; row < sweep.moving; row++) {
                double lessOne = StrictMath.expm1(-step * sweep.q[row]);
                sweep.a[row] = -sweep.levels[row] * lessOne;
                sweep.b[row] = 1 + lessOne;
                sweep.table[row * LANES] = 0;
            }
            // The table holds x[0..31], which the sweep takes on to x[1..32].
            for (int lane = 1; lane < LANES; lane++) {
                for (int row = 0, at = lane; row < sweep.moving; row++, at += LANES) {
                    sweep.table[at] = sweep.a[row] + sweep.b[row] * sweep.table[at - 1];
                }
            }
        }
    }

    /**
     * The second-order logistic G = 1 / (1 + exp(-theta (q - r^2))), which is near 0 between -r and r. The thresholds r are
     * 0.2, 0.4, .., 1.4, about the 15% to 85% quantiles of a standard normal's absolute value.
     */
    record Logistic(Logarithmic speeds) implements TransitionGrid {
        private static final int THRESHOLDS = 7;
        private static final double THRESHOLD_STEP = 0.2;

        @Override
        public int points() {
            return THRESHOLDS * speeds.points();
        }

        @Override
        public double theta(int point) {
            return speeds.theta(point / THRESHOLDS);
        }

        public double threshold(int point) {
            return THRESHOLD_STEP * (point % THRESHOLDS + 1);
        }

        @Override
        public double weight(int point, double q) {
            return 1 / (1 + StrictMath.exp(-theta(point) * (q - shift(point))));
        }

        @Override
        public String written(String z) {
            return "/ (1 + exp(-theta * (" + z + "^2 - threshold^2)))";
        }

        @Override
        public double shift(int point) {
            return threshold(point) * threshold(point);
        }

        @Override
        public void prepare(int group, TransitionSweep sweep) {
            sweep.decays(group);
            double[] table = sweep.table;
            for (int at = 0, end = sweep.moving * LANES; at < end; at++) {
                table[at] = 1 / (1 + table[at]);
            }
            Arrays.fill(sweep.a, 0);
            System.arraycopy(sweep.levels, 0, sweep.b, 0, sweep.moving);
        }
    }
}
