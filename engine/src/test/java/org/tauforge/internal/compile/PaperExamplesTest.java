package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.lags;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** Tests from papers, written in the test language, against plain versions. */
class PaperExamplesTest {
    private static final int T = 60;
    private static final double[][] DATA = Samples.draw(
            "e[i,t] ~ normal(0, 1); u[i,t] = 0.5 * u[i,t-1] + e[i,t]; y[i,t] = y[i,t-1] + u[i,t]", T, 3, 1);
    private static final IntToDoubleFunction Y = PlainFit.of(DATA[0]);

    @Test
    void breitung() {
        double[] u = new PlainFit(1, T, Y, polynomial(2)).residuals();
        double[] sums = u.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        check("""
                u = detrend(y, det)
                U[t] = U[t-1] + u[t]
                rho = sum(U^2) / (T^2 * sum(u^2))
                left rho
                """, "det=trend", 1, squares(sums) / (T * T * squares(u)));
    }

    @Test
    void soAndShin() {
        double[] y = DATA[0];
        double signs = 0;
        for (int t = 1; t < T; t++) {
            double[] past = DoubleStream.of(y).limit(t).sorted().toArray();
            signs += Math.signum((y[t] - y[t - 1]) * (y[t - 1] - (past[(t - 1) / 2] + past[t / 2]) / 2));
        }
        check("""
                m = (median(window(y, 1, t)) for t in 1..T)
                left S = sum(sign(diff(y)) * sign(y[t-1] - m[t-1]))
                """, "", 1, signs);
    }

    @Test
    void ngAndPerron() {
        double a = 1 - 7.0 / T;
        double mean = new PlainFit(
                        1,
                        T,
                        t -> Y.applyAsDouble(t) - (t > 1 ? a * Y.applyAsDouble(t - 1) : 0),
                        List.of(t -> t > 1 ? 1 - a : 1))
                .coefficient(0);
        double[] u = DoubleStream.of(DATA[0]).map(y -> y - mean).toArray();
        PlainFit fit = dickeyFuller(PlainFit.of(u), 1, T, 0, 2);
        double s2 = fit.rss() / fit.rows() / Math.pow(1 - fit.coefficient(1) - fit.coefficient(2), 2);
        double k = squares(Arrays.copyOf(u, T - 1)) / T / T;
        check("""
                c = if(det == trend, -13.5, -7)
                u = detrend(y, det, c=c)
                s2 = ols(diff(u), u[t-1], lags=lags).lrv
                K = sum(u[t-1]^2) / T^2
                MZa = (u[T]^2 / T - s2) / (2 * K);  MSB = sqrt(K / s2);  MZt = MZa * MSB
                left MZt, MZa, MSB
                """, "lags=2", 1, (u[T - 1] * u[T - 1] / T - s2) / (2 * k) * Math.sqrt(k / s2));
    }

    @Test
    void leybourne() {
        check(
                """
                tau = max(adf(y, det=det, lags=lags), adf(y[T+1-t], det=det, lags=lags))
                left tau
                """,
                "det=trend, lags=1",
                1,
                Math.max(
                        dickeyFuller(Y, 1, T, 2, 1).t(0),
                        dickeyFuller(t -> Y.applyAsDouble(T + 1 - t), 1, T, 2, 1)
                                .t(0)));
    }

