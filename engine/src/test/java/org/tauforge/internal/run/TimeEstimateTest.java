package org.tauforge.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.ConfiguredTest;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.Precomputed;

class TimeEstimateTest {
    /** One replication of this search would take minutes, so any answer at all shows that it was not run. */
    @Test
    @Timeout(90)
    void aLongSearchIsForeseenFromShorterSamples() {
        ExpectedWork expected = ExpectedWork.of(new Precomputed());
        ConfiguredTest search = Catalogue.standard().get("gsadf").configure(Map.of());
        String output = Output.mainOf(search.outputs(Dimensions.series(100))).name();
        expected.add(search, output, Dimensions.series(200_000), 1000);
        expected.add(search, output, Dimensions.series(200_000), 1000);
        assertThat(expected.plans()).singleElement().satisfies(plan -> {
            assertThat(plan.replications()).isEqualTo(1000);
            assertThat(new TimeEstimate(1, 1).secondsEach(plan, 0, 0)).isGreaterThan(3);
        });
    }
}
