package org.tauforge.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauforge.api.Tail;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.statistic.graph.Statistic;

class TimeEstimateTest {
    private static final int T = 65_536;

    /** It spends T² nanoseconds on the clock that the estimate reads, so the load of the machine plays no part. */
    private static final Statistic QUADRATIC = batch -> List.of(Output.main("slow", Tail.LEFT, batch.values(out -> {
        assertThat(batch.length()).as("the length that is timed").isLessThan(T);
        long end = processorNanos() + (long) batch.length() * batch.length() * out.length;
        while (processorNanos() < end) {
            Thread.onSpinWait();
        }
    })));

    @Test
    void aLongSearchIsForeseenFromShorterSamples() {
        ExpectedWork expected = ExpectedWork.of(new Precomputed());
        expected.add(QUADRATIC, "slow", Dimensions.series(T), 1000);
        expected.add(QUADRATIC, "slow", Dimensions.series(T), 1000);
        assertThat(expected.plans()).singleElement().satisfies(plan -> {
            assertThat(plan.replications()).isEqualTo(1000);
            assertThat(new TimeEstimate(1, 1).secondsEach(plan, 0, 0) / (1e-9 * T * T))
                    .isBetween(0.5, 2.0);
        });
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
