package org.tauforge.io.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Study;

class CheckpointTest {
    @Test
    void oneThatWasSavedBeforeTheRunGainedItsLastPlanStillLoads(@TempDir Path folder) {
        List<Plan> plans = Stream.of("adf", "adf(lags=1)")
                .map(test ->
                        new Plan(Grid.cells(Study.of(Measure.MOMENTS, List.of(test)), Catalogue.standard()), 128, 1))
                .toList();
        RunRecord record = new RunRecord(Map.of(), "stream", Shard.WHOLE);
        List<RunState> earlier = RunState.fresh(plans.subList(0, 1));
        Runner.run(earlier.get(0).tally(), List.of(new Span(0, 0, 64)), 1);
        new Checkpoint(folder, record, plans.subList(0, 1)).save(earlier);

        assertThat(new Checkpoint(folder, record, plans).load(damage -> {}).orElseThrow())
                .map(state -> state.tally().done(0))
                .containsExactly(64L);
        assertThat(new Checkpoint(folder, record, List.of(plans.get(1), plans.get(0))).load(damage -> {}))
                .isEmpty();
    }
}
