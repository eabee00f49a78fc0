package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Series;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** The regression behind a test, as {@code --details} and the library give it. */
class DetailsTest {
    private static final int LENGTH = 70;
    private static final double[] GDP = walk(1);

    @TempDir
    Path folder;

    @Test
    void adfIsLeastSquaresInTheUnitsOfTheData() {
        OLSMultipleLinearRegression plain = new OLSMultipleLinearRegression();
        plain.setNoIntercept(true);
        plain.newSampleData(
                IntStream.range(2, LENGTH).mapToDouble(t -> GDP[t] - GDP[t - 1]).toArray(),
                IntStream.range(2, LENGTH)
                        .mapToObj(t -> new double[] {GDP[t - 1], 1, t + 1, GDP[t - 1] - GDP[t - 2]})
                        .toArray(double[][]::new));
        Report report = run(Request.test("adf(det=trend, lags=1)").set("details", true));

        List<Map<String, String>> rows = rows(report).stream()
                .filter(row -> "coefficient".equals(row.get("statistic")))
                .toList();
        assertThat(rows).map(row -> row.get("term")).containsExactly("gdp[t-1]", "constant", "trend", "diff(gdp)[t-1]");
        assertThat(column(rows, "value")).containsExactly(plain.estimateRegressionParameters(), within(1e-7));
        assertThat(column(rows, "se"))
                .containsExactly(plain.estimateRegressionParametersStandardErrors(), within(1e-7));
        assertThat(column(rows(report.observations()).subList(2, LENGTH), "residual"))
                .containsExactly(plain.estimateResiduals(), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adf(det=quadratic, season=4, lags=tstat, lag-sample=common) | season_1",
                "df-gls(lags=2) | u[t-1]",
                "kss | v[t-1]^3",
                "fkss(k=auto, lags=1) | v[t-1]^3",
                "fourier-df(k=auto) | constant",
                "zivot-andrews(model=[A, B, C], lags=[1, aic]) | trend",
                "perron-1989(model=[A, B, C], form=[io, ao, do], break=30, lags=2) | diff",
                "perron-vogelsang(form=[io, ao], lags=tstat, lag-sample=common) | t ==",
                "lumsdaine-papell(model=[CA, AC], lags=1, trim=0.3) | t >",
                "lee-strazicich(model=[A, C], lags=1, trim=0.3) | diff(u)[t-1]"
            })
    void theFirstTermsRatioIsTheStatistic(String call, String term) {
        Report report = run(Request.test(call));
        List<Map<String, String>> terms = rows(report.coefficients());
        assertThat(terms).map(row -> row.get("term")).anyMatch(name -> name.contains(term));
        List<Map<String, String>> first = terms.stream()
                .filter(row -> "1".equals(row.get("regression"))
                        && String.valueOf(row.get("term")).matches("\\w+\\[t-1](\\^3)?"))
                .toList();
        assertThat(column(first, "t_ratio"))
                .containsExactly(
                        report.findings().stream()
                                .filter(each -> each.isMain())
                                .mapToDouble(each -> each.value())
                                .toArray(),
                        within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "left s = min(ols(diff(y), y[t-1], 1, t > b, lags=aic).t(1) for b in 20..50) | (t > | 1",
                "b = argmax(diff(y)); left s = ols(diff(y), y[t-1], t == b, 1, se=white).t(1) | (t == | 1",
                "change = diff(y); left s = adf(change, lags=0) | diff(gdp)[t-1] | 2",
                "u = detrend(y, 1, t); left s = ols(diff(u), u[t-1] * abs(u[t-1])).t(1) | (u[t-1] * abs(u[t-1])) | 1"
            })
    void aDefinedTestShowsWhatItChose(String equations, String term, int leastSkipped) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.tf"), equations.replace("; ", "\n"));
        Report report = run(Request.test("mine").define(file));
        List<Map<String, String>> terms = rows(report.coefficients());
        assertThat(terms).map(row -> row.get("term")).anyMatch(name -> name.startsWith(term));
        assertThat(column(terms, "t_ratio")[0]).isCloseTo(report.finding().value(), within(1e-7));
        List<Map<String, String>> dates = rows(report.observations());
        assertThat(dates.subList(0, leastSkipped)).allMatch(row -> "".equals(row.get("residual")));
        assertThat(dates.get(LENGTH - 1).get("residual")).isNotEmpty();
    }

    @Test
    void aTestWithoutARegressionSaysSoAndStillGivesItsTrend() {
        Report report = run(Request.test("kpss").set("details", true));
        assertThat(report.notices()).anyMatch(notice -> notice.contains("no regression to show for kpss"));
        double mean =
                IntStream.range(0, LENGTH).mapToDouble(t -> GDP[t]).average().orElseThrow();
        assertThat(column(rows(report.observations()), "trend")[5]).isCloseTo(mean, within(1e-9));
    }

    private static Report run(Request request) {
        return request.data(List.of(Series.of("gdp", GDP))).replications(0).run();
    }

    private static List<Map<String, String>> rows(Report report) {
        return Cli.csv(report.render(Format.CSV));
    }

    static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(
                        row -> Double.parseDouble(row.getOrDefault(name, "").replaceFirst("^$", "NaN")))
                .toArray();
    }

    static double[] walk(int seed) {
        Random random = new Random(seed);
        double[] y = new double[LENGTH];
        for (int t = 0; t < LENGTH; t++) {
            y[t] = (t == 0 ? 100 : y[t - 1]) + random.nextGaussian();
        }
        return y;
    }
}
