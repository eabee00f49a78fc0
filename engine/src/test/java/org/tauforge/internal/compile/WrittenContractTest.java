package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Calibrated;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.Samples;

/** The built-in tests that are written in the test language, against their textbook forms. */
class WrittenContractTest extends Contract {
    private static final String STATIONARY = "arma(ar=0.6)";
    private static final String DRIFT = "random-walk(drift=1)";
    private static final String SHIFTED = "y[0] = 50; e[t] ~ normal(0, 3); y[t] = y[t-1] + e[t]";
    private static final String WALKS = "e[i,t] ~ normal(0, 1); y[i,t] = y[i,t-1] + i * e[i,t]";
    private static final String TIED = "cointegrated(rho=0.5)";
    private static final String PANEL = "panel-ar(rho=0.7)";
    private static final int FEW = 400;

    /** These have their cases in the contract of their family. */
    private static final List<String> WITH_THEIR_FAMILY =
            List.of(("pp kpss df-gls schmidt-phillips kss sollis kruse rothe-sibbertsen fadf fkss fsollis fkruse"
                            + " fourier-df fourier-kpss dhf arch-lm reset jarque-bera dagostino durbin-watson"
                            + " harvey-leybourne-xiao")
                    .split(" "));

    @Override
    protected List<TestDefinition> tests() {
        Catalogue catalogue = Catalogue.standard();
        return catalogue.tests().stream()
                .filter(test -> catalogue.source(test.name()).isPresent() && !WITH_THEIR_FAMILY.contains(test.name()))
                .filter(test -> !EstimatorContractTest.NAMES.contains(test.name()))
                .toList();
    }

