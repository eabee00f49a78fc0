package org.tauforge.internal.catalogue.panel;

import static org.tauforge.testing.Case.Invariance.LEVEL;
import static org.tauforge.testing.Case.Invariance.SCALE;
import static org.tauforge.testing.Case.Invariance.TREND;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.statistic.TestDefinition;
import org.tauforge.testing.Case;
import org.tauforge.testing.Contract;
import org.tauforge.testing.Samples;

/** Every panel test against its regressions in {@link PlainPanels}, which cite the same papers as the tests do. */
class PanelContractTest extends Contract {
    private static final int SHORT = 25;
    private static final int UNITS = 3;
    private static final String STATIONARY = "panel-ar(rho=0.2)";
    private static final String SHIFTED = "a[i] ~ normal(0, 9); s[i] ~ uniform(1, 9); e[i,t] ~ normal(0, 1);"
            + " u[i,t] = u[i,t-1] + e[i,t]; y[i,t] = a[i] + s[i] * u[i,t]";
    private static final String WAVY = "a[i] ~ normal(0, 9); e[i,t] ~ normal(0, 1); u[i,t] = u[i,t-1] + e[i,t];"
            + " y[i,t] = a[i] * (t + sin(2*pi*t/T)) + u[i,t]";

    /** The draws that a test calibrates itself on, at the seed of {@link Samples#apply}. */
    private static Stream<double[][]> calibration(int units, int count) {
        SamplePaths paths = new SamplePaths(
                ProcessTemplate.process("independent-walks"),
                new Dimensions(SHORT, units),
                Purpose.CALIBRATION,
                Seed.of(1));
        return IntStream.range(0, count).mapToObj(paths::get);
    }

    /** The plain versions' own calibration, worked out when first needed. */
    private static final class Calibrated {
        static final double[] RATIOS = calibration(1, 20_000)
                .mapToDouble(walk -> PlainPanels.adf(walk[0], 1, "0").t(0))
                .toArray();
        static final List<Map<String, Double>> POOLED = calibration(UNITS, 4000)
                .map(panel -> PlainPanels.pooled(panel, 1, 9, true))
                .toList();
    }

    @Override
    protected List<TestDefinition> tests() {
        return inJava(family("panel"));
    }

    @Override
    protected List<Case> cases() {
        return Stream.concat(fourierCases().stream(), otherCases().stream()).toList();
    }

    private static List<Case> fourierCases() {
        return List.of(
                fourier("", panel -> PlainPanels.fourier(panel, 1, 0))
                        .at(60)
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder(WAVY, 0)
                        .rejects("panel-breaks(rho=0.5)"),
                fourier("k=auto", PlainPanels::fourierAtBestFrequency),
                fourier("k=1.5, factor=proxy", panel -> PlainPanels.fourierWithProxy(panel, 1.5, 0, false))
                        .invariantTo(SCALE, LEVEL, TREND),
                fourier("factor=proxy, lags=aic, max-lags=3", panel -> PlainPanels.fourierWithProxy(panel, 1, 3, true)),
                fourier("factor=proxy, lags=2", panel -> PlainPanels.fourierWithProxy(panel, 1, 2, false)),
                fourier("factor=level, lags=1", panel -> PlainPanels.fourierWithKnownFactor(panel, false, 1))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("panel-factor(rho=1, observed=yes, low=5, high=9)", 0),
                fourier("factor=innovation", panel -> PlainPanels.fourierWithKnownFactor(panel, true, 0))
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder("panel-factor(rho=1, observed=yes, factor=innovation, low=5, high=9)", 0));
    }

