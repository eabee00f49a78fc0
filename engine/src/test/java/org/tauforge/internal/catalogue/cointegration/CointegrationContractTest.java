package org.tauforge.internal.catalogue.cointegration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;
import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;
import org.tauforge.testing.Reference;
import org.tauforge.testing.Samples;

/** The tests of Engle and Granger (1987) and Johansen (1988) against their textbook forms. */
class CointegrationContractTest extends Contract {
    private static final String TIED = "cointegrated(rho=0.5)";

    @Override
    protected List<TestDefinition> tests() {
        return inJava(family("cointegration"));
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                Case.ofSeveral("engle-granger", 2, x -> engleGranger(x, 1, "0"))
                        .invariantTo(SCALE, LEVEL)
                        .rejects(TIED),
                Case.ofSeveral("engle-granger(det=none, lags=2)", 2, x -> engleGranger(x, 0, "2"))
                        .invariantTo(SCALE),
                Case.ofSeveral("engle-granger(det=quadratic, lags=aic)", 3, x -> engleGranger(x, 3, "aic"))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("independent-walks(drift=1, quadratic=3)", 0),
                johansen("n", 2, 1, 1).invariantTo(SCALE),
                johansen("rc", 3, 2, 4).invariantTo(SCALE, LEVEL),
                johansen("rc", 2, 1, 1).rejects(TIED),
                johansen("uc", 4, 3, 1).invariantTo(SCALE, LEVEL),
                johansen("rt", 2, 2, 1)
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("independent-walks(drift=1)", 0),
                johansen("ut", 3, 1, 12).invariantTo(SCALE, LEVEL, TREND),
                Case.ofSeveral("johansen(det=rc, order=aic, max-order=4)", 2, x -> {
                    PlainJohansen plain = new PlainJohansen(x, "rc", 1);
                    return plain.outputs(plain.order("aic", 4));
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"engle-granger", "johansen"})
    void matchesOtherSoftware(String test) {
        Reference.assertMatches(test);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engle-granger", "johansen"})
    void anExactRelationHasNoStatistic(String test) {
        double[] y = Samples.series("random-walk", 80, 0);
        double[] multiple = Arrays.stream(y).map(value -> 0.3 * value + 7).toArray();
        assertThat(Samples.apply(test, y, multiple).values().iterator().next()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"engle-granger, 1", "johansen, 1", "engle-granger, 21", "johansen, 21"})
    void refusesTooFewOrTooManySeries(String test, int count) {
        assertThatThrownBy(() -> Simulation.criticalValues(test).units(count).run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("from 2 to 20 series, not " + count);
    }

    private static Case johansen(String det, int units, int order, int seasons) {
        return Case.ofSeveral(
                "johansen(det=" + det + ", order=" + order + ", season=" + seasons + ")",
                units,
                x -> new PlainJohansen(x, det, seasons).outputs(order));
    }

    private static Map<String, Double> engleGranger(double[][] data, int terms, String lags) {
        int length = data[0].length;
        int count = data.length;
        List<IntToDoubleFunction> series = Stream.of(data).map(PlainFit::of).toList();
        PlainFit relation = new PlainFit(1, length, series.get(0), join(series.subList(1, count), polynomial(terms)));
        IntToDoubleFunction u = PlainFit.of(relation.residuals());
        Map<String, Double> outputs = new HashMap<>();
        outputs.put(
                "tau",
                PlainLags.fit(length, change(u), List.of(lag(u, 1)), lags, 12).t(0));
        List<String> names = Stream.concat(
                        IntStream.rangeClosed(2, count).mapToObj(Integer::toString),
                        Stream.of("constant", "trend", "quadratic"))
                .toList();
        IntStream.range(0, relation.columns())
                .forEach(j -> outputs.put("beta_" + names.get(j), relation.coefficient(j)));
        List<IntToDoubleFunction> regressors = join(
                List.of(lag(u, 1), t -> 1),
                series.stream().map(y -> lag(change(y), 1)).toList());
        for (int i = 1; i <= count; i++) {
            PlainFit equation = new PlainFit(3, length, change(series.get(i - 1)), regressors);
            outputs.putAll(Map.of(
                    "alpha_" + i,
                    equation.coefficient(0),
                    "alpha_t_" + i,
                    equation.t(0),
                    "mu_" + i,
                    equation.coefficient(1)));
            for (int j = 1; j <= count; j++) {
                outputs.put("gamma1_" + i + "_" + j, equation.coefficient(1 + j));
            }
        }
        return outputs;
    }
}
