package org.tauforge.internal.catalogue.linearity;

import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.Reference;

/**
 * y[t] on 1, its lags and their products with powers of y[t-d] (Teräsvirta 1994; Escribano and Jordá 2001; Harvey,
 * Leybourne and Xiao 2008), and the diagnostics of an autoregression's residuals.
 */
class LinearityContractTest extends Contract {
    private static final String LINEAR = "arma(ar=0.5, mean=10)";
    private static final String NOISE = "white-noise(mean=5, sd=3)";
    private static final String SKEWED = "white-noise(errors=chisq(4))";
    private static final String LSTAR = "lstar(phi0=-0.5, phi1=1.2)";

    /** With lags in the regression the null is pivotal only in the limit. */
    private static final double ALLOWANCE = 0.015;

    @Override
    protected List<TestDefinition> tests() {
        return family("linearity and diagnostics");
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                unitFree("terasvirta", y -> PlainLinearity.terasvirta(y, 1, 1))
                        .holdsSizeUnder(LINEAR, ALLOWANCE)
                        .rejects(LSTAR),
                unitFree("terasvirta(p=2, d=3)", y -> PlainLinearity.terasvirta(y, 2, 3)),
                Case.of("terasvirta(det=trend)", y -> PlainLinearity.terasvirta(PlainLinearity.detrended(y, 2), 1, 1))
                        .invariantTo(SCALE, LEVEL, TREND),
                unitFree("terasvirta(p=2, d=trend)", y -> PlainLinearity.terasvirta(y, 2, 0)),
                unitFree(
                                "terasvirta(p=2, d=auto)",
                                y -> PlainLinearity.terasvirta(y, 2, PlainLinearity.bestDelay(y, 2, 4)))
                        .holdsSizeUnder(LINEAR, ALLOWANCE)
                        .rejects("lstar(phi1=-1.4, d=3)"),
                unitFree("escribano-jorda(p=2, d=2)", y -> PlainLinearity.escribanoJorda(y, 2, 2))
                        .holdsSizeUnder(LINEAR, ALLOWANCE)
                        .rejects("lstar(phi1=-1.4, d=2)"),
                unitFree("star-encompassing", y -> PlainLinearity.encompassing(y, 1, 1))
                        .holdsSizeUnder(LINEAR, ALLOWANCE)
                        .rejects("estar(gamma=-1.7, theta=0.3)"),
                unitFree("harvey-leybourne-xiao", y -> PlainLinearity.harveyLeybourneXiao(y, 1, 0))
                        .holdsSizeUnder("random-walk(ar=0.3)", ALLOWANCE)
                        .rejects(LSTAR),
                Case.of("harvey-leybourne-xiao(det=trend, lags=2)", y -> PlainLinearity.harveyLeybourneXiao(y, 2, 2))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("arma(ar=0.5, trend=1)", ALLOWANCE),
                unitFree("arch-lm", y -> PlainLinearity.arch(y, 0, 1))
                        .holdsSizeUnder(NOISE, 0)
                        .rejects("garch(alpha=0.6, beta=0, rho=0)"),
                unitFree("arch-lm(q=5, p=2)", y -> PlainLinearity.arch(y, 2, 5)).holdsSizeUnder(LINEAR, ALLOWANCE),
                unitFree("reset", y -> PlainLinearity.reset(y, 1, 3)).rejects(LSTAR),
                unitFree("reset(p=3, power=2)", y -> PlainLinearity.reset(y, 3, 2))
                        .holdsSizeUnder(LINEAR, ALLOWANCE),
                unitFree("jarque-bera", y -> PlainLinearity.jarqueBera(y, 0))
                        .holdsSizeUnder(NOISE, 0)
                        .rejects(SKEWED),
                unitFree("jarque-bera(p=2)", y -> PlainLinearity.jarqueBera(y, 2)),
                unitFree("dagostino", PlainLinearity::dagostino)
                        .holdsSizeUnder(NOISE, 0)
                        .rejects(SKEWED),
                unitFree("shapiro-wilk", PlainLinearity::shapiroWilk)
                        .holdsSizeUnder(NOISE, 0)
                        .rejects(SKEWED),
                unitFree("durbin-watson", PlainLinearity::durbinWatson)
                        .holdsSizeUnder(NOISE, 0)
                        .rejects(LINEAR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"terasvirta", "escribano-jorda", "arch-lm", "reset", "jarque-bera", "shapiro-wilk"})
    void matchesOtherSoftware(String test) {
        Reference.assertMatches(test);
    }

    private static Case unitFree(String call, Function<double[], Map<String, Double>> plain) {
        return Case.of(call, plain).invariantTo(SCALE, LEVEL);
    }
}
