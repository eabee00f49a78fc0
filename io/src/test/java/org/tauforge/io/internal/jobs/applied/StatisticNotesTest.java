package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.jobs.applied.Reports.noise;
import static org.tauforge.io.internal.jobs.applied.Reports.refused;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.api.Series;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

class StatisticNotesTest {
    private static final String FLAW = "the lag coefficients sum to one or more";

    /** The changes follow an AR(1) with this coefficient, which is then nearly the coefficient of the one lag. */
    private static Series integrated(String name, double coefficient) {
        double[] y = noise(80, 5);
        for (int t = 1; t < y.length; t++) {
            y[t] += coefficient * y[t - 1];
        }
        Arrays.parallelPrefix(y, Double::sum);
        return Series.of(name, y);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rhoIsMarkedWhereTheLagsSumToOneOrMore(boolean summary) {
        Report report = Request.test("adf(lags=1, det=none, statistic=rho)")
                .data(List.of(integrated("calm", 0.5), integrated("wild", 1.1)))
                .replications(19)
                .set("summary", summary)
                .run();
        String text = report.render(Format.TEXT);

        assertThat(rows(report)).extracting(row -> row.get("no_meaning")).containsExactly("", FLAW);
        assertThat(rows(report))
                .noneMatch(
                        row -> row.get("value").isEmpty() || row.get("p_value").isEmpty());
        assertThat(text)
                .containsOnlyOnce(FLAW)
                .containsPattern("wild .*\\d\\?")
                .doesNotContainPattern("calm .*\\?")
                .contains("not the autoregressive root");
        assertThat(report.notices()).anyMatch(notice -> notice.contains(FLAW + ", as in 'wild'"));
    }

    @Test
    void aStatisticIsDescribedByItsTestAndNotByItsName() {
        Request onWalk = Request.test()
                .data(walk(50, 1))
                .replications(0)
                .define("mine", "right phi1 = sum(y^2)\nright F_fourier = sum(y^4)");

        assertThat(onWalk.set("tests", List.of("mine")).run().toString())
                .contains("phi1")
                .doesNotContain("together", "cosine");
        assertThat(onWalk.set("tests", List.of("adf", "fadf", "sollis")).run().toString())
                .contains(
                        "phi1 tests a unit root and no constant together.",
                        "F_fourier tests that the sine",
                        "F_symmetry tests symmetric")
                .doesNotContain(FLAW);
    }

    @ParameterizedTest
    @ValueSource(strings = {"white-noise", "white-noise(sd=1)", "\"y[t] ~ normal(0, 1)\""})
    void aNullOfWhiteNoiseIsKnownHoweverItIsWritten(String process) {
        String mine = "null-process = " + process + "\nright s = sum(y)^2 / sum(y^2)";

        assertThat(rows(Request.test("mine")
                                .define("mine", mine)
                                .data(noise(50, 1))
                                .replications(19)
                                .set("bootstrap", "sieve"))
                        .get(0))
                .containsEntry("p_value_method", "sieve bootstrap");
        refused(
                Request.power("mine")
                        .define("mine", mine)
                        .process("arma(ar=0.9)")
                        .set("critical-values", "size-adjusted"),
                "its null is stationary");
    }

    @Test
    void aPanelTestOfStationarityIsNotAdjustedOnAUnitRoot() {
        refused(
                Request.power("hadri").process("panel-ar(rho=0.9)").set("critical-values", "size-adjusted"),
                "its null is stationary");
    }

    /** Every row repeats the panel's name, so the output is linear in the units only if that name is bounded. */
    @Test
    void theRowsOfAVeryWidePanelDoNotListItsUnits() {
        List<Series> units = IntStream.rangeClosed(1, 1001)
                .mapToObj(j -> Series.of("u" + j, walk(12, j)))
                .toList();
        Request request = Request.test("pesaran-cd").replications(0);

        assertThat(rows(request.data(units).run()))
                .extracting(row -> row.get("column"))
                .containsOnly("u1|...|u1001");
        assertThat(rows(request.data(units.subList(0, 3)).run()).get(0)).containsEntry("column", "u1|u2|u3");
    }
}
