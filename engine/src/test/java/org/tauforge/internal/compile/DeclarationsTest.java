package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** The lines and functions that the built-in equations need beyond arithmetic and regression. */
class DeclarationsTest {
    private static final double[][] WALK =
            Samples.draw("e[t] ~ normal(0, 1); y[t] = y[t-1] + e[t] + 0.5 * e[t-1]", 60, 1, 0);

    /** The expected values are R's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pnorm(X - 1.3)          | 0.09680048458561
            1 - pnorm(X + 9)        | 1.1285884059538e-19
            dnorm(X + 0.7)          | 0.31225393336676
            pchisq(X + 0.001, 5)    | 1.6814877189706e-09
            1 - pchisq(X + 200, 3)  | 4.218541107192e-43
            pt(X - 30, 12)          | 5.8865909535095e-13
            pt(X + 1.5, 2.5)        | 0.87608177345685
            1 - pt(X + 2, 7)        | 0.042809664281488
            pf(X + 0.0001, 4, 9)    | 2.4439737213932e-08
            1 - pf(X + 300, 2, 80)  | 6.6564545564497e-38
            """)
    void distributionsKeepTheirDigitsInBothTails(String formula, double expected) {
        String text = "zero = y[1] - y[1]; report known = " + formula.replace("X", "0") + ", number = "
                + formula.replace("X", "zero") + ", row = (" + formula.replace("X", "(y - y)") + ")[3]";
        assertThat(Samples.apply(Written.test(text, ""), WALK).values())
                .hasSize(3)
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, withinPercentage(1e-8)));
    }

    @Test
    void distributionsTakeInfinitiesAndFailWithoutDegreesOfFreedom() {
        String text =
                "report a = pchisq(1/0, 2), b = pf(-1, 2, 3), c = 1 - pchisq(-1, 2), d = pt(-1/0, 3), e = pt(1, 0)";
        assertThat(Samples.apply(Written.test(text, ""), WALK))
                .isEqualTo(Map.of("a", 1.0, "b", 0.0, "c", 1.0, "d", 0.0, "e", Double.NaN));
    }

    @Test
    void pValuesNotesAndFollowUpsGoToTheirStatistics() {
        List<Output> outputs = Written.test("""
                # Title
                # Note on b: is the second
                left a = y[1], b = y[2]
                follow-up b
                p-value a = 0.25, b = 0.5
                """, "").open(Batch.ofData(0, WALK));
        assertThat(outputs).extracting(Output::role).containsExactly(Output.Role.MAIN, Output.Role.FOLLOW_UP);
        assertThat(outputs).extracting(Output::description).containsExactly("", "is the second");
        assertThat(outputs.stream().flatMap(output -> output.pValues().values().stream()))
                .extracting(values -> values.get()[0])
                .containsExactly(0.25, 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            left a = y[1]; p-value b = 0.5                       | unknown statistic 'b'
            left a = y[1], b = y[2]; follow-up b                 | needs a line 'p-value b = ...'
            left a = y[1]; p-value a = 0.5; follow-up a          | a statistic after the main one
            left a = y[1]; bootstraps sieve                      | write 'bootstraps none'
            options trim; left a = y[1]                          | no 'default' or 'choice' line declares it
            options k; k = 2; left a = y[k]                      | cannot also be an option
            require T >= 70; left a = y[1]                       | the least T that would do is 70
            """)
    void mistakesAreNamed(String text, String message) {
        assertThatThrownBy(() -> Written.test(text, "").outputs(Dimensions.series(60)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theNewWordsAreStillFreeAsNames() {
        String text = "options(x) = 2 * x; bootstraps = 1; pt(x) = x; p = 5; value = 3; report a = pt(options(p-value))"
                + " + bootstraps + k + lag_sample";
        ConfiguredTest test = Written.test(text, "k=10, lag_sample=100");
        assertThat(test.definition().optionNames()).containsExactly("k", "lag_sample");
        assertThat(Samples.apply(test, WALK)).containsEntry("a", 115.0);
    }

    @Test
    void commonRowsHoldForResidualsAndForTheConstant() {
        String text = """
                r = ols(diff(y), y[t-1], 1, lags=bic, max_lags=6, lag_sample=common)
                w = window(y, 7 - r.lags, T)
                plain = ols(diff(w), w[t-1], 1, lags=r.lags)
                report lags = r.lags, n = rows(r.resid), rss = sum(r.resid^2) - plain.rss, constant = r.t(2) - plain.t(2)
                """;
        Map<String, Double> found = Samples.apply(Written.test(text, ""), WALK);
        assertThat(found).containsEntry("n", 53.0);
        assertThat(found.get("lags")).isLessThan(6);
        assertThat(List.of(found.get("rss"), found.get("constant")))
                .allSatisfy(gap -> assertThat(gap).isCloseTo(0, within(1e-9)));
    }

    @Test
    void eachLaneTakesItsOwnFrequencyAndItsOwnWindow() {
        String text = """
                K = argmax(y[j] for j in 1..4); b = 30 + argmin(y[j] for j in 1..3)
                whole(j) = sum(detrend(y, 1, fourier(j))^3)
                part(j) = sum(detrend(window(y, 1, b), 1, fourier(j))^3)
                report a = whole(K) - sum((K == j) * whole(j) for j in 1..4)
                report c = part(K) - sum((K == j) * part(j) for j in 1..4)
                """;
        Written.simulate(Written.test(text, ""), Dimensions.series(40), Kernels.plain(16), 40)
                .forEach((name, gaps) -> assertThat(gaps).as(name).containsOnly(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kss", "sollis", "kruse", "fadf", "fkss", "fsollis", "fkruse"})
    void aCopyOfABuiltInTestCanBeChanged(String name) {
        String text = Catalogue.standard().source(name).orElseThrow();
        Map<String, Double> builtIn = Samples.apply(name + "(lags=1)", WALK);
        assertThat(Samples.apply(Written.test(text, "lags=1"), WALK)).isEqualTo(builtIn);
        assertThat(Samples.apply(Written.test(text.replace("lags=lags", "lags=1"), ""), WALK))
                .isEqualTo(builtIn);
    }
}
