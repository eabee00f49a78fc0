package org.tauforge.internal.catalogue.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.testing.Reference;

/** The panel tests on 17 real exchange rates (Coakley, Fuertes and Smith 2006), against plm and statsmodels. */
class PanelReferenceTest {
    @Test
    void cipsMatches() {
        Reference.assertMatches("cips");
    }

    @Test
    void ipsMatchesInTheMeanAndInEachUnit() {
        List<String> columns = List.copyOf(Reference.csv(Reference.file("reference/parity-panel.csv"))
                .get(0)
                .keySet());
        assertRows(
                "ips",
                row -> !row.get("options").contains("variant="),
                1e-7,
                name -> name.startsWith("tau_") ? "tau_" + columns.indexOf(name.substring("tau_".length())) : name);
    }

    @Test
    void llcMatchesPlmUpToTheAdjustment() {
        Set<String> steps = Set.of("delta", "t_delta", "s_bar");
        assertRows("llc", row -> steps.contains(row.get("statistic")), 1e-7, name -> name);
    }

    @Test
    void llcWithPlmsAdjustmentMatchesInEveryStep() {
        assertRows("llc", Map.of("adjustment", "plm"), row -> row.get("options").endsWith("plm"), 1e-7, name -> name);
    }

    /** plm's p-values are asymptotic, and ours have the noise of 68,000 draws: about 0.13 in this sum. */
    @Test
    void maddalaWuIsNearPlm() {
        assertRows("maddala-wu", row -> row.get("options").equals("det=c;lags=1;variant=plm"), 0.02, name -> name);
    }

    /** plm takes the moments from the paper's table, which has noise of about 0.016 in W, as ours do. */
    @Test
    void theStandardisedMeanIsNearPlm() {
        assertRows(
                "ips",
                row -> row.get("statistic").equals("w_tbar")
                        && row.get("options").contains("lags=0"),
                0.08,
                name -> name);
    }

    private static void assertRows(
            String test, Predicate<Map<String, String>> wanted, double tolerance, UnaryOperator<String> ourName) {
        assertRows(test, Map.of(), wanted, tolerance, ourName);
    }

    private static void assertRows(
            String test,
            Map<String, String> more,
            Predicate<Map<String, String>> wanted,
            double tolerance,
            UnaryOperator<String> ourName) {
        Map<String, List<Output>> opened = new HashMap<>();
        assertThat(Reference.expected(test).stream().filter(wanted))
                .isNotEmpty()
                .allSatisfy(row -> {
                    List<Output> outputs = opened.computeIfAbsent(row.get("options"), options -> {
                        Map<String, String> settings = Reference.pairs(options);
                        settings.remove("variant");
                        settings.putAll(more);
                        return Catalogue.standard()
                                .get(test)
                                .configure(settings)
                                .open(Batch.ofData(1, Reference.data(row)));
                    });
                    double value = Double.parseDouble(row.get("value"));
                    assertThat(Output.named(ourName.apply(row.get("statistic")), outputs)
                                    .values()
                                    .get()[0])
                            .isCloseTo(value, within(tolerance * Math.max(1, Math.abs(value))));
                });
    }
}
