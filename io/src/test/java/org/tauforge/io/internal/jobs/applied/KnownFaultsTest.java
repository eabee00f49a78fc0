package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.io.internal.jobs.applied.Reports.csv;
import static org.tauforge.io.internal.jobs.applied.Reports.noise;
import static org.tauforge.io.internal.jobs.applied.Reports.number;
import static org.tauforge.io.internal.jobs.applied.Reports.refused;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.test;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** Inputs on which unit root software is known to go wrong. */
class KnownFaultsTest {
    /** So many that a test would never end if it simulated before it refused. */
    private static final long ENDLESS = 100_000_000_000L;

    @Test
    void printsTheLagRuleTheChosenLagAndTheEffectiveSample() {
        double[] y = noise(120, 1);
        for (int t = 2; t < y.length; t++) {
            y[t] += 1.7 * y[t - 1] - 0.7 * y[t - 2];
        }
        Map<String, String> row =
                rows(test(csv(y), "adf(lags=bic, max-lags=8)").replications(0)).get(0);
        assertThat(row).containsEntry("lags", "1").containsEntry("n", "118");
        assertThat(row.get("options")).contains("lags=bic");
        assertThat(test(csv(y), "adf(lags=bic, max-lags=8)")
                        .replications(0)
                        .run()
                        .render(Format.TEXT))
                .contains("chosen by bic among 0 to 8", "one common sample", "Null: the series has a unit root")
                .containsPattern("tau +\\S+ +118 +1\n");
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,0,constant",
        "5,0,0,constant",
        "5,0,1e-12,constant",
        "3,0.1,0,straight line",
        "3,1,1e-12,straight line",
        "1e9,0.1,0,straight line"
    })
    void refusesAConstantAndALine(double level, double slope, double scale, String cause) {
        double[] e = noise(80, 2);
        double[] y = IntStream.range(0, e.length)
                .mapToDouble(t -> level + slope * t + scale * e[t])
                .toArray();
        refused(
                test(csv(walk(80, 1), y), "kss")
                        .set("column", List.of("a", "b"))
                        .replications(ENDLESS),
                "column 'b'",
                cause);
    }

    @Test
    void refusesTenPointsThatAreMostlyZeros() {
        refused(
                test(csv(new double[] {0, 0, 1, 0, 0, 0, 0, 2, 0, 0}), "adf").replications(ENDLESS),
                "mostly 0",
                "the least T that would do is 50");
    }

    @Test
    void refusesASeriesTooShortForItsLagsWithTheLeastThatWouldDo() {
        refused(
                test(csv(walk(21, 3)), "adf(lags=8)").replications(ENDLESS),
                "T = 21 is too short",
                "the least T that would do is 22");
        assertThat(rows(test(csv(walk(22, 3)), "adf(lags=8)").replications(0)).get(0))
                .containsEntry("n", "13");
    }

    @Test
    void shrinksTheDefaultMaximumLagToFit() {
        assertThat(number(rows(test(csv(walk(10, 3)), "adf").replications(0)).get(0), "lags"))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void refusesAPatternThatFitsExactly() {
        double[] y = IntStream.range(0, 60).mapToDouble(t -> t % 2).toArray();
        refused(test(csv(y), "adf(lags=0)").replications(ENDLESS), "cannot be computed", "fits exactly");
    }

    @Test
    void showsAPValueBeyondEveryReplicationAsABound() {
        String calm = csv(noise(100, 4));
        assertThat(rows(test(calm, "adf(lags=0)").replications(999)).get(0))
                .containsEntry("p_value", "0.001")
                .containsEntry("p_value_bound", "below");
        assertThat(test(calm, "adf(lags=0)").replications(999).run().render(Format.TEXT))
                .contains("<0.001", "is a bound");

        double[] y = noise(100, 4);
        IntStream.range(1, y.length).forEach(t -> y[t] += 1.1 * y[t - 1]);
        assertThat(test(csv(y), "adf(lags=0, statistic=tau)")
                        .replications(999)
                        .run()
                        .render(Format.TEXT))
                .contains(">0.999");
    }

    @ParameterizedTest
    @CsvSource({"10,0,1e-9", "1,1000,1e-8", "1e-6,0,1e-9", "1e-15,0,1e-9", "1,1e9,1e-4"})
    void ignoresScaleAndLevel(double scale, double level, double tolerance) {
        double[] y = walk(90, 5);
        String both =
                csv(y, DoubleStream.of(y).map(value -> level + scale * value).toArray());
        for (String test : List.of("adf(statistic=tau)", "kpss", "fkruse(k=auto, statistic=tau)", "zivot-andrews")) {
            List<Map<String, String>> rows = rows(test(both, test).replications(0));
            assertThat(number(rows.get(1), "value"))
                    .as(test)
                    .isCloseTo(number(rows.get(0), "value"), within(tolerance));
        }
    }

    @Test
    void datesABreakAtTheLastObservationOfTheOldRegime() {
        double[] y = noise(100, 6);
        IntStream.range(40, y.length).forEach(t -> y[t] += 30);
        assertThat(rows(test(csv(y), "zivot-andrews(model=A, lags=0)").replications(0))
                        .get(0))
                .containsEntry("break", "40")
                .containsEntry("break_date", "1840");
        assertThat(test(csv(y), "zivot-andrews(model=A, lags=0)")
                        .replications(0)
                        .run()
                        .render(Format.TEXT))
                .contains("1840 (40)", "the last observation of the old regime");
    }

    @ParameterizedTest
    @ValueSource(ints = {151, 251, 350})
    void simulatesTheNullAtTheSeriesOwnLength(int length) {
        Map<String, String> row = rows(test(csv(walk(length, 7)), "kss(lags=0)").replications(500))
                .get(0);
        assertThat(rows(Request.criticalValues("kss")
                        .sampleSizes(length)
                        .replications(500)
                        .run()))
                .extracting(figure -> figure.get("value"))
                .containsExactly(row.get("cv_01"), row.get("cv_05"), row.get("cv_10"));
    }
}
