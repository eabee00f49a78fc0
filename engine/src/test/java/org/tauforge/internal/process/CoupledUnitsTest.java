package org.tauforge.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Study;
import org.tauforge.testing.Samples;

/** Units that read each other, sums, formulas as parameters and Markov switching, against plain loops. */
class CoupledUnitsTest {
    private static final int T = 6;
    private static final int N = 4;
    private static final String DRAWS = "a[i] ~ normal(0, 1); e[i,t] ~ normal(0, 1); ";
    private static final double[][] E = Samples.draw(DRAWS + "y[i,t] = e[i,t]", T, N, 5);
    private static final double[][] A = Samples.draw(DRAWS + "y[i,t] = a[i]", T, N, 5);

    private interface Rule {
        double at(double[][] y, int i, int t);
    }

    @Test
    void aUnitReadsItsNeighboursAndZeroBeyondTheEdge() {
        check(
                "y[i,t] = e[i,t] + 0.5 * e[i-1,t] + e[i+1,t-1]",
                (y, i, t) -> at(E, i, t) + 0.5 * at(E, i - 1, t) + at(E, i + 1, t - 1));
        check(
                "y[i,t] = y[mod(i, N) + 1, t-1] + a[1] * e[i,t]",
                (y, i, t) -> at(y, i % N + 1, t - 1) + A[0][0] * at(E, i, t));
        check("y[i,t] = y[i-1,t] + e[i,t]", (y, i, t) -> at(y, i - 1, t) + at(E, i, t));
        check("y[i,0] = a[i]; y[i,t] = y[i+1,t-1]", (y, i, t) -> t == 1 ? at(A, i + 1, 1) : at(y, i + 1, t - 1));
    }

    @Test
    void meansAndSumsRunOverUnitsAndLags() {
        check(
                "m[t] = mean(y[i,t-1] for i in 1..N); y[i,t] = m[t] + e[i,t]",
                (y, i, t) -> IntStream.rangeClosed(1, N)
                                        .mapToDouble(j -> at(y, j, t - 1))
                                        .sum()
                                / N
                        + at(E, i, t));
        check(
                "y[i,t] = sum(e[j,t-k] * a[i] / j for j in 1..i for k in 0..2)",
                (y, i, t) -> IntStream.rangeClosed(1, i)
                        .mapToDouble(j -> (at(E, j, t) + at(E, j, t - 1) + at(E, j, t - 2)) * at(A, i, 1) / j)
                        .sum());
        check(
                "g(x, k) = k * x[i,t-1]; y[i,t] = g(e, 2) + g(y, 0.5)",
                (y, i, t) -> 2 * at(E, i, t - 1) + 0.5 * at(y, i, t - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y[i,t] = y[i-1,t] + y[i+1,t]                   | cycle within one period: y[1] -> y[2] -> y[1]
            y[i,t] = e[i,t] - mean(y[j,t] for j in 1..N)   | cycle within one period
            y[i,t] = e[i/2,t]                              | the number of a unit must be a whole number
            y[i,t] = e[a[i],t]                             | the number of a unit must be a whole number
            y[i,t] = mean(e[i,t])                          | write mean(e[j,t] for j in 1..N)
            y[i,t] = sum(e[i,t+j] for j in 0..1)           | t minus a whole number
            y[i,t] = sum(e[i,t] for j in 1..1e6 for k in 1..1e6) | past the limit
            y[i,t] = e[i,t]; left y                        | 'left' belongs in a test
            """)
    void refusesBeforeAnythingRuns(String equations, String message) {
        assertThatThrownBy(() -> ProcessTemplate.process(DRAWS + equations).check(new Dimensions(T, N)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("line 1, column")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arma(ar=1-8/T)                | arma(ar=0.75)
            arma(ar=1 + -8 / T, ma=-(1/2)) | arma(ar=0.75, ma=-0.5)
            arma(ar=max(0, (T - 16) / T)) | arma(ar=0.5)
            arma(ar=0.5, ar2=-ar/2)       | arma(ar=0.5, ar2=-0.25)
            """)
    void aParameterMayBeAFormula(String formula, String number) {
        assertThat(Samples.series(formula, 32, 0)).containsExactly(Samples.series(number, 32, 0));
    }

    @Test
    void aFormulaTakesGridVariables() {
        Study study = Study.of(Measure.POWER, List.of("adf"))
                .withProcess("estar(gamma=c/T)")
                .withVariable("c", List.of("-50", "-25"))
                .withLevels(List.of(0.05));
        List<Cell> cells = Grid.cells(study, Catalogue.standard());
        assertThat(cells).extracting(cell -> cell.keys().get("c")).containsExactly("-50", "-25");
        assertThat(cells).extracting(cell -> cell.keys().get("gamma")).containsOnly("c/T");
        // The grid's c is not also the location of the process.
        assertThat(new SamplePaths(cells.get(1).reading().process(), Dimensions.series(100), Purpose.SAMPLE, Seed.of(7))
                        .get(0)[0])
                .containsExactly(Samples.series("estar(gamma=-0.25)", 100, 0));
    }

    @Test
    void regimesSwitchWithTheirProbabilities() {
        double[] s = Samples.series("markov-switching(p1=0.9, p2=0.6, rho1=0, rho2=0, mu2=1, sd1=0, sd2=0)", 20_000, 0);
        for (int state = 0; state < 2; state++) {
            double from = state;
            double p = state == 0 ? 0.9 : 0.6;
            DoubleSummaryStatistics stays = IntStream.range(1, s.length)
                    .filter(t -> s[t - 1] == from)
                    .mapToDouble(t -> s[t] == from ? 1 : 0)
                    .summaryStatistics();
            assertThat(stays.getAverage()).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / (double) stays.getCount())));
        }
        assertThat(Samples.series("markov-switching(rho2=1)", 50, 0))
                .containsExactly(Samples.series("random-walk", 50, 0));
    }

    private static void check(String equations, Rule rule) {
        double[][] expected = new double[N][T];
        for (int t = 1; t <= T; t++) {
            for (int i = 1; i <= N; i++) {
                expected[i - 1][t - 1] = rule.at(expected, i, t);
            }
        }
        double[][] y = Samples.draw(DRAWS + equations, T, N, 5);
        for (int i = 0; i < N; i++) {
            assertThat(y[i]).as(equations).containsExactly(expected[i], within(1e-12));
        }
    }

    private static double at(double[][] x, int i, int t) {
        return i < 1 || i > N || t < 1 ? 0 : x[i - 1][t - 1];
    }
}
