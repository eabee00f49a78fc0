package org.tauforge.internal.catalogue.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;
import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.lags;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;
import org.tauforge.testing.Reference;
import org.tauforge.testing.Samples;

/** The linear tests beside adf, each against its textbook form. */
class ClassicalContractTest extends Contract {
    private static final String STATIONARY = "arma(ar=0.6)";
    private static final int ANDREWS = -1;

    @Override
    protected List<TestDefinition> tests() {
        return named("pp", "kpss", "df-gls", "schmidt-phillips", "dickey-pantula", "lag-criteria");
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                Case.of("pp(det=none, bandwidth=long)", y -> phillipsPerron(y, 0, 11))
                        .invariantTo(SCALE),
                Case.of("pp", y -> phillipsPerron(y, 1, 3))
                        .invariantTo(SCALE, LEVEL)
                        .rejects(STATIONARY),
                Case.of("pp(det=trend, bandwidth=andrews)", y -> phillipsPerron(y, 2, ANDREWS))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("random-walk(drift=2, y0=10)", 0),
                Case.of("kpss", y -> kpss(y, 1, 4)).invariantTo(SCALE, LEVEL).rejects("random-walk"),
                Case.of("kpss(det=trend, bandwidth=andrews)", y -> kpss(y, 2, ANDREWS))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("arma(ar=0.3, mean=5, trend=1)", 0.01),
                Case.of("df-gls(lags=maic)", y -> dfGls(y, 1, 7, "maic"))
                        .invariantTo(SCALE, LEVEL)
                        .rejects(STATIONARY),
                Case.of("df-gls(det=trend, lags=1)", y -> dfGls(y, 2, 13.5, "1"))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("random-walk(ar=0.5, drift=2)", 0.005),
                Case.of("schmidt-phillips(lags=bic)", y -> schmidtPhillips(y, "bic"))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("random-walk(drift=2, y0=10)", 0)
                        .rejects(STATIONARY),
                Case.of("dickey-pantula(lags=2)", y -> dickeyPantula(y, 3, 1, 2))
                        .invariantTo(SCALE, LEVEL)
                        .rejects("i2"),
                Case.of("dickey-pantula(det=none, order=4)", y -> dickeyPantula(y, 4, 0, 0))
                        .invariantTo(SCALE),
                Case.of("dickey-pantula(order=1)", y -> dickeyPantula(y, 1, 1, 0))
                        .holdsSizeUnder("random-walk(y0=10)", 0),
                Case.of("lag-criteria(max-lags=4)", y -> lagCriteria(y, 4))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("random-walk(y0=10)", 0)
                        .rejects("random-walk(ar=0.5)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pp", "kpss", "df-gls", "schmidt-phillips", "dickey-pantula"})
    void matchesOtherSoftware(String test) {
        Reference.assertMatches(test);
    }

