package org.tauforge.internal.catalogue.panel;

import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.lags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tauforge.internal.catalogue.fourier.PlainLm;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;

/** The panel tests as their papers write them, a whole regression at a time. */
final class PlainPanels {
    private PlainPanels() {}

    /** Returns each unit's ratio, and their mean under the given name. */
    static Map<String, Double> averaged(String name, double[][] units, ToDoubleFunction<double[]> ratio) {
        double[] ratios = Stream.of(units).mapToDouble(ratio).toArray();
        Map<String, Double> outputs = new HashMap<>(Map.of(name, StatUtils.mean(ratios)));
        IntStream.range(0, ratios.length).forEach(i -> outputs.put("tau_" + (i + 1), ratios[i]));
        return outputs;
    }

    static PlainFit adf(double[] y, int terms, String lags) {
        IntToDoubleFunction level = PlainFit.of(y);
        return PlainLags.fit(
                y.length, change(level), join(List.of(lag(level, 1)), PlainFit.polynomial(terms)), lags, 4);
    }

    static Map<String, Double> cips(double[][] panel, int terms, int order) {
        IntToDoubleFunction mean = mean(Stream.of(panel).map(PlainFit::of).toList());
        return averaged("cips", panel, y -> {
            IntToDoubleFunction level = PlainFit.of(y);
            List<IntToDoubleFunction> regressors = join(
                    List.of(lag(level, 1), lag(mean, 1), change(mean)),
                    PlainFit.polynomial(terms),
                    lags(change(level), order),
                    lags(change(mean), order));
            return new PlainFit(order + 2, y.length, change(level), regressors).t(0);
        });
    }

    static Map<String, Double> fourier(double[][] panel, double k, int order) {
        return averaged(
                "P", panel, y -> PlainLm.fourier(y, k, List.of()).fit(order).t(0));
    }

    static Map<String, Double> fourierAtBestFrequency(double[][] panel) {
        double best = Stream.of(1.0, 2.0, 3.0, 4.0, 5.0)
                .min(Comparator.comparingDouble(k -> Stream.of(panel)
                        .mapToDouble(y ->
                                Math.log(PlainLm.fourier(y, k, List.of()).fit(0).rss()))
                        .sum()))
                .orElseThrow();
        Map<String, Double> outputs = fourier(panel, best, 0);
        outputs.put("k", best);
        return outputs;
    }

    /** Takes {@code most} lags, or chooses up to that many by AIC. */
    static Map<String, Double> fourierWithProxy(double[][] panel, double k, int most, boolean searched) {
        IntToDoubleFunction level = mean(Stream.of(panel).map(PlainFit::of).toList());
        IntToDoubleFunction path = mean(Stream.of(panel)
                .map(y -> PlainLm.fourier(y, k, List.of()).path())
                .toList());
        IntFunction<List<IntToDoubleFunction>> means =
                order -> join(List.of(change(level), lag(path, 1)), lags(change(path), order));
        return averaged("P", panel, y -> {
            PlainLm lm = PlainLm.fourier(y, k, List.of());
            int order = searched ? lm.orderByAic(most, means) : most;
            return lm.fit(order + 2, order, means.apply(order)).t(0);
        });
    }

    static Map<String, Double> fourierWithKnownFactor(double[][] sample, boolean summed, int order) {
        double[] factor = sample[sample.length - 1];
        IntToDoubleFunction term = summed ? t -> StatUtils.sum(factor, 0, t) : PlainFit.of(factor);
        return averaged(
                "P",
                Arrays.copyOf(sample, sample.length - 1),
                y -> PlainLm.fourier(y, 1, List.of(term)).fit(order).t(0));
    }

