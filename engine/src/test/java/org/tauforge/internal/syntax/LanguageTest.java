package org.tauforge.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.testing.Samples;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y[t] = -2^2 + 2^3^2 - 8/4/2                        | 507 507 507
            y[t] = 2 * y[t-1] + y[t-2]; y[0] = 1; y[-1] = 10   | 12 25 62
            y[t] = a[t] + 1; a[t] = y[t-1] * 2                 | 1 3 7
            y[t] = if(t > 1 and not t == T, 5, mod(-t, 4))     | 3 5 1
            y[t] = min(t, 2) + max(t, 2) + floor(t / 2)        | 3 5 6
            burn-in = 2; y[t] = y[t-1] + t                     | 0 2 5
            d[t] = t^2; y[t] = d[t] − d[t-1]                   | 1 3 5
            default s = 2; y[t] = y[t-s] + 1                   | 1 1 2
            x[t] = x[t-1] + 1; y[t] = x[t]^5 + logistic(0*t)   | 1.5 32.5 243.5
            x[t] = 1; y[t] = fracsum(x[t], 0.5)                | 1 1.5 1.875
            """)
    void computesAsPrinted(String equations, String values) {
        assertThat(Samples.series(equations, 3, 0))
                .containsExactly(Stream.of(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y[t] = y[t+1]                           | line 1, column 8: 'y' is read in the future
            y[t] = rho * y[t-1]                     | column 8: the parameter 'rho' has no value
            y[t] = a[t]; a[t] = y[t]                | cycle within one period: y -> a -> y
            y[t] = 1\\nz[t] = (2 +                  | line 2, column 12: expected a number
            y[t] = ep(1)                            | did you mean 'exp'?
            y[t] ~ normol(0, 1)                     | did you mean 'normal'?
            y[t] ~ normal(0, -1)                    | needs a scale of at least 0
            y[t] = normal(0, 1)                     | a draw needs a line of its own
            e[t] ~ normal(0, 1); y[t] = e           | write e[t]
            e[t] ~ normal(0, 1); c = e[t]; y[t] = c | varies over t
            a[i] = i; y[t] = a[i]                   | varies over i
            y[t] = 2 y[t-1]                         | a product needs its *
            y[t] = y[t-0.5]                         | t minus a whole number
            y[t] = 1; y[t] = 2                      | defined twice
            x[t] = 1                                | must define y[t]
            y[t] = cumsum(t)                        | write partial sums as S[t] = S[t-1] + x[t]
            y[t] = 0 < t < 2                        | comparisons do not chain
            """)
    void refusesWithTheCauseAndThePlace(String equations, String message) {
        assertThatThrownBy(() -> ProcessTemplate.process(equations.replace("\\n", "\n")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesPastItsLimits() {
        for (String text : List.of(
                "(".repeat(5000) + "1",
                "-".repeat(5000) + "1",
                "t+".repeat(5000) + "1",
                " ".repeat(200_000),
                "1;" + "a=1;".repeat(600))) {
            assertThatThrownBy(() -> ProcessTemplate.process("y[t] = " + text))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limit");
        }
        assertThat(Samples.series("y[t] = y[t-1]" + " + t".repeat(490), 2, 0)).containsExactly(490, 1470);
    }

    @Test
    void aCallExpandsListsAndRanges() {
        assertThat(Call.parse("Fkss(k=[1..2, 0.5..1.5:0.5], det=ct, c=uniform(-5, 5))")
                        .arguments())
                .isEqualTo(Map.of(
                        "k", List.of("1", "2", "0.5", "1.5"), "det", List.of("ct"), "c", List.of("uniform(-5, 5)")));
    }
}
