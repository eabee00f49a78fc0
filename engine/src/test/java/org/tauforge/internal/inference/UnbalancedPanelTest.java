package org.tauforge.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Figure;
import org.tauforge.api.Series;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions.Extent;
import org.tauforge.internal.run.Runner;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;
import org.tauforge.testing.Years;

/** Panels whose units begin and end on different dates. */
class UnbalancedPanelTest {
    private static final int[] STARTS = {10, 0, 25, 0, 40, 5};
    private static final int[] LENGTHS = {90, 60, 75, 100, 45, 60};

    /**
     * From purtest(lags = 1, dfcor = TRUE) of R's plm 2.6-2. It reads the moments from the paper's table, whose noise
     * is like ours, 0.016 in W; and its p-values are asymptotic, which adds to our noise of about 0.1 in the sum.
     */
    @ParameterizedTest
    @CsvSource({"constant, -2.07292535491, -1.539589, 20.07388", "trend, -2.61666325188, -1.348721, 17.40859"})
    void agreesWithPlm(String det, double mean, double standardised, double fisher) {
        List<Outcome> ips = observe("ips(lags=1, det=" + det + ")", panel()).outcomes();
        assertThat(ips.get(0).value()).isCloseTo(mean, within(1e-9));
        assertThat(ips.get(1).value()).isCloseTo(standardised, within(4 * Math.sqrt(2) * 0.016));
        assertThat(observe("maddala-wu(lags=1, det=" + det + ")", panel())
                        .main()
                        .value())
                .isCloseTo(fisher, within(0.04 * fisher));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "im-lee-tieslau(lags=0, calibration=20); lee-strazicich(lags=0)",
                "panel-fourier-lm(factor=none, lags=1); fourier-lm(k=1, lags=1)"
            })
    void eachUnitGetsWhatItWouldAlone(String ofPanel, String ofSeries) {
        TestResult together = observe(ofPanel, panel());
        for (Series unit : panel()) {
            TestResult alone = observe(ofSeries, List.of(unit));
            assertThat(together.unitEstimates().get("tau").get(unit.name()))
                    .isCloseTo(alone.main().value(), within(1e-9));
            for (String date : alone.dates()) {
                assertThat(together.dateOf(
                                unit, date, together.unitEstimates().get(date).get(unit.name())))
                        .isEqualTo(alone.dateOf(
                                alone.sample().first(), date, alone.estimates().get(date)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ucar-omay(lags=1), kss(lags=1)", "emirmahmutoglu-omay(lags=aic), sollis(lags=aic)"})
    void aWrittenTestTakesEachUnitOnItsOwnDates(String ofPanel, String ofSeries) {
        double mean = panel().stream()
                .mapToDouble(unit -> observe(ofSeries, List.of(unit)).main().value())
                .average()
                .orElseThrow();
        assertThat(observe(ofPanel, panel()).main().value()).isCloseTo(mean, within(1e-9));
    }

    /** From R: pcdtest of plm 2.6-2, and lm on the formula of cips. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pesaran-cd; -1.42251804615",
                "cips(lags=1); -1.9360965334",
                "cips(lags=1, det=trend); -2.29128432466"
            })
    void comparesTheUnitsThatArePresent(String call, double value) {
        assertThat(observe(call, panel()).main().value()).isCloseTo(value, within(1e-8));
    }

    @Test
    void aSearchOverUnitsTakesThosePresentAndOneOverLagsDoesNot() {
        List<Series> units = List.of(
                new Years("a", 1901, 1, new double[] {1, 2, 4, 8, 16}),
                new Years("b", 1903, 1, new double[] {6, 5, 9, 3}));
        Catalogue catalogue = Written.catalogue("""
                left s = sum(t * mean(y[i] for i in 1..N))
                right most = sum(max(y[i] for i in 1..N)), lagged = sum(sum(y[2,t-j] for j in 0..1))""");
        assertThat(Examination.of("data", units, TestCall.parse(List.of("mine"), catalogue), Inference.of(0, 1))
                        .observed()
                        .get(0)
                        .outcomes())
                .extracting(Outcome::value)
                .containsExactly(1 + 2 * 2 + 3 * 5 + 4 * 6.5 + 5 * 12.5 + 6 * 3, 36.0, 37.0);
        List<TestCall> withT =
                TestCall.parse(List.of("mine"), Written.catalogue("left s = sum(sum(y[i]) / T for i in 1..N)"));
        assertThatThrownBy(() -> Examination.of("data", units, withT, Inference.of(0, 1)))
                .hasMessageContaining("needs every unit on the same dates");
    }

    @Test
    void aWrittenTestReadsDatesBeyondTheShortestUnitsLength() {
        assertThat(observeWritten("left s = mean(y[i,50] for i in 1..N)").main().value())
                .isCloseTo(
                        IntStream.range(0, STARTS.length)
                                .mapToDouble(i -> panel().get(i).values()[49 - STARTS[i]])
                                .average()
                                .orElseThrow(),
                        within(1e-12));
        assertThatThrownBy(() -> observeWritten("require T >= 50; left s = mean(y[i,50] for i in 1..N)"))
                .hasMessageContainingAll("'u4'", "T = 45 is too short");
    }

    /** The first dates would otherwise sum fewer lags than the rest. */
    @Test
    void oneSearchCannotRunOverUnitsAndLags() {
        assertThatThrownBy(() -> observeWritten("left s = sum(sum(y[i,t-j] for i in 1..N for j in 0..2))"))
                .hasMessageContaining("the units need a search of their own");
    }

    @Test
    void aCalledTestGivesNoDateThatCountsFromALateStart() {
        assertThatThrownBy(() -> observeWritten("left s = mean(y[i,zivot_andrews(y[i]).break] for i in 1..N)"))
                .hasMessageContaining("counts from the unit's first row");
    }

    /** Fisher's sum is chi-squared only if each unit is simulated, and looked up, at its own length. */
    @Test
    void theNullIsSimulatedForTheseVeryLengths() {
        List<Series> ragged = List.of(walk("a", 1900, 8, 0), walk("b", 1900, 60, 1));
        Inference simulated = new Inference(20_000, Seed.of(1), Inference.NO_BOOTSTRAP, List.of(0.05), false, false);
        Examination examination = Examination.of("data", ragged, calls("maddala-wu(lags=0, det=trend)"), simulated);
        Figure critical = examination
                .results(Runner.figures(examination.plans().get(0), 1))
                .get(0)
                .main()
                .criticalValues()
                .get(0.05);
        assertThat(critical.value()).isCloseTo(9.4877, within(4 * critical.se()));
    }

    @Test
    void theWildBootstrapHoldsTheSizeUnderACommonFactor() {
        int panels = 300;
        double rejected = IntStream.range(0, panels)
                .filter(replication -> {
                    double[][] full =
                            Samples.draw("panel-factor(rho=1, factor=innovation, low=2, high=3)", 50, 6, replication);
                    List<Years> units = IntStream.range(0, 6)
                            .mapToObj(i -> new Years("u" + i, 3 * i, 1, Arrays.copyOfRange(full[i], 3 * i, 50 - i)))
                            .toList();
                    Examination examination = Examination.of(
                            "data", units, calls("ips(lags=0, statistic=t_bar)"), Inference.of(49, replication));
                    return examination
                                    .results(Runner.figures(examination.plans().get(0), 1))
                                    .get(0)
                                    .main()
                                    .probability()
                            <= 0.1;
                })
                .count();
        assertThat(rejected / panels).isCloseTo(0.1, within(4 * Math.sqrt(0.09 / panels)));
    }

    @Test
    void demeanRemovesACommonPathAndIgnoresTheUnitsLevels() {
        double[] common = Samples.series("random-walk", 100, 9);
        List<Series> shifted = new ArrayList<>();
        for (int i = 0; i < STARTS.length; i++) {
            double[] y = panel().get(i).values();
            int unit = i;
            Arrays.setAll(y, t -> y[t] + 100 * unit + 5 * common[STARTS[unit] + t]);
            shifted.add(new Years("u" + i, 1901 + STARTS[i], 1, y));
        }
        for (String test : List.of("ips(lags=1, demean=yes, statistic=t_bar)", "ucar-omay(lags=1, demean=yes)")) {
            assertThat(observe(test, shifted).main().value())
                    .isCloseTo(observe(test, panel()).main().value(), within(1e-9));
        }
    }

    @Test
    void unitsArePlacedByAChainOfSharedDates() {
        Sample sample = new Sample(List.of(walk("a", 1920, 10, 0), walk("b", 1900, 12, 1), walk("c", 1910, 15, 2)));
        assertThat(sample.dimensions().extents())
                .containsExactly(new Extent(20, 10), new Extent(0, 12), new Extent(10, 15));
        assertThat(List.of(sample.from(), sample.to())).containsExactly("1900", "1929");
    }

    @Test
    void refusesUnitsOfAnotherFrequencyAndTestsThatNeedABalance() {
        Series biennial = new Years("b", 1900, 2, Samples.series("random-walk", 30, 1));
        assertThatThrownBy(() -> observe("ips", List.of(walk("a", 1900, 40, 0), biennial)))
                .hasMessageContaining("'a' has 1901 where 'b' has 1902");
        for (String test : List.of("llc", "panel-fourier-lm", "johansen")) {
            assertThatThrownBy(() -> observe(test, panel()))
                    .hasMessageContaining(test + " needs every unit on the same dates");
        }
    }

    /** AR(0.93) units, whose errors are sums of three draws of the Lehmer generator, so that R can repeat them. */
    private static List<Series> panel() {
        List<Series> units = new ArrayList<>();
        long state = 1;
        for (int i = 0; i < STARTS.length; i++) {
            double[] y = new double[LENGTHS[i]];
            for (int t = 0; t < y.length; t++) {
                y[t] = t == 0 ? 0 : 0.93 * y[t - 1];
                for (int draw = 0; draw < 3; draw++) {
                    state = state * 16_807 % Integer.MAX_VALUE;
                    y[t] += (double) state / Integer.MAX_VALUE - 0.5;
                }
            }
            units.add(new Years("u" + i, 1901 + STARTS[i], 1, y));
        }
        return units;
    }

    private static Series walk(String name, int first, int length, int replication) {
        return new Years(name, first, 1, Samples.series("random-walk", length, replication));
    }

    private static List<TestCall> calls(String call) {
        return TestCall.parse(List.of(call), Catalogue.standard());
    }

    private static TestResult observeWritten(String text) {
        List<TestCall> mine = TestCall.parse(List.of("mine"), Written.catalogue(text));
        return Examination.of("data", panel(), mine, Inference.of(0, 1))
                .observed()
                .get(0);
    }

    private static TestResult observe(String call, List<Series> units) {
        return Examination.of("data", units, calls(call), Inference.of(0, 1))
                .observed()
                .get(0);
    }
}
