package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** The rules of the test language, on a series small enough to work by hand; and its refusals. */
class DefinitionsTest {
    private static final double[] Y = {2, 4, 3, 7, 5, 9};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report x = sum(y[t-2]) + rows(y[t+1] * y[t-1])                           | 20
            report x = mean(diff(y, 2)) + y[T] + diff(y)[2]                          | 13
            report x = sum(window(y, 2, 4) * t) + sum(window(y[t-2], 2, 4) * t)      | 47
            report x = sum(y[2 * t])                                                 | 20
            report x = argmax(diff(y)) + 10 * argmin(y)                              | 14
            S[t] = S[t-1] + y[t-3]; report x = sum(S)                                | 17
            a[t] = y - b[t-1]; b[t] = a / 2; report x = a[3]                         | 1.5
            S = sum(S[t-j] for j in 1..2) + y; report x = S[4]                       | 24
            S[t] = if(t == 1, 100, S[t-1] - max(y)); report x = S[3]                 | 82
            report x = sum(cumsum(y[t-3])) + 100 * cumsum(window(y, 2, 4))[T-3]      | 1417
            report x = median(y) + 10 * median(diff(y))                              | 24.5
            report x = (median(window(y, 1, t)) for t in 1..T)[4]                    | 3.5
            report x = sum(sign(y - 3)) + ceil(T / 5) + 10 * ceil(y[4] / 2)          | 45
            report x = sum(t * sum(y[j] <= y for j in 1..T))                         | 89
            report x = fracsum(y, 0.5)[3]                                            | 5.75
            report x = sum(y[t-1] * y for t in 2..3)                                 | 20
            report x = (max(window(y, 1, t)) for t in 2..T)[5]                       | 7
            g, m = argmin(abs(g * m - y[4] + 1) for g in 1..3 for m in [3, 2]); report x = 10 * g + m | 23
            report x = sum(k == 0.3 for k in 0.1..1:0.1) + sum(1 for k in 2..1)      | 1
            report x = max(ols(y, 1, t > b).coef(2) for b in [0, 5, 6])              | 4.8
            b = argmax(y[t-1]) - 3; report x = y[b] + sum(y[t-b]) + sum(y * (t > b)) | 44
            f(x, k) = sum(x[t-k]); report x = f(y, 4) + f(2 * y, 5)                  | 10
            default w = T - 2; choice m = a, b; report x = if(m == a, y[w], 0)       | 7
            trend = 2; report x = adf(y, det=none).n + trend                         | 7
            """)
    void computesAsPrinted(String text, double expected) {
        assertThat(Samples.apply(Written.test(text, ""), Y).get("x")).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aMedianHasNoValueIfARowHasNone() {
        assertThat(Samples.apply(Written.test("report x = median(sqrt(y - 3))", ""), Y)
                        .get("x"))
                .isNaN();
    }

    @Test
    void glsOnSeriesOfTheDataEqualsGlsOnFixedTerms() {
        // Adding and taking away y hides that the trend is fixed.
        String text =
                "report x = sum((detrend(y, 1, t, fourier(1), c=-9) - detrend(y, 1, t + y - y, fourier(1), c=-9))^2)";
        assertThat(Samples.apply(Written.test(text, ""), Samples.series("random-walk", 50, 0))
                        .get("x"))
                .isLessThan(1e-16);
    }

    @Test
    void theOptionsAreThoseThatItNames() {
        TestDefinition test = Written.catalogue("""
                        # Mine
                        # Source: Someone (2020)
                        default trim = 0.1  # the share left out
                        on-data lags = maic
                        left x = fourier_df(y, k=k, lags=lags) * trim
                        """).get("mine");
        assertThat(test.title() + test.citation()).isEqualTo("MineSomeone (2020)");
        assertThat(test.option("trim").description()).isEqualTo("the share left out");
        assertThat(test.configure(Map.of()).options().values()).isEqualTo(Map.of("k", "1", "lags", "0", "trim", "0.1"));
        assertThat(test.configureForData(Map.of()).options().values())
                .isEqualTo(Map.of("k", "auto", "lags", "maic", "trim", "0.1"));
        assertThat(Written.catalogue("left x = y[T - lags]")
                        .get("mine")
                        .option("lags")
                        .onData())
                .isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            left x = sum(y) * k                      | column 19: the parameter 'k' has no value; set it in the call or the grid, or add a line 'default k
            u = y\\nleft x = sum(gls(u))             | line 2, column 14: unknown function 'gls'; write detrend(y, det, c=-7)
            left x = df-gls(y)                       | write df_gls
            left x = adf(y, max-lags=2)              | write max_lags
            left x = sum(y(t))                       | square brackets
            a = b; b = a; left a                     | cycle within one period: a -> b -> a
            m = mean(u); u = y - m; left m           | cycle within one period: m -> u -> m
            U[t] = U[t+1] + y; left x = sum(U)       | at t minus a whole number
            U[t] = mean(U[t-1]); left x = sum(U)     | only row by row
            left x = mine(y)                         | column 10: a test cannot call itself
            x = y^2; left x                          | needs one number, but this is a series; take one row
            m = mean(window(y, 1, t)); left x = m[T] | write (... for t in 1..T) around its whole formula
            left x = sum(window(y, 1, y[t]))         | take one row
            left x = sum(y[j] for j in 1..t)         | a range needs one number
            u = y; left x = sum(uu^2)                | no equation defines 'uu'; did you mean 'u'?
            left x = adf(y, det=trnd)                | column 21: unknown det 'trnd'; did you mean 'trend'?
            left x = adf(y).foo                      | choose from tau, rho
            left x = ols(y, 1)                       | read from it, as in r.t(1)
            left x = ols(y, 1).t(2)                  | a whole number from 1 to 1
            left x = ols(y, 1, det).t(1)             | column 2 of this regression repeats column 1
            left x = sum(detrend(y, 1, t, 2 * t))    | column 14: deterministic term 3
            left x = y[T+1]                          | has rows 1 to 50, and no row 51
            left x = sum(window(y, 0.15 * T, T))     | not 7.5; round it with floor
            left x = sum(y[t-100])                   | the least T that would do is 101
            left x = sum(y1) + sum(y)                | say which, as in y[i]
            left x = sum(y5)                         | reads series 5, but N is 1
            a, b = argmin(y[a] for a in 1..3); left a | write a = ...
            f(x) = f(x); left x = f(1)               | a function cannot call itself
            x = sum(y)                               | 'left tau'
            r = ols(y, 1); left r.t(1)               | give this a name, as in left tau = r.t(1)
            left x = ols(y ~ t).t(1)                 | a regression is written ols(response, term, term)
            left x = sum(y[1:10])                    | write window(x, a, b)
            left x = sum(y²)                         | write a power as x^2
            lef x                                    | did you mean 'left'?
            e[t] ~ normal(0, 1); left x = sum(e)     | a test draws nothing
            default k = 1; left x = sum(y)           | no expression uses the parameter 'k'
            require T > 60; left x = sum(y)          | this test needs T > 60
            left x = T; null-process = y[t] ~ normal | in double quotes
            """)
    void refusesWithTheCauseAndThePlace(String text, String message) {
        assertThatThrownBy(() -> Written.test(text.replace("\\n", "\n"), "").outputs(Dimensions.series(50)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void textsThatGrowWithoutBoundAreRefusedOrShared() {
        String doubling = chain("v%d = v%d + v%<d", 200);
        assertThat(Samples.apply(Written.test("v0 = t; " + doubling + "; report x = v200[1]", ""), Y)
                        .get("x"))
                .isEqualTo(Math.pow(2, 200));
        for (String text : List.of(
                "v0 = y; " + chain("v%d = sin(sin(v%d))", 400) + "; report x = sum(v400)",
                "v0(x) = x + x; " + chain("v%d(x) = v%d(v%<d(x))", 30) + "; report x = sum(v30(y))",
                "v0 = (1, t); " + chain("v%d = (v%d, v%<d)", 40) + "; report x = ols(y, v40).rss")) {
            assertThatThrownBy(() -> Written.test(text, "").outputs(Dimensions.series(50)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("past the limit");
        }
    }

    private static String chain(String form, int length) {
        return IntStream.rangeClosed(1, length)
                .mapToObj(j -> String.format(Locale.ROOT, form, j, j - 1))
                .collect(Collectors.joining("; "));
    }
}
