package org.tauforge.internal.numerics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The simplex method for a quantile regression, with the long steps of Barrodale and Roberts (1973). A reusable workspace.
 *
 * <p>A vertex fits p rows exactly: its basis. With B the regressors of those rows and d column j of the inverse of B, moving
 * the coefficients along d changes row i's fit by a(i) = x(i)'d, which is 1 for basic row j and 0 for the other basic rows.
 * Let g be the sum of x(i) (q - [residual i is negative]). Along d the loss has the slope 1 - g'd, and along -d the slope g'd,
 * so the vertex is best if every g'd lies in [0, 1]. Otherwise the loss falls along that edge, and its slope rises by |a(i)|
 * wherever a residual changes sign. The row at which it stops falling takes the place of row j.
 *
 * <p>The response must have no ties, and the regressors should be orthonormal.
 */
public final class QuantileSimplex {
    /** A place in a basis that no row has yet. Its coefficient is free, and starts from 0. */
    static final int FREE = -1;

    private static final double FLAT = 1e-10;

    private final DMatrixRMaj basic = new DMatrixRMaj(1, 1);
    private final DMatrixRMaj inverse = new DMatrixRMaj(1, 1);
    private final LinearSolverDense<DMatrixRMaj> solver;
    private final double[] gradient;
    private final double[] residuals;
    private final double[] changes;

    /** How fast each residual nears zero along an edge, as a share of itself; negative if it moves away. */
    private final double[] speeds;

    /** The rows that a step may pass, as a heap with the slowest on top. */
    private final int[] passed;

    private double[][] x = {};
    private int rows;
    private int size;

    /** Makes room for so many rows and regressors. */
    public QuantileSimplex(int mostRows, int mostRegressors) {
        solver = LinearSolverFactory_DDRM.lu(mostRegressors);
        gradient = new double[mostRegressors];
        residuals = new double[mostRows];
        changes = new double[mostRows];
        speeds = new double[mostRows];
        passed = new int[mostRows];
    }

    /**
     * Moves a basis to the best one at a quantile, with its rows in order, and says whether it could.
     *
     * @param columns the rows of each regressor, and then of the response
     */
    boolean improve(double[][] columns, int count, int[] basis, double q) {
        x = columns;
        rows = count;
        size = basis.length;
        start(basis, q);
        for (int steps = 0; steps < 10 * (rows + size); steps++) {
            int place = steepestEdge(basis);
            if (place < 0) {
                Arrays.sort(basis);
                return true;
            }
            if (!step(basis, place)) {
                break;
            }
        }
        return false;
    }

    /** Writes the coefficients that fit the rows of a basis exactly. */
    void fit(double[][] columns, int[] basis, double[] out) {
        factor(columns, basis);
        DMatrixRMaj coefficients = DMatrixRMaj.wrap(basis.length, 1, out);
        for (int j = 0; j < basis.length; j++) {
            out[j] = columns[basis.length][basis[j]];
        }
        solver.solve(coefficients, coefficients);
    }

    private void factor(double[][] columns, int[] basis) {
        basic.reshape(basis.length, basis.length);
        for (int j = 0; j < basis.length; j++) {
            for (int k = 0; k < basis.length; k++) {
                basic.unsafe_set(j, k, basis[j] != FREE ? columns[k][basis[j]] : j == k ? 1 : 0);
            }
        }
        solver.setA(basic);
    }

    private void start(int[] basis, double q) {
        factor(x, basis);
        inverse.reshape(size, size);
        solver.invert(inverse);
        System.arraycopy(x[size], 0, residuals, 0, rows);
        for (int k = 0; k < size && basis[0] != FREE; k++) {
            double coefficient = 0;
            for (int j = 0; j < size; j++) {
                coefficient += inverse.unsafe_get(k, j) * x[size][basis[j]];
            }
            addMultiple(residuals, -coefficient, x[k]);
        }
        zeroBasic(residuals, basis);
        for (int i = 0; i < rows; i++) {
            changes[i] = q - (double) (Double.doubleToRawLongBits(residuals[i]) >>> 63);
        }
        for (int k = 0; k < size; k++) {
            double[] column = x[k];
            double sum = 0;
            for (int i = 0; i < rows; i++) {
                sum += changes[i] * column[i];
            }
            gradient[k] = sum;
        }
    }

