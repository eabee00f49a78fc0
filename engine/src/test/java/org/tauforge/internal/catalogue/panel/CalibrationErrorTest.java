package org.tauforge.internal.catalogue.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.inference.Examination;
import org.tauforge.internal.inference.Inference;
import org.tauforge.internal.inference.TestCall;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;
import org.tauforge.testing.Years;

/** A reported standard error must be the spread over seeds. The calibrations are short, so that theirs is most of it. */
class CalibrationErrorTest {
    private static final int SEEDS = 40;

    static Stream<Simulation> studies() {
        return Stream.of(
                Simulation.criticalValues("maddala-wu(calibration=20)", "llc(calibration=20)")
                        .levels(0.1),
                Simulation.moments("ips(calibration=20, statistic=w_tbar)"),
                Simulation.size("ips(calibration=20)", "panel-fourier-lm(calibration=20, k=auto, max-k=2)")
                        .criticalValuesFrom("finite-t")
                        .levels(0.2),
                // Against its own simulated null a statistic's calibration cancels, but only in part.
                Simulation.power("maddala-wu(calibration=20)")
                        .process("panel-ar(rho=0.5)")
                        .levels(0.2));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theStandardErrorIsTheSpreadOverSeeds(Simulation study) {
        assertErrorsAreTheSpread(
                SEEDS,
                seed -> study.sampleSizes(15)
                        .units(5)
                        .replications(250)
                        .seed(seed)
                        .threads(1)
                        .run()
                        .figures());
    }

    /** Two tables that are simulated on the same walks err in part together, and a decision jumps with them. */
    @Test
    void soItIsForADefinitionThatReadsPValues() {
        Catalogue catalogue = Written.catalogue("""
                gls = df_gls(y, lags=0).pvalue
                ols = adf(y, lags=0).pvalue
                least = min(gls, ols)
                d = (gls < 0.05) - (ols < 0.05)
                left least
                report d
                """);
        Study base = Study.of(Measure.MOMENTS, List.of("mine(statistic=d)")).withVariable("T", List.of("12"));
        List<Cell> cells = Stream.of(
                        base.withProcess("arma(ar=0.3)"),
                        base.withMeasure(Measure.POWER)
                                .withTests(List.of("mine"))
                                .withProcess("arma(ar=0.3)"))
                .flatMap(study -> Grid.cells(study, catalogue).stream())
                .toList();
        assertErrorsAreTheSpread(SEEDS / 2, seed -> Runner.figures(new Plan(cells, 20_000, Seed.of(seed)), 1));
    }

    /** The moments of one test and the p-values of the other come from the same walks, and their errors mostly cancel. */
    @Test
    void soItIsForADifferenceBetweenPanelTests() {
        Study study = Study.of(Measure.POWER, List.of("maddala-wu(calibration=20)"))
                .withVersus("ips(calibration=20)")
                .withProcess("panel-ar(rho=0.7)")
                .withVariable("N", List.of("4"))
                .withVariable("T", List.of("15"))
                .withCriticalValues("asymptotic");
        List<Cell> cells = Grid.cells(study, Catalogue.standard());
        assertErrorsAreTheSpread(
                SEEDS,
                seed -> Runner.figures(new Plan(cells, 250, Seed.of(seed)), 1).subList(1, 2));
    }

    /** The sum owes most to one unit, far in the tail of its table, while the null spreads over the whole of each. */
    @Test
    void soItIsForAPValueOnAnUnbalancedPanel() {
        List<Series> units = IntStream.range(0, 3)
                .<Series>mapToObj(i -> new Years(
                        "u" + i, 1900, 1, Samples.series(i == 0 ? "arma(ar=0.3)" : "random-walk", 15 + 3 * i, i)))
                .toList();
        List<TestCall> calls = TestCall.parse(List.of("maddala-wu(lags=0, calibration=50)"), Catalogue.standard());
        assertErrorsAreTheSpread(SEEDS, seed -> {
            Inference inference =
                    new Inference(1000, Seed.of(seed), Inference.NO_BOOTSTRAP, List.of(0.05), false, false);
            return Runner.figures(
                            Examination.of("data", units, calls, inference)
                                    .plans()
                                    .get(0),
                            1)
                    .subList(0, 1);
        });
    }

    private static void assertErrorsAreTheSpread(int seeds, LongFunction<List<Figure>> atSeed) {
        List<List<Figure>> runs = LongStream.range(0, seeds).mapToObj(atSeed).toList();
        for (int j = 0; j < runs.get(0).size(); j++) {
            int cell = j;
            double[] values =
                    runs.stream().mapToDouble(run -> run.get(cell).value()).toArray();
            double[] errors =
                    runs.stream().mapToDouble(run -> run.get(cell).se()).toArray();
            double logRatio = Math.log(StatUtils.variance(values) / (StatUtils.sumSq(errors) / seeds));
            assertThat(logRatio).as(runs.get(0).get(j).toString()).isCloseTo(0, within(4 * Math.sqrt(2.0 / seeds)));
        }
    }
}
