package org.tauforge.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.WindowKernels;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;

/**
 * A regression in every lane on a window of rows. A window that holds the last one costs only its new rows, so one
 * of these serves one load of a batch.
 *
 * <p>Beside a constant, every other column is measured from its value in the first row that was added. That changes only
 * the constant's coefficient, and keeps the moments well conditioned wherever the series has wandered.
 */
public final class RunningRegression {
    private final List<Signal> columns;
    private final int constant;
    private final int width;
    private final Kernels kernels;
    private final WindowKernels windows;
    private final double[] origin;
    private final double[] observation;
    private final double[] moments;
    private final double[] work;
    private final LeastSquares fit;
    private int from;
    private int to;

    /**
     * Wires a regression.
     *
     * @param columns the regressors, then the response
     * @param constant the regressor to measure the others against, or -1 to take them as they are
     */
    public RunningRegression(List<Signal> columns, int constant) {
        this.columns = columns;
        this.constant = constant;
        Batch batch = columns.get(0).batch();
        width = batch.width();
        kernels = width == 1 ? batch.kernels() : Kernels.fastest(width);
        windows = kernels.forWindows();
        origin = new double[columns.size() * width];
        observation = new double[origin.length];
        moments = new double[columns.size() * (columns.size() + 1) / 2 * width];
        work = new double[moments.length];
        fit = new LeastSquares(columns.size() - 1);
    }

    /** Moves to the rows from {@code first} up to {@code end}, and says whether they are enough. */
    public boolean cover(int first, int end) {
        if (end - first - (columns.size() - 1) < SampleTooShortException.LEAST_DEGREES) {
            return false;
        }
        if (from == to || first > from || end < to) {
            from = first;
            to = first;
            Arrays.fill(moments, 0);
            for (int j = 0; constant >= 0 && j < columns.size(); j++) {
                if (j != constant) {
                    System.arraycopy(columns.get(j).get(), columns.get(j).at(first), origin, j * width, width);
                }
            }
        }
        while (to < end) {
            add(to++);
        }
        while (from > first) {
            add(--from);
        }
        return true;
    }

    /** Writes the t ratio of the last regressor in each lane. */
    public void lastRatio(double[] out, int at) {
        windows.lastRatio(moments, columns.size(), to - from - (columns.size() - 1), work, out, at);
    }

    /** Writes any function of each lane's solved regression. */
    public void read(ToDoubleFunction<LeastSquares> reader, double[] out, int at) {
        fit.resize(columns.size() - 1, to - from);
        for (int lane = 0; lane < width; lane++) {
            for (int i = 0, index = lane; i < columns.size(); i++) {
                for (int j = 0; j <= i; j++, index += width) {
                    fit.set(i, j, moments[index]);
                }
            }
            fit.solve();
            out[at + lane] = reader.applyAsDouble(fit);
        }
    }

    private void add(int row) {
        for (int j = 0; j < columns.size(); j++) {
            Signal column = columns.get(j);
            kernels.subtract(column.get(), column.at(row), origin, j * width, observation, j * width, width);
        }
        windows.addObservation(observation, columns.size(), moments);
    }
}
