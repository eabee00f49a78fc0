package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.syntax.SourceText;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** Quantiles, ranks, White's covariance, quantile regression, regimes and matrices in the test language. */
class EstimatorsTest {
    /** Invented data that any program can make again. */
    private static final double[] Y = IntStream.rangeClosed(1, 120)
            .mapToDouble(end -> IntStream.rangeClosed(1, end)
                    .mapToDouble(t -> (31L * t * t * t + 7919L * t * t) % 10007 / 10007.0 - 0.5)
                    .sum())
            .toArray();

    private static final String NAMES = """
            S = cross(y, y[t-1], y[t-2])
            B = matrix(1 / (1 + abs(i - j)) for i in 1..3 for j in 1..3)
            M = matrix(y[10 * a + b] for a in 1..3 for b in 1..3)
            v = matrix(y[a] for a in 1..3)
            first(A) = A[1, 1]
            fit(q) = qreg(diff(y), y[t-1], 1, q=q, lags=1)
            """;

    private static double value(String expression, double[] y) {
        return Samples.apply(Written.test(NAMES + "report x = " + expression, ""), y)
                .get("x");
    }

    /** From R's quantile, rank, lm, sandwich, quantreg and strucchange, and for matrices from NumPy and SciPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quantile(diff(y), 0.37)                                 | -0.147508743879
            sum(t * rank(floor(3 * y)))                             | 426897
            ols(diff(y), y[t-1], 1, t, lags=2).cov(1, 2)            | -0.000577388999228
            ols(diff(y), y[t-1], 1, t, lags=2).fitted[T]            | -0.0527196502982
            ols(diff(y), y[t-1], 1, t, lags=2, se=white).t(1)       | -2.0890054159
            ols(diff(y), y[t-1], 1, t, lags=2, se=white).se(2)      | 0.0549435732111
            ols(diff(y), y[t-1], 1, t, lags=2, se=white).cov(1, 3)  | 8.98156398334e-07
            ols(diff(y), y[t-1], 1, t, lags=2, se=white).F(1, 3, 4) | 1.45499622853
            ols(y, 1, lags=3, lags_of=diff(y)).t(4)                 | 2.731086368
            qreg(diff(y), y[t-1], 1, t, q=0.03, lags=1).t(1)        | -1.34184264796
            qreg(diff(y), y[t-1], 1, t, q=0.25, lags=1).t(1)        | -0.660518171208
            qreg(diff(y), y[t-1], 1, t, q=0.25, lags=1).loss        | 10.4515262396
            qreg(diff(y), y[t-1], 1, t, q=0.25, lags=1).coef(2)     | -0.246119655183
            qreg(diff(y), y[t-1], 1, t, q=0.25, lags=1).resid[50]   | 0.385140864812
            qreg(diff(y), y[t-1], 1, t, lags=1).t(1)                | -0.915241957284
            qreg(diff(y), y[t-1], 1, t, q=0.87, lags=1).t(1)        | -1.88788621731
            partition(y, 1, breaks=4).rss                           | 28.7049072546
            partition(y, 1, breaks=4, least=18).date(2)             | 66
            partition(y, 1, t, y[t-1], breaks=5, least=12).rss      | 5.47518598682
            partition(y, 1, t, y[t-1], breaks=5, least=12).date(5)  | 94
            partition(y, 1, t, y[t-1], breaks=5, least=12).fitted[60] | 1.39105376711
            inv(M)[1, 3]                                            | 1.26929192469
            logdet(S)                                               | 8.78476074117
            trace(transpose(M) * S - 2 * B / 3)                     | 188.533722064
            (M * B + -S)[3, 2]                                      | -67.8286422448
            eigen(S, B).value(1)                                    | 114.719831918
            eigen(S, B).vector(3, 2)                                | 0.874566124211
            eigen(S).value(3)                                       | 3.18427683227
            eigen(S).vector(1, 3)                                   | -0.415444810838
            """)
    void equalsOtherSoftware(String expression, double expected) {
        assertThat(value(expression, Y)).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quantile(y, 0) + quantile(y, 1) + quantile(y, 0.5)           | min(y) + max(y) + median(y)
            sum(abs(rank(t * y)[rank(y)] - rank((t * y)[rank(y)])))      | 0
            sum(y[t + (diff(y) > 0) - 1])                                | sum(if(diff(y) > 0, y, y[t-1]))
            rows(y[t - argmax(y)])                                       | T - argmax(y)
            ols(y, 1, lags=2, lags_of=y[t+1]^2).rss                      | ols(y, 1, (y[t+1]^2)[t-1], (y[t+1]^2)[t-2]).rss
            ols(y, y[t-1], 1, lags=aic, lags_of=diff(y), max_lags=4).se(1)   | ols(diff(y), y[t-1], 1, lags=aic, max_lags=4).se(1)
            ols(diff(y), 1, lags=tstat, lags_of=y, lag_sample=common).n  | T - 12
            rows(ols(y, 1, lags=bic, lags_of=y[t-9], max_lags=3, lag_sample=common).resid) | T - 12
            ols(y, 1, se=white).se(1)                                    | sqrt(mean((y - mean(y))^2) / T)
            ols(y, 1, lags=bic, se=white).t(1)                           | ols(y, 1, lags=ols(y, 1, lags=bic).lags, se=white).t(1)
            max(ols(window(y, 1, b), 1, se=white).t(1) for b in 99..100) | max(ols(window(y, 1, 99), 1, se=white).t(1), ols(window(y, 1, 100), 1, se=white).t(1))
            max(ols(window(y, 1, b), 1, t).cov(2, 1) for b in 99..100)   | max(ols(window(y, 1, 99), 1, t).cov(1, 2), ols(window(y, 1, 100), 1, t).cov(1, 2))
            qreg(y, 1, q=0.25).coef(1)                                   | quantile(y, 29 / (T - 1))
            sum(fit(0.3).resid == 0)                                     | 3
            qreg(y, 1, lags=bic, q=0.7).loss                             | qreg(y, 1, lags=ols(y, 1, lags=bic).lags, q=0.7).loss
            rows(qreg(y, 1, lags=aic, lag_sample=common).resid)          | T - 12
            fit(mean(y > 0)).n + qreg(y + 1e7, y[t-1] + 1e7, 1).loss / 1e3 | T - 2 + qreg(y, y[t-1], 1).loss / 1e3
            partition(y, 1, t, breaks=0).rss                             | ols(y, 1, t).rss
            partition(diff(y), 1, least=20).date(1)                      | argmin(ols(diff(y), 1, t > b).rss for b in 21..100)
            sum(partition(y, 1, y[t-1], breaks=3).resid^2)               | partition(y, 1, y[t-1], breaks=3).rss
            partition(y + 1e7, 1, y[t-1] + 1e7, breaks=3).date(2)        | partition(y, 1, y[t-1], breaks=3).date(2)
            partition(y, 1, t > 30 and t < 100, least=5).date(1) > 30    | 1
            first(transpose(v) * v)                                      | sum(window(y, 1, 3)^2)
            first(inv(cross(1e9 * y, 1e-9))) * 1e18                      | 1 / sum((y - mean(y))^2)
            logdet(1e-200 * B)                                           | logdet(B) - 600 * log(10)
            max(trace(g * S) for g in -1..1:0.001)                       | trace(S)
            """)
    void meansWhatItSays(String expression, String plain) {
        assertThat(value(expression, Y)).isCloseTo(value(plain, Y), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quantile(log(y), 0.9)",
                "rank(log(y))[T]",
                "sum(y[rank(y) + 1])",
                "qreg(y, 1, y[t-1], 2 * y[t-1]).loss",
                "qreg(t, 1, t - 1).coef(1)",
                "qreg(y > 100 or t == 5, 1).t(1)",
                "ols(y, y[t-1], y[t-1] / 3, se=white).t(1)",
                "partition(y, 1, t > 60, breaks=2).rss",
                "partition(t > 40, 1).date(1)",
                "trace(inv(cross(y, t, y / 3 + t)))",
                "logdet(-B)",
                "eigen(B, -B).value(1)",
                "eigen(matrix(log(a - 2) for a in 1..2 for b in 1..2)).vector(1, 1)"
            })
    void hasNoValueWhereNoneExists(String expression) {
        assertThat(value(expression, Y)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trace(v * B)                               | 3 x 1 times 3 x 3; transpose the first
            trace(v + transpose(v))                    | 3 x 1 and 1 x 3; transpose one
            first(inv(v))                              | inv needs a square matrix, but this is 3 x 1
            eigen(S, cross(y)).value(1)                | 3 x 3 and 1 x 1
            eigen(inv(B) * S).value(1)                 | write eigen(A, B)
            eigen(matrix(if(a + b == 2, 1e9, b) for a in 1..3 for b in 1..3), cross(1e4 * y, 1, t / T)).value(1) | needs symmetric
            eigen(S).value(4)                          | from 1 to 3, not 4
            S[1, 4]                                    | a column of this 3 x 3 matrix must be a whole number from 1 to 3
            S[1]                                       | as in A[1, 2]
            trace(S + 1)                               | '+' cannot take a matrix here; write A + B
            trace(1 / S)                               | inv(A)
            sum(S)                                     | take one entry
            diff(y)[1, 2]                              | needs a matrix, but this is a series
            trace(matrix(y))                           | a 'for' for the rows
            trace(matrix(y * a for a in 1..2))         | write cross(...)
            trace(matrix(a for a in 1..3 for b in 1..a)) | rows of one length
            trace(matrix(a for a in 1..1e4 for b in 1..1e4)) | limit of 250,000 entries
            quantile(y, 50)                            | from 0 to 1, not 50
            fit(1).loss                                | q must be a number above 0 and below 1
            qreg(y).loss                               | needs a term
            partition(y, 1, breaks=6, least=20).rss    | 7 regimes of least=20 rows do not fit in 120; take breaks=5 or least=17
            partition(y, 1, t, least=1).rss            | it needs 2
            partition(y, 1, breaks=2).date(3)          | from 1 to 2, not 3
            ols(y, 1, lags_of=diff(y)).rss             | needs lags= too
            ols(y, 1, lags=1, lags_of=2).rss           | needs a series
            ols(y, 1, se=whit).rss                     | white
            adf(y).lags.pvalue                         | 'lags' is not a statistic
            sum(partition(y + a, 1, t, breaks=5).rss for a in 1..1e5) | past the limit
            sum(fit(q).loss for q in 0.1..0.9:1e-6)    | past the limit
            """)
    void refusesAMistakeWhereItIs(String expression, String message) {
        assertThatThrownBy(() -> value(expression, Y))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message)
                .hasMessageMatching("(?s).*line \\d+, column \\d+.*");
    }

    @Test
    void aQuantileHasTheSameBitsWhateverWasSolvedBefore() {
        double[] tied = DoubleStream.of(Y).map(y -> Math.rint(3 * y)).toArray();
        for (double[] y : List.of(Y, tied)) {
            for (String others : List.of("0.01..0.99:0.01", "[0.9, 0.38]")) {
                String all = NAMES + "report before = sum(fit(q).loss for q in " + others + "), x = fit(0.37).coef(2)";
                assertThat(Samples.apply(Written.test(all, ""), y).get("x")).isEqualTo(value("fit(0.37).coef(2)", y));
            }
        }
    }

    /** Rounded data have many ties, at which a simplex may stall. The best fit passes through some two rows. */
    @Test
    void aQuantileRegressionOnTiedDataBeatsEveryVertex() {
        for (int replication = 0; replication < 30; replication++) {
            double[] y = DoubleStream.of(Samples.series("random-walk", 30, replication))
                    .map(level -> Math.rint(level * 0.7))
                    .toArray();
            double q = (1 + replication) / 31.0;
            PlainEstimators plain = new PlainEstimators(2, y.length, t -> y[t - 1], List.of(t -> y[t - 2], t -> 1));
            double least = Double.POSITIVE_INFINITY;
            for (int a = 1; a < y.length; a++) {
                for (int b = 1; b < a; b++) {
                    double slope = (y[a] - y[b]) / (y[a - 1] - y[b - 1]);
                    double loss = plain.loss(new SimpleMatrix(new double[] {slope, y[a] - slope * y[a - 1]}), q);
                    least = loss < least ? loss : least;
                }
            }
            assertThat(value("qreg(y, y[t-1], 1, q=" + q + ").loss", y)).isCloseTo(least, within(1e-12));
        }
    }

