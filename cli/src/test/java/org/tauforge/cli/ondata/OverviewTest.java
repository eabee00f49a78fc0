package org.tauforge.cli.ondata;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Integration;

/** The summary says what the full tables say, and says it once. */
class OverviewTest {
    private static final Path EUROSTAT = Cli.project("experiments/examples/data/unemployment.tsv");

    private static Cli run(Object... more) {
        return Cli.run(Stream.concat(Stream.of("test", EUROSTAT, "--threads", 1), Stream.of(more))
                .toArray());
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
        List<Map<String, String>> both = run(
                        "-c",
                        "ALA",
                        "perron-1990(break=[50, 2010Q1], lags=1)",
                        "--differences",
                        1,
                        "-R",
                        99,
                        "--format",
                        "csv")
                .rows();
        List<Map<String, String>> alone = run(
                        "-c", "ALA", "--diff", "perron-1990(break=[49, 2010Q1], lags=1)", "-R", 99, "--format", "csv")
                .rows();

        assertThat(figures(both.subList(2, 4))).isEqualTo(figures(alone));
        assertThat(both)
                .extracting(row -> row.get("break_date"))
                .containsExactly("2005-Q2", "2010-Q1", "2005-Q2", "2010-Q1");
        assertThat(both).extracting(row -> row.get("differences")).containsExactly("0", "0", "1", "1");
    }

    @Test
    void beginsWithOneSummaryAndSaysEachNoteOnce() {
        String text = run("-c", "ALA", "adf", "kss", "df-gls", "kpss", "zivot-andrews(lags=1)", "-R", 99)
                .succeeded();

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
        Cli run = Cli.withInput(
                file.toString().getBytes(StandardCharsets.UTF_8),
                "test",
                "-",
                "adf(lags=0)",
                "kpss",
                "jarque-bera",
                "--differences",
                1,
                "--summary",
                "-R",
                199,
                "--format",
                "csv");

        assertThat(run.rows()).hasSize(4 * 3 * 2);
        assertThat(run.rows().subList(0, 4))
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
        byte[] file = Walks.csv(Walks.walk(40, 1), Walks.walk(4, 2)).getBytes(StandardCharsets.UTF_8);
        Cli run = Cli.withInput(file, "test", "-", "adf", "-R", 0, "--format", "csv");

        assertThat(run.rows()).allMatch(row -> row.get("column").equals("a"));
        assertThat(run.err()).contains("'b' is left out, as too short");
        Cli.withInput(file, "test", "-", "adf", "-R", 0, "-c", "a,b").refused("column 'b'", "too short");
    }

    @Test
    void theSummaryAloneIsOneLatexTable() {
        String latex = run(
                        "adf",
                        "kss",
                        "fourier-df(k=auto)",
                        "--differences",
                        1,
                        "--summary",
                        "-R",
                        19,
                        "--format",
                        "latex")
                .succeeded();

        assertThat(latex).containsOnlyOnce("\\caption").contains("Levels", "First differences", "ALA", "FRE");
    }
}
