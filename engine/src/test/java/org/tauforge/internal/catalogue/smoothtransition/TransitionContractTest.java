package org.tauforge.internal.catalogue.smoothtransition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.internal.catalogue.threshold.PlainSearch.argMax;
import static org.tauforge.internal.catalogue.threshold.PlainSearch.where;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;
import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.lag;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.threshold.PlainSearch;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.Samples;

/**
 * dv[t] on v[t-1] G and lags of dv, over a grid of transition functions G: Park and Shintani (2016), Kılıç (2011),
 * Christopoulos and León-Ledesma (2010). And dv[t] on v[t-1]^3, corrected for serial correlation: Rothe and Sibbertsen
 * (2006).
 */
class TransitionContractTest extends Contract {
    private static final String CHOSEN = "det=trend, lags=tstat, max-lags=4";
    private static final String COARSE = "max-theta=10, theta-step=0.5";

    @Override
    protected List<TestDefinition> tests() {
        return named("park-shintani", "kilic", "f-sup-t", "rothe-sibbertsen");
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                Case.of("park-shintani(points=20)", y -> estar(new PlainSearch(y, 1, "0", 2), 1, 20))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("random-walk(y0=40)", 0)
                        .rejects("estar"),
                Case.of("park-shintani(delay=3, " + CHOSEN + ")", y -> estar(new PlainSearch(y, 2, "tstat", 4), 3, 50))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.of(
                                "park-shintani(location=search, points=5, lags=1)",
                                y -> located(new PlainSearch(y, 1, "1", 2), 5))
                        .invariantTo(SCALE, LEVEL)
                        .rejects("estar")
                        .replications(500),
                Case.of("park-shintani(model=lstar, points=5, lags=1)", y -> lstar(new PlainSearch(y, 1, "1", 2), 5))
                        .invariantTo(SCALE, LEVEL)
                        .rejects("band-tar(attractor=zero)")
                        .replications(500),
                Case.of("park-shintani(model=tar, lags=2, delay=2)", y -> tar(new PlainSearch(y, 1, "2", 3), 2))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("random-walk(ar=0.5)", 0)
                        .rejects("band-tar(attractor=zero)"),
                Case.of("kilic(points=20, lags=1)", y -> kilic(new PlainSearch(y, 1, "1", 3), 1, 20, 1))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("e[t] ~ normal(0, 30); y[t] = y[t-1] + e[t]", 0)
                        .rejects("estar(transition=difference, theta=0.5)"),
                Case.of("kilic(scale=raw, det=none, delay=2)", y -> kilic(new PlainSearch(y, 0, "0", 4), 2, 200, 0.5)),
                Case.of("f-sup-t(k=2, " + COARSE + ")", y -> fSupT(y, 1, 2, "0", 20, 0.5, 1))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("fourier-break(delta=5, k=2)", 0)
                        .rejects("fourier-estar(k=2, delta=3, theta=0.5)"),
                Case.of("f-sup-t(" + COARSE + ", " + CHOSEN + ")", y -> fSupT(y, 2, 1, "tstat", 20, 0.5, 1))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.of("f-sup-t(scale=raw)", y -> fSupT(y, 1, 1, "0", 3000, 0.1, 0))
                        .at(25),
                Case.of("rothe-sibbertsen", y -> rotheSibbertsen(new PlainSearch(y, 1, "0", 2), 3))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("random-walk(y0=40)", 0)
                        .rejects("estar"),
                Case.of(
                                "rothe-sibbertsen(det=trend, bandwidth=6)",
                                y -> rotheSibbertsen(new PlainSearch(y, 2, "0", 2), 6))
                        .invariantTo(SCALE, LEVEL, TREND));
    }

    @Test
    void rotheSibbertsenWithoutAutocovariancesIsKss() {
        double[] y = Samples.series("estar", 100, 0);
        assertThat(Samples.apply("rothe-sibbertsen(bandwidth=0)", y).get("Z_t"))
                .isCloseTo(Samples.apply("kss", y).get("t"), within(1e-10));
    }

    @Test
    void rotheSibbertsenHoldsItsSizeUnderCorrelatedErrorsWhereKssWithoutLagsDoesNot() {
        List<Figure> sizes = Simulation.size("rothe-sibbertsen(bandwidth=long)", "kss")
                .process("random-walk(ma=0.5)")
                .sampleSizes(1000)
                .replications(4000)
                .run()
                .figures();
        assertThat(sizes.get(0).value()).isCloseTo(0.05, within(4 * sizes.get(0).se()));
        assertThat(sizes.get(1).value() + 4 * sizes.get(1).se()).isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f-sup-t(max-theta=0.01)", "f-sup-t(theta-step=1e-9)"})
    void refusesAnEmptyOrHugeGrid(String call) {
        assertThatThrownBy(() -> Simulation.criticalValues(call).run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("max-theta over theta-step must give from 1 to 100,000");
    }

    private static Map<String, Double> estar(PlainSearch plain, int delay, int points) {
        return exponential(plain, lag(plain.v, delay), logSpaced(points, meanSquare(plain)));
    }

    private static Map<String, Double> kilic(PlainSearch plain, int delay, int points, double power) {
        return exponential(plain, lag(change(plain.v), delay), logSpaced(points, Math.pow(variance(plain), power)));
    }

    private static Map<String, Double> fSupT(
            double[] y, int terms, double k, String lags, int points, double step, double power) {
        PlainSearch plain =
                new PlainSearch(y, PlainFit.join(PlainFit.polynomial(terms), PlainFit.fourier(k, y.length)), lags, 3);
        double unit = Math.pow(variance(plain), power);
        return exponential(
                plain,
                change(plain.level),
                IntStream.rangeClosed(1, points)
                        .mapToDouble(j -> j * step / unit)
                        .toArray());
    }

    private static Map<String, Double> exponential(PlainSearch plain, IntToDoubleFunction z, double[] thetas) {
        DoubleUnaryOperator ratio = theta -> tRatio(plain, t -> 1 - Math.exp(-theta * Math.pow(z.applyAsDouble(t), 2)));
        double best = argMax(thetas, theta -> -ratio.applyAsDouble(theta));
        return plain.with(Map.of("inf_t", ratio.applyAsDouble(best), "theta", best));
    }

    private static Map<String, Double> located(PlainSearch plain, int points) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        Map<String, Double> best = Map.of("inf_t", Double.MAX_VALUE);
        for (int percent = 15; percent <= 85; percent += 5) {
            double mu = percentile.evaluate(plain.sorted(plain.level), percent);
            for (double theta : logSpaced(points, meanSquare(plain))) {
                double ratio = plain.fit(t -> {
                            double gap = plain.level.applyAsDouble(t) - mu;
                            return gap * (1 - Math.exp(-theta * gap * gap));
                        })
                        .t(0);
                best = ratio < best.get("inf_t") ? Map.of("inf_t", ratio, "theta", theta, "mu", mu) : best;
            }
        }
        return plain.with(best);
    }

    private static Map<String, Double> lstar(PlainSearch plain, int points) {
        Map<String, Double> best = Map.of("inf_t", Double.MAX_VALUE);
        for (double theta : logSpaced(points, meanSquare(plain))) {
            for (int j = 1; j <= 7; j++) {
                double r = 0.2 * j * Math.sqrt(meanSquare(plain));
                double ratio = tRatio(plain, t -> {
                    double z = plain.level.applyAsDouble(t);
                    return 1 / (1 + Math.exp(-theta * (z - r) * (z + r)));
                });
                best = ratio < best.get("inf_t") ? Map.of("inf_t", ratio, "theta", theta, "threshold", r) : best;
            }
        }
        return plain.with(best);
    }

    private static Map<String, Double> tar(PlainSearch plain, int delay) {
        IntToDoubleFunction z = t -> Math.abs(plain.v.applyAsDouble(t - delay));
        DoubleUnaryOperator ratio = r -> tRatio(plain, where(t -> z.applyAsDouble(t) > r, t -> 1));
        double best = argMax(plain.thresholds(z), r -> -ratio.applyAsDouble(r));
        return plain.with(Map.of("inf_t", ratio.applyAsDouble(best), "threshold", best));
    }

    private static Map<String, Double> rotheSibbertsen(PlainSearch plain, int bandwidth) {
        PlainFit fit = plain.fit(t -> Math.pow(plain.level.applyAsDouble(t), 3));
        double sigma2 = fit.rss() / plain.n();
        double omega2 = PlainSearch.longRun(fit.residuals(), bandwidth);
        double a = StatUtils.sumSq(plain.sorted(plain.level));
        double b = StatUtils.sumSq(plain.sorted(t -> Math.pow(plain.level.applyAsDouble(t), 3)));
        return Map.of(
                "Z_t",
                Math.sqrt(sigma2 / omega2) * fit.t(0) - 1.5 * a * (omega2 - sigma2) / Math.sqrt(omega2 * b),
                "Z_delta",
                omega2 * plain.n() * plain.n() * (fit.coefficient(0) - 1.5 * a * (omega2 - sigma2) / b));
    }

    private static double tRatio(PlainSearch plain, IntToDoubleFunction transition) {
        return plain.fit(t -> plain.level.applyAsDouble(t) * transition.applyAsDouble(t))
                .t(0);
    }

    private static double[] logSpaced(int points, double unit) {
        return IntStream.range(0, points)
                .mapToDouble(j -> 0.01 * Math.pow(1e4, j / (points - 1.0)) / unit)
                .toArray();
    }

    private static double meanSquare(PlainSearch plain) {
        return StatUtils.sumSq(plain.adjusted) / plain.last;
    }

    private static double variance(PlainSearch plain) {
        return StatUtils.variance(IntStream.rangeClosed(2, plain.last)
                .mapToDouble(change(plain.v))
                .toArray());
    }
}
