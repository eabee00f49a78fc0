package org.tauforge.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.bootstrap.Traits;
import org.tauforge.internal.statistic.regression.Deterministic;

class ChecksTest {
    private static final Inference CHECKED = new Inference(99, Seed.of(1), null, List.of(0.05), false, true);

    private static List<Series> samples(String process, int length, int count) {
        SamplePaths paths = new SamplePaths(
                ProcessTemplate.process(process), Dimensions.series(length), Purpose.SAMPLE, Seed.of(5));
        return IntStream.range(0, count)
                .mapToObj(j -> Series.of("y" + j, paths.get(j)[0]))
                .toList();
    }

    private static List<TestResult> observed(String test, List<Series> data) {
        return Examination.of("data", data, TestCall.parse(List.of(test), Catalogue.standard()), CHECKED)
                .observed();
    }

    private static double share(List<TestResult> results, Distortion distortion) {
        return results.stream()
                        .filter(result -> result.caution().found().contains(distortion))
                        .count()
                / (double) results.size();
    }

    @Test
    void noCheckExceedsItsLevelOnCleanWalks() {
        List<TestResult> results = observed("adf(lags=0)", samples("random-walk", 80, 1000));
        double se = Math.sqrt(Traits.LEVEL * (1 - Traits.LEVEL) / results.size());
        for (Distortion distortion : results.get(0)
                .test()
                .definition()
                .robustness()
                .sensitivities(results.get(0).test().options())) {
            assertThat(share(results, distortion))
                    .as("%s", distortion)
                    .isPositive()
                    .isLessThan(Traits.LEVEL + 3 * se);
        }
    }

    @ParameterizedTest
    @CsvSource({"CONSTANT, 100", "TREND, 100", "CONSTANT, 300", "TREND, 300"})
    void oneWalkInTwentySeemsToRevert(Deterministic det, int length) {
        int count = 1000;
        long reverting = samples("random-walk", length, count).stream()
                .filter(y -> new Traits(y.values(), det.terms()).reverts())
                .count();
        // Choosing the lags adds up to two points.
        assertThat(reverting / (double) count).isCloseTo(0.06, within(0.01 + 3 * Math.sqrt(0.05 * 0.95 / count)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kruse            | random-walk(drift=0.5)                | DRIFT                 | true
            kruse(det=trend) | random-walk(drift=0.5)                | DRIFT                 | false
            zivot-andrews    | random-walk(drift=0.5)                | DRIFT                 | false
            adf              | variance-shift(ratio=0.4, lambda=0.6) | VARIANCE_CHANGE       | true
            kss              | garch(alpha=0.6, beta=0.2)            | VOLATILITY_CLUSTERING | true
            kss              | random-walk(errors=student(3))             | HEAVY_TAILS           | true
            pp               | random-walk(ma=-0.5)                  | CORRELATION           | true
            pp               | white-noise                           | CORRELATION           | false
            adf(lags=0)      | random-walk(ar=0.5)                   | CORRELATION           | true
            adf(lags=1)      | random-walk(ar=0.5)                   | CORRELATION           | false
            adf(lags=aic)    | random-walk(ar=0.5)                   | CORRELATION           | false
            kpss             | arma(ar=0.8)                          | CORRELATION           | true
            kpss             | random-walk                           | CORRELATION           | false
            terasvirta       | arma(ar=0.8)                          | CORRELATION           | false
            """)
    void aTestIsCautionedAgainstWhatDistortsItAndNoMore(
            String test, String process, Distortion distortion, boolean expected) {
        assertThat(share(observed(test, samples(process, 200, 20)), distortion))
                .isCloseTo(expected ? 1 : 0, within(0.25));
    }

    @Test
    void theUnitsAndTheOriginOfTheDataDoNotMatter() {
        List<Series> data = samples("garch(alpha=0.3, beta=0.6)", 100, 20);
        List<Series> moved = data.stream()
                .map(y -> Series.of(
                        y.name(),
                        Arrays.stream(y.values())
                                .map(value -> 1e-9 * (value + 1e4))
                                .toArray()))
                .toList();
        assertThat(observed("adf", moved).stream().map(TestResult::caution).toList())
                .isEqualTo(
                        observed("adf", data).stream().map(TestResult::caution).toList())
                .anyMatch(Caution::isRaised);
    }

    @Test
    void aSeriesTooShortToCheckIsStillTested() {
        assertThat(observed("adf", samples("random-walk(drift=3)", 12, 5)))
                .noneMatch(result -> result.caution().isRaised());
    }

    @ParameterizedTest
    @CsvSource({"'arma(ar=0.5, trend=0.05)', 1", "random-walk(drift=0.5), 1", "random-walk, 0", "arma(ar=0.5), 0"})
    void aTrendIsFoundWithOrWithoutAUnitRoot(String process, double expected) {
        assertThat(samples(process, 100, 200).stream()
                                .filter(y -> Traits.trends(y.values()))
                                .count()
                        / 200.0)
                .isCloseTo(expected, within(0.13));
    }
}
