package org.tauforge.internal.compile;

import static org.tauforge.internal.compile.PlainWritten.adf;
import static org.tauforge.internal.compile.PlainWritten.bartlett;
import static org.tauforge.internal.compile.PlainWritten.kss;
import static org.tauforge.internal.compile.PlainWritten.partialSums;
import static org.tauforge.internal.compile.PlainWritten.residuals;
import static org.tauforge.internal.compile.PlainWritten.squares;
import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.lags;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;
import org.tauforge.testing.Samples;

/** Textbook versions of the cointegration and panel tests that are written in the test language. */
final class PlainWrittenSystems {
    private PlainWrittenSystems() {}

    static Map<String, Double> phillipsOuliaris(double[][] y, int terms, int bandwidth) {
        double[] u = residuals(y[0], join(polynomial(terms), others(y)));
        PlainFit fit = adf(u, 0, "0");
        double s2 = fit.rss() / fit.rows();
        double w2 = bartlett(fit.residuals(), bandwidth);
        double d = squares(Arrays.copyOf(u, fit.rows()));
        return Map.of("z_tau", (fit.coefficient(0) * d - fit.rows() * (w2 - s2) / 2) / Math.sqrt(w2 * d));
    }

    static Map<String, Double> kssCointegration(double[][] y, int terms, String lags) {
        return Map.of("t", kss(residuals(y[0], join(polynomial(terms), others(y))), lags));
    }

    static Map<String, Double> gregoryHansen(double[][] y, String model, String lags, int first, int last) {
        IntToDoubleFunction tau = b -> {
            List<IntToDoubleFunction> shifted =
                    join(polynomial(1), model.equals("regime") ? others(y) : List.of()).stream()
                            .<IntToDoubleFunction>map(x -> t -> t > b ? x.applyAsDouble(t) : 0)
                            .toList();
            return adf(residuals(y[0], join(polynomial(model.equals("trend") ? 2 : 1), others(y), shifted)), 0, lags)
                    .t(0);
        };
        double[] path = IntStream.rangeClosed(first, last).mapToDouble(tau).toArray();
        int best = IntStream.range(0, path.length)
                .boxed()
                .min(Comparator.comparingDouble(j -> path[j]))
                .orElseThrow();
        return Map.of("tau", path[best], "break", (double) first + best);
    }

    /** Takes F from the fall in the RSS when the tested columns are added. */
    static Map<String, Double> ardl(double[][] y, int number, int p, int q) {
        int from = Math.max(p, q) + 1;
        List<IntToDoubleFunction> free = join(polynomial((number - 1) / 2), differences(y, p, q));
        PlainFit full = ardlFit(y, number, p, q, from);
        PlainFit restricted = new PlainFit(from, y[0].length, change(PlainFit.of(y[0])), free);
        double f = (restricted.rss() - full.rss()) / (full.columns() - restricted.columns()) / full.variance();
        return Map.of("F", f, "t", full.t(0), "p", (double) p, "q", (double) q, "n", (double) full.rows());
    }

    /** Chooses p up to 4, and q from 1 or as given, by a criterion whose penalty depends on the rows. */
    static Map<String, Double> chosenArdl(double[][] y, int lowestQ, int highestQ, DoubleUnaryOperator penalty) {
        int[] best = IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(p -> IntStream.rangeClosed(lowestQ, highestQ).mapToObj(q -> new int[] {p, q}))
                .min(Comparator.comparingDouble(orders -> {
                    PlainFit fit = ardlFit(y, 3, orders[0], orders[1], 5);
                    return fit.rows() * Math.log(fit.rss()) + penalty.applyAsDouble(fit.rows()) * fit.columns();
                }))
                .orElseThrow();
        return ardl(y, 3, best[0], best[1]);
    }

    static Map<String, Double> ucarOmay(double[][] y, int terms, String lags) {
        return Map.of("t_bar", mean(y, unit -> kss(residuals(unit, polynomial(terms)), lags)));
    }

