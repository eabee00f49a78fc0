package org.tauforge.internal.catalogue.breaks;

import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lags;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.testing.PlainFit;

/** The textbook versions of the tests that compare fits across windows, regimes or forms. */
final class PlainStability {
    private PlainStability() {}

    static Map<String, Double> chow(double[] y, int terms, int order, int date, boolean forecast) {
        List<IntToDoubleFunction> shared = join(polynomial(terms), lags(PlainFit.of(y), order));
        List<IntToDoubleFunction> dummies = forecast
                ? IntStream.range(date, y.length)
                        .mapToObj(t -> PlainFit.change(PlainBreaks.step(t)))
                        .toList()
                : shared.stream()
                        .<IntToDoubleFunction>map(x -> t -> t > date ? x.applyAsDouble(t) : 0)
                        .toList();
        PlainFit fit = new PlainFit(order + 1, y.length, PlainFit.of(y), join(dummies, shared));
        return Map.of("F", fit.f(IntStream.range(0, dummies.size()).toArray()), "n", (double) fit.rows());
    }

    static Map<String, Double> christiano(double[] y, int order) {
        IntToDoubleFunction f = date -> {
            List<IntToDoubleFunction> dummies = List.of(PlainBreaks.step(date), t -> t > date ? t : 0);
            List<IntToDoubleFunction> regressors = join(dummies, polynomial(2), lags(PlainFit.of(y), order));
            return new PlainFit(order + 1, y.length, PlainFit.of(y), regressors).f(0, 1);
        };
        int date = PlainBreaks.trimmed(0.15, y.length)
                .boxed()
                .max(Comparator.comparingDouble(f::applyAsDouble))
                .orElseThrow();
        return Map.of("F", f.applyAsDouble(date), "break", (double) date);
    }

    static Map<String, Double> windows(double[] y, int width, boolean rolling, int lags) {
        List<Double> taus = IntStream.rangeClosed(width, y.length)
                .mapToObj(end -> adf(y, (rolling ? end - width : 0) + lags + 2, end, lags)
                        .t(0))
                .toList();
        double least = Collections.min(taus);
        double greatest = Collections.max(taus);
        double end = width + taus.indexOf(least);
        return Map.of("tau_min", least, "tau_max", greatest, "tau_diff", greatest - least, "break", end);
    }

    static Map<String, Double> sequential(double[] y, String model, int lags) {
        List<PlainBreaks.Dated> all =
                PlainBreaks.of(model, BreakForm.NO_PULSE, lags).everywhere(y, 1, 0.15);
        PlainFit least = PlainBreaks.least(all, each -> each.fit().t(0)).fit();
        PlainFit sharpest = PlainBreaks.least(all, each -> -each.fit().f(3)).fit();
        double split = PlainBreaks.trimmed(0.15, y.length)
                .filter(date -> Math.min(date - lags - 1, y.length - date) >= lags + 6)
                .mapToDouble(date -> adf(y, lags + 2, date, lags).rss()
                        + adf(y, date + 1, y.length, lags).rss())
                .min()
                .orElseThrow();
        double quandt = least.rows() * Math.log(adf(y, lags + 2, y.length, lags).rss() / split);
        return Map.of("tau_min", least.t(0), "F_max", sharpest.f(3), "tau_at_F_max", sharpest.t(0), "quandt", quandt);
    }

    static Map<String, Double> outlierForm(double[] y, int terms, int order, int date) {
        IntToDoubleFunction step = PlainBreaks.step(date);
        List<IntToDoubleFunction> innovational = join(polynomial(terms), lags(PlainFit.of(y), order), List.of(step));
        PlainFit free = new PlainFit(order + 1, y.length, PlainFit.of(y), join(lags(step, order), innovational));
        DoubleUnaryOperator additive = shift -> {
            IntToDoubleFunction u = t -> y[t - 1] - shift * step.applyAsDouble(t);
            return new PlainFit(order + 1, y.length, u, join(polynomial(terms), lags(u, order))).rss();
        };
        int start = IntStream.rangeClosed(-30, 30)
                .boxed()
                .min(Comparator.comparingDouble(shift -> additive.applyAsDouble(shift)))
                .orElseThrow();
        double rss = new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        new UnivariateObjectiveFunction(additive::applyAsDouble),
                        new SearchInterval(start - 1, start + 1),
                        GoalType.MINIMIZE,
                        new MaxEval(200))
                .getValue();
        double rows = free.rows();
        return Map.of(
                "F_io",
                free.f(IntStream.range(0, order).toArray()),
                "F_ao",
                (rss - free.rss()) / order / free.variance(),
                "bic_ao",
                rows * Math.log(rss / rows) + innovational.size() * Math.log(rows),
                "bic_do",
                rows * Math.log(free.rss() / rows) + free.columns() * Math.log(rows));
    }

    private static PlainFit adf(double[] y, int from, int to, int lags) {
        IntToDoubleFunction change = PlainFit.change(PlainFit.of(y));
        return new PlainFit(from, to, change, join(lags(PlainFit.of(y), 1), polynomial(2), lags(change, lags)));
    }
}