    @Test
    void everyFunctionHasTheSameBitsInLanesAsAlone() {
        ConfiguredTest test = Written.test(NAMES + """
                r = qreg(diff(y), y[t-1], 1, q=0.2 + mean(y > 0) / 2, lags=aic)
                p = partition(y, 1, y[t-1], breaks=2)
                left a = r.t(1) + r.loss + sum(r.resid), b = sum(p.resid * y[rank(y)]) + mean(window(y, 1, p.date(1)))
                left c = ols(y, 1, lags=aic, lags_of=diff(y), se=white).t(1) + eigen(S, B).vector(1, 2) + logdet(M * transpose(M))
                left d = min(qreg(y, 1, logistic(g * (t - 20))).loss + quantile(y, g) for g in 0.002..1:0.002)
                """, "");
        Dimensions size = Dimensions.series(40);
        Map<String, double[]> alone = Written.simulate(test, size, Kernels.plain(1), 11);

        Written.simulate(test, size, Kernels.fastest(8), 11)
                .forEach((name, values) ->
                        assertThat(values).doesNotContain(Double.NaN).isEqualTo(alone.get(name)));
    }

    /** Each p-value is uniform under its own null, which for a higher rank is not the test's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            engle_granger(y1, y2).pvalue       | independent-walks
            johansen(y, det=rc).maxeig_r1.pvalue | cointegrated(rho=0)
            """)
    void aTestOfSeveralSeriesHasAPValue(String expression, String process) {
        ConfiguredTest test = Written.test("left p = " + expression + "; null-process = " + process, "");
        double[] p = Written.simulate(test, new Dimensions(60, 2), Kernels.plain(16), 1600)
                .get("p");

        assertThat(DoubleStream.of(p).filter(each -> each < 0.2).count() / 1600.0)
                .isCloseTo(0.2, within(0.04));
    }

    @Test
    void aPValueComesFromTheStatisticsOwnNull() {
        assertThat(value("dickey_pantula(y).t3.pvalue", Arrays.copyOf(Y, 30))).isLessThan(0.001);
    }

    @Test
    void aUsersOwnNameWinsOverANewFunction() {
        Catalogue.Draft rank = new Catalogue.Draft(
                library -> DefinedTest.of("rank", SourceText.of("left x = y[1]"), library, null, null), () -> "");
        Catalogue.Draft mine = new Catalogue.Draft(
                library -> DefinedTest.of(
                        "mine",
                        SourceText.of("matrix(a) = 2 * a; trace = 3; left x = matrix(rank(y)) + trace"),
                        library,
                        null,
                        null),
                () -> "");
        ConfiguredTest test =
                Catalogue.standard().with(Map.of("rank", rank, "mine", mine)).configure("mine");

        assertThat(Samples.apply(test, Y).get("x")).isEqualTo(2 * Y[0] + 3);
    }
}
