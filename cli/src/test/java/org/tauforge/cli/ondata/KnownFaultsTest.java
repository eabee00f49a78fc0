package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.cli.ondata.Walks.csv;
import static org.tauforge.cli.ondata.Walks.noise;
import static org.tauforge.cli.ondata.Walks.number;
import static org.tauforge.cli.ondata.Walks.rows;
import static org.tauforge.cli.ondata.Walks.show;
import static org.tauforge.cli.ondata.Walks.walk;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.cli.testing.Cli;

/** Inputs on which unit root software is known to go wrong. */
class KnownFaultsTest {
    /** So many that a test would never end if it simulated before it refused. */
    private static final String ENDLESS = "1e11";

    @Test
    void printsTheLagRuleTheChosenLagAndTheEffectiveSample() {
        double[] y = noise(120, 1);
        for (int t = 2; t < y.length; t++) {
            y[t] += 1.7 * y[t - 1] - 0.7 * y[t - 2];
        }
        Map<String, String> row =
                rows(csv(y), "adf(lags=bic, max-lags=8)", "-R", 0).get(0);
        assertThat(row).containsEntry("lags", "1").containsEntry("n", "118");
        assertThat(row.get("options")).contains("lags=bic");
        assertThat(show(csv(y), "adf(lags=bic, max-lags=8)", "-R", 0).succeeded())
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
        show(csv(walk(80, 1), y), "kss", "-c", "a,b", "-R", ENDLESS).refused("column 'b'", cause);
    }

    @Test
    void refusesTenPointsThatAreMostlyZeros() {
        show(csv(new double[] {0, 0, 1, 0, 0, 0, 0, 2, 0, 0}), "adf", "-R", ENDLESS)
                .refused("mostly 0", "the least T that would do is 50");
    }

    @Test
    void refusesASeriesTooShortForItsLagsWithTheLeastThatWouldDo() {
        show(csv(walk(21, 3)), "adf(lags=8)", "-R", ENDLESS)
                .refused("T = 21 is too short", "the least T that would do is 22");
        assertThat(rows(csv(walk(22, 3)), "adf(lags=8)", "-R", 0).get(0)).containsEntry("n", "13");
    }

    @Test
    void shrinksTheDefaultMaximumLagToFit() {
        assertThat(number(rows(csv(walk(10, 3)), "adf", "-R", 0).get(0), "lags"))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void refusesAPatternThatFitsExactly() {
        double[] y = IntStream.range(0, 60).mapToDouble(t -> t % 2).toArray();
        show(csv(y), "adf(lags=0)", "-R", ENDLESS).refused("cannot be computed", "fits exactly");
    }

    @Test
    void showsAPValueBeyondEveryReplicationAsABound() {
        String calm = csv(noise(100, 4));
        assertThat(rows(calm, "adf(lags=0)", "-R", 999).get(0))
                .containsEntry("p_value", "0.001")
                .containsEntry("p_value_bound", "below");
        assertThat(show(calm, "adf(lags=0)", "-R", 999).succeeded()).contains("<0.001", "is a bound");

        double[] y = noise(100, 4);
        IntStream.range(1, y.length).forEach(t -> y[t] += 1.1 * y[t - 1]);
        assertThat(show(csv(y), "adf(lags=0, statistic=tau)", "-R", 999).succeeded())
                .contains(">0.999");
    }

    @ParameterizedTest
    @CsvSource({"10,0,1e-9", "1,1000,1e-8", "1e-6,0,1e-9", "1e-15,0,1e-9", "1,1e9,1e-4"})
    void ignoresScaleAndLevel(double scale, double level, double tolerance) {
        double[] y = walk(90, 5);
        String both =
                csv(y, DoubleStream.of(y).map(value -> level + scale * value).toArray());
        for (String test : List.of("adf(statistic=tau)", "kpss", "fkruse(k=auto, statistic=tau)", "zivot-andrews")) {
            List<Map<String, String>> rows = rows(both, test, "-R", 0);
            assertThat(number(rows.get(1), "value"))
                    .as(test)
                    .isCloseTo(number(rows.get(0), "value"), within(tolerance));
        }
    }

    @Test
    void datesABreakAtTheLastObservationOfTheOldRegime() {
        double[] y = noise(100, 6);
        IntStream.range(40, y.length).forEach(t -> y[t] += 30);
        assertThat(rows(csv(y), "zivot-andrews(model=A, lags=0)", "-R", 0).get(0))
                .containsEntry("break", "40")
                .containsEntry("break_date", "1840");
        assertThat(show(csv(y), "zivot-andrews(model=A, lags=0)", "-R", 0).succeeded())
                .contains("1840 (40)", "the last observation of the old regime");
    }

    @ParameterizedTest
    @ValueSource(ints = {151, 251, 350})
    void simulatesTheNullAtTheSeriesOwnLength(int length) {
        Map<String, String> row =
                rows(csv(walk(length, 7)), "kss(lags=0)", "-R", 500).get(0);
        Cli table = Cli.run("critical-values", "kss", "-T", length, "-R", 500, "--format", "csv");
        assertThat(table.rows())
                .extracting(figure -> figure.get("value"))
                .containsExactly(row.get("cv_01"), row.get("cv_05"), row.get("cv_10"));
    }
}
