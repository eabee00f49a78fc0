package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.cli.commands.DetailsTest.column;
import static org.tauforge.cli.commands.DetailsTest.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Series;
import org.tauforge.cli.testing.Cli;
import org.tauforge.io.Report;
import org.tauforge.io.Request;
import org.tauforge.io.api.Format;

/** Each statistic is worked out again from the regressions that {@code --details} shows for it. */
class DetailsOfJavaTestsTest {
    private static final double[] GDP = walk(1);
    private static final int LENGTH = GDP.length;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hegy(det=cst, lags=aic) | t1 | 1 | z1[t]",
                "hegy(det=none, lags=1) | t2 | 1 | z2[t]",
                "hegy(det=cs, lags=2) | t4 | 1 | z4[t]",
                "fourier-lm(k=1, lags=0) | tau | 1 | u[t-1]",
                "fourier-lm(k=auto, lags=2) | tau | 1 | u[t-1]",
                "dickey-pantula(det=constant, lags=1) | t3 | 1 | diff(diff(gdp))[t-1]",
                "dickey-pantula(det=none, lags=aic) | t2 | 2 | diff(gdp)[t-1]",
                "dickey-pantula(det=constant, lags=1) | t1 | 3 | gdp[t-1]",
                "park-shintani(lags=1, delay=3) | inf_t | 1 | v[t-1] * (1 - exp(-theta * z^2))",
                "park-shintani(model=lstar, location=search) | inf_t | 1 |"
                        + " (v[t-1] - mu) / (1 + exp(-theta * ((z - mu)^2 - threshold^2)))",
                "park-shintani(model=tar, lags=2) | inf_t | 1 | v[t-1] * (z > threshold)",
                "caner-hansen(det=trend, lags=3, delay=auto) | t1 | 1 | (v[t-1] * (z < threshold))",
                "caner-hansen(lags=0, delay=2) | t2 | 1 | (v[t-1] * (z >= threshold))",
                "kilic(det=none, lags=aic, scale=raw) | inf_t | 1 | gdp[t-1] * (1 - exp(-theta * z^2))",
                "f-sup-t(k=auto, lags=1) | inf_t | 1 | v[t-1] * (1 - exp(-theta * z^2))"
            })
    void aTermsRatioIsTheStatistic(String call, String statistic, int regression, String term) {
        Report report = run(call);
        List<Map<String, String>> own = terms(report, regression).stream()
                .filter(row -> term.equals(row.get("term")))
                .toList();
        assertThat(column(own, "t_ratio")).containsExactly(new double[] {value(report, statistic)}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"sadf(lags=1)", "gsadf(lags=0)", "gsadf(lags=2)"})
    void aBubbleTestShowsItsBestWindow(String call) {
        Report report = run(call);
        List<Map<String, String>> terms = terms(report, 1);
        assertThat(column(terms, "t_ratio")[0]).isCloseTo(report.finding().value(), within(1e-7));
        String[] ends = String.valueOf(terms.get(0).get("term")).split("window\\(gdp, |, |\\)\\[t-1]");
        double[] window = Arrays.copyOfRange(GDP, Integer.parseInt(ends[1]) - 1, Integer.parseInt(ends[2]));
        Report adf = run(call.replaceFirst("g?sadf", "adf"), Series.of("part", window));
        assertThat(adf.finding().value()).isCloseTo(report.finding().value(), within(1e-7));
    }

    /** Without the two slopes, a regression with no lags leaves the changes as they are. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "enders-granger(lags=0) | 69 | 33.5",
                "enders-granger(model=m-tar, lags=0) | 69 | 33.5",
                "enders-granger(model=m-tar, lags=0, presample=none) | 68 | 33",
                "seo(lags=0) | 69 | 69",
                "berben-van-dijk(lags=0) | 69 | 34.5"
            })
    void twoRegimesGiveTheirStatistic(String call, int rows, double multiple) {
        Report report = run(call);
        double changes = IntStream.range(LENGTH - rows, LENGTH)
                .mapToDouble(t -> (GDP[t] - GDP[t - 1]) * (GDP[t] - GDP[t - 1]))
                .sum();
        assertThat(multiple * (changes / rss(report) - 1))
                .isCloseTo(report.finding().value(), within(1e-7));
    }

    /** The regimes share no coefficient, so the Wald statistic of their three slopes is a sum. */
    @Test
    void becBenSalemCarrascoSumsItsSquaredRatios() {
        Report report = run("bec-ben-salem-carrasco(lags=1)");
        double[] t = column(terms(report, 1), "t_ratio");
        int rows = LENGTH - 2;
        assertThat((t[0] * t[0] + t[3] * t[3] + t[6] * t[6]) * rows / (rows - t.length))
                .isCloseTo(report.finding().value(), within(1e-6));
    }

    /** The regimes share no row, so without lags their slopes are uncorrelated. */
    @Test
    void gonzalezGonzaloComparesTheTwoSlopes() {
        Report report = run("gonzalez-gonzalo(lags=0, delay=2)");
        double[] slopes = column(terms(report, 1), "value");
        double[] errors = column(terms(report, 1), "se");
        double t = (slopes[0] - slopes[1]) / Math.hypot(errors[0], errors[1]);
        assertThat(t * t).isCloseTo(report.finding().value(), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"terasvirta(d=1)", "terasvirta(d=trend)", "terasvirta(d=auto, max-d=3)", "escribano-jorda(d=2)"})
    void anExpansionGivesItsF(String call) {
        Report report = run(call);
        int first = LENGTH - (int) column(Cli.csv(report.render(Format.CSV)), "n")[0];
        int tested = terms(report, 1).size() - 2;
        double mean = Arrays.stream(GDP).average().orElseThrow();
        double scale =
                Arrays.stream(GDP).map(y -> (y - mean) * (y - mean)).average().orElseThrow();
        double linear = plain(
                        Arrays.copyOfRange(GDP, first, LENGTH),
                        IntStream.range(first, LENGTH)
                                .mapToObj(t -> new double[] {GDP[t - 1]})
                                .toArray(double[][]::new))
                .calculateResidualSumOfSquares();
        assertThat((linear / scale / rss(report) - 1) * (LENGTH - first - 2 - tested) / tested)
                .isCloseTo(report.finding().value(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"breakpoint, 4, 60", "forecast, 30, 34"})
    void chowComparesThePooledRegressionWithTheRegimes(String form, int restrictions, int degrees) {
        Report report = run("chow(det=trend, p=2, break=40, form=" + form + ")");
        double free = chowRss(terms(report, 2), 2, 40)
                + (form.equals("forecast") ? 0 : chowRss(terms(report, 3), 40, LENGTH));
        assertThat((chowRss(terms(report, 1), 2, LENGTH) / free - 1) * degrees / restrictions)
                .isCloseTo(report.finding().value(), within(1e-6));
    }

    /** The trace statistic of rank 0 is n ln(|S0| / |S|), with S0 from the equations without levels or the restricted trend. */
    @Test
    void johansensEquationsGiveTheTraceStatistic() {
        double[][] y = {GDP, walk(2)};
        Report report = run("johansen(det=rt, order=2, impulse=30)", Series.of("a", y[0]), Series.of("b", y[1]));
        assertThat(terms(report, 2))
                .map(row -> row.get("term"))
                .containsExactly("a[t-1]", "b[t-1]", "constant", "trend", "(t == 30)", "diff(a)[t-1]", "diff(b)[t-1]");
        double[][] x = IntStream.range(2, LENGTH)
                .mapToObj(t -> new double[] {
                    y[0][t - 1],
                    y[1][t - 1],
                    1,
                    t + 1,
                    t == 29 ? 1 : 0,
                    y[0][t - 1] - y[0][t - 2],
                    y[1][t - 1] - y[1][t - 2]
                })
                .toArray(double[][]::new);
        double[][] shortRun =
                Arrays.stream(x).map(row -> Arrays.copyOfRange(row, 4, 7)).toArray(double[][]::new);
        double[][] restricted = new double[2][];
        double[][] free = new double[2][];
        for (int i = 0; i < 2; i++) {
            double[] level = y[i];
            double[] change = IntStream.range(2, LENGTH)
                    .mapToDouble(t -> level[t] - level[t - 1])
                    .toArray();
            double[] slopes = column(terms(report, i + 1), "value");
            restricted[i] = plain(change, shortRun).estimateResiduals();
            free[i] = IntStream.range(0, x.length)
                    .mapToDouble(row -> change[row] - dot(slopes, x[row]))
                    .toArray();
        }
        assertThat(x.length * Math.log(determinant(restricted) / determinant(free)))
                .isCloseTo(value(report, "trace_r0"), within(1e-6));
    }

    private static double chowRss(List<Map<String, String>> terms, int from, int to) {
        double[] slopes = column(terms, "value");
        double[] errors = IntStream.range(from, to)
                .mapToDouble(t -> GDP[t] - dot(slopes, new double[] {1, t + 1, GDP[t - 1], GDP[t - 2]}))
                .toArray();
        return dot(errors, errors);
    }

    private static double determinant(double[][] pair) {
        return dot(pair[0], pair[0]) * dot(pair[1], pair[1]) - dot(pair[0], pair[1]) * dot(pair[0], pair[1]);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }

    private static OLSMultipleLinearRegression plain(double[] response, double[][] regressors) {
        OLSMultipleLinearRegression plain = new OLSMultipleLinearRegression();
        plain.newSampleData(response, regressors);
        return plain;
    }

    private static double rss(Report report) {
        return Arrays.stream(column(Cli.csv(report.observations().render(Format.CSV)), "residual"))
                .filter(Double::isFinite)
                .map(residual -> residual * residual)
                .sum();
    }

    private static double value(Report report, String statistic) {
        return column(
                Cli.csv(report.render(Format.CSV)).stream()
                        .filter(row -> statistic.equals(row.get("statistic")))
                        .toList(),
                "value")[0];
    }

    private static List<Map<String, String>> terms(Report report, int regression) {
        return Cli.csv(report.coefficients().render(Format.CSV)).stream()
                .filter(row -> String.valueOf(regression).equals(row.get("regression")))
                .toList();
    }

    private static Report run(String call) {
        return run(call, Series.of("gdp", GDP));
    }

    private static Report run(String call, Series... data) {
        return Request.test(call).data(List.of(data)).replications(0).run();
    }
}
