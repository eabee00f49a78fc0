package org.tauforge.internal.catalogue.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.Simulation;
import org.tauforge.api.Figure;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.search.thresholds.Ranking;
import org.tauforge.testing.Samples;

/** Heavy tails, ties, empty regimes and overwhelming rejections. */
class AwkwardSamplesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "random-walk",
                "e[t] ~ cauchy(0, 1); y[t] = e[t]^3",
                "e[t] ~ normal(0, 1); y[t] = floor(2 * e[t])",
                "y[t] = -t",
                "y[t] = 0 * t"
            })
    void rankingEqualsAStableSort(String process) {
        double[] keys = Samples.series(process, 500, 0);
        Ranking ranking = new Ranking(keys.length);
        for (int count : new int[] {500, 1, 37}) {
            ranking.sort(keys, count);
            assertThat(IntStream.range(0, count).map(ranking::row))
                    .containsExactlyElementsOf(IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingDouble(row -> keys[row]))
                            .toList());
        }
    }

    /** Whole numbers have exact ties; the same data in tenths have ties that rounding error would part. */
    @ParameterizedTest
    @ValueSource(strings = {"caner-hansen", "gonzalez-gonzalo", "seo", "kapetanios-shin", "bec-ben-salem-carrasco"})
    void roundedDataGiveTheSameStatisticInAnyUnits(String test) {
        for (int replication = 0; replication < 5; replication++) {
            double[] whole = DoubleStream.of(Samples.series("random-walk", 100, replication))
                    .map(y -> Math.rint(2 * y))
                    .toArray();
            double[] tenths = DoubleStream.of(whole).map(y -> 5 + y / 10).toArray();
            assertThat(first(test, tenths)).isFinite().isCloseTo(first(test, whole), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"enders-granger(det=none)", "kapetanios-shin(det=none)"})
    void aPathInOneRegimeIsCountedAsFailed(String call) {
        int replications = 4000;
        Figure figure = Simulation.criticalValues(call)
                .sampleSizes(11)
                .replications(replications)
                .run()
                .figures()
                .get(0);
        // Sparre Andersen: ten steps of a symmetric walk keep their sign with probability 2 C(20, 10) / 4^10.
        double chance = 2 * 184_756 / Math.pow(4, 10);
        assertThat((double) figure.failed() / replications)
                .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / replications)));
    }

    @Test
    void anOverwhelmingRejectionDoesNotOverflow() {
        Map<String, Double> outputs = Samples.apply("kapetanios-shin", Samples.series("white-noise", 5000, 0));
        assertThat(outputs.get("avg_Wald")).isGreaterThan(2 * Math.log(Double.MAX_VALUE));
        assertThat(outputs.get("exp_Wald")).isFinite().isGreaterThan(1e299);
    }

    @Test
    void searchesRecoverTheThreshold() {
        double[] y = Samples.series("tar(rho1=-0.2, rho2=-0.9, threshold=3)", 20_000, 0);
        double mean = DoubleStream.of(y).average().orElseThrow();
        assertThat(Samples.apply("berben-van-dijk", y).get("threshold") + mean).isCloseTo(3, within(0.1));
        double[] momentum = Samples.series("m-tar(rho1=-0.1, rho2=-0.7, threshold=0.5)", 20_000, 0);
        assertThat(Samples.apply("caner-hansen", momentum).get("threshold")).isCloseTo(0.5, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.49", "1.5", "half"})
    void refusesAMemoryOutsideTheNonstationaryRange(String d) {
        assertThatThrownBy(() -> Catalogue.standard().configure("kapetanios-shin-long-memory(d=" + d + ")"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("d must be at least 0.5 and below 1.5");
    }

    private static double first(String test, double[] y) {
        return Samples.apply(test, y).values().iterator().next();
    }
}