    static Map<String, Double> emirmahmutogluOmay(double[][] y, int terms, String lags) {
        return Map.of("F_bar", mean(y, unit -> {
            double[] u = residuals(unit, polynomial(terms));
            List<IntToDoubleFunction> powers = List.of(t -> Math.pow(u[t - 2], 3), t -> Math.pow(u[t - 2], 4));
            return PlainLags.fit(u.length, change(PlainFit.of(u)), powers, lags, PlainWritten.MOST_LAGS)
                    .f(0, 1);
        }));
    }

    static Map<String, Double> hadri(double[][] y, int terms, int bandwidth) {
        double eta = mean(y, unit -> {
            double[] u = residuals(unit, polynomial(terms));
            return squares(partialSums(u)) / u.length / u.length / bartlett(u, bandwidth);
        });
        return Map.of(
                "Z",
                terms == 1
                        ? (eta - 1.0 / 6) * Math.sqrt(45 * y.length)
                        : (eta - 1.0 / 15) * Math.sqrt(6300.0 / 11 * y.length));
    }

    static Map<String, Double> pesaranCd(double[][] y, UnaryOperator<double[]> filter) {
        double[][] e = Stream.of(y).map(filter).toArray(double[][]::new);
        double sum = 0;
        for (int i = 0; i < e.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += new PearsonsCorrelation().correlation(e[i], e[j]);
            }
        }
        return Map.of("CD", Math.sqrt(2.0 * e[0].length / e.length / (e.length - 1)) * sum);
    }

    /** Takes each p-value from {@code maddala-wu} on a panel of copies of the unit, where chisq is -2N ln p. */
    static Map<String, Double> choi(double[][] y, String options) {
        int n = y.length;
        double[] p = Stream.of(y)
                .map(unit -> Collections.nCopies(n, unit).toArray(double[][]::new))
                .mapToDouble(copies ->
                        Math.exp(Samples.apply("maddala-wu" + options, copies).get("chisq") / (-2 * n)))
                .toArray();
        double logits =
                DoubleStream.of(p).map(each -> Math.log(each / (1 - each))).sum();
        return Map.of(
                "Z",
                        DoubleStream.of(p)
                                        .map(new NormalDistribution()::inverseCumulativeProbability)
                                        .sum()
                                / Math.sqrt(n),
                "L", logits * Math.sqrt(3 * (5.0 * n + 4) / n / (5 * n + 2)) / Math.PI,
                "Pm", DoubleStream.of(p).map(each -> -2 * Math.log(each) - 2).sum() / (2 * Math.sqrt(n)));
    }

    static double[][] demeaned(double[][] y) {
        return Stream.of(y)
                .map(unit -> IntStream.range(0, unit.length)
                        .mapToDouble(t -> unit[t] - mean(y, each -> each[t]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static PlainFit ardlFit(double[][] y, int number, int p, int q, int from) {
        List<IntToDoubleFunction> levels =
                Stream.of(y).map(x -> lag(PlainFit.of(x), 1)).toList();
        return new PlainFit(
                from,
                y[0].length,
                change(PlainFit.of(y[0])),
                join(levels, polynomial(number / 2), differences(y, p, q)));
    }

    private static List<IntToDoubleFunction> differences(double[][] y, int p, int q) {
        List<IntToDoubleFunction> columns = new ArrayList<>(lags(change(PlainFit.of(y[0])), p - 1));
        others(y).forEach(x -> columns.addAll(join(List.of(change(x)), lags(change(x), q - 1))));
        return columns;
    }

    private static List<IntToDoubleFunction> others(double[][] y) {
        return Stream.of(y).skip(1).map(PlainFit::of).toList();
    }

    private static double mean(double[][] y, ToDoubleFunction<double[]> ofUnit) {
        return Stream.of(y).mapToDouble(ofUnit).average().orElseThrow();
    }
}
