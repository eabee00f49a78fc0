package org.tauforge.internal.compile;

import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.fourier;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;

/** Textbook versions of the tests of one series that are written in the test language. {@code terms} counts 1 and t. */
final class PlainWritten {
    static final int MOST_LAGS = 4;
    private static final double[][] FOURIER_C = {{-12.25, -8.25, -7.75, -7.5, -7.25}, {-22, -16.25, -14.75, -14.25, -14}
    };

    private PlainWritten() {}

    static Map<String, Double> ngPerron(double[] y, int terms, String lags) {
        int length = y.length;
        double c = terms == 2 ? -13.5 : -7;
        double[] u = gls(y, polynomial(terms), c);
        double s2 = longRunVariance(adf(u, 0, lags), 1);
        double last = u[length - 1] * u[length - 1];
        double k = (squares(u) - last) / length / length;
        double alpha = (last / length - s2) / (2 * k);
        return Map.of(
                "MZa",
                alpha,
                "MSB",
                Math.sqrt(k / s2),
                "MZt",
                (last / length - s2) / (2 * Math.sqrt(k * s2)),
                "MPT",
                (c * c * k + (terms - 1 - c) * last / length) / s2);
    }

    static Map<String, Double> ers(double[] y, int terms, String lags) {
        double c = terms == 2 ? -13.5 : -7;
        double gain = quasi(y, polynomial(terms), c).rss()
                - (1 + c / y.length) * quasi(y, polynomial(terms), 0).rss();
        return Map.of("P", gain / longRunVariance(adf(y, terms, lags), 1 + terms));
    }

    static Map<String, Double> glsKss(double[] y, int terms, String lags) {
        return Map.of("t", kss(gls(y, polynomial(terms), terms == 2 ? -17.5 : -9), lags));
    }

    static Map<String, Double> adfMax(double[] y, int terms, String lags) {
        double[] reverse = IntStream.range(0, y.length)
                .mapToDouble(t -> y[y.length - 1 - t])
                .toArray();
        return Map.of(
                "tau",
                Math.max(adf(y, terms, lags).t(0), adf(reverse, terms, lags).t(0)));
    }

    static Map<String, Double> breitung(double[] y, int terms) {
        double[] u = residuals(y, polynomial(terms));
        return Map.of("rho", squares(partialSums(u)) / y.length / y.length / squares(u));
    }

    static Map<String, Double> union(double[] y, String lags) {
        return Map.of(
                "UR",
                DoubleStream.of(
                                adf(y, 1, lags).t(0) / -2.86,
                                adf(y, 2, lags).t(0) / -3.41,
                                adf(gls(y, polynomial(1), -7), 0, lags).t(0) / -1.94,
                                adf(gls(y, polynomial(2), -13.5), 0, lags).t(0) / -2.85)
                        .max()
                        .orElseThrow());
    }

    static Map<String, Double> fourierGls(double[] y, int terms, String lags, int lowest, int highest) {
        IntFunction<List<IntToDoubleFunction>> trend = k -> join(polynomial(terms), fourier(k, y.length));
        int best = IntStream.rangeClosed(lowest, highest)
                .boxed()
                .min(Comparator.comparingDouble(k ->
                        quasi(y, trend.apply(k), FOURIER_C[terms - 1][k - 1]).rss()))
                .orElseThrow();
        return Map.of(
                "k",
                (double) best,
                "tau",
                adf(gls(y, trend.apply(best), FOURIER_C[terms - 1][best - 1]), 0, lags)
                        .t(0));
    }

    /** Regresses on a logistic trend of model A (0), B (1) or C (2). */
    static PlainFit logisticTrend(double[] y, int model, double speed, double midpoint) {
        IntToDoubleFunction curve = t -> 1 / (1 + Math.exp(-speed * (t - midpoint * y.length)));
        List<IntToDoubleFunction> columns = List.of(t -> 1, curve, t -> t, t -> t * curve.applyAsDouble(t));
        return new PlainFit(1, y.length, PlainFit.of(y), columns.subList(0, 2 + model));
    }

    /** Returns the largest ratio over the windows that start at or before {@code latestStart}. */
    static double supremum(double[] y, int rows, int lags, int latestStart) {
        double most = Double.NEGATIVE_INFINITY;
        for (int from = 0; from < latestStart; from++) {
            for (int to = from + rows + lags + 1; to <= y.length; to++) {
                most = Math.max(
                        most,
                        adf(Arrays.copyOfRange(y, from, to), 1, Integer.toString(lags))
                                .t(0));
            }
        }
        return most;
    }

    static PlainFit adf(double[] y, int terms, String lags) {
        IntToDoubleFunction level = PlainFit.of(y);
        return PlainLags.fit(y.length, change(level), join(List.of(lag(level, 1)), polynomial(terms)), lags, MOST_LAGS);
    }

    static double kss(double[] u, String lags) {
        return PlainLags.fit(u.length, change(PlainFit.of(u)), List.of(t -> Math.pow(u[t - 2], 3)), lags, MOST_LAGS)
                .t(0);
    }

    static double[] residuals(double[] y, List<IntToDoubleFunction> columns) {
        return new PlainFit(1, y.length, PlainFit.of(y), columns).residuals();
    }

    static double[] partialSums(double[] values) {
        double[] sums = values.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    static double squares(double[] values) {
        return DoubleStream.of(values).map(x -> x * x).sum();
    }

    static double bartlett(double[] e, int bandwidth) {
        double sum = squares(e);
        for (int j = 1; j <= bandwidth; j++) {
            for (int t = j; t < e.length; t++) {
                sum += 2 * (1 - j / (bandwidth + 1.0)) * e[t] * e[t - j];
            }
        }
        return sum / e.length;
    }

    private static PlainFit quasi(double[] y, List<IntToDoubleFunction> columns, double c) {
        UnaryOperator<IntToDoubleFunction> filter =
                x -> t -> x.applyAsDouble(t) - (t > 1 ? (1 + c / y.length) * x.applyAsDouble(t - 1) : 0);
        return new PlainFit(
                1,
                y.length,
                filter.apply(PlainFit.of(y)),
                columns.stream().map(filter).toList());
    }

    private static double[] gls(double[] y, List<IntToDoubleFunction> columns, double c) {
        PlainFit fit = quasi(y, columns, c);
        double[] u = y.clone();
        for (int j = 0; j < columns.size(); j++) {
            for (int t = 1; t <= u.length; t++) {
                u[t - 1] -= fit.coefficient(j) * columns.get(j).applyAsDouble(t);
            }
        }
        return u;
    }

    private static double longRunVariance(PlainFit fit, int firstLag) {
        double left = 1
                - IntStream.range(firstLag, fit.columns())
                        .mapToDouble(fit::coefficient)
                        .sum();
        return fit.rss() / fit.rows() / (left * left);
    }
}
