package org.tauforge.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;
import static org.tauforge.testing.PlainFit.change;
import static org.tauforge.testing.PlainFit.join;
import static org.tauforge.testing.PlainFit.lag;
import static org.tauforge.testing.PlainFit.lags;
import static org.tauforge.testing.PlainFit.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Distortion;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.internal.syntax.SourceText;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.PlainFit;
import org.tauforge.testing.Samples;
import org.tauforge.testing.Written;

/** The built-in tests that use quantile regression, regimes, matrices or the p-values of systems. */
class EstimatorContractTest extends Contract {
    static final List<String> NAMES = List.of("koenker-xiao", "rals-adf", "bai-perron", "panic", "bayer-hanck");

    private static final String SHIFTED = "y[0] = 50; e[t] ~ normal(0, 3); y[t] = y[t-1] + e[t]";
    private static final int FEW = 600;

    @Override
    protected List<TestDefinition> tests() {
        return named(NAMES.toArray(String[]::new));
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                Case.of("koenker-xiao", y -> koenkerXiao(y, 1, 0, 0.5))
                        .at(50)
                        .replications(FEW)
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder(SHIFTED, 0)
                        .rejects("arma(ar=0.2)"),
                Case.of("koenker-xiao(det=trend, lags=1, q=0.3)", y -> koenkerXiao(y, 2, 1, 0.3))
                        .at(40)
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.of("rals-adf", y -> rals(y, 1, 0))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder(SHIFTED, 0)
                        .rejects("arma(ar=0.6)"),
                Case.of("rals-adf(det=trend, lags=2)", y -> rals(y, 2, 2)).invariantTo(SCALE, LEVEL, TREND),
                Case.of("bai-perron", y -> baiPerron(y, 1, 0, 5, 6))
                        .at(40)
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("y[t] ~ normal(5, 3)", 0)
                        .rejects("y[t] ~ normal(2 * (t > 13 and t < 27), 1)"),
                Case.of("bai-perron(det=trend, lags=1, trim=0.25)", y -> baiPerron(y, 2, 1, 2, 9))
                        .at(40)
                        .invariantTo(SCALE, LEVEL, TREND),
                Case.ofSeveral("panic(factors=2, lags=1)", 8, y -> panic(y, 2, 1))
                        .at(30)
                        .invariantTo(SCALE, LEVEL),
                Case.ofSeveral("panic", 6, y -> panic(y, 1, 0))
                        .at(30)
                        .replications(FEW)
                        .holdsSizeUnder("panel-factor(rho=1, factor=innovation, low=-1, high=3)", 0)
                        .rejects("panel-ar(rho=0.7)"),
                Case.ofSeveral("bayer-hanck", 2, EstimatorContractTest::bayerHanck)
                        .at(25)
                        .replications(FEW)
                        .holdsSizeUnder("e[i,t] ~ normal(0, 1); y[i,t] = y[i,t-1] + i * e[i,t]", 0)
                        .rejects("cointegrated(rho=0)"));
    }

    /**
     * Five per cent values: Hansen (1995) at the squared correlation that the errors give, as tspdlib quotes him; Bai and Perron
     * (2003); the limit of Bai and Ng (2004); and Bayer and Hanck (2013), from their program. All are for large samples, and
     * are given the noise of ours.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            koenker-xiao(statistic=t, q=0.2, trim=0.5) | random-walk                 | 1 | 150 | -2.584
            rals-adf                                   | random-walk(errors=uniform) | 1 | 2000 | -2.399
            bai-perron(statistic=UDmax)                | white-noise                 | 1 | 150 | 8.88
            bai-perron(statistic=supF, breaks=3)       | white-noise                 | 1 | 150 | 5.96
            panic(statistic=ADF_F)                     | independent-walks           | 5 | 150 | -2.86
            bayer-hanck(statistic=EG_J)                | independent-walks           | 2 | 50 | 11.229
            """)
    void hasThePapersCriticalValue(String call, String process, int units, int length, double printed) {
        Figure ours = Simulation.criticalValues(call)
                .process(process)
                .sampleSizes(length)
                .units(units)
                .levels(0.05)
                .replications(2000)
                .run()
                .figures()
                .get(0);

        assertThat(ours.value()).isCloseTo(printed, within(3 * Math.sqrt(2) * ours.se()));
    }

    @Test
    void aBootstrapOfTheTestsOwnLeavesItsDataChecked() {
        ConfiguredTest test = Catalogue.standard().configure("rals-adf");

        assertThat(test.definition().bootstrapByDefault()).isTrue();
        assertThat(test.definition().robustness().sensitivities(test.options())).contains(Distortion.VARIANCE_CHANGE);
    }

    private static List<IntToDoubleFunction> adfTerms(double[] y, int terms, int lags) {
        return join(List.of(lag(PlainFit.of(y), 1)), polynomial(terms), lags(change(PlainFit.of(y)), lags));
    }

    private static Map<String, Double> koenkerXiao(double[] y, int terms, int lags, double q) {
        PlainEstimators fit = new PlainEstimators(lags + 2, y.length, change(PlainFit.of(y)), adfTerms(y, terms, lags));
        double largest = IntStream.rangeClosed(1, 9)
                .mapToDouble(tenths -> Math.abs(fit.quantileRatio(0, tenths / 10.0)))
                .max()
                .orElseThrow();
        return Map.of(
                "QKS",
                largest,
                "t",
                fit.quantileRatio(0, q),
                "root",
                1 + fit.quantileFit(q).get(0));
    }

    private static Map<String, Double> rals(double[] y, int terms, int lags) {
        PlainFit first = new PlainFit(lags + 2, y.length, change(PlainFit.of(y)), adfTerms(y, terms, lags));
        IntToDoubleFunction e = lag(PlainFit.of(first.residuals()), lags + 1);
        // The constant absorbs the two moments that are subtracted.
        List<IntToDoubleFunction> added = List.of(
                t -> Math.pow(e.applyAsDouble(t), 2),
                t -> Math.pow(e.applyAsDouble(t), 3) - 3 * first.rss() / first.rows() * e.applyAsDouble(t));
        PlainFit second =
                new PlainFit(lags + 2, y.length, change(PlainFit.of(y)), join(adfTerms(y, terms, lags), added));
        return Map.of("tau", second.t(0), "rho2", second.variance() / first.variance());
    }

    private static Map<String, Double> baiPerron(double[] y, int terms, int lags, int most, int least) {
        PlainEstimators fit = new PlainEstimators(
                lags + 1, y.length, PlainFit.of(y), join(polynomial(terms), lags(PlainFit.of(y), lags)));
        double[] rss = IntStream.rangeClosed(0, most)
                .mapToDouble(m -> fit.split(m, least).rss())
                .toArray();
        IntToDoubleFunction f = m -> (rss[0] - rss[m]) / m / (rss[m] / (y.length - lags - (m + 1) * (terms + lags)));
        return Map.of(
                "UDmax",
                IntStream.rangeClosed(1, most).mapToDouble(f).max().orElseThrow(),
                "supF",
                f.applyAsDouble(most));
    }

    /** The components come from the singular values of the changes, and each p-value from the test of one series. */
    private static Map<String, Double> panic(double[][] y, int factors, int lags) {
        SimpleMatrix levels = new SimpleMatrix(y).transpose();
        SimpleMatrix x = levels.rows(1, y[0].length).minus(levels.rows(0, y[0].length - 1));
        SimpleMatrix common = x.svd(true).getU().cols(0, factors);
        SimpleMatrix left = x.minus(common.mult(common.transpose().mult(x)));
        String each = IntStream.rangeClosed(1, y.length)
                .mapToObj(i -> "log(adf(diff(y" + i + "), det=none, lags=" + lags + ").pvalue)")
                .collect(Collectors.joining(" + "));
        double[][] twice = IntStream.range(0, y.length)
                .mapToObj(i -> sums(DoubleStream.concat(
                                DoubleStream.of(0),
                                DoubleStream.of(sums(left.getColumn(i).getDDRM().data)))
                        .toArray()))
                .toArray(double[][]::new);
        double logs =
                Samples.apply(Written.test("report x = " + each, ""), twice).get("x");
        return Map.of(
                "P",
                (-2 * logs - 2 * y.length) / Math.sqrt(4 * y.length),
                "ADF_F",
                PlainWritten.adf(sums(common.getColumn(0).getDDRM().data), 1, "" + lags)
                        .t(0));
    }

    private static double[] sums(double[] x) {
        double[] sums = x.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    /** Boswijk's and Banerjee's statistics are written out here, so that their p-values do not come from the bounds test. */
    private static Map<String, Double> bayerHanck(double[][] y) {
        String ecm = "r = ols(diff(y1), y1[t-1], y2[t-1], diff(y2), 1); right W = r.wald(1, 2); left b = r.t(1)";
        String parts = "report a = engle_granger(y).pvalue * johansen(y, null_trend=no).maxeig_r0.pvalue,"
                + " b = mine(y).W.pvalue * mine(y).b.pvalue";
        Catalogue.Draft draft = new Catalogue.Draft(
                library -> DefinedTest.of("parts", SourceText.of(parts), library, null, null), () -> parts);
        Map<String, Double> p = Samples.apply(
                Written.catalogue(ecm).with(Map.of("parts", draft)).configure("parts"), y);
        return Map.of("EG_J", -2 * Math.log(p.get("a")), "EG_J_Bo_BDM", -2 * Math.log(p.get("a") * p.get("b")));
    }
}