    @Override
    protected List<Case> cases() {
        return Stream.of(oneSeries(), searches(), breaks(), systems(), panels())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Case> oneSeries() {
        return List.of(
                Case.of("ng-perron", y -> PlainWritten.ngPerron(y, 1, "0"))
                        .invariantTo(SCALE, LEVEL)
                        .rejects(STATIONARY),
                withTrend("ng-perron(det=trend, lags=maic, max-lags=4)", y -> PlainWritten.ngPerron(y, 2, "maic")),
                Case.of("ers(lags=bic, max-lags=4)", y -> PlainWritten.ers(y, 1, "bic"))
                        .invariantTo(SCALE, LEVEL),
                withTrend("ers(det=trend, lags=2)", y -> PlainWritten.ers(y, 2, "2"))
                        .rejects(STATIONARY),
                Case.of("gls-kss", y -> PlainWritten.glsKss(y, 1, "0"))
                        .invariantTo(SCALE, LEVEL)
                        .rejects("estar(gamma=-1, theta=0.1)"),
                withTrend("gls-kss(det=trend, lags=1)", y -> PlainWritten.glsKss(y, 2, "1")),
                withTrend("adf-max(det=trend, lags=aic, max-lags=4)", y -> PlainWritten.adfMax(y, 2, "aic"))
                        .rejects(STATIONARY),
                withTrend("breitung(det=trend)", y -> PlainWritten.breitung(y, 2))
                        .rejects(STATIONARY),
                withLevel("union(lags=1)", y -> PlainWritten.union(y, "1")).rejects(STATIONARY),
                withTrend("fourier-gls(det=trend, k=2)", y -> PlainWritten.fourierGls(y, 2, "0", 2, 2))
                        .rejects(STATIONARY),
                Case.of("fourier-gls(k=auto, lags=1)", y -> PlainWritten.fourierGls(y, 1, "1", 1, 5))
                        .invariantTo(SCALE, LEVEL));
    }

    private static List<Case> searches() {
        return List.of(
                withLevel("sadf", y -> Map.of("sadf", PlainWritten.supremum(y, 19, 0, 1)))
                        .rejects("bubble"),
                withLevel("gsadf", y -> Map.of("gsadf", PlainWritten.supremum(y, 14, 0, y.length)))
                        .at(60)
                        .rejects("bubble(growth=0.1)"),
                Case.of("gsadf(lags=2, window=20)", y -> Map.of("gsadf", PlainWritten.supremum(y, 20, 2, y.length)))
                        .at(40)
                        .invariantTo(SCALE, LEVEL),
                withLevel("lnv", y -> lnv(y, "A")).at(50).replications(FEW).rejects("logistic-trend(rho=0.2)"),
                Case.of("lnv(model=C)", y -> lnv(y, "C")).at(40).invariantTo(SCALE, LEVEL, TREND));
    }

    private static List<Case> breaks() {
        return List.of(
                withTrend("narayan-popp", y -> PlainBreaksInTurn.narayanPopp(y, false, 10, 40, "0"))
                        .at(50)
                        .replications(FEW)
                        .rejects("arma(ar=0.1)"),
                Case.of(
                                "narayan-popp(model=M2, lags=aic, max-lags=4)",
                                y -> PlainBreaksInTurn.narayanPopp(y, true, 10, 40, "aic"))
                        .at(50)
                        .invariantTo(SCALE, LEVEL, TREND),
                withTrend("kapetanios-breaks(trim=0.15)", y -> PlainBreaksInTurn.kapetanios(y, "A", 2, 8, "0"))
                        .at(50)
                        .replications(FEW)
                        .rejects("white-noise"),
                Case.of("kapetanios-breaks(model=B, trim=0.15)", y -> PlainBreaksInTurn.kapetanios(y, "B", 2, 6, "0"))
                        .at(40),
                Case.of(
                                "kapetanios-breaks(model=C, breaks=3, trim=0.15, lags=1)",
                                y -> PlainBreaksInTurn.kapetanios(y, "C", 3, 6, "1"))
                        .at(40)
                        .invariantTo(SCALE, LEVEL, TREND));
    }

    private static List<Case> systems() {
        return List.of(
                several("phillips-ouliaris", 2, y -> PlainWrittenSystems.phillipsOuliaris(y, 1, 3))
                        .rejects(TIED),
                Case.ofSeveral(
                                "phillips-ouliaris(det=trend, bandwidth=6)",
                                3,
                                y -> PlainWrittenSystems.phillipsOuliaris(y, 2, 6))
                        .invariantTo(SCALE, LEVEL, TREND),
                several("kss-cointegration(lags=1)", 2, y -> PlainWrittenSystems.kssCointegration(y, 1, "1"))
                        .rejects(TIED),
                several("gregory-hansen", 2, y -> PlainWrittenSystems.gregoryHansen(y, "level", "0", 15, 85))
                        .replications(FEW)
                        .rejects("cointegrated-shift"),
                Case.ofSeveral(
                                "gregory-hansen(model=trend, trim=0.29, lags=1)",
                                2,
                                y -> PlainWrittenSystems.gregoryHansen(y, "trend", "1", 29, 71))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.ofSeveral(
                                "gregory-hansen(model=regime, lags=aic, max-lags=4)",
                                3,
                                y -> PlainWrittenSystems.gregoryHansen(y, "regime", "aic", 9, 51))
                        .at(60)
                        .invariantTo(SCALE, LEVEL),
                several("ardl-bounds", 2, y -> PlainWrittenSystems.ardl(y, 3, 1, 1))
                        .rejects(TIED),
                Case.ofSeveral("ardl-bounds(case=1, p=2)", 2, y -> PlainWrittenSystems.ardl(y, 1, 2, 1))
                        .invariantTo(SCALE),
                Case.ofSeveral("ardl-bounds(case=2, q=3, bound=lower)", 3, y -> PlainWrittenSystems.ardl(y, 2, 1, 3))
                        .invariantTo(SCALE, LEVEL),
                Case.ofSeveral("ardl-bounds(case=4, p=3, q=2)", 3, y -> PlainWrittenSystems.ardl(y, 4, 3, 2))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.ofSeveral("ardl-bounds(case=5)", 2, y -> PlainWrittenSystems.ardl(y, 5, 1, 1))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.ofSeveral("ardl-bounds(p=aic, q=aic)", 2, y -> PlainWrittenSystems.chosenArdl(y, 1, 4, rows -> 2))
                        .at(30),
                Case.ofSeveral("ardl-bounds(p=bic, q=2)", 3, y -> PlainWrittenSystems.chosenArdl(y, 2, 2, Math::log))
                        .at(30));
    }

    private static List<Case> panels() {
        return List.of(
                several("ucar-omay(lags=1)", 4, y -> PlainWrittenSystems.ucarOmay(y, 1, "1"))
                        .rejects(PANEL),
                Case.ofSeveral(
                        "ucar-omay(det=trend, demean=yes)",
                        4,
                        y -> PlainWrittenSystems.ucarOmay(PlainWrittenSystems.demeaned(y), 2, "0")),
                several(
                                "emirmahmutoglu-omay(lags=bic, max-lags=4)",
                                4,
                                y -> PlainWrittenSystems.emirmahmutogluOmay(y, 1, "bic"))
                        .rejects(PANEL),
                Case.ofSeveral("hadri", 4, y -> PlainWrittenSystems.hadri(y, 1, 4))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("y[i,t] ~ normal(i, i)", 0)
                        .rejects(WALKS),
                Case.ofSeveral("hadri(det=trend, bandwidth=0)", 4, y -> PlainWrittenSystems.hadri(y, 2, 0))
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.ofSeveral("pesaran-cd", 5, y -> PlainWrittenSystems.pesaranCd(y, unit -> unit))
                        .invariantTo(SCALE, LEVEL),
                several(
                                "pesaran-cd(lags=1)",
                                5,
                                y -> PlainWrittenSystems.pesaranCd(
                                        y,
                                        unit -> PlainWritten.adf(unit, 1, "1").residuals()))
                        .rejects("panel-factor(factor=innovation)"),
                several("choi(lags=1)", 4, y -> PlainWrittenSystems.choi(y, "(lags=1)"))
                        .at(40)
                        .rejects(PANEL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"phillips-ouliaris", "kss-cointegration", "gregory-hansen", "ardl-bounds"})
    void anExactRelationHasNoStatistic(String test) {
        double[] y = Samples.series("random-walk", 80, 0);
        double[] multiple = Arrays.stream(y).map(value -> 0.3 * value + 7).toArray();

        assertThat(Samples.apply(test, y, multiple).values().iterator().next()).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ardl-bounds(p=0)         | choose from 1 to 12, aic, bic
            ardl-bounds(case=6)      | case must be a whole number from 1 to 5
            fourier-gls(k=0.5)       | choose from 1 to 5, auto
            gsadf(window=2.5)        | window >= 1
            gsadf(window=100)        | T = 100 is too short
            gregory-hansen(trim=0.5) | trim < 0.5
            """)
    void refusesAnOptionOutOfRange(String call, String message) {
        assertThatThrownBy(
                        () -> Simulation.criticalValues(call).sampleSizes(100).run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFigureThatRestsOnSimulatedPValuesCarriesTheirNoise() {
        ConfiguredTest test = Catalogue.standard().configure("choi");
        double[][] panel = Samples.draw("independent-walks", 30, 4, 0);
        Calibrated z = (Calibrated) test.open(Batch.ofData(1, panel)).get(0).values();
        double variance = z.shaken().stream()
                .mapToDouble(way -> Math.pow(way.get()[0] - z.get()[0], 2))
                .sum();
        SummaryStatistics overSeeds = new SummaryStatistics();
        for (int seed = 2; seed < 22; seed++) {
            overSeeds.addValue(
                    test.open(Batch.ofData(seed, panel)).get(0).values().get()[0]);
        }

        assertThat(Math.sqrt(variance) / overSeeds.getStandardDeviation()).isBetween(0.5, 2.0);
    }

    /** Rodrigues and Taylor (2012) at T = 200, as tspdlib quotes them. The table's own noise is taken to equal ours. */
    @ParameterizedTest
    @CsvSource({"constant, 1, -3.176", "constant, 3, -2.226", "trend, 2, -3.569", "trend, 5, -3.075"})
    void fourierGlsHasThePapersCriticalValues(String det, int k, double printed) {
        Figure ours = Simulation.criticalValues("fourier-gls(det=" + det + ", k=" + k + ")")
                .sampleSizes(200)
                .levels(0.05)
                .replications(5000)
                .run()
                .figures()
                .get(0);

        assertThat(ours.value()).isCloseTo(printed, within(4 * Math.sqrt(2) * ours.se()));
    }

    /** Refits at the estimates, and holds their RSS to the least on a grid that has none of the search's points. */
    private static Map<String, Double> lnv(double[] y, String model) {
        Map<String, Double> found = Samples.apply("lnv(model=" + model + ")", y);
        int terms = model.charAt(0) - 'A';
        PlainFit fit = PlainWritten.logisticTrend(y, terms, found.get("speed"), found.get("midpoint"));
        for (double speed = 0.007; speed < 10; speed *= 1.7) {
            for (double midpoint = 0.013; midpoint < 1; midpoint += 0.03) {
                assertThat(fit.rss())
                        .isLessThan(1.001
                                * PlainWritten.logisticTrend(y, terms, speed, midpoint)
                                        .rss());
            }
        }
        return Map.of("tau", PlainWritten.adf(fit.residuals(), 0, "0").t(0));
    }

    private static Case withLevel(String call, Function<double[], Map<String, Double>> plain) {
        return Case.of(call, plain).invariantTo(SCALE, LEVEL).holdsSizeUnder(SHIFTED, 0);
    }

    private static Case withTrend(String call, Function<double[], Map<String, Double>> plain) {
        return Case.of(call, plain).invariantTo(SCALE, LEVEL, TREND).holdsSizeUnder(DRIFT, 0);
    }

    private static Case several(String call, int units, Function<double[][], Map<String, Double>> plain) {
        return Case.ofSeveral(call, units, plain).invariantTo(SCALE, LEVEL).holdsSizeUnder(WALKS, 0);
    }
}
