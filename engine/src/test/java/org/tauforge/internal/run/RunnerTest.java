package org.tauforge.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.statistic.graph.Output;
import org.tauforge.internal.statistic.graph.SideRuns;
import org.tauforge.internal.statistic.graph.Statistic;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Tally;
import org.tauforge.internal.study.Target;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunnerTest {
    @Test
    void blocksFollowTheClock() {
        assertThat(counts(1e-7, 8)).containsExactly(64, 512, 4096, 32_768, 262_144, 2_097_152, 2_499_968, 2_499_968);
        assertThat(counts(1e-3, 3)).containsExactly(64, 192, 192);
        assertThat(counts(10, 3)).containsOnly(64);
    }

    @Test
    void blocksCoverTheirSpansOnce() {
        BlockScheduler dealer = new BlockScheduler(List.of(new Span(0, 5, 1000), new Span(1, 0, 3)), 4, pass -> 16);
        List<Block> blocks = new ArrayList<>();
        for (Optional<Block> next = dealer.first(); next.isPresent(); next = dealer.after(next.get(), 0)) {
            blocks.add(next.get());
        }
        assertThat(blocks.remove(blocks.size() - 1)).isEqualTo(new Block(1, 0, 3));
        long at = 5;
        for (Block block : blocks) {
            assertThat(block.first()).isEqualTo(at);
            at = block.end();
        }
        assertThat(at).isEqualTo(1000);
    }

    @Test
    void anInterruptionDoesNotWaitForAReplication() {
        Thread caller = Thread.currentThread();
        Semaphore release = new Semaphore(0);
        Statistic endless = batch -> List.of(Output.main("x", Tail.LEFT, batch.values(out -> {
            caller.interrupt();
            release.acquireUninterruptibly();
        })));
        Observable reading = new Observable(ProcessTemplate.process("white-noise"), Purpose.SAMPLE, endless, "x");
        Tally tally = new Tally(
                new Plan(List.of(new Cell(Map.of(), Dimensions.series(10), reading, Target.Moment.MEAN)), 2, 1));
        assertThatThrownBy(() -> Runner.run(tally, Span.allOf(tally.plan()), 1))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        release.release();
        assertThat(tally.done(0)).isZero();
    }

    @Test
    void aCalibrationShowsItsProgressAndStopsWhenInterrupted() throws InterruptedException {
        Plan plan = plan("maddala-wu(lags=aic, calibration=500000)");
        SideRuns runs = SideRuns.of(plan.precomputed());
        List<RuntimeException> thrown = new ArrayList<>();
        Thread caller = new Thread(() -> Runner.figures(plan, 2));
        caller.setUncaughtExceptionHandler((thread, cause) -> thrown.add((RuntimeException) cause));
        caller.start();
        Optional<SideRuns.Step> step = Optional.empty();
        while (step.isEmpty()) {
            Thread.sleep(5);
            step = runs.underway().filter(seen -> seen.done() > 0);
        }
        caller.interrupt();
        caller.join();
        assertThat(step.get().what()).isEqualTo("calibrating adf(lags=aic) at T = 100");
        assertThat(step.get().total()).isEqualTo(5_000_000);
        assertThat(thrown).singleElement().isInstanceOf(CancellationException.class);
    }

    @Test
    void aCalibrationGivesTheSameDigitsOnAnyThreadsAndHasACost() {
        String test = "maddala-wu(calibration=200)";
        assertThat(Runner.figures(plan(test), 5)).isEqualTo(Runner.figures(plan(test), 1));
        assertThat(calibrationSeconds(plan(test))).isPositive();
        assertThat(calibrationSeconds(plan("cips"))).isZero();
    }

    private static double calibrationSeconds(Plan plan) {
        TimeEstimate estimate = new TimeEstimate(1, 8);
        assertThat(estimate.secondsEach(plan, 0, 2)).isPositive();
        return estimate.calibrationSeconds();
    }

    private static Plan plan(String test) {
        return new Plan(Grid.cells(Study.of(Measure.CRITICAL_VALUES, List.of(test)), Catalogue.standard()), 100, 1);
    }

    private static Stream<Integer> counts(double secondsEach, int blocks) {
        BlockScheduler dealer = new BlockScheduler(List.of(new Span(0, 0, 1_000_000_000)), 2, pass -> 64);
        return Stream.iterate(
                        dealer.first().orElseThrow(),
                        last -> dealer.after(last, last.count() * secondsEach).orElseThrow())
                .limit(blocks)
                .map(Block::count);
    }
}
