package org.tauforge.internal.process;

import java.util.Arrays;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.numerics.Kernels;

/**
 * The sum over j of w(j) x[t-j], with w(0) = 1 and w(j) = w(j-1) (j - 1 + order) / j. One pass over the history starts the
 * sums of the next few rows, and each row then adds its latest terms.
 */
final class FractionalSum implements Step {
    private static final int AHEAD = Kernels.LAGS_AT_ONCE;

    private final Kernels kernels;
    private final Slot source;
    private final Slot out;
    private final int width;
    private final int firstLag;

    /** A lane array, last first to line up with the history. */
    private final double[] weights;

    private final double[][] sums;

    FractionalSum(Kernels kernels, Slot source, Node.FractionalSum sum, int rows, Slot out) {
        this.kernels = kernels;
        this.source = source;
        this.out = out;
        firstLag = sum.firstLag();
        width = kernels.width();
        weights = new double[(rows + AHEAD) * width];
        sums = new double[AHEAD][width];
        double weight = 1;
        for (int j = 0; j < rows; j++) {
            Arrays.fill(weights, placeOf(j), placeOf(j) + width, weight);
            weight *= (j + sum.order()) / (j + 1);
        }
    }

    @Override
    public void run(int unit, int row) {
        int started = row - row % AHEAD;
        if (row == started) {
            for (double[] sum : sums) {
                Arrays.fill(sum, 0);
            }
            kernels.addLagProducts(source.data, source.start, weights, placeOf(row), row, sums);
        }
        double[] sum = sums[row - started];
        for (int late = started; late <= row - firstLag; late++) {
            for (int lane = 0; lane < width; lane++) {
                sum[lane] += source.data[source.at(late) + lane] * weights[placeOf(row - late) + lane];
            }
        }
        System.arraycopy(sum, 0, out.data, out.at(row), width);
    }

    private int placeOf(int lag) {
        return weights.length - (lag + 1) * width;
    }
}
