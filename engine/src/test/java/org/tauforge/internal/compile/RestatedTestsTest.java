package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** Built-in tests, written again in the test language, against themselves. */
class RestatedTestsTest {
    private static final Map<String, String> TEXTS = Map.of(
            "adf", """
            r = ols(diff(y), y[t-1], det, lags=lags)
            tau = r.t(1)
            left tau
            """,
            "kss", """
            v = detrend(y, det)
            left t = ols(diff(v), v[t-1]^3, lags=lags).t(1)
            """,
            "df-gls", """
            u = detrend(y, det, c=if(det == trend, -13.5, -7))
            tau = ols(diff(u), u[t-1], lags=lags).t(1)
            left tau
            """,
            "kpss", """
            u = detrend(y, det)
            S[t] = S[t-1] + u[t]
            eta = sum(S^2) / (T^2 * lrv(u, bandwidth))
            right eta
            null-process = white-noise
            """,
            "fourier-df", """
            k = argmin(ols(diff(y), y[t-1], det, fourier(k), lags=lags).s2 for k in 1..5)
            tau = ols(diff(y), y[t-1], det, fourier(k), lags=lags).t(1)
            left tau
            report k
            """,
            "zivot-andrews", """
            choice model = A, C
            edge = floor(0.15 * T)
            r(b) = ols(diff(y), y[t-1], 1, t, t > b, if(model == C, (t - b) * (t > b), none), lags=lags)
            break = argmin(r(b).t(1) for b in edge+1..T-edge)
            tau = min(r(b).t(1) for b in edge+1..T-edge)
            left tau; date break
            """,
            "engle-granger", """
            u = detrend(y1, det, (y[i] for i in 2..N))
            tau = ols(diff(u), u[t-1], lags=lags).t(1)
            left tau
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adf           | det=none                  |          | 1
            adf           | det=constant              |          | 1
            adf           | det=trend, lags=3         |          | 1
            adf           | det=trend, lags=maic      |          | 1
            adf           | lags=aic, max-lags=4      |          | 1
            kss           | det=trend                 |          | 1
            kss           | lags=bic                  |          | 1
            df-gls        | det=constant              |          | 1
            df-gls        | det=trend, lags=maic      |          | 1
            kpss          | det=trend                 |          | 1
            kpss          | bandwidth=andrews         |          | 1
            kpss          | bandwidth=7               |          | 1
            fourier-df    | det=trend, lags=1         | , k=auto | 1
            fourier-df    | lags=aic                  | , k=auto | 1
            zivot-andrews | model=A                   |          | 1
            zivot-andrews | model=C, lags=2           |          | 1
            zivot-andrews | lags=tstat, max-lags=3    |          | 1
            engle-granger | det=constant              |          | 2
            engle-granger | det=trend, lags=aic       |          | 4
            """)
    void equalsTheBuiltInOnDataAndInSimulation(String name, String options, @Nullable String more, int units) {
        ConfiguredTest mine = Written.test(TEXTS.get(name), options);
        ConfiguredTest builtIn =
                Catalogue.standard().configure(name + "(" + options + (more == null ? "" : more) + ")");
        Dimensions size = new Dimensions(80, units);
        Map<String, double[]> expected = Written.simulate(builtIn, size, Kernels.plain(16), 40);
        Written.simulate(mine, size, Kernels.plain(16), 40)
                .forEach((output, values) ->
                        assertThat(values).as(output).containsExactly(expected.get(output), within(1e-9)));

        // Real series lie far from zero, and trend.
        double[][] data = Samples.draw(
                "e[i,t] ~ normal(0, 1); u[i,t] = u[i,t-1] + e[i,t]; y[i,t] = 5000 + 2 * t + u[i,t]", 120, units, 0);
        Map<String, Double> onData = Samples.apply(builtIn, data);
        Samples.apply(mine, data)
                .forEach((output, value) -> assertThat(value).as(output).isCloseTo(onData.get(output), within(1e-9)));
    }
}
