package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tauforge.io.internal.jobs.applied.Reports.csv;
import static org.tauforge.io.internal.jobs.applied.Reports.noise;
import static org.tauforge.io.internal.jobs.applied.Reports.refused;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.test;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Integration;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** The summary says what the full tables say, and says it once. */
class OverviewTest {
    private static final Path EUROSTAT =
            Path.of(System.getProperty("tauforge.root"), "experiments/examples/data/unemployment.tsv");

    private static Request eurostat(String... tests) {
        return Request.test(tests).data(EUROSTAT).set("threads", 1);
    }

    private static List<String> figures(List<Map<String, String>> rows) {
        return rows.stream()
                .map(row -> Stream.of("column", "value", "p_value", "from", "break_date")
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void differencesAreThoseOfDiffWithEachBreakAtItsDate() {
        List<Map<String, String>> both = rows(eurostat("perron-1990(break=[50, 2010Q1], lags=1)")
                .set("column", "ALA")
                .set("differences", 1)
                .replications(99));
        List<Map<String, String>> alone = rows(eurostat("perron-1990(break=[49, 2010Q1], lags=1)")
                .set("column", "ALA")
                .set("diff", true)
                .replications(99));

        assertThat(figures(both.subList(2, 4))).isEqualTo(figures(alone));
        assertThat(both)
                .extracting(row -> row.get("break_date"))
                .containsExactly("2005-Q2", "2010-Q1", "2005-Q2", "2010-Q1");
        assertThat(both).extracting(row -> row.get("differences")).containsExactly("0", "0", "1", "1");
    }

    @Test
    void beginsWithOneSummaryAndSaysEachNoteOnce() {
        String text = eurostat("adf", "kss", "df-gls", "kpss", "zivot-andrews(lags=1)")
                .set("column", "ALA")
                .replications(99)
                .run()
                .toString();

        assertThat(text).startsWith("Tests on unemployment.tsv\n").doesNotContain("examples");
        assertThat(text.lines()).anyMatch(line -> line.matches("series +adf +kss +df-gls +kpss +zivot-andrews"));
        assertThat(text.lines()).anyMatch(line -> line.matches("ALA +-2\\.16 \\(0\\) .* \\(1, \\d{4}-Q\\d\\)"));
        assertThat(text)
                .containsOnlyOnce("Lags are chosen")
                .containsOnlyOnce("99 replications")
                .containsOnlyOnce("n counts");
        assertThat(text).contains("For adf, kss, df-gls. Lags");
    }

    /** A walk, its running sum and its changes, each far enough from the other orders for any seed. */
    @Test
    void givesTheOrderOfIntegrationAndSaysWhenTheTestsDisagree() {
        Random random = new Random(3);
        StringBuilder file = new StringBuilder("zero,one,two,shifted\n");
        double walk = 0;
        double sum = 0;
        for (int t = 0; t < 200; t++) {
            double noise = random.nextGaussian();
            walk += noise + 0.5;
            sum += walk;
            file.append(noise + "," + walk + "," + sum + "," + (noise + (t < 100 ? 0 : 1)) + "\n");
        }
        List<Map<String, String>> found = rows(test(file.toString(), "adf(lags=0)", "kpss", "jarque-bera")
                .set("differences", 1)
                .set("summary", true)
                .replications(199));

        assertThat(found).hasSize(4 * 3 * 2);
        assertThat(found.subList(0, 4))
                .extracting(row -> row.get("integration"))
                .containsExactly("I(0)", "I(1)", ">I(1)", "I(0)/I(1)?");
    }

    @Test
    void onlyTestsOfAUnitRootAgainstStationarityHaveASay() {
        Predicate<String> hasSay =
                call -> Integration.hasSay(Catalogue.standard().configure(call));

        assertThat(List.of("adf", "kpss", "kilic", "fourier-kpss", "lee-strazicich", "ips", "hadri", "ng-perron"))
                .allMatch(hasSay);
        assertThat(List.of(
                        "adf(alternative=explosive)",
                        "gsadf",
                        "hegy",
                        "dhf",
                        "chow",
                        "johansen",
                        "terasvirta",
                        "dickey-pantula"))
                .noneMatch(hasSay);
    }

    @Test
    void leavesOutASeriesThatIsTooShortUnlessItIsNamed() {
        String file = csv(walk(40, 1), walk(4, 2));
        Report run = test(file, "adf").replications(0).run();

        assertThat(rows(run)).allMatch(row -> row.get("column").equals("a"));
        assertThat(String.join("\n", run.notices())).contains("'b' is left out, as too short");
        refused(test(file, "adf").replications(0).set("column", List.of("a", "b")), "column 'b'", "too short");
    }

    @Test
    void theSummaryAloneIsOneLatexTable() {
        String latex = eurostat("adf", "kss", "fourier-df(k=auto)")
                .set("differences", 1)
                .set("summary", true)
                .replications(19)
                .run()
                .render(Format.LATEX);

        assertThat(latex).containsOnlyOnce("\\caption").contains("Levels", "First differences", "ALA", "FRE");
    }
}
