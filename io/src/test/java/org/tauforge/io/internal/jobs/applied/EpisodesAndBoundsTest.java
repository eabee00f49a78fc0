package org.tauforge.io.internal.jobs.applied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.io.internal.jobs.applied.Reports.csv;
import static org.tauforge.io.internal.jobs.applied.Reports.noise;
import static org.tauforge.io.internal.jobs.applied.Reports.number;
import static org.tauforge.io.internal.jobs.applied.Reports.rows;
import static org.tauforge.io.internal.jobs.applied.Reports.test;
import static org.tauforge.io.internal.jobs.applied.Reports.walk;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Episodes;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.inference.TestResult;
import org.tauforge.internal.run.Runner;
import org.tauforge.io.DataFiles;
import org.tauforge.io.api.Format;

/** What a report on data adds to the statistics of a bubble test and of a bounds test. */
class EpisodesAndBoundsTest {
    @ParameterizedTest
    @CsvSource({"gsadf, 120", "sadf, 120", "sadf, 600"})
    void datesAPlantedBubble(String test, int length) {
        int start = length / 2;
        int end = start + 20;
        String csv = Arrays.stream(withBubble(length, start, end))
                .mapToObj(Double::toString)
                .collect(Collectors.joining("\n", "price\n", "\n"));

        assertThat(rows(test(csv, test).replications(200)))
                .filteredOn(row -> row.get("statistic").equals("episode"))
                .anySatisfy(row -> {
                    assertThat(number(row, "start")).isBetween(start + 1.0, start + 10.0);
                    assertThat(number(row, "end")).isBetween((double) end, end + 1.0);
                });
    }

    @Test
    void theHtmlReportMarksTheEpisodeOnItsPlots() {
        String csv = csv(withBubble(120, 60, 80));

        String page = test(csv, "gsadf").replications(200).run().render(Format.HTML);
        List<String> plots = Pattern.compile("base64,([^\"]+)")
                .matcher(page)
                .results()
                .map(image -> new String(Base64.getDecoder().decode(image.group(1)), StandardCharsets.UTF_8))
                .toList();

        assertThat(page).contains("Episodes of gsadf", "1880 (80)", "rise");
        assertThat(plots).hasSize(2).allMatch(plot -> plot.contains("to 1880"));
        assertThat(plots.get(1)).contains("5% critical value");
    }

    /** The backward statistic at t is the largest ratio of t observations, so its null is that of SADF on so many. */
    @Test
    void eachDateHasItsOwnCriticalValue() {
        Series series = DataFiles.read(
                        Path.of(System.getProperty("tauforge.root"), "experiments/examples/data/us-macro.csv"))
                .get(0);
        List<TestCall> calls = TestCall.parse(List.of("gsadf(window=20)"), Catalogue.standard());
        Examination examination = Examination.of("macro", List.of(series), calls, Inference.of(1000, 1));
        TestResult result = examination
                .results(Runner.figures(examination.plans().get(0), 1))
                .get(0);

        assertThat(result.curves().get(Episodes.CRITICAL).get(19)).isNaN();
        Figure first = Simulation.criticalValues("adf(alternative=explosive)")
                .sampleSizes(21)
                .levels(0.05)
                .replications(1000)
                .run()
                .figures()
                .get(0);
        assertThat(result.curves().get(Episodes.CRITICAL).get(20)).isCloseTo(first.value(), within(6 * first.se()));
        assertThat(result.curves().get(Episodes.CRITICAL).get(200)).isGreaterThan(first.value() + 6 * first.se());
    }

    @Test
    void aStatisticBetweenTheBoundsIsInconclusive() {
        double[] x = walk(80, 1);
        double[] shocks = noise(80, 2);
        Set<String> verdicts = new HashSet<>();
        for (double root : new double[] {1.1, 1.06, 1.05, 1.04, 1.03, 1.02, 1.01, 0.5}) {
            double[] y = new double[80];
            for (int t = 1; t < y.length; t++) {
                y[t] = x[t] + root * (y[t - 1] - x[t - 1]) + shocks[t];
            }
            List<Map<String, String>> rows =
                    rows(test(csv(y, x), "ardl-bounds(p=1, q=1, statistic=t)").replications(1000)).stream()
                            .filter(row -> row.get("statistic").equals("t"))
                            .toList();
            double t = number(rows.get(0), "value");
            double upper = number(rows.get(0), "cv_05");
            double lower = number(rows.get(1), "cv_05");

            assertThat(upper).isLessThan(lower);
            assertThat(rows)
                    .extracting(row -> row.get("verdict_05"))
                    .containsOnly(t < upper ? "reject" : t < lower ? "inconclusive" : "do not reject");
            verdicts.add(rows.get(0).get("verdict_05"));
        }
        assertThat(verdicts).hasSize(3);
    }

    @Test
    void oneBoundAloneGivesNoVerdict() {
        String csv = csv(walk(50, 1), walk(50, 2));

        assertThat(test(csv, "ardl-bounds(p=1, q=1)").replications(100).run().render(Format.TEXT))
                .contains("lower bound", "verdict");
        assertThat(test(csv, "ardl-bounds(p=1, q=1, bound=upper)")
                        .replications(100)
                        .run()
                        .render(Format.TEXT))
                .doesNotContain("verdict");
    }

    /** Returns a walk that grows by 5% a period after {@code start}, and after {@code end} falls back. */
    private static double[] withBubble(int length, int start, int end) {
        double[] y = walk(length, 3);
        Arrays.setAll(y, t -> y[t] + 100 * (t >= start && t < end ? Math.pow(1.05, t - start + 1) : 1));
        return y;
    }
}
