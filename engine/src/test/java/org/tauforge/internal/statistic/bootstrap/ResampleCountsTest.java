package org.tauforge.internal.statistic.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.ReplicationException;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.Draws;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.Scheme;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.statistic.graph.Tails;

class ResampleCountsTest {
    private static final Dimensions SIZE = Dimensions.series(40);
    private static final int FIRST = 100;
    private static final int COUNT = 13;
    private static final int RESAMPLES = 19;
    private static final double LEVEL = 0.25;

    @ParameterizedTest
    @CsvSource({
        "adf, residual-wild",
        "adf, sieve",
        "kpss, wild",
        "caner-hansen(lags=1), unit-root",
        "seo(lags=0), block"
    })
    void pValuesAreThoseOfResamplesDrawnOneByOne(String call, String scheme) {
        ConfiguredTest test = Catalogue.standard().configure(call);
        Resampler resampler = test.resampler(Scheme.parse(scheme), SIZE);
        double[] expected = IntStream.range(FIRST, FIRST + COUNT)
                .mapToDouble(replication -> pValueAlone(test, resampler, replication))
                .toArray();
        double[] settled = Arrays.stream(expected).map(p -> p > LEVEL ? 1 : p).toArray();
        List<String> first = List.of(test.open(Batch.single(SIZE, 1)).get(0).name());
        Statistic pValues = new Bootstrap.PValues(test, first, resampler, RESAMPLES, LEVEL);
        for (Kernels kernels : List.of(Kernels.plain(COUNT), Kernels.fastest(16))) {
            assertThat(values(pValues.inFull(), kernels, COUNT)).isEqualTo(expected);
            assertThat(values(pValues, kernels, COUNT)).isEqualTo(settled);
        }
    }

    /** The expected number is 10 (1 + ln 20), or 40, and a little more for whole strips. */
    @Test
    void underTheNullAboutAFifthOfTheResamplesAreDrawn() {
        ConfiguredTest adf = Catalogue.standard().configure("adf");
        int[] loads = {0};
        Statistic counted = batch -> {
            Output tau = adf.open(batch).get(0);
            return List.of(Output.main("tau", Tail.LEFT, batch.values(out -> {
                loads[0]++;
                System.arraycopy(tau.values().get(), 0, out, 0, out.length);
            })));
        };
        values(wild(counted, 199), Kernels.plain(256), 256);
        assertThat(loads[0]).isBetween(30, 60);
    }

    /** The second strip of the first round belongs to the second replication. */
    @Test
    void aFailureOnAResampleNamesItsReplication() {
        int[] wired = {0};
        Statistic failing = batch -> {
            boolean fails = wired[0]++ > 0;
            return List.of(Output.main("tau", Tail.LEFT, batch.values(out -> {
                if (fails) {
                    throw new ReplicationException("threw", FIRST + 12, new double[0], new ArithmeticException());
                }
            })));
        };
        assertThatThrownBy(() -> values(wild(failing, RESAMPLES), Kernels.plain(16), 16))
                .isInstanceOfSatisfying(
                        ReplicationException.class,
                        e -> assertThat(e.replication()).isEqualTo(FIRST + 2));
    }

    private static Statistic wild(Statistic statistic, int resamples) {
        Resampler scheme = Catalogue.standard().configure("adf").resampler(Scheme.parse("residual-wild"), SIZE);
        return new Bootstrap.PValues(statistic, List.of("tau"), scheme, resamples, 0.05);
    }

    private static double[] values(Statistic statistic, Kernels kernels, int count) {
        Batch batch = walks(kernels, FIRST, count);
        return Arrays.copyOf(statistic.open(batch).get(0).values().get(), count);
    }

    private static double pValueAlone(ConfiguredTest test, Resampler resampler, int replication) {
        Batch batch = walks(Kernels.plain(1), replication, 1);
        Output output = test.open(batch).get(0);
        double own = Tails.leftward(output.tail(), output.values().get()[0]);
        Resampler.Fit fit = resampler.open(SIZE);
        double[][] sample = {batch.series().get()};
        assertThat(fit.fit(sample)).isTrue();
        int beyond = 0;
        for (int number = 0; number < RESAMPLES; number++) {
            batch.draws().startResample(0, 0, number);
            fit.draw(batch.draws().random().lane(0), sample);
            batch.load(sample);
            beyond += Tails.leftward(output.tail(), output.values().get()[0]) <= own ? 1 : 0;
        }
        return (1.0 + beyond) / (1 + RESAMPLES);
    }

    private static Batch walks(Kernels kernels, int first, int count) {
        Draws draws = new Draws(5, SIZE, kernels);
        double[][] series = new double[1][SIZE.length() * kernels.width()];
        draws.start(Purpose.SAMPLE, first, count);
        ProcessTemplate.process("random-walk(ar=0.5)").open(draws).fill(series);
        Batch batch = new Batch(draws, new Precomputed());
        batch.load(series);
        return batch;
    }
}
