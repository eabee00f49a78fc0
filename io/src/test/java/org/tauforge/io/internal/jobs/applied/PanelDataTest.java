package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.io.internal.jobs.applied.Reports.csv;
import static org.tauforge.io.internal.jobs.applied.Reports.number;
import static org.tauforge.io.internal.jobs.applied.Reports.refused;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.test;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

class PanelDataTest {
    private static final String T_BAR = "ips(lags=0, statistic=t_bar)";
    private static final String PANEL = csv(walk(40, 1), walk(40, 2), walk(40, 3));

    @Test
    void labelsEachUnitsEstimateWithItsColumn() {
        Map<String, Double> found =
                rows(test(PANEL, "ips(lags=1, statistic=t_bar)")
                                .set("column", List.of("c", "a"))
                                .replications(0))
                        .stream()
                        .collect(Collectors.toMap(row -> row.get("statistic"), row -> number(row, "value")));
        List<Map<String, String>> alone =
                rows(test(PANEL, "adf(lags=1, statistic=tau)").replications(0));
        assertThat(found.get("tau_a")).isCloseTo(number(alone.get(0), "value"), within(1e-9));
        assertThat(found.get("tau_c")).isCloseTo(number(alone.get(2), "value"), within(1e-9));
        assertThat(found).doesNotContainKeys("tau_b", "tau_1");
    }

    @Test
    void bootstrapsAPanelUnlessToldNotTo() {
        assertThat(rows(test(PANEL, T_BAR).replications(50)).get(0).get("p_value_method"))
                .endsWith("bootstrap");
        assertThat(rows(test(PANEL, T_BAR).replications(50).set("bootstrap", "none"))
                        .get(0))
                .containsEntry("p_value_method", "simulated")
                .containsEntry("column", "a|b|c");
    }

    @Test
    void warnsOfShortPanelsAndAsymptoticPValues() {
        assertThat(String.join("\n", test(PANEL, T_BAR).replications(0).run().notices()))
                .contains("short panel")
                .doesNotContain("asymptotic");
        assertThat(String.join(
                        "\n",
                        test(PANEL, T_BAR)
                                .replications(0)
                                .set("asymptotic", true)
                                .run()
                                .notices()))
                .contains("asymptotic p-values of panel tests");
    }

    @Test
    void refusesAnUnbalancedPanelWithTheDatesThatWouldDo() {
        String ragged = csv(walk(40, 1), walk(36, 2));
        refused(test(ragged, "llc"), "unbalanced", "llc needs", "'b' has 36 observations", "from 1801 to 1836", "'to'");
        assertThat(rows(test(ragged, "llc").replications(0).set("to", 1836)).get(0))
                .containsEntry("T", "36");
    }

    @Test
    void takesEachUnitOfAnUnbalancedPanelOnItsOwnDates() {
        String ragged = csv(walk(40, 1), walk(36, 2));
        List<Map<String, String>> rows = rows(test(ragged, T_BAR).replications(50));
        assertThat(rows.get(0))
                .containsEntry("T", "40")
                .containsEntry("to", "1840")
                .containsEntry("p_value_method", "wild-dates bootstrap");
        assertThat(rows.get(2)).containsEntry("statistic", "tau_b").containsEntry("to", "1836");
        assertThat(test(ragged, T_BAR).replications(0).run().render(Format.TEXT))
                .contains("unbalanced, with 36 to 40 observations");
        assertThat(test(ragged, T_BAR)
                        .set("column", List.of("b", "a"))
                        .replications(0)
                        .run()
                        .toString())
                .containsPattern("b, a +1801 +1840 +40");
        refused(test(ragged, T_BAR).set("bootstrap", "dates"), "same dates", "wild-dates");
        refused(test(csv(walk(40, 1), walk(6, 2)), "ips(lags=2)"), "'b'", "T = 6 is too short");
    }

    @Test
    void refusesOneSeriesAndAConstantUnit() {
        refused(test(PANEL, T_BAR).set("column", "a"), "several series together");
        Request constant = test(csv(walk(40, 1), new double[40]), T_BAR);
        refused(constant.set("column", List.of("a", "b")), "'b'", "constant");
        List<String> notices = new ArrayList<>();
        refused(constant.onNotice(notices::add), "only 'a'");
        assertThat(String.join("\n", notices)).contains("'b'", "constant");
    }
}
