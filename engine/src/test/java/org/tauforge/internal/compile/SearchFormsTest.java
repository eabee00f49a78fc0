package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.testing.Written;

/** Lists, conditions, continuous searches, and functions that call themselves. */
class SearchFormsTest {
    private static final Dimensions SIZE = Dimensions.series(40);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h = [0.48, 0.84, T]                       | sum(h[j] * j for j in 1..3) + sum(x for x in h) | 0.48 * 2 + 0.84 * 3 + 4 * T
            h = if(T > 5, [3, 4], [5])                | h[1 + (y[2] > 0)] + [7, 8][2]             | 11 + (y[2] > 0)
            h = [2, 3]                                | sum(h[j] for j in 0..3 if j > 0 and j < 3 and h[j] > 2) | 3
            within = 2; bootstrap = 3; draw = 4       | sum(within for within in 1..2) + bootstrap + draw | 10
            a = 1                                     | mean(y[t] for t in 1..T if y[t] >= y[9])  | sum(y * (y >= y[9])) / sum(y >= y[9])
            a = 1                                     | sum(j for j in 3..2) + sum(y + sum(y for j in 1..0)) | sum(y)
            a = 1                                     | ols(y, (y[t-j] for j in 1..3 if j != 2), (t for j in 1..0)).rss | ols(y, y[t-1], y[t-3]).rss
            p = 1 + (y[2] > 0)                        | sum(sum(y[t-j] for j in 1..3 if j == p))  | sum(y[t-p])
            a(b) = adf(window(y, 1, b))               | max(a(b) for b in 20..T if mod(b, 2) == 0) | max(a(b) for b in 20..T:2)
            r(a, b) = ols(y, 1, t > a, t > b).rss     | min(r(a, b) for a in 3..37 for b in 3..37 if b - a > 4) | min(r(a, b) for a in 3..37 for b in a+5..37)
            f(n) = if(n < 2, n, f(n - 1) + f(n - 2))  | f(40)                                     | 102334155
            f(n) = if(n == 0, 1, n * f(n - 1))        | f(3 + (y[2] > 0))                         | 6 + 18 * (y[2] > 0)
            d(x, n) = if(n == 0, x, diff(d(x, n - 1))) | sum(d(y, 2)^2)                           | sum(diff(diff(y))^2)
            e(n) = if(n == 0, 1, o(n - 1)); o(n) = if(n == 0, 0, e(n - 1)) | 2 * e(6) + e(7)      | 2
            r(n) = ols(if(n == 0, y, r(n - 1).resid), t^n) | r(1).rss                             | ols(y - mean(y), t).rss
            s(n) = if(n == 0, none, (s(n - 1), t^n))  | ols(y, 1, s(2)).rss                       | ols(y, 1, t, t^2).rss
            a = 3; v(x) = a * x; h(a)[t] = a * h(a)[t-1] + v(y) | h(1)[T]                         | 3 * sum(y)
            u(x, a)[t] = x - a * w(x, a)[t-1]; w(z, b)[t] = u(z, b); m[t] = y - 0.5 * m[t-1] | sum(u(y, 0.5)^2) | sum(m^2)
            s(k)[t] = s(k)[t-1] + if(k == 1, y, s(k - 1)) | s(2)[T]                               | sum(cumsum(y))
            h(a)[t] = a * y[t-3] + y + h(a)[t-1]      | sum(h(a)[T] for a in -400..400)           | 800 * sum(window(y, 4, T)) + sum(y)
            a = 1                                     | min(sum((y - m)^2) for m within min(y)..max(y)) | sum((y - mean(y))^2)
            a = 1                                     | min(sum(abs(y - m)) for m within -50..50) | sum(abs(y - median(y)))
            a = 1                                     | max(sin(9 * g) + g / 100 + y[1] for g within 0..6) | sin(acosine) + acosine / 900 + y[1]; acosine = 16.5 * pi + 1 / 900
            a = 1                                     | max(a + 2 * b for a within 0..1 for b within 0..1-a) | 2
            a = 1                                     | min(g^2 + 1 for g within -3..3 if g > 2)  | 5
            k, g = argmin((g - k / 4)^2 + (k - 2)^2 for k in 1..3 for g within 0..1) | k + g     | 2.5
            f(a, b, c, d, e, g) = sum((diff(y) - a - b * t / T - c * sin(t) - d * cos(t) - e * y[t-1] - g * (t > 9))^2) | min(f(a, b, c, d, e, g) for a within -9..9 for b within -9..9 for c within -9..9 for d within -9..9 for e within -9..9 for g within -9..9) | ols(diff(y), 1, t, sin(t), cos(t), y[t-1], t > 9).rss
            s(g) = sadf(y + g * sin(t)); g = argmax(s(g) for g within 0..2) | max(s(g) for g within 0..2) | s(g)
            s(g) = min(adf(detrend(y + g * sin(t), 1, t > b), det=none) for b in 9..30); g = argmin(s(g) for g within 0..2) | min(s(g) for g within 0..2) | s(g)
            r(k) = ols(y, 1, sin(2 * pi * k * t / T), cos(2 * pi * k * t / T)).rss | min(ols(y, 1, fourier(k)).rss for k within 0.5..3) | min(r(k) for k within 0.5..3)
            r(p, g) = ols(diff(y), logistic(g * y[t-1]), lags=p).s2; p, g = argmin(r(p, g) for p in 0..1 for g within 0.1..2) | r(p, g) | min(min(r(p, g) for g within 0.1..2) for p in 0..1)
            P(n) = if(n == 0, cross(y, t), P(n - 1) + P(0)) | P(2)[1, 2]                        | 3 * sum(y * t)
            x(g) = y + g * sin(t)                     | sum(sadf(x(g)) for g in 1..600)           | sum(if(g > 0, sadf(x(g)), 0) for g in 1..600)
            """)
    void meansWhatItSays(String equations, String expression, String plain) {
        ConfiguredTest test = Written.test(equations + "; report one = " + expression + ", other = " + plain, "");
        Map<String, double[]> values = Written.simulate(test, SIZE, Kernels.plain(2), 3);
        for (int j = 0; j < 3; j++) {
            double other = values.get("other")[j];
            assertThat(other).isFinite();
            assertThat(values.get("one")[j]).isCloseTo(other, within(1e-7 * (1 + Math.abs(other))));
        }
    }

    @Test
    void aContinuousSearchHasTheSameDigitsInAnyLane() {
        ConfiguredTest test = Written.test("""
                h(a, b)[t] = if(t == 1, 1, 0.1 + a * y[t-1]^2 + b * h(a, b)[t-1])
                a, b = argmin(sum(log(h(a, b)) + y^2 / h(a, b)) for a within 0..1 for b within 0..1-a)
                report a, b""", "");
        assertThat(Written.simulate(test, SIZE, Kernels.plain(4), 5))
                .usingRecursiveComparison()
                .isEqualTo(Written.simulate(test, SIZE, Kernels.plain(1), 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            h = [1, 2]; left s = h[3]                                   | column 24: a place in this list must be a whole number from 1 to 2
            h = [1, 2]; left s = h + 1                                  | take one, as in h[1]
            left s = sum(j for j in T)                                  | 'in' without a range such as 1..5 needs a list of numbers
            left s = sum(j for j in 1..3 if y > 0)                      | the 'if' of a 'for' needs one number
            left s = min(j for j in 1..3 if j > 3)                      | column 16: its search would have no points
            left s = min(j for j in 50..T)                              | no points; the least T that would do is 50
            report b = argmax(y), top = y[b]                            | 'b' only labels a result
            left s = sum(g for g within 0..1)                           | 'within' finds the least or greatest
            left s = min(g for g within 0..1:0.1)                       | takes no step
            left s = min(g for g within 1..0)                           | the lower first
            left s = min(min(gsadf(y * g + t * k) for g within 0..1 for a within 0..1 for b within 0..1) for k within 0..1 for c within 0..1 for d within 0..1) | past the limit of 1e+10
            f(n) = n * f(n - 1); left s = f(3)                          | column 12: a function cannot call itself past the limit
            b(m) = argmin(ols(y, t > b(m), t > c).rss for c in 5..9); left s = b(1) | may never end
            f(n) = if(n == 0, y, diff(f(n - 1)) + sum(T)); left s = f(1)[T] | sum(x) needs a series
            f(n) = if(n == 0, a, f(n - 1)); a = f(1); left a            | 'a' depends on itself
            h(a)[t] = a * h(a)[t+1] + y; left s = h(1)[T]               | reads its own past at t minus
            h(a)[t] = a * h(a) + y; left s = h(1)[T]                    | cycle
            h(a)[1] = a; left s = h(1)                                  | takes the subscript [t] alone
            """)
    void aMistakeSaysWhatWouldWork(String text, String message) {
        assertThatThrownBy(() -> Written.test(text, "").outputs(SIZE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
