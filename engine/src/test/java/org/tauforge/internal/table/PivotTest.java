package org.tauforge.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.Tail;
import org.tauforge.internal.numerics.Seed;

class PivotTest {
    private static final List<Figure> FIGURES = List.of(
            figure("kss", "50", 0.25),
            figure("kss", "100", 0.5),
            figure("adf", "50", 0.125),
            figure("adf", "100", Double.NaN));

    @Test
    void printsFiguresOverTheirErrors() {
        assertThat(TextTable.render(FigureTable.of("Power", FIGURES, Layout.AUTOMATIC, Seed.of(7))))
                .isEqualTo("""
                Power
                =====================
                T       kss      adf
                ---------------------
                50    0.250    0.125
                     (0.004)  (0.004)
                100   0.500      n/a
                     (0.004)
                =====================
                Throughout: statistic = t, level = 5%.
                10,000 replications, seed 7. Monte Carlo standard errors in parentheses.
                """);
    }

    @ParameterizedTest
    @CsvSource({"0.004, 3", "0.0014, 4", "0.02, 2", "37, 0", "0, 3", "NaN, 3"})
    void digitsFollowTheStandardError(double se, int decimals) {
        assertThat(Entry.decimalsFor(se)).isEqualTo(decimals);
    }

    @ParameterizedTest
    @CsvSource({"0.02, (0.02)", "0.006, (0.01)", "0.005, (0.005)", "0.00012, (0.0001)", "0, (0)", "1e-17, (0)"})
    void anErrorIsNeverShownAsZerosAfterAPoint(double se, String shown) {
        assertThat(Entry.simulated(1, se, 2).shownError()).isEqualTo(shown);
    }

    @Test
    void labelsDoNotStutter() {
        String text = Simulation.criticalValues("ips(test=[adf, kss])")
                        .sampleSizes(20)
                        .replications(20)
                        .run()
                        .toString()
                + Simulation.criticalValues("last", "adf")
                        .define("last", Tail.LEFT, y -> y[9])
                        .replications(20)
                        .run()
                + Simulation.criticalValues("last")
                        .define("last", Tail.LEFT, y -> y[9])
                        .replications(20)
                        .run();
        assertThat(text)
                .contains("unit test = kss", "statistic = tau (adf)", "Throughout: test = last.")
                .doesNotContain("test.test", "= statistic");
    }

    private static Figure figure(String test, String length, double value) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("test", test);
        keys.put("statistic", "t");
        keys.put("T", length);
        keys.put("measure", "power");
        keys.put("level", "0.05");
        return new Figure(keys, value, 0.004, 10_000, 0);
    }
}
