package org.tauforge.internal.star;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.numerics.Exponential;
import org.tauforge.internal.numerics.LeastSquares;

/**
 * A model's fitted values on one series, and their derivatives, as functions of a point.
 *
 * <p>All is in the units of z = (y - centre) / scale, and a point holds the logarithm of each speed, which keeps it
 * positive. Row r is the observation after the presample and r others.
 */
final class FittedValues {
    /** Keeps a wild trial step finite. */
    private static final double LARGEST_LOG_SPEED = 30;

    private final StarModel model;
    private final double centre;
    private final double scale;
    private final double[] z;

    private FittedValues(StarModel model, double[] y, double centre, double scale) {
        this.model = model;
        this.centre = centre;
        this.scale = scale;
        z = DoubleStream.of(y).map(this::standardise).toArray();
    }

    static FittedValues of(StarModel model, double[] y) {
        double mean = StatUtils.mean(y);
        double middle = model.location().orElse(mean);
        double spread = Math.sqrt(StatUtils.populationVariance(y) + (mean - middle) * (mean - middle));
        return new FittedValues(model, y, model.absorbsAShift() ? mean : 0, spread);
    }

    /** Returns the same function of a point on another series. */
    FittedValues on(double[] y) {
        return new FittedValues(model, y, centre, scale);
    }

    StarModel model() {
        return model;
    }

    double centre() {
        return centre;
    }

    double scale() {
        return scale;
    }

    double standardise(double y) {
        return (y - centre) / scale;
    }

    int rows() {
        return z.length - model.presample();
    }

    double lagged(int row, int lag) {
        return z[model.presample() + row - lag];
    }

    /** Returns a lag in every row; lag 0 is the response. */
    double[] column(int lag) {
        return Arrays.copyOfRange(z, model.presample() - lag, z.length - lag);
    }

    /** Returns a transition's G in each row. */
    double[] weights(double[] point, int transition) {
        double speed = speed(point, transition);
        return IntStream.range(0, rows())
                .mapToDouble(row -> model.family().weight(speed, distance(point, transition, row)))
                .toArray();
    }

    /** Says whether an estimated location lies further from the data than they range, where only a wild step takes it. */
    boolean isFarOut(double[] point, int transition) {
        double location = point[model.locationAt(transition)];
        double least = StatUtils.min(z);
        double most = StatUtils.max(z);
        return model.location().isEmpty() && (location < 2 * least - most || location > 2 * most - least);
    }

    double speed(double[] point, int transition) {
        return Exponential.of(Math.min(point[model.speedAt(transition)], LARGEST_LOG_SPEED));
    }

    /** Returns a row's fitted value, and writes its derivative in each entry of the point. */
    double fitted(double[] point, int row, double[] gradient) {
        double fitted = block(point, 0, row, 1, gradient);
        for (int i = 1; i <= model.transitions(); i++) {
            double speed = speed(point, i);
            double distance = distance(point, i, row);
            double weight = model.family().weight(speed, distance);
            double change = block(point, i, row, weight, gradient);
            double slope = change * model.family().slope(speed, distance, weight);
            gradient[model.speedAt(i)] = slope * distance / model.family().power();
            gradient[model.locationAt(i)] = -slope;
            fitted += weight * change;
        }
        return fitted;
    }

    double[] residuals(double[] point) {
        double[] gradient = new double[model.size()];
        return IntStream.range(0, rows())
                .mapToDouble(row -> lagged(row, 0) - fitted(point, row, gradient))
                .toArray();
    }

    /**
     * Returns the Gauss-Newton regression: the residuals on the derivatives in some entries of the point, and then on
     * further columns.
     *
     * @param added functions of the row
     */
    LeastSquares regress(double[] point, int[] entries, List<IntToDoubleFunction> added, int firstRow) {
        int columns = entries.length + added.size();
        LeastSquares regression = new LeastSquares(columns);
        regression.clear(columns);
        double[] gradient = new double[model.size()];
        double[] values = new double[columns + 1];
        for (int row = firstRow; row < rows(); row++) {
            values[columns] = lagged(row, 0) - fitted(point, row, gradient);
            for (int j = 0; j < columns; j++) {
                values[j] = j < entries.length
                        ? gradient[entries[j]]
                        : added.get(j - entries.length).applyAsDouble(row);
            }
            regression.addRow(values);
        }
        regression.solve();
        return regression;
    }

    private double distance(double[] point, int transition, int row) {
        return lagged(row, model.delay(transition)) - point[model.locationAt(transition)];
    }

    private double block(double[] point, int block, int row, double weight, double[] gradient) {
        double sum = 0;
        for (int lag = 0; lag <= model.order(); lag++) {
            double x = lag == 0 ? 1 : lagged(row, lag);
            gradient[model.coefficientAt(block, lag)] = weight * x;
            sum += point[model.coefficientAt(block, lag)] * x;
        }
        return sum;
    }
}