    @Test
    void lagCriteriaPickWhatOtherSoftwareDoes() {
        List<Map<String, String>> rows = Reference.expected("adf").stream()
                .filter(row -> row.get("statistic").equals("lag")
                        && !row.get("options").contains("variant="))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            Map<String, String> options = Reference.pairs(row.get("options"));
            String call = "lag-criteria(det=" + options.get("det") + ", max-lags=" + options.get("maxlag") + ")";
            assertThat(Samples.apply(call, Reference.data(row)))
                    .containsEntry("lags_" + options.get("select"), Double.valueOf(row.get("value")));
        });
    }

    @Test
    void phillipsPerronWithoutAutocovariancesIsDickeyFuller() {
        double[] y = Samples.series("random-walk(ar=0.5)", 80, 0);
        Map<String, Double> adf = Samples.apply("adf", y);
        Map<String, Double> pp = Samples.apply("pp(bandwidth=0)", y);
        assertThat(pp.get("z_tau")).isCloseTo(adf.get("tau"), within(1e-10));
        assertThat(pp.get("z_alpha")).isCloseTo(adf.get("rho"), within(1e-10));
    }

    @Test
    void andrewsBandwidthMayBeBelowOneOrBeyondTheSample() {
        double[] smooth = IntStream.range(0, 60)
                .mapToDouble(t -> Math.sin(2 * Math.PI * t / 60))
                .toArray();
        double[] uncorrelated = IntStream.range(0, 60)
                .mapToDouble(t -> t % 4 == 0 ? 1 : t % 4 == 2 ? -1 : 0)
                .toArray();
        assertThat(kpss(smooth, 1, ANDREWS).get("bandwidth")).isGreaterThan(60);
        assertThat(kpss(uncorrelated, 1, ANDREWS).get("bandwidth")).isLessThan(1);
        for (double[] y : List.of(smooth, uncorrelated)) {
            assertThat(Samples.apply("kpss(bandwidth=andrews)", y).get("eta"))
                    .isCloseTo(kpss(y, 1, ANDREWS).get("eta"), withinPercentage(1e-7));
        }
    }

    @Test
    void eachCriterionPicksItsOwnLagsWhereTheyDisagree() {
        int disagreements = 0;
        for (int replication = 0; replication < 5; replication++) {
            double[] y = Samples.series("random-walk(ma=-0.7)", 80, replication);
            Map<String, Double> plain = lagCriteria(y, 8);
            plain.remove("lr");
            assertThat(Samples.apply("lag-criteria(max-lags=8)", y)).containsAllEntriesOf(plain);
            disagreements += Set.copyOf(plain.values()).size() - 1;
        }
        assertThat(disagreements).isPositive();
    }

    private static Map<String, Double> phillipsPerron(double[] y, int terms, int lags) {
        IntToDoubleFunction level = PlainFit.of(y);
        PlainFit fit = new PlainFit(2, y.length, change(level), join(List.of(lag(level, 1)), polynomial(terms)));
        double n = fit.rows();
        double plain = fit.rss() / n;
        double longRun = longRunVariance(fit.residuals(), lags);
        double ratio = n * Math.sqrt(fit.covariance(0, 0) / fit.variance());
        return Map.of(
                "z_tau", fit.t(0) * Math.sqrt(plain / longRun) - (longRun - plain) * ratio / (2 * Math.sqrt(longRun)),
                "z_alpha", n * fit.coefficient(0) - (longRun - plain) * ratio * ratio / 2);
    }

    private static Map<String, Double> kpss(double[] y, int terms, int lags) {
        double[] e = new PlainFit(1, y.length, PlainFit.of(y), polynomial(terms)).residuals();
        double squares = IntStream.rangeClosed(1, y.length)
                .mapToDouble(t -> Math.pow(Arrays.stream(e, 0, t).sum() / y.length, 2))
                .sum();
        return Map.of("eta", squares / longRunVariance(e, lags), "bandwidth", lags == ANDREWS ? andrews(e) : lags);
    }

    private static double andrews(double[] e) {
        double slope = new PlainFit(2, e.length, PlainFit.of(e), lags(PlainFit.of(e), 1)).coefficient(0);
        return 1.1447 * Math.cbrt(4 * slope * slope / Math.pow((1 - slope) * (1 + slope), 2) * e.length);
    }

    private static double longRunVariance(double[] e, int lags) {
        double width = lags == ANDREWS ? andrews(e) : lags + 1;
        double sum = 0;
        for (int s = 0; s < e.length; s++) {
            for (int t = 0; t < e.length; t++) {
                sum += (s == t ? 1 : Math.max(0, 1 - Math.abs(s - t) / width)) * e[s] * e[t];
            }
        }
        return sum / e.length;
    }

    private static Map<String, Double> dfGls(double[] y, int terms, double c, String lags) {
        UnaryOperator<IntToDoubleFunction> quasi =
                x -> t -> x.applyAsDouble(t) - (t == 1 ? 0 : (1 - c / y.length) * x.applyAsDouble(t - 1));
        PlainFit gls = new PlainFit(
                1,
                y.length,
                quasi.apply(PlainFit.of(y)),
                polynomial(terms).stream().map(quasi).toList());
        IntToDoubleFunction v = t -> y[t - 1] - gls.coefficient(0) - (terms == 2 ? gls.coefficient(1) * t : 0);
        return Map.of(
                "tau",
                PlainLags.fit(y.length, change(v), List.of(lag(v, 1)), lags, 12).t(0));
    }

    private static Map<String, Double> schmidtPhillips(double[] y, String lags) {
        IntToDoubleFunction s = t -> y[t - 1] - y[0] - (t - 1) * (y[y.length - 1] - y[0]) / (y.length - 1);
        return Map.of(
                "tau",
                PlainLags.fit(y.length, change(PlainFit.of(y)), List.of(lag(s, 1), t -> 1), lags, 12)
                        .t(0));
    }

    private static Map<String, Double> dickeyPantula(double[] y, int order, int terms, int lags) {
        List<IntToDoubleFunction> differences = Stream.iterate(PlainFit.of(y), PlainFit::change)
                .limit(order + 1)
                .toList();
        IntToDoubleFunction highest = differences.get(order);
        Map<String, Double> ratios = new HashMap<>();
        for (int roots = 1; roots <= order; roots++) {
            List<IntToDoubleFunction> lower = differences.subList(roots - 1, order).stream()
                    .map(x -> lag(x, 1))
                    .toList();
            ratios.put(
                    "t" + roots,
                    new PlainFit(
                                    order + lags + 1,
                                    y.length,
                                    highest,
                                    join(lower, polynomial(terms), lags(highest, lags)))
                            .t(0));
        }
        return ratios;
    }

    private static Map<String, Double> lagCriteria(double[] y, int most) {
        IntToDoubleFunction change = change(PlainFit.of(y));
        double mean = Arrays.stream(y).average().orElseThrow();
        List<IntToDoubleFunction> terms = List.of(t -> y[t - 2] - mean, t -> 1);
        Map<String, Double> outputs = new HashMap<>();
        for (String rule : List.of("aic", "bic", "hq", "fpe", "cat", "maic", "tstat")) {
            outputs.put(
                    "lags_" + rule,
                    PlainLags.fit(y.length, change, terms, rule, most).columns() - 2.0);
        }
        PlainFit none = new PlainFit(most + 2, y.length, change, terms);
        PlainFit all = new PlainFit(most + 2, y.length, change, join(terms, lags(change, most)));
        outputs.put("lr", all.rows() * Math.log(none.rss() / all.rss()));
        return outputs;
    }
}
