package org.tauforge.internal.catalogue.seasonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.lags;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.Reference;
import org.tauforge.testing.Samples;

/** The seasonal tests against their textbook forms, with plain 0/1 dummies and filters written as lag polynomials. */
class SeasonalContractTest extends Contract {
    private static final String STATIONARY = "seasonal-walk(rho=0.3)";
    private static final String CORRELATED = "seasonal-walk(ar=0.6)";

    @Override
    protected List<TestDefinition> tests() {
        return family("seasonal");
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                Case.of("hegy(det=none)", y -> quarterly(y, List.of(), 0))
                        .invariantTo(SCALE)
                        .rejects(STATIONARY),
                Case.of("hegy(det=cst, lags=1)", y -> quarterly(y, join(dummies(4), List.of(t -> t)), 1))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder(CORRELATED, 0.005),
                Case.of("hegy(period=12, det=cs, lags=2)", y -> monthly(y, 2))
                        .at(150)
                        .invariantTo(SCALE, LEVEL),
                Case.of("dhf(det=none, period=2)", y -> dhf(y, 2, List.of(), 0)).invariantTo(SCALE),
                Case.of("dhf(det=cs, lags=1)", y -> dhf(y, 4, dummies(4), 1))
                        .at(200)
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder(CORRELATED, 0.005)
                        .rejects(STATIONARY),
                Case.of("dhf(lags=aic, max-lags=6)", y -> dhf(y, 4, polynomial(1), lagsByAic(y, 6))),
                Case.of("dhf(form=symmetric, det=none)", y -> symmetric(y, 4, 0, 0))
                        .rejects(STATIONARY),
                Case.of("dhf(form=symmetric, lags=1)", y -> symmetric(y, 4, 1, 1))
                        .at(200)
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder(CORRELATED, 0.005),
                Case.of("dhf(form=symmetric, period=12, det=cs)", y -> symmetric(y, 12, 12, 0))
                        .invariantTo(SCALE, LEVEL));
    }

    @Test
    void hegyMatchesR() {
        Reference.assertMatches("hegy");
    }

    /** 1 - sqrt(3) L + L^2 has its roots at one cycle a year, and 1 + L + L^2 at four. */
    @ParameterizedTest
    @CsvSource({"sqrt(3), F34", "-1, F9_10"})
    void monthlyPairsRunFromTheLowestFrequency(String slope, String kept) {
        double[] y = Samples.series("e[t] ~ normal(0, 1); y[t] = " + slope + " * y[t-1] - y[t-2] + e[t]", 1200, 0);
        Map<String, Double> outputs = Samples.apply("hegy(period=12)", y);
        assertThat(Stream.of("F34", "F56", "F78", "F9_10", "F11_12").filter(pair -> outputs.get(pair) < 10))
                .containsExactly(kept);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hegy(det=cs)", "dhf(det=cs)", "dhf(det=cs, form=symmetric)", "dhf(form=symmetric)"})
    void aSeriesThatOnlyRepeatsHasNoStatistic(String call) {
        double[] y = IntStream.range(0, 60).mapToDouble(t -> 0.1 * (t % 4)).toArray();
        assertThat(Samples.apply(call, y).values().iterator().next()).isNaN();
    }

    @Test
    void hegyRefusesAnOddPeriod() {
        assertThatThrownBy(() -> Simulation.criticalValues("hegy(period=7)").run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("period must be even");
    }

    private static List<IntToDoubleFunction> dummies(int period) {
        return IntStream.range(0, period)
                .<IntToDoubleFunction>mapToObj(season -> t -> t % period == season ? 1 : 0)
                .toList();
    }

    private static IntToDoubleFunction yearly(double[] y, int period) {
        return t -> y[t - 1] - y[t - 1 - period];
    }

    /** Applies a lag polynomial, given from its constant term on. */
    private static IntToDoubleFunction filter(IntToDoubleFunction x, double... weights) {
        return t -> IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j] * x.applyAsDouble(t - j))
                .sum();
    }

    private static PlainFit fit(double[] y, int period, List<IntToDoubleFunction> regressors, int lags) {
        return new PlainFit(
                period + lags + 1, y.length, yearly(y, period), join(regressors, lags(yearly(y, period), lags)));
    }

    private static Map<String, Double> quarterly(double[] y, List<IntToDoubleFunction> terms, int lags) {
        IntToDoubleFunction x = PlainFit.of(y);
        IntToDoubleFunction annual = filter(x, -1, 0, 1);
        List<IntToDoubleFunction> filters =
                List.of(filter(x, 0, 1, 1, 1, 1), filter(x, 0, -1, 1, -1, 1), lag(annual, 2), lag(annual, 1));
        PlainFit fit = fit(y, 4, join(filters, terms), lags);
        return Map.of(
                "t1",
                fit.t(0),
                "t2",
                fit.t(1),
                "t3",
                fit.t(2),
                "t4",
                fit.t(3),
                "F34",
                fit.f(2, 3),
                "F234",
                fit.f(1, 2, 3),
                "F1234",
                fit.f(0, 1, 2, 3));
    }

    /** Each regressor is a lag of y filtered by all the factors of 1 - L^12 but one, as in Franses (1991). */
    private static Map<String, Double> monthly(double[] y, int lags) {
        double root = Math.sqrt(3);
        double[][] factors = {{1, -1}, {1, 1}, {1, -root, 1}, {1, -1, 1}, {1, 0, 1}, {1, 1, 1}, {1, root, 1}};
        List<IntToDoubleFunction> filters = new ArrayList<>();
        for (int kept = 0; kept < factors.length; kept++) {
            IntToDoubleFunction x = PlainFit.of(y);
            for (int j = 0; j < factors.length; j++) {
                x = j == kept ? x : filter(x, factors[j]);
            }
            filters.addAll(lags(x, factors[kept].length - 1));
        }
        PlainFit fit = fit(y, 12, join(filters, dummies(12)), lags);
        return Map.of(
                "t1",
                fit.t(0),
                "t2",
                -fit.t(1),
                "F34",
                fit.f(2, 3),
                "F56",
                fit.f(4, 5),
                "F78",
                fit.f(6, 7),
                "F9_10",
                fit.f(8, 9),
                "F11_12",
                fit.f(10, 11),
                "F2_12",
                fit.f(IntStream.range(1, 12).toArray()),
                "F1_12",
                fit.f(IntStream.range(0, 12).toArray()));
    }

    private static IntToDoubleFunction whitened(double[] y, int period, int lags) {
        PlainFit first = fit(y, period, List.of(), lags);
        return filter(
                PlainFit.of(y),
                IntStream.rangeClosed(0, lags)
                        .mapToDouble(j -> j == 0 ? 1 : -first.coefficient(j - 1))
                        .toArray());
    }

    private static Map<String, Double> dhf(double[] y, int period, List<IntToDoubleFunction> terms, int lags) {
        PlainFit fit = fit(y, period, join(List.of(lag(whitened(y, period, lags), period)), terms), lags);
        return Map.of(
                "tau", fit.t(0), "rho", fit.rows() * fit.coefficient(0), "n", (double) fit.rows(), "lags", (double)
                        lags);
    }

    private static int lagsByAic(double[] y, int most) {
        List<IntToDoubleFunction> terms = List.of(lag(PlainFit.of(y), 4), t -> 1);
        return IntStream.rangeClosed(0, most)
                .boxed()
                .min(Comparator.comparingDouble(p -> {
                    PlainFit fit = new PlainFit(most + 5, y.length, yearly(y, 4), join(terms, lags(yearly(y, 4), p)));
                    return fit.rows() * Math.log(fit.rss()) + 2 * p;
                }))
                .orElseThrow();
    }

    /** The symmetric estimator is least squares on the forward and backward equations stacked. */
    private static Map<String, Double> symmetric(double[] y, int period, int means, int lags) {
        IntToDoubleFunction z = whitened(y, period, lags);
        int first = period + lags + 1;
        int n = y.length - first + 1;
        List<IntToDoubleFunction> regressors = new ArrayList<>();
        regressors.add(row -> z.applyAsDouble(first + row % n - (row < n ? period : 0)));
        dummies(means).forEach(dummy -> regressors.add(row -> dummy.applyAsDouble(row % n)));
        double a = new PlainFit(
                        0, 2 * n - 1, row -> z.applyAsDouble(first + row % n - (row < n ? 0 : period)), regressors)
                .coefficient(0);
        return Map.of("rho", n * (a - 1), "tau", -Math.sqrt((2 * n - 1) * (1 - a) / (2 * (1 + a))));
    }
}