    /** Returns a free place, or else the one whose edge falls most steeply, or -1 if none falls. */
    private int steepestEdge(int[] basis) {
        int best = -1;
        double steepest = 0;
        for (int j = 0; j < size; j++) {
            if (basis[j] == FREE) {
                return j;
            }
            double pull = pull(j);
            double fall = Math.max(-pull, pull - 1);
            double squares = 0;
            for (int k = 0; k < size; k++) {
                squares += inverse.unsafe_get(k, j) * inverse.unsafe_get(k, j);
            }
            if (fall > FLAT && fall * fall / squares > steepest) {
                steepest = fall * fall / squares;
                best = j;
            }
        }
        return best;
    }

    /** Returns g'd for the edge of one place. */
    private double pull(int place) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += gradient[k] * inverse.unsafe_get(k, place);
        }
        return sum;
    }

    private boolean step(int[] basis, int place) {
        double pull = pull(place);
        double sign = pull > 0 ? 1 : -1;
        Arrays.fill(changes, 0, rows, 0);
        for (int k = 0; k < size; k++) {
            addMultiple(changes, sign * inverse.unsafe_get(k, place), x[k]);
        }
        zeroBasic(changes, basis);
        int leaving = basis[place];
        int entering = lowestPoint(leaving != FREE && pull > 0 ? pull - 1 : Math.abs(pull));
        if (entering < 0) {
            return false;
        }
        if (leaving != FREE) {
            changes[leaving] = sign;
        }
        double length = residuals[entering] / changes[entering];
        for (int i = 0; i < rows; i++) {
            double moved = i == entering ? 0 : residuals[i] - length * changes[i];
            if ((Double.doubleToRawLongBits(moved) ^ Double.doubleToRawLongBits(residuals[i])) < 0) {
                for (int k = 0; k < size; k++) {
                    gradient[k] += Math.copySign(1, moved) * x[k][i];
                }
            }
            residuals[i] = moved;
        }
        basis[place] = entering;
        exchange(place, entering);
        return true;
    }

    /** Returns the row at which the residuals that change sign have used up the fall of an edge, or -1. */
    private int lowestPoint(double fall) {
        for (int i = 0; i < rows; i++) {
            speeds[i] = changes[i] / residuals[i];
        }
        int count = 0;
        double rise = 0;
        double slowest = 0;
        for (int i = 0; i < rows; i++) {
            if (speeds[i] > slowest) {
                push(count++, i);
                rise += Math.abs(changes[i]);
                while (count > 1 && rise - Math.abs(changes[passed[0]]) >= fall) {
                    rise -= Math.abs(changes[passed[0]]);
                    pop(--count);
                }
                slowest = rise >= fall ? speeds[passed[0]] : 0;
            }
        }
        return count == 0 ? -1 : passed[0];
    }

    private void push(int end, int row) {
        int at = end;
        for (; at > 0 && speeds[passed[(at - 1) / 2]] > speeds[row]; at = (at - 1) / 2) {
            passed[at] = passed[(at - 1) / 2];
        }
        passed[at] = row;
    }

    private void pop(int end) {
        int row = passed[end];
        int at = 0;
        for (int child = 1; child < end; at = child, child = 2 * at + 1) {
            child += child + 1 < end && speeds[passed[child + 1]] < speeds[passed[child]] ? 1 : 0;
            if (speeds[passed[child]] >= speeds[row]) {
                break;
            }
            passed[at] = passed[child];
        }
        passed[at] = row;
    }

    /** Updates the inverse: the new row must answer to its own edge by 1, and to every other by 0. */
    private void exchange(int place, int row) {
        double pivot = change(row, place);
        for (int k = 0; k < size; k++) {
            inverse.unsafe_set(k, place, inverse.unsafe_get(k, place) / pivot);
        }
        for (int j = 0; j < size; j++) {
            double change = j == place ? 0 : change(row, j);
            for (int k = 0; k < size; k++) {
                inverse.unsafe_set(k, j, inverse.unsafe_get(k, j) - change * inverse.unsafe_get(k, place));
            }
        }
    }

    private double change(int row, int place) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += x[k][row] * inverse.unsafe_get(k, place);
        }
        return sum;
    }

    private void addMultiple(double[] sum, double multiple, double[] column) {
        for (int i = 0; i < rows; i++) {
            sum[i] += multiple * column[i];
        }
    }

    private static void zeroBasic(double[] values, int[] basis) {
        for (int row : basis) {
            if (row != FREE) {
                values[row] = 0;
            }
        }
    }
}
