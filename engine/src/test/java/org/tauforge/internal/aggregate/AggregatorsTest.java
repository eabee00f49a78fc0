package org.tauforge.internal.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauforge.api.Tail;

class AggregatorsTest {
    private static final int STUDIES = 1500;

    /** Against Commons Math on the whole sample, with the blocks dealt to three workers and one of them saved and read. */
    @ParameterizedTest
    @CsvSource({"LEFT, 0.01, 0", "RIGHT, 0.05, 0", "BOTH, 0.1, 0", "LEFT, 0.5, 2", "RIGHT, 0.0001, 0"})
    void quantilesAndRatesAreExactInAnyOrder(Tail tail, double level, int coarseness) throws IOException {
        Random random = new Random(3);
        DoubleSupplier draw =
                () -> coarseness > 0 ? Math.rint(coarseness * random.nextGaussian()) : random.nextGaussian();
        double[][] all = Stream.generate(
                        () -> DoubleStream.generate(draw).limit(300_000).toArray())
                .limit(2)
                .toArray(double[][]::new);
        List<Quantile> workers =
                Stream.generate(() -> new Quantile(tail, level, 0, 1)).limit(3).toList();
        for (int from = 0; from < all[0].length; from += 1000) {
            Quantile worker = workers.get(random.nextInt(3));
            Aggregator part = worker.fork();
            part.add(
                    new double[][] {
                        Arrays.copyOfRange(all[0], from, from + 1000), Arrays.copyOfRange(all[1], from, from + 1000)
                    },
                    1000);
            worker.merge(part);
        }
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        workers.get(0).write(new DataOutputStream(saved));
        assertThat(saved.size()).as("bounded memory").isLessThan(2 * 8 * 8000);
        Quantile total = new Quantile(tail, level, 0, 1);
        total.read(new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
        total.merge(workers.get(2));
        total.merge(workers.get(1));

        double[] reference =
                tail == Tail.BOTH ? DoubleStream.of(all[0]).map(Math::abs).toArray() : all[0];
        double expected = new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(reference, 100 * (tail == Tail.LEFT ? level : 1 - level));
        assertThat(total.criticalValue().value()).isCloseTo(expected, within(1e-10));
        long beyond = DoubleStream.of(all[1])
                .filter(x -> tail == Tail.LEFT ? x < expected : (tail == Tail.BOTH ? Math.abs(x) : x) > expected)
                .count();
        assertThat(total.rate(0).value()).isEqualTo(beyond / 300_000.0);
    }

    @Test
    void momentsEqualCommonsMathAndCountFailures() {
        double[] values = new Random(4).doubles(1000, 990, 1010).toArray();
        Moments moments = new Moments(0);
        moments.add(new double[][] {values}, values.length);
        moments.add(new double[][] {{Double.NaN, Double.POSITIVE_INFINITY}}, 2);
        assertThat(moments.mean().value()).isCloseTo(StatUtils.mean(values), within(1e-10));
        assertThat(moments.variance().value()).isCloseTo(StatUtils.variance(values), within(1e-8));
        assertThat(moments.mean().failed()).isEqualTo(2);
    }

    @Test
    void aPValueIsNeverZero() {
        Exceedances counts = new Exceedances(0, Tail.LEFT, -50);
        counts.add(new double[][] {new double[99]}, 99);
        assertThat(counts.pValue().value()).isEqualTo(0.01);
    }

    /** With a N(0, 1) null and a N(-1.5, 1) alternative every true value is known, so 95% intervals can be counted. */
    @Test
    void standardErrorsCoverAsTheyClaim() {
        NormalDistribution normal = new NormalDistribution();
        double critical = normal.inverseCumulativeProbability(0.05);
        double power = normal.cumulativeProbability(critical + 1.5);
        double[] truth = {critical, 0.05, power, power, -1.5, 1};
        int[] covered = new int[truth.length];
        Random random = new Random(5);
        for (int study = 0; study < STUDIES; study++) {
            double[][] draws = DoubleStream.of(0, 0, -1.5)
                    .mapToObj(mean -> DoubleStream.generate(() -> mean + random.nextGaussian())
                            .limit(4000)
                            .toArray())
                    .toArray(double[][]::new);
            Quantile quantile = new Quantile(Tail.LEFT, 0.05, 0, 1, 2);
            Exceedances given = new Exceedances(2, Tail.LEFT, critical);
            Moments moments = new Moments(2);
            Stream.of(quantile, given, moments).forEach(aggregator -> aggregator.add(draws, 4000));
            List<Estimate> estimates = List.of(
                    quantile.criticalValue(),
                    quantile.rate(0),
                    quantile.rate(1),
                    given.rate(),
                    moments.mean(),
                    moments.variance());
            for (int j = 0; j < truth.length; j++) {
                covered[j] += Math.abs(estimates.get(j).value() - truth[j])
                                <= 1.96 * estimates.get(j).se()
                        ? 1
                        : 0;
            }
        }
        assertThat(IntStream.of(covered).mapToDouble(count -> (double) count / STUDIES))
                .allSatisfy(share -> assertThat(share).isCloseTo(0.95, within(4 * Math.sqrt(0.95 * 0.05 / STUDIES))));
    }
}