    /** The LM regression of Im, Lee and Tieslau at each unit's own dates, with every dummy written out. */
    static Map<String, Double> brokenLm(
            double[][] panel, List<int[]> dates, int order, boolean slopes, boolean rescaled, boolean proxy) {
        List<PlainLm> units = new ArrayList<>();
        List<IntToDoubleFunction> paths = new ArrayList<>();
        for (int i = 0; i < panel.length; i++) {
            List<IntToDoubleFunction> terms = new ArrayList<>(List.of(t -> t));
            for (int date : dates.get(i)) {
                terms.add(t -> t > date ? 1 : 0);
                if (slopes) {
                    terms.add(t -> Math.max(0, t - date));
                }
            }
            units.add(new PlainLm(panel[i], terms));
            IntToDoubleFunction path = units.get(i).path();
            int[] own = dates.get(i);
            paths.add(t -> path.applyAsDouble(t) / (rescaled ? shareOfRegime(t, own, panel[0].length) : 1));
        }
        List<IntToDoubleFunction> means = join(
                List.of(change(mean(Stream.of(panel).map(PlainFit::of).toList())), lag(mean(paths), 1)),
                lags(change(mean(units.stream().map(PlainLm::path).toList())), order));
        return averaged("t_bar", panel, y -> {
            int i = Arrays.asList(panel).indexOf(y);
            List<IntToDoubleFunction> regressors = join(
                    List.of(lag(paths.get(i), 1)),
                    units.get(i).terms().stream().map(PlainFit::change).toList(),
                    lags(change(units.get(i).path()), order),
                    proxy ? means : List.of());
            return new PlainFit(order + 2, y.length, change(PlainFit.of(y)), regressors).t(0);
        });
    }

    private static double shareOfRegime(int t, int[] dates, int length) {
        int start = IntStream.of(dates).filter(date -> date < t).max().orElse(0);
        int end = IntStream.of(dates).filter(date -> date >= t).min().orElse(length);
        return (double) (end - start) / length;
    }

    /** Returns the steps of Levin, Lin and Chu with a constant; {@code bias} is what their mean adjustment multiplies. */
    static Map<String, Double> pooled(double[][] panel, int order, int bandwidth, boolean lessDrift) {
        List<Double> changes = new ArrayList<>();
        List<Double> levels = new ArrayList<>();
        double scale = 0;
        for (double[] y : panel) {
            IntToDoubleFunction level = PlainFit.of(y);
            List<IntToDoubleFunction> others = join(PlainFit.polynomial(1), lags(change(level), order));
            double[] e = new PlainFit(order + 2, y.length, change(level), others).residuals();
            double[] v = new PlainFit(order + 2, y.length, lag(level, 1), others).residuals();
            double sigma = Math.sqrt(throughOrigin(e, v).getSumSquaredErrors() / e.length);
            DoubleStream.of(e).forEach(value -> changes.add(value / sigma));
            DoubleStream.of(v).forEach(value -> levels.add(value / sigma));
            scale += Math.sqrt(longRunVariance(y, bandwidth, lessDrift)) / sigma / panel.length;
        }
        double[] v = levels.stream().mapToDouble(value -> value).toArray();
        SimpleRegression fit =
                throughOrigin(changes.stream().mapToDouble(value -> value).toArray(), v);
        double variance = fit.getSumSquaredErrors() / v.length;
        double error = Math.sqrt(variance / StatUtils.sumSq(v));
        return new HashMap<>(Map.of(
                "delta",
                fit.getSlope(),
                "t_delta",
                fit.getSlope() / error,
                "s_bar",
                scale,
                "bias",
                v.length * scale * error / variance));
    }

    private static SimpleRegression throughOrigin(double[] response, double[] regressor) {
        SimpleRegression fit = new SimpleRegression(false);
        IntStream.range(0, response.length).forEach(t -> fit.addData(regressor[t], response[t]));
        return fit;
    }

    private static double longRunVariance(double[] y, int bandwidth, boolean lessDrift) {
        int rows = y.length - 1;
        double drift = lessDrift ? (y[rows] - y[0]) / rows : 0;
        double sum = 0;
        for (int t = 0; t < rows; t++) {
            for (int s = 0; s < rows; s++) {
                double weight = Math.max(0, 1 - Math.abs(t - s) / (bandwidth + 1.0));
                sum += weight * (y[t + 1] - y[t] - drift) * (y[s + 1] - y[s] - drift);
            }
        }
        return sum / rows;
    }

    private static IntToDoubleFunction mean(List<IntToDoubleFunction> units) {
        return t -> units.stream().mapToDouble(unit -> unit.applyAsDouble(t)).sum() / units.size();
    }
}