    @Test
    void residualAugmentedLeastSquaresUsesTheRowsOfTheChosenLags() {
        int p = Samples.apply("adf(lags=aic)", DATA[0]).get("lags").intValue();
        double[] e = dickeyFuller(Y, 1, T, 1, p).residuals();
        double m2 = squares(e) / e.length;
        double m3 = DoubleStream.of(e).map(x -> x * x * x).sum() / e.length;
        IntToDoubleFunction at = t -> e[t - p - 2];
        List<IntToDoubleFunction> columns = List.of(
                lag(Y, 1),
                t -> Math.pow(at.applyAsDouble(t), 2) - m2,
                t -> Math.pow(at.applyAsDouble(t), 3) - m3 - 3 * m2 * at.applyAsDouble(t),
                t -> 1);
        assertThat(p).isPositive();
        check("""
                r = ols(diff(y), y[t-1], det, lags=lags);  e = r.resid
                m2 = mean(e^2);  m3 = mean(e^3)
                tau = ols(diff(y), y[t-1], e^2 - m2, e^3 - m3 - 3 * m2 * e, det, lags=r.lags).t(1)
                left tau
                """, "lags=aic", 1, new PlainFit(p + 2, T, change(Y), join(columns, lags(change(Y), p))).t(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void phillipsShiAndYu(int p) {
        int w = (int) ((0.01 + 1.8 / Math.sqrt(T)) * T);
        double most = Double.NEGATIVE_INFINITY;
        for (int b = w + p + 1; b <= T; b++) {
            for (int a = 1; a <= b - w - p; a++) {
                most = Math.max(most, dickeyFuller(Y, a, b, 1, p).t(0));
            }
        }
        check("""
                w = floor((0.01 + 1.8 / sqrt(T)) * T)
                gsadf = max(adf(window(y, a, b), lags=lags) for b in w+lags+1..T for a in 1..b-w-lags)
                right gsadf
                """, "lags=" + p, 1, most);
    }

    @Test
    void gregoryAndHansen() {
        double least = IntStream.rangeClosed(9, 51)
                .mapToObj(b -> new PlainFit(
                        1, T, Y, List.of(t -> 1, t -> t > b ? 1 : 0, PlainFit.of(DATA[1]), PlainFit.of(DATA[2]))))
                .mapToDouble(fit ->
                        dickeyFuller(PlainFit.of(fit.residuals()), 1, T, 0, 1).t(0))
                .min()
                .orElseThrow();
        check("""
                tau = min(adf(detrend(y1, 1, t > b, (y[i] for i in 2..N)), det=none, lags=lags) for b in floor(0.15*T)..floor(0.85*T))
                left tau
                """, "lags=1", 3, least);
    }

    @Test
    void emirmahmutogluAndOmay() {
        double mean = Stream.of(DATA)
                .mapToDouble(unit -> Samples.apply("sollis(lags=bic)", unit).get("F"))
                .average()
                .orElseThrow();
        check("""
                F_bar = mean(sollis(y[i], det=det, lags=lags) for i in 1..N)
                right F_bar
                """, "lags=bic", 3, mean);
    }

    @Test
    void anEstimator() {
        check("""
                estimate = ols(y, y[t-1], 1).coef(1)
                report estimate
                """, "", 1, new PlainFit(2, T, Y, List.of(lag(Y, 1), t -> 1)).coefficient(0));
    }

    /** Checks the first output on data, and that lanes side by side give the bits of one at a time. */
    private static void check(String text, String options, int units, double expected) {
        ConfiguredTest test = Written.test(text, options);
        assertThat(Samples.apply(test, Arrays.copyOf(DATA, units))
                        .values()
                        .iterator()
                        .next())
                .isCloseTo(expected, within(1e-9));
        Dimensions size = new Dimensions(30, units);
        Map<String, double[]> alone = Written.simulate(test, size, Kernels.plain(1), 20);
        Written.simulate(test, size, Kernels.fastest(16), 20).forEach((name, values) -> {
            assertThat(values).as(name).containsExactly(alone.get(name));
            assertThat(DoubleStream.of(values).allMatch(Double::isFinite)).isTrue();
        });
    }

    private static PlainFit dickeyFuller(IntToDoubleFunction x, int from, int to, int terms, int p) {
        return new PlainFit(
                from + p + 1, to, change(x), join(List.of(lag(x, 1)), lags(change(x), p), polynomial(terms)));
    }

    private static double squares(double[] values) {
        return DoubleStream.of(values).map(x -> x * x).sum();
    }
}
