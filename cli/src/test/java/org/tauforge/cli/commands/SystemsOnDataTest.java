package org.tauforge.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.cli.commands.DetailsTest.column;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.cli.testing.Cli;

/** Exogenous columns, the orders and long run of ardl-bounds, and the rank of johansen. */
class SystemsOnDataTest {
    private static final double[] X = DetailsTest.walk(2);
    private static final double[] Z = DetailsTest.walk(3);
    private static final double[] NOISE = DetailsTest.walk(4);
    private static final double[] Y = IntStream.range(0, X.length)
            .mapToDouble(t -> 0.8 * X[t] + NOISE[t] - NOISE[Math.max(0, t - 1)])
            .toArray();

    @Test
    void ardlWithItsOwnOrdersAndADummyIsLeastSquares() {
        OLSMultipleLinearRegression plain = new OLSMultipleLinearRegression();
        plain.newSampleData(
                IntStream.range(2, Y.length).mapToDouble(t -> Y[t] - Y[t - 1]).toArray(),
                IntStream.range(2, Y.length)
                        .mapToObj(t ->
                                new double[] {Y[t - 1], X[t], Z[t - 1], step(t), Z[t] - Z[t - 1], Z[t - 1] - Z[t - 2]})
                        .toArray(double[][]::new));
        double[] b = plain.estimateRegressionParameters();
        double[][] inverse = plain.estimateRegressionParametersVariance();
        double[] gradient = {b[2] / (b[1] * b[1]), -1 / b[1]};
        double variance = plain.estimateErrorVariance()
                * IntStream.range(0, 4)
                        .mapToDouble(k -> gradient[k / 2] * gradient[k % 2] * inverse[1 + k / 2][1 + k % 2])
                        .sum();

        List<Map<String, String>> rows = test("ardl-bounds(p=1, q1=0, q2=2, exog=step)", "-c", "y,x,z", "-R", 0)
                .rows();
        assertThat(column(rows, "value")[1])
                .isCloseTo(b[1] / plain.estimateRegressionParametersStandardErrors()[1], within(1e-7));
        assertThat(Stream.of("adjustment", "long_run_x", "long_run_z", "long_run_x_se")
                        .mapToDouble(name -> column(rows, name)[0])
                        .toArray())
                .containsExactly(new double[] {b[1], -b[2] / b[1], -b[3] / b[1], Math.sqrt(variance)}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"none", "auto"})
    void columnsAreHeldFixedAsTheBuiltInDummiesAre(String bootstrap) {
        List<Map<String, String>> columns = test(
                        "johansen(order=2, exog=[step, pulse])", "-R", 99, "--bootstrap", bootstrap, "--checks", "none")
                .rows();
        List<Map<String, String>> dummies = test(
                        "johansen(order=2, break=40, impulse=21)",
                        "-c",
                        "y,x,z",
                        "-R",
                        99,
                        "--bootstrap",
                        bootstrap,
                        "--checks",
                        "none")
                .rows();
        for (String name : List.of("value", "p_value", "cv_05")) {
            assertThat(column(columns.subList(0, 6), name))
                    .containsExactly(column(dummies.subList(0, 6), name), within(1e-7));
        }
        assertThat(columns.subList(0, 6)).map(row -> row.get("rank")).containsOnly("1");
    }

    @Test
    void aColumnKeepsItsDatesWhenTheSeriesAreDifferenced() {
        double[] byFlag = column(
                test("ardl-bounds(exog=step)", "-c", "y,x", "--diff", "-R", 0).rows(), "value");
        List<Map<String, String>> both = test("ardl-bounds(exog=step)", "-c", "y,x", "--differences", 1, "-R", 0)
                .rows();
        assertThat(column(both.subList(byFlag.length, both.size()), "value")).containsExactly(byFlag, within(1e-9));
    }

    @Test
    void refusesWhatItCannotHoldFixed() {
        test("johansen(exog=stpe)").refused("stpe", "step");
        test("johansen(exog=step)", "--log").refused("--column");
        test("johansen(exog=diff(z))", "-c", "y,x").refused("has no value at");
        test("ardl-bounds(q2=1)", "-c", "y,x").refused("N > last_regressor_with_an_order");
        test("ardl-bounds(q1=1.5)", "-c", "y,x").refused("is_order(q1)");
        Cli.run("critical-values", "johansen(exog=step)").refused("only a test on data");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y,x1,x2 | ardl-bounds(p=2, q1=1, q2=3) | 6.106627",
                "y,x1,x2 | ardl-bounds(p=1, q=1, exog=crisis) | 14.786629",
                "y,x1 | johansen(order=2, exog=crisis) | 11.963553"
            })
    void equalsUrcaAndLeastSquares(String columns, String call, double value) {
        Cli run = Cli.run("test", Cli.reference("cases/system.csv"), "-c", columns, call, "-R", 0, "--format", "csv");
        assertThat(column(run.rows(), "value")[0]).isCloseTo(value, within(1e-6));
    }

    private static int step(int row) {
        return row >= 40 ? 1 : 0;
    }

    private static Cli test(Object... words) {
        String file = IntStream.range(0, Y.length)
                .mapToObj(t -> Y[t] + "," + X[t] + "," + Z[t] + "," + step(t) + "," + (t == 20 ? 1 : 0))
                .collect(Collectors.joining("\n", "y,x,z,step,pulse\n", "\n"));
        return Cli.withInput(
                file.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("test", "-", "--format", "csv"), Stream.of(words))
                        .toArray());
    }
}
