package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

class CautionsTest {
    private static final List<String> ADDED =
            List.of("caution", "robust_p_value", "robust_p_value_se", "robust_method");

    /** The series a is a walk whose early shocks are large, and which adf takes for stationary; b is a clean one. */
    private static Request request(String... tests) {
        double[] calming = Reports.noise(150, 1);
        Arrays.setAll(calming, t -> t < 25 ? 8 * calming[t] : calming[t]);
        Arrays.parallelPrefix(calming, Double::sum);
        return Reports.test(Reports.csv(calming, Reports.walk(150, 2)), tests).replications(400);
    }

    @Test
    void aCautionAddsThePValueOfTheBootstrapAndChangesNothingElse() {
        List<Map<String, String>> checked = Reports.rows(request("adf(statistic=tau)"));
        List<Map<String, String>> plain =
                Reports.rows(request("adf(statistic=tau)").set("checks", "none"));
        Map<String, String> auto = Reports.rows(request("adf(statistic=tau)").set("bootstrap", "auto"))
                .get(0);

        assertThat(checked.get(0).get("caution")).contains("a change in variance");
        assertThat(checked.get(0))
                .containsEntry("robust_p_value", auto.get("p_value"))
                .containsEntry("robust_p_value_se", auto.get("p_value_se"))
                .containsEntry("robust_method", auto.get("p_value_method"));
        assertThat(ADDED).map(checked.get(1)::get).containsOnly("");
        checked.forEach(row -> row.keySet().removeAll(ADDED));
        assertThat(checked).isEqualTo(plain);
    }

    @Test
    void theSummaryMarksTheVerdictThatIsOverturned() {
        Report report = request("adf").run();
        List<String> lines = report.render(Format.TEXT).lines().toList();

        assertThat(report.findings().get(0).pValue()).isLessThan(0.05);
        assertThat(report.findings().get(0).robustPValue().orElseThrow().value())
                .isGreaterThan(0.05);
        assertThat(lines)
                .filteredOn(line -> line.contains("*#"))
                .singleElement()
                .asString()
                .startsWith("a ");
        assertThat(lines)
                .filteredOn(line -> line.matches("Caution: .*a change in variance.*"))
                .hasSize(1);
    }

    @Test
    void aTestWithNoBootstrapKeepsItsSimulatedNullAndSaysSo() {
        Report report = request("jarque-bera").set("bootstrap", "auto").run();
        assertThat(Reports.rows(report).get(0)).containsEntry("p_value_method", "simulated");
        assertThat(report.notices()).anyMatch(notice -> notice.contains("jarque-bera has no bootstrap"));
    }

    @Test
    void aDiagnosisTakesATrendForEachSeriesThatHasOne() {
        double[] trending = Reports.noise(100, 3);
        Arrays.setAll(trending, t -> trending[t] + 0.1 * t);
        Request request = Request.diagnose()
                .data("data.csv", Reports.csv(trending, Reports.noise(100, 4)).getBytes(StandardCharsets.UTF_8))
                .replications(200);

        assertThat(Reports.rows(request))
                .filteredOn(row -> row.get("test").equals("adf"))
                .map(row -> row.get("options") + ": " + row.get("conclusion"))
                .containsExactly("det=trend, lags=aic: stationary", "det=constant, lags=aic: stationary");
    }
}
