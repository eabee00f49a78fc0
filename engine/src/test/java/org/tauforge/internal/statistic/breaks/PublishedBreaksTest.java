package org.tauforge.internal.statistic.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.testing.Reference;

/** The break tests against other software and against the critical values in the papers. */
class PublishedBreaksTest {
    /** The standard errors, of both simulations together, that a difference may reach. */
    private static final double DEVIATIONS = 4;

    /** The replications taken to be behind a table, except where a row gives its own. */
    private static final int THEIR_REPLICATIONS = 5000;

    /** Stands in for the limit, as in the papers. */
    private static final int LONG_SAMPLE = 1000;

    @ParameterizedTest
    @ValueSource(strings = {"zivot-andrews", "perron-1989", "chow"})
    void matchesOtherSoftwareOnTheNelsonPlosserSeries(String test) {
        Reference.assertMatches(test);
    }

    @Test
    void perron1989WithALevelBreak() {
        assertAgrees(rows("perron-1989", "A"), row -> "perron-1989(lambda=" + row.get("lambda") + ")", 2000);
    }

    /** A known difference: with a change in slope the published values are more extreme, by about 0.1. */
    @ParameterizedTest
    @ValueSource(strings = {"B", "C"})
    void perron1989WithASlopeBreakIsALittleLessExtreme(String model) {
        double gap = rows("perron-1989", model).stream()
                .filter(row -> number(row, "level") == 0.05)
                .mapToDouble(row -> {
                    String call = "perron-1989(model=" + model + ", lambda=" + row.get("lambda") + ")";
                    return simulate(call, LONG_SAMPLE, 3000).get(0.05).value() - number(row, "value");
                })
                .average()
                .orElseThrow();
        assertThat(gap).isBetween(0.0, 0.2);
    }

    @Test
    void zivotAndrews() {
        assertAgrees(
                Reference.literature("zivot-andrews"), row -> "zivot-andrews(model=" + row.get("model") + ")", 5000);
    }

    /** Model C is tabulated by the date of a break in the data, which ours lack: only its 5% values are held. */
    @Test
    void leeStrazicichWithOneBreak() {
        assertAgrees(
                Reference.literature("lee-strazicich-1").stream()
                        .filter(row -> row.get("model").equals("A") || number(row, "level") == 0.05)
                        .toList(),
                row -> "lee-strazicich(model=" + row.get("model") + ")",
                5000);
    }

    @Test
    void leeStrazicichWithTwoLevelBreaks() {
        assertAgrees(
                rows("lee-strazicich-2", "A"),
                row -> "lee-strazicich(breaks=2, statistic=" + row.get("statistic") + ")",
                3000);
    }

    /** With two changes in slope the null depends on their size, and the paper's two tables lie on either side of ours. */
    @Test
    void leeStrazicichWithTwoTrendBreaksLiesBetweenItsTables() {
        Map<Double, Figure> ours = simulate("lee-strazicich(breaks=2, model=C)", 100, 5000);
        for (String table : List.of("C(I)", "C(II)")) {
            assertThat(rows("lee-strazicich-2", table))
                    .filteredOn(row -> row.get("statistic").equals("tau"))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(number(row, "value")
                                    > ours.get(number(row, "level")).value())
                            .as(row.toString())
                            .isEqualTo(table.equals("C(I)")));
        }
    }

    /** The quoted additive value is that of the date picked by the dummy's t ratio, not of the least tau. */
    @Test
    void perronVogelsang() {
        assertAgrees(rows("perron-vogelsang", "IO"), row -> "perron-vogelsang", 3000);
        assertAgrees(rows("perron-vogelsang", "AO"), row -> "perron-vogelsang(form=ao, date-rule=min-t)", 3000);
    }

    /** The paper trims next to nothing and picks its lags at each pair of dates, which is slow: hence so few draws. */
    @Test
    void lumsdainePapell() {
        assertAgrees(
                Reference.literature("lumsdaine-papell").stream()
                        .filter(row -> !row.get("model").equals("CA") && number(row, "level") == 0.1)
                        .toList(),
                row -> "lumsdaine-papell(model=" + row.get("model")
                        + ", trim=0.01, lags=tstat, max-lags=8, lag-choice=each-date)",
                100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chow(det=trend, p=0, lambda=0.3)      | white-noise
            chow(form=forecast, p=0, lambda=0.95) | white-noise
            outlier-form(p=2)                     | level-break(form=innovational, rho=0.5)
            outlier-form(form=ao)                 | level-break(rho=0.5)
            """)
    void theFDistributionGivesTheRightSize(String call, String process) {
        Figure size = Simulation.size(call)
                .process(process)
                .criticalValuesFrom("asymptotic")
                .replications(2000)
                .run()
                .figures()
                .get(0);
        assertThat(size.value()).isCloseTo(0.05, within(DEVIATIONS * size.se()));
    }

    @Test
    void christianosBootstrapInDifferencesHoldsItsSizeUnderAUnitRoot() {
        Figure size = Simulation.size("christiano")
                .process("random-walk(ar=0.4, drift=1)")
                .criticalValuesFrom("bootstrap(method=differences)")
                .replications(1000)
                .run()
                .figures()
                .get(0);
        assertThat(size.value()).isCloseTo(0.05, within(DEVIATIONS * size.se()));
    }

    private static void assertAgrees(
            List<Map<String, String>> rows, Function<Map<String, String>, String> call, int replications) {
        assertThat(rows).isNotEmpty();
        Map<String, Map<Double, Figure>> simulated = new HashMap<>();
        for (Map<String, String> row : rows) {
            int length = row.get("T").equals("inf") ? LONG_SAMPLE : Integer.parseInt(row.get("T"));
            Figure ours = simulated
                    .computeIfAbsent(call.apply(row), test -> simulate(test, length, replications))
                    .get(number(row, "level"));
            double theirs = row.containsKey("replications") ? number(row, "replications") : THEIR_REPLICATIONS;
            double se = ours.se() * Math.sqrt(1 + replications / theirs);
            assertThat(ours.value()).as(row.toString()).isCloseTo(number(row, "value"), within(DEVIATIONS * se));
        }
    }

    private static Map<Double, Figure> simulate(String call, int length, int replications) {
        return Simulation.criticalValues(call)
                .sampleSizes(length)
                .levels(0.01, 0.025, 0.05, 0.1)
                .replications(replications)
                .run()
                .figures()
                .stream()
                .collect(Collectors.toMap(figure -> Double.valueOf(figure.key("level")), figure -> figure));
    }

    private static List<Map<String, String>> rows(String test, String model) {
        return Reference.literature(test).stream()
                .filter(row -> row.get("model").equals(model))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
