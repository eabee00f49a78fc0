package org.tauforge.internal.catalogue.smoothtransition;

import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.statistic.regression.Deterministic;
import org.tauforge.internal.syntax.Names;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.PlainLags;

/**
 * v is the residual of y on the deterministic and Fourier terms; dv[t] is regressed on powers of v[t-1] and lags of dv.
 * Kapetanios, Shin and Snell (2003), Sollis (2009), Kruse (2011), Christopoulos and León-Ledesma (2010), Hepkorucu (2020).
 */
class TaylorContractTest extends Contract {
    private static final int MOST_LAGS = 6;

    @Override
    protected List<TestDefinition> tests() {
        return named("kss", "sollis", "kruse", "fadf", "fkss", "fsollis", "fkruse");
    }

    @Override
    protected List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (TestDefinition test : tests()) {
            boolean fourier = test.name().startsWith("f");
            String name = test.name();
            cases.add(of(name, Deterministic.NONE, "0", fourier ? List.of(1.5) : List.of())
                    .invariantTo(SCALE));
            cases.add(of(name, Deterministic.CONSTANT, "0", fourier ? List.of(2.0) : List.of())
                    .invariantTo(SCALE, LEVEL)
                    .holdsSizeUnder(fourier ? "fourier-break(delta=5, k=2)" : "random-walk(y0=40)", 0)
                    .rejects(fourier ? "fourier-estar(k=2, delta=3, transition=level)" : "estar"));
            cases.add(of(name, Deterministic.TREND, "2", fourier ? List.of(1.0) : List.of())
                    .invariantTo(SCALE, LEVEL, TREND));
            cases.add(of(name, Deterministic.TREND, "aic", fourier ? List.of(1.0, 2.0, 3.0, 4.0, 5.0) : List.of())
                    .invariantTo(SCALE, LEVEL, TREND));
        }
        Stream.of("bic", "hq", "fpe", "cat", "maic", "tstat")
                .forEach(rule -> cases.add(of("kss", Deterministic.CONSTANT, rule, List.of())));
        return cases;
    }

    private static Case of(String test, Deterministic det, String lags, List<Double> frequencies) {
        String k = frequencies.isEmpty() ? "" : ", k=" + (frequencies.size() > 1 ? "auto" : frequencies.get(0));
        String call = test + "(det=" + Names.of(det) + ", lags=" + lags + ", max-lags=" + MOST_LAGS + k + ")";
        return Case.of(call, y -> plain(test, y, det.terms().size(), lags, frequencies));
    }

    private static Map<String, Double> plain(
            String test, double[] y, int terms, String lags, List<Double> frequencies) {
        Map<String, Double> outputs = new HashMap<>();
        PlainFit first = new PlainFit(1, y.length, PlainFit.of(y), PlainFit.polynomial(terms));
        for (double k : frequencies) {
            PlainFit tried = new PlainFit(
                    1,
                    y.length,
                    PlainFit.of(y),
                    PlainFit.join(PlainFit.fourier(k, y.length), PlainFit.polynomial(terms)));
            if (tried.rss() < first.rss()) {
                first = tried;
                outputs.putAll(Map.of("k", k, "F_fourier", tried.f(0, 1)));
            }
        }
        double[] v = first.residuals();
        IntStream powers = test.equals("fadf")
                ? IntStream.of(1)
                : test.endsWith("kss") ? IntStream.of(3) : IntStream.of(3, test.endsWith("sollis") ? 4 : 2);
        List<IntToDoubleFunction> regressors = powers.<IntToDoubleFunction>mapToObj(
                        power -> t -> Math.pow(v[t - 2], power))
                .toList();
        PlainFit fit = PlainLags.fit(y.length, PlainFit.change(PlainFit.of(v)), regressors, lags, MOST_LAGS);
        outputs.putAll(Map.of("n", (double) fit.rows(), "lags", (double) fit.columns() - regressors.size()));
        if (test.endsWith("sollis")) {
            outputs.putAll(Map.of("F", fit.f(0, 1), "F_symmetry", fit.f(1)));
        } else if (test.endsWith("kruse")) {
            double slope = fit.covariance(0, 1) / fit.covariance(0, 0);
            double twoSided = Math.pow(fit.coefficient(1) - fit.coefficient(0) * slope, 2)
                    / (fit.covariance(1, 1) - slope * fit.covariance(0, 1));
            outputs.put("tau", twoSided + (fit.coefficient(0) < 0 ? fit.f(0) : 0));
        } else {
            outputs.put("t", fit.t(0));
        }
        return outputs;
    }
}
