package org.tauforge.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.Runner;
import org.tauforge.testing.Written;

/** One test's rate less another's. */
class VersusTest {
    private static final int SEEDS = 100;

    private static Study power(String... tests) {
        return Study.of(Measure.POWER, List.of(tests))
                .withProcess("arma(ar=0.5)")
                .withVariable("T", List.of("20"))
                .withLevels(List.of(0.1));
    }

    /** The first two tests are so alike that errors taken as independent would be several times too large. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pp | simulated | 1000",
                "kss | size-adjusted | 1000",
                "kruse | simulated | 1000",
                "kss | -2.6 | 500",
                "kss | bootstrap | 400",
                "kss | bootstrap(resamples=9) | 60"
            })
    void theErrorIsTheSpreadOverSeeds(String test, String rule, int replications) {
        List<Cell> cells =
                Grid.cells(power(test, "adf").withCriticalValues(rule).withVersus("adf"), Catalogue.standard());
        List<Figure> differences = LongStream.range(0, SEEDS)
                .mapToObj(seed -> Runner.figures(new Plan(cells, replications, Seed.of(seed)), 1))
                .peek(figures -> assertThat(figures.get(1).value())
                        .isEqualTo(figures.get(0).value()
                                - figures.get(figures.size() - 1).value()))
                .map(figures -> figures.get(1))
                .toList();
        double spread = StatUtils.variance(
                differences.stream().mapToDouble(Figure::value).toArray());
        double stated =
                StatUtils.sumSq(differences.stream().mapToDouble(Figure::se).toArray()) / SEEDS;
        assertThat(Math.log(spread / stated)).isCloseTo(0, within(4 * Math.sqrt(2.0 / SEEDS)));
    }

    /** A count of signs is tied at the ends of its bracket, which narrows many times in a run this long. */
    @Test
    void theDigitsDoNotDependOnHowTheRunWasCutOrSaved() throws IOException {
        Catalogue catalogue = Written.catalogue("signs = sum(y[t] > 0); left signs");
        Plan plan = new Plan(Grid.cells(power("mine", "kss").withVersus("adf"), catalogue), 20_000, Seed.of(1));
        Tally late = new Tally(plan);
        Runner.run(late, List.of(new Span(0, 13_001, 20_000)), 2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        late.write(new DataOutputStream(bytes));
        Tally whole = new Tally(plan);
        Runner.run(whole, List.of(new Span(0, 0, 900)), 1);
        whole.merge(Tally.read(plan, new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))));
        Runner.run(whole, Span.allOf(plan), 3);
        assertThat(whole.figures()).hasSize(5).isEqualTo(Runner.figures(plan, 1));
    }

    @Test
    void eachTestMeetsTheRivalThatIsSetLikeIt() {
        Study study = power("kss(det=[constant,trend])", "adf(det=[trend,constant])", "pp")
                .withVersus("adf");
        assertThat(pairs(study)).containsExactly("kss - adf", "kss(det=trend) - adf(det=trend)", "pp - adf");
        assertThat(pairs(study.withVersus("adf(det=ct)")))
                .containsExactly(
                        "kss - adf(det=trend)",
                        "kss(det=trend) - adf(det=trend)",
                        "adf - adf(det=trend)",
                        "pp - adf(det=trend)");
    }

    @Test
    void refusesWhatCannotBePaired() {
        assertThatThrownBy(() -> pairs(power("pp", "adf(lags=[1,2])").withVersus("adf")))
                .hasMessageContaining("choose one, as in 'adf(lags=1)'");
        assertThatThrownBy(() -> pairs(power("adf").withVersus("adf"))).hasMessageContaining("name another test");
        assertThatThrownBy(() -> pairs(power("kss").withVersus("adf").withMeasure(Measure.MOMENTS)))
                .hasMessageContaining("only size and power");
    }

    private static List<String> pairs(Study study) {
        return Grid.cells(study, Catalogue.standard()).stream()
                .flatMap(cell -> cell.target() instanceof Target.Difference pair
                        ? Stream.of(pair.own().test().orElseThrow() + " - "
                                + pair.rival().test().orElseThrow())
                        : Stream.empty())
                .toList();
    }
}
