package org.tauforge.internal.statistic.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Figure;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;

class AutoBootstrapTest {
    private static final String AUTO = "bootstrap(method=auto, resamples=19)";
    private static final String FALLS = "e[i,t] ~ normal(0, if(t > 0.3*T, 0.2, 1)); y[i,t] = y[i,t-1] + e[i,t]";
    private static final int LONG = 2000;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kruse | random-walk(drift=0.5)",
                "pp | random-walk(ma=-0.5)",
                "kpss | arma(ar=0.8)",
                "harvey-leybourne-xiao | random-walk(drift=0.5)",
                "johansen(statistic=trace_r1) | cointegrated",
                "johansen(statistic=trace_r0) | " + FALLS,
                "ips(statistic=t_bar) | " + FALLS
            })
    void itHoldsTheSizeThatTheSimulatedNullLoses(String test, String process) {
        int replications = 400;
        Study study =
                Study.of(Measure.SIZE, List.of(test)).withProcess(process).withCriticalValues("simulated, " + AUTO);
        List<Figure> sizes = Runner.figures(new Plan(Grid.cells(study, Catalogue.standard()), replications, 3), 1);

        assertThat(sizes).extracting(size -> size.keys().get(Cell.RULE)).containsExactly("simulated", AUTO);
        assertThat(sizes.get(0).value()).isGreaterThan(0.15);
        assertThat(sizes.get(1).value()).isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 / replications)));
    }

    /** The errors of {@code cointegrated} are an AR(1) with the root 0.7. */
    @ParameterizedTest
    @CsvSource({"trace_r0, 1", "trace_r1, 0.7", "maxeig_r1, 0.7"})
    void eachOfJohansensStatisticsIsResampledUnderItsOwnRank(String statistic, double root) {
        double[][] y = resample("johansen", statistic, "cointegrated", 2);
        double[] now =
                IntStream.range(1, LONG).mapToDouble(t -> y[0][t] - y[1][t]).toArray();
        double[] before = IntStream.range(1, LONG)
                .mapToDouble(t -> y[0][t - 1] - y[1][t - 1])
                .toArray();
        assertThat(new PearsonsCorrelation().correlation(now, before)).isCloseTo(root, within(0.07));
    }

    @ParameterizedTest
    @CsvSource({
        "adf, tau, 1, 0.5",
        "adf, phi1, 1, 0",
        "ips, t_bar, 3, 0.5",
        "engle-granger, tau, 2, 0.5",
        "gregory-hansen, tau, 2, 0.5"
    })
    void theDriftIsKeptUnlessTheNullDeniesIt(String test, String statistic, int units, double drift) {
        double[] y = resample(
                test, statistic, units == 1 ? "random-walk(drift=0.5)" : "independent-walks(drift=0.5)", units)[0];
        assertThat((y[LONG - 1] - y[0]) / LONG).isCloseTo(drift, within(4 * Math.sqrt(2.0 / LONG)));
    }

    @Test
    void stationaryUnitsStayCorrelated() {
        double[][] y = resample("hadri", "Z", "f[t] ~ normal(0, 1); e[i,t] ~ normal(0, 1); y[i,t] = f[t] + e[i,t]", 2);
        assertThat(new PearsonsCorrelation().correlation(y[0], y[1])).isCloseTo(0.5, within(0.07));
    }

    private static double[][] resample(String test, String statistic, String process, int units) {
        Dimensions size = new Dimensions(LONG, units);
        Resampler.Fit fit = Catalogue.standard()
                .get(test)
                .configure(Map.of())
                .resampler(Scheme.parse(Scheme.AUTO), size)
                .forStatistic(statistic)
                .open(size);
        assertThat(fit.fit(new SamplePaths(ProcessTemplate.process(process), size, Purpose.SAMPLE, Seed.of(2)).get(0)))
                .isTrue();
        double[][] out = new double[units][LONG];
        fit.draw(new SplitMix64(1), out);
        return out;
    }
}