    private static List<Case> otherCases() {
        String shifts = "b[i] ~ uniform(0.2, 0.8); e[i,t] ~ normal(0, 1); u[i,t] = u[i,t-1] + e[i,t];"
                + " y[i,t] = i * t + 2 * (t > b[i] * T) + u[i,t]";
        return List.of(
                small("ips", PanelContractTest::ips)
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder(SHIFTED, 0)
                        .rejects(STATIONARY),
                small(
                        "ips(det=trend, lags=aic, max-lags=4)",
                        panel -> PlainPanels.averaged(
                                "t_bar",
                                panel,
                                y -> PlainPanels.adf(y, 2, "aic").t(0))),
                small("ips(test=kss)", panel -> averageOf("kss", panel)),
                small("ips(test=df-gls, lags=1)", panel -> averageOf("df-gls(lags=1)", panel)),
                small("maddala-wu", PanelContractTest::maddalaWu)
                        .invariantTo(LEVEL)
                        .holdsSizeUnder(SHIFTED, 0)
                        .rejects(STATIONARY),
                small("llc(lags=1)", PanelContractTest::llc)
                        .invariantTo(SCALE, LEVEL)
                        .holdsSizeUnder(SHIFTED, 0)
                        .rejects(STATIONARY),
                small("llc(lags=1, adjustment=table)", panel -> tabledLlc(panel, false)),
                small("llc(lags=1, adjustment=plm)", panel -> tabledLlc(panel, true)),
                small("cips(det=none)", panel -> PlainPanels.cips(panel, 0, 0)).rejects(STATIONARY),
                small("cips(det=trend, lags=2)", panel -> PlainPanels.cips(panel, 2, 2))
                        .invariantTo(SCALE, LEVEL, TREND)
                        .holdsSizeUnder("panel-factor(rho=1, factor=innovation)", 0.01),
                small("im-lee-tieslau", panel -> averageOf("lee-strazicich", panel))
                        .invariantTo(TREND)
                        .holdsSizeUnder(shifts, 0.02)
                        .rejects(STATIONARY),
                brokenLm("model=C, breaks=2, trim=0.2", 1, true, false),
                brokenLm("model=C, trim=0.2", 2, true, true).invariantTo(SCALE, LEVEL, TREND),
                brokenLm("model=A, trim=0.2", 0, false, true)
                        .holdsSizeUnder("panel-factor(rho=1, factor=innovation)", 0.01)
                        .rejects(STATIONARY));
    }

    private static Case brokenLm(String search, int order, boolean rescaled, boolean proxy) {
        String options = search + ", lags=" + order;
        String more = (rescaled ? ", rescale=yes" : "") + (proxy ? ", factor=proxy" : ", calibration=20");
        return small("im-lee-tieslau(" + options + more + ")", panel -> {
            List<int[]> dates = Stream.of(panel)
                    .map(y -> Samples.apply("lee-strazicich(" + options + ")", y))
                    .map(found -> Stream.of("break", "break2")
                            .filter(found::containsKey)
                            .mapToInt(name -> found.get(name).intValue())
                            .toArray())
                    .toList();
            return PlainPanels.brokenLm(panel, dates, order, search.contains("model=C"), rescaled, proxy);
        });
    }

    /** The table's row for T = 25 and a constant. */
    private static Map<String, Double> tabledLlc(double[][] panel, boolean lessDrift) {
        Map<String, Double> outputs = PlainPanels.pooled(panel, 1, 9, lessDrift);
        outputs.put("t_star", (outputs.get("t_delta") + 0.554 * outputs.remove("bias")) / 0.919);
        return outputs;
    }

    private static Case fourier(String options, Function<double[][], Map<String, Double>> plain) {
        return Case.ofSeveral("panel-fourier-lm(" + options + ")", 4, plain)
                .at(40)
                .replications(1000);
    }

    private static Case small(String call, Function<double[][], Map<String, Double>> plain) {
        return Case.ofSeveral(call, UNITS, plain).at(SHORT).replications(1000);
    }

    /** The test of one series has a plain version of its own. */
    private static Map<String, Double> averageOf(String call, double[][] panel) {
        return PlainPanels.averaged(
                "t_bar", panel, y -> Samples.apply(call, y).values().iterator().next());
    }

    private static Map<String, Double> ips(double[][] panel) {
        Map<String, Double> outputs = PlainPanels.averaged(
                "t_bar", panel, y -> PlainPanels.adf(y, 1, "0").t(0));
        double gap = outputs.get("t_bar") - StatUtils.mean(Calibrated.RATIOS);
        outputs.put("w_tbar", gap * Math.sqrt(UNITS / StatUtils.variance(Calibrated.RATIOS)));
        return outputs;
    }

    private static Map<String, Double> maddalaWu(double[][] panel) {
        double logs = Stream.of(panel)
                .mapToDouble(y -> PlainPanels.adf(y, 1, "0").t(0))
                .map(tau -> DoubleStream.of(Calibrated.RATIOS)
                        .filter(draw -> draw <= tau)
                        .count())
                .map(below -> Math.log((1 + below) / (1 + Calibrated.RATIOS.length)))
                .sum();
        return Map.of("chisq", -2 * logs);
    }

    private static Map<String, Double> llc(double[][] panel) {
        double mean = StatUtils.sum(ofDraws(steps -> steps.get("t_delta")))
                / StatUtils.sum(ofDraws(steps -> steps.get("bias")));
        ToDoubleFunction<Map<String, Double>> centred = steps -> steps.get("t_delta") - mean * steps.get("bias");
        Map<String, Double> outputs = PlainPanels.pooled(panel, 1, 9, true);
        outputs.put("t_star", centred.applyAsDouble(outputs) / Math.sqrt(StatUtils.variance(ofDraws(centred))));
        outputs.remove("bias");
        return outputs;
    }

    private static double[] ofDraws(ToDoubleFunction<Map<String, Double>> value) {
        return Calibrated.POOLED.stream().mapToDouble(value).toArray();
    }
}
