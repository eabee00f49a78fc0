package org.tauforge.internal.catalogue.breaks;

import static org.tauforge.internal.search.dates.BreakForm.AO;
import static org.tauforge.internal.search.dates.BreakForm.DO;
import static org.tauforge.internal.search.dates.BreakForm.IO;
import static org.tauforge.internal.search.dates.BreakForm.LM;
import static org.tauforge.internal.search.dates.BreakForm.NO_PULSE;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tauforge.internal.search.dates.BreakForm;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;

/** The contract of the break tests. {@link BreakSearchTest} covers every model, form and lag rule. */
class BreakContractTest extends Contract {
    private static final String DRIFTING = "random-walk(drift=2, y0=10)";
    private static final String DISPLACED = "random-walk(y0=10)";
    private static final String SHIFTED = "level-break(rho=0.3)";
    private static final String BENT = "trend-break(rho=0.3, slope=0.5)";

    @Override
    protected List<TestDefinition> tests() {
        return inJava(family("breaks"));
    }

    @Override
    protected List<Case> cases() {
        return Stream.of(knownDates(), oneBreak(), twoBreaks(), stability())
                .flatMap(List::stream)
                .map(each -> each.replications(600))
                .toList();
    }

    private static List<Case> knownDates() {
        return List.of(
                trending("perron-1989(model=C)", y -> known(y, "C", IO, 0, 50))
                        .holdsSizeUnder("trend-break(slope=1, shift=5)", 0)
                        .rejects(BENT),
                trending("perron-1989(form=ao, lambda=0.29, lags=2)", y -> known(y, "A", AO, 2, 29))
                        .holdsSizeUnder("level-break(lambda=0.29, shift=20)", 0),
                level("perron-1990(form=ao, break=50)", y -> known(y, "M", AO, 0, 50))
                        .holdsSizeUnder("level-break", 0)
                        .rejects(SHIFTED),
                trending("perron-do(lags=2)", y -> known(y, "A", DO, 2, 50))
                        .holdsSizeUnder("level-break(shift=20)", 0)
                        .rejects(SHIFTED));
    }

    private static List<Case> oneBreak() {
        return List.of(
                trending(
                                "zivot-andrews(model=C)",
                                y -> PlainBreaks.of("C", NO_PULSE, 0).leastTau(y, 1, 0.15))
                        .holdsSizeUnder(DRIFTING, 0)
                        .rejects(BENT),
                trending(
                                "zivot-andrews(lags=aic, max-lags=2)",
                                y -> new PlainBreaks("A", NO_PULSE, "aic", 2).leastTau(y, 1, 0.15))
                        .at(40),
                level(
                                "perron-vogelsang(form=ao)",
                                y -> PlainBreaks.of("M", AO, 0).leastTau(y, 1, 0.15))
                        .holdsSizeUnder(DISPLACED, 0)
                        .rejects(SHIFTED),
                trending("perron-1997(model=B)", y -> PlainBreaks.of("B", AO, 0).leastTau(y, 1, 0.01))
                        .holdsSizeUnder(DRIFTING, 0)
                        .rejects(BENT),
                trending("lee-strazicich", y -> PlainBreaks.of("A", LM, 0).leastTau(y, 1, 0.1))
                        .holdsSizeUnder(DRIFTING, 0)
                        .rejects(SHIFTED));
    }

    private static List<Case> twoBreaks() {
        return Stream.of(
                        trending(
                                        "lumsdaine-papell",
                                        y -> PlainBreaks.of("CC", NO_PULSE, 0).leastTau(y, 2, 0.15))
                                .holdsSizeUnder(DRIFTING, 0),
                        level(
                                        "clemente-montanes-reyes",
                                        y -> PlainBreaks.of("M", IO, 0).leastTau(y, 2, 0.05))
                                .holdsSizeUnder(DISPLACED, 0),
                        trending(
                                        "lee-strazicich(breaks=2, model=C)",
                                        y -> PlainBreaks.of("C", LM, 0).leastTau(y, 2, 0.1))
                                .holdsSizeUnder(DRIFTING, 0))
                .map(each -> each.at(30).rejects("level-break(rho=-0.6)"))
                .toList();
    }

    private static List<Case> stability() {
        return List.of(
                trending("chow(det=trend, p=2)", y -> PlainStability.chow(y, 2, 2, 50, false))
                        .holdsSizeUnder("arma(ar=0.3)", 0.02)
                        .rejects(SHIFTED),
                level("chow(form=forecast, p=0, break=97)", y -> PlainStability.chow(y, 1, 0, 97, true)),
                Case.of("chow(det=none)", y -> PlainStability.chow(y, 0, 1, 50, false))
                        .invariantTo(SCALE),
                trending("christiano", y -> PlainStability.christiano(y, 2))
                        .holdsSizeUnder("arma(ar=0.6)", 0.01)
                        .rejects(SHIFTED),
                trending("bls-recursive(lags=1)", y -> PlainStability.windows(y, 25, false, 1))
                        .rejects("arma(ar=0.3)"),
                trending("bls-recursive(start=0.4)", y -> PlainStability.windows(y, 40, false, 0))
                        .holdsSizeUnder(DRIFTING, 0),
                trending("bls-rolling(lags=2, window=0.5)", y -> PlainStability.windows(y, 50, true, 2)),
                trending("bls-rolling", y -> PlainStability.windows(y, 33, true, 0))
                        .holdsSizeUnder(DRIFTING, 0)
                        .rejects("arma(ar=0.3)"),
                trending("bls-sequential", y -> PlainStability.sequential(y, "A", 0))
                        .holdsSizeUnder(DRIFTING, 0)
                        .rejects(SHIFTED),
                trending("bls-sequential(model=B, lags=2)", y -> PlainStability.sequential(y, "B", 2))
                        .at(40),
                trending("outlier-form", y -> PlainStability.outlierForm(y, 2, 1, 50))
                        .holdsSizeUnder("level-break(form=innovational, rho=0.3, shift=3)", 0.01)
                        .rejects("level-break(rho=0.7, shift=8)"),
                level("outlier-form(form=ao, model=M, p=3, break=40)", y -> PlainStability.outlierForm(y, 1, 3, 40)));
    }

    private static Map<String, Double> known(double[] y, String model, BreakForm form, int lags, int date) {
        return PlainBreaks.of(model, form, lags).at(y, List.of(date)).outputs();
    }

    private static Case trending(String call, Function<double[], Map<String, Double>> plain) {
        return Case.of(call, plain).invariantTo(SCALE, LEVEL, TREND);
    }

    private static Case level(String call, Function<double[], Map<String, Double>> plain) {
        return Case.of(call, plain).invariantTo(SCALE, LEVEL);
    }
}
