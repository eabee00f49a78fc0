package org.tauforge.testing;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/** Least squares the textbook way, by EJML's QR on the whole design: the check on every fast statistic. */
public final class PlainFit {
    private final SimpleMatrix coefficients;
    private final SimpleMatrix residuals;
    private final SimpleMatrix covariance;

    /** Regresses on t = from..to, where each column is a function of t. */
    public PlainFit(int from, int to, IntToDoubleFunction response, List<IntToDoubleFunction> regressors) {
        int rows = to - from + 1;
        SimpleMatrix x = new SimpleMatrix(rows, regressors.size());
        SimpleMatrix y = new SimpleMatrix(rows, 1);
        for (int t = from; t <= to; t++) {
            y.set(t - from, response.applyAsDouble(t));
            for (int j = 0; j < regressors.size(); j++) {
                x.set(t - from, j, regressors.get(j).applyAsDouble(t));
            }
        }
        SimpleMatrix solver = regressors.isEmpty() ? new SimpleMatrix(0, rows) : x.solve(SimpleMatrix.identity(rows));
        coefficients = solver.mult(y);
        residuals = regressors.isEmpty() ? y : y.minus(x.mult(coefficients));
        covariance = solver.mult(solver.transpose()).scale(variance());
    }

    /** Views an array as a function of t = 1..T. */
    public static IntToDoubleFunction of(double[] series) {
        return t -> series[t - 1];
    }

    public static IntToDoubleFunction change(IntToDoubleFunction x) {
        return t -> x.applyAsDouble(t) - x.applyAsDouble(t - 1);
    }

    public static IntToDoubleFunction lag(IntToDoubleFunction x, int periods) {
        return t -> x.applyAsDouble(t - periods);
    }

    /** Returns lags 1..p. */
    public static List<IntToDoubleFunction> lags(IntToDoubleFunction x, int p) {
        return IntStream.rangeClosed(1, p).mapToObj(j -> lag(x, j)).toList();
    }

    /** Returns nothing for 0, a constant for 1, and a constant and a trend for 2. */
    public static List<IntToDoubleFunction> polynomial(int terms) {
        return IntStream.range(0, terms)
                .<IntToDoubleFunction>mapToObj(j -> t -> Math.pow(t, j))
                .toList();
    }

    public static List<IntToDoubleFunction> fourier(double k, int length) {
        return List.of(t -> Math.sin(2 * Math.PI * k * t / length), t -> Math.cos(2 * Math.PI * k * t / length));
    }

    @SafeVarargs
    public static List<IntToDoubleFunction> join(List<IntToDoubleFunction>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }

    public int rows() {
        return residuals.getNumRows();
    }

    public int columns() {
        return coefficients.getNumRows();
    }

    public double[] residuals() {
        return residuals.getDDRM().getData();
    }

    public double rss() {
        return residuals.dot(residuals);
    }

    public double variance() {
        return rss() / (rows() - columns());
    }

    public double coefficient(int j) {
        return coefficients.get(j);
    }

    public double covariance(int i, int j) {
        return covariance.get(i, j);
    }

    public double t(int j) {
        return coefficient(j) / Math.sqrt(covariance(j, j));
    }

    public double f(int... tested) {
        SimpleMatrix select = new SimpleMatrix(tested.length, columns());
        IntStream.range(0, tested.length).forEach(i -> select.set(i, tested[i], 1));
        SimpleMatrix b = select.mult(coefficients);
        return b.dot(select.mult(covariance).mult(select.transpose()).solve(b)) / tested.length;
    }
}
