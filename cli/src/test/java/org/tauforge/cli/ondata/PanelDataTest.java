package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.cli.ondata.Walks.csv;
import static org.tauforge.cli.ondata.Walks.number;
import static org.tauforge.cli.ondata.Walks.rows;
import static org.tauforge.cli.ondata.Walks.show;
import static org.tauforge.cli.ondata.Walks.walk;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PanelDataTest {
    private static final String T_BAR = "ips(lags=0, statistic=t_bar)";
    private static final String PANEL = csv(walk(40, 1), walk(40, 2), walk(40, 3));

    @Test
    void labelsEachUnitsEstimateWithItsColumn() {
        Map<String, Double> found = rows(PANEL, "-c", "c,a", "ips(lags=1, statistic=t_bar)", "-R", 0).stream()
                .collect(Collectors.toMap(row -> row.get("statistic"), row -> number(row, "value")));
        List<Map<String, String>> alone = rows(PANEL, "adf(lags=1, statistic=tau)", "-R", 0);
        assertThat(found.get("tau_a")).isCloseTo(number(alone.get(0), "value"), within(1e-9));
        assertThat(found.get("tau_c")).isCloseTo(number(alone.get(2), "value"), within(1e-9));
        assertThat(found).doesNotContainKeys("tau_b", "tau_1");
    }

    @Test
    void bootstrapsAPanelUnlessToldNotTo() {
        assertThat(rows(PANEL, T_BAR, "-R", 50).get(0).get("p_value_method")).endsWith("bootstrap");
        assertThat(rows(PANEL, T_BAR, "-R", 50, "--bootstrap", "none").get(0))
                .containsEntry("p_value_method", "simulated")
                .containsEntry("column", "a|b|c");
    }

    @Test
    void warnsOfShortPanelsAndAsymptoticPValues() {
        assertThat(show(PANEL, T_BAR, "-R", 0).err()).contains("short panel").doesNotContain("asymptotic");
        assertThat(show(PANEL, T_BAR, "-R", 0, "--asymptotic").err()).contains("asymptotic p-values of panel tests");
    }

    @Test
    void refusesAnUnbalancedPanelWithTheDatesThatWouldDo() {
        String ragged = csv(walk(40, 1), walk(36, 2));
        show(ragged, "cips")
                .refused("unbalanced", "cips needs", "'b' has 36 observations", "from 1801 to 1836", "--to");
        assertThat(rows(ragged, "cips", "-R", 0, "--to", 1836).get(0)).containsEntry("T", "36");
    }

    @Test
    void takesEachUnitOfAnUnbalancedPanelOnItsOwnDates() {
        String ragged = csv(walk(40, 1), walk(36, 2));
        List<Map<String, String>> rows = rows(ragged, T_BAR, "-R", 50);
        assertThat(rows.get(0))
                .containsEntry("T", "40")
                .containsEntry("to", "1840")
                .containsEntry("p_value_method", "wild-dates bootstrap");
        assertThat(rows.get(2)).containsEntry("statistic", "tau_b").containsEntry("to", "1836");
        assertThat(show(ragged, T_BAR, "-R", 0).out()).contains("unbalanced, with 36 to 40 observations");
        show(ragged, T_BAR, "--bootstrap", "dates").refused("same dates", "wild-dates");
        show(csv(walk(40, 1), walk(6, 2)), "ips(lags=2)").refused("'b'", "T = 6 is too short");
    }

    @Test
    void refusesOneSeriesAndAConstantUnit() {
        show(PANEL, T_BAR, "-c", "a").refused("several series together");
        show(csv(walk(40, 1), new double[40]), T_BAR).refused("'b'", "constant");
    }
}
