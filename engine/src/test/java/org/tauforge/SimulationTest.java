package org.tauforge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tauforge.api.Figure;
import org.tauforge.api.ReplicationException;
import org.tauforge.api.Tail;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.numerics.Seed;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.process.ProcessTemplate;
import org.tauforge.internal.process.Purpose;
import org.tauforge.internal.run.Runner;
import org.tauforge.internal.run.SamplePaths;
import org.tauforge.internal.run.Simulator;
import org.tauforge.internal.statistic.graph.Precomputed;
import org.tauforge.internal.study.Block;
import org.tauforge.internal.study.Grid;
import org.tauforge.internal.study.Measure;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Study;
import org.tauforge.internal.study.Tally;

class SimulationTest {
    private static final Simulation POWER = Simulation.power("kss", "fkruse(k=auto, lags=aic, max-lags=2)")
            .process("estar(theta=[0.01, 0.1])")
            .sampleSizes(40, 75)
            .replications(3001);

    /** The stream xoshiro256pp-ziggurat-1 is frozen: these digits hold in every release. */
    @Test
    void oneSeededRunKeepsItsDigits() {
        List<Figure> figures = Simulation.criticalValues("kss", "fsollis(k=2)")
                .process("estar(gamma=-0.1, errors=student(5))")
                .levels(0.05)
                .replications(5000)
                .seed(1)
                .run()
                .figures();
        assertThat(figures.stream().map(figure -> Numbers.text(figure.value()) + " " + Numbers.text(figure.se())))
                .containsExactly("-3.355830666973423 0.026051916262075706", "7.949874002005359 0.15916199202115808");
        Figure plain = Simulation.criticalValues("kss")
                .levels(0.05)
                .replications(5000)
                .seed(1)
                .run()
                .figures()
                .get(0);
        assertThat(Numbers.text(plain.value())).isEqualTo("-2.8743325204102526");
    }

    @Test
    void aFigureDoesNotDependOnThreadsOrOnOtherCells() {
        List<Figure> all = POWER.threads(1).run().figures();
        assertThat(POWER.threads(7).run().figures()).isEqualTo(all);
        Figure alone = Simulation.power("kss")
                .process("estar(theta=0.1)")
                .sampleSizes(75)
                .replications(3001)
                .run()
                .figures()
                .get(0);
        assertThat(all).contains(alone);
        assertThat(POWER.seed(2).run().figures()).doesNotContain(alone);
    }

    @Test
    void aFigureDoesNotDependOnTheLanes() {
        Study study =
                Study.of(Measure.POWER, List.of("kss", "fsollis(det=trend)")).withProcess("aestar(burn-in=7)");
        Plan plan = new Plan(Grid.cells(study, Catalogue.standard()), 700, 5);
        Set<List<Figure>> results = new HashSet<>();
        for (Kernels kernels : List.of(
                Kernels.plain(1), Kernels.plain(5), Kernels.fastest(16), Kernels.fastest(64), Kernels.fastest(256))) {
            Tally tally = new Tally(plan);
            Runner.run(tally, 2, size -> kernels);
            results.add(tally.figures());
        }
        assertThat(results).hasSize(1);
    }

    @Test
    void allocatesNothingForEachReplication() {
        Study study = Study.of(Measure.POWER, List.of("kss", "adf(lags=aic)", "fkruse(k=auto, lags=1)"))
                .withProcess("estar(errors=student)");
        Pass pass = new Plan(Grid.cells(study, Catalogue.standard()), 1024, 1)
                .passes()
                .get(0);
        Simulator simulator = new Simulator(pass, Seed.of(1), Kernels.plain(16), new Precomputed());
        Block block = new Block(0, 0, 1024);
        simulator.simulate(block);
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        simulator.simulate(block);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(block.count() * 8L);
    }

    /** Kapetanios, Shin and Snell (2003), Table 1: 50,000 replications at T = 1000, printed to two decimals. */
    @Test
    void kssCriticalValuesAgreeWithThePaper() {
        double[] printed = {-2.82, -2.22, -1.92, -3.48, -2.93, -2.66, -3.93, -3.40, -3.13};
        List<Figure> ours = Simulation.criticalValues("kss(det=[n, c, ct])")
                .sampleSizes(1000)
                .replications(50_000)
                .run()
                .figures();
        assertThat(ours).hasSameSizeAs(printed);
        for (int j = 0; j < printed.length; j++) {
            assertThat(ours.get(j).value())
                    .isCloseTo(
                            printed[j], within(3.5 * Math.sqrt(2) * ours.get(j).se() + 0.005));
        }
    }

    @Test
    void sizeIsJudgedOnIndependentDraws() {
        Set<Double> sizes = new HashSet<>();
        for (long seed = 0; seed < 4; seed++) {
            Figure size = Simulation.size("kss")
                    .sampleSizes(30)
                    .replications(4000)
                    .seed(seed)
                    .run()
                    .figures()
                    .get(0);
            assertThat(size.se()).isGreaterThan(1.1 * Math.sqrt(0.05 * 0.95 / 4000));
            sizes.add(size.value());
        }
        assertThat(sizes).hasSizeGreaterThan(2);
    }

    @Test
    void sizeAdjustmentTakesTheNullOfTheSameProcess() {
        Simulation distorted =
                Simulation.power("adf").process("arma(ar=1, ma=-0.7)").replications(4000);
        assertThat(distorted.run().figures().get(0).value()).isGreaterThan(0.5);
        Figure adjusted =
                distorted.criticalValuesFrom("size-adjusted").run().figures().get(0);
        assertThat(adjusted.value()).isCloseTo(0.05, within(4 * adjusted.se()));
    }

    @Test
    void failedReplicationsAreCountedAndLeftOutOfTheRate() {
        String halfExplode = "bad ~ bernoulli(0.5); e[t] ~ normal(0, 1); y[t] = if(bad, 1e30, 0.1) * y[t-1] + e[t]";
        Results results = Simulation.power("adf")
                .process(halfExplode)
                .criticalValuesFrom("-2.89")
                .replications(2000)
                .run();
        assertThat(results.figures().get(0).failed()).isBetween(900L, 1100L);
        assertThat(results.figures().get(0).value()).isEqualTo(1);
        assertThat(results.toString()).contains("replications failed");
    }

    @Test
    void aLambdaIsATest() {
        Figure upper = Simulation.criticalValues("last")
                .define("last", Tail.RIGHT, y -> y[y.length - 1] / Math.sqrt(y.length))
                .levels(0.025)
                .run()
                .figures()
                .get(0);
        assertThat(upper.value()).isCloseTo(1.959964, within(4 * upper.se()));
    }

    @Test
    void aTestThatThrowsIsReportedWithASeriesThatReplaysIt() {
        Simulation study = Simulation.criticalValues("picky").sampleSizes(20).define("picky", Tail.LEFT, y -> {
            if (y[0] > 3.2) {
                throw new ArithmeticException("too large");
            }
            return y[0];
        });
        Set<Long> numbers = new HashSet<>();
        for (int threads : List.of(1, 4)) {
            assertThatThrownBy(() -> study.threads(threads).run())
                    .isInstanceOfSatisfying(ReplicationException.class, e -> {
                        assertThat(e).hasMessageContainingAll("too large", "T=20", "replication " + e.replication());
                        SamplePaths paths = new SamplePaths(
                                ProcessTemplate.process("random-walk"),
                                Dimensions.series(20),
                                Purpose.NULL,
                                Seed.of(Plan.DEFAULT_SEED));
                        assertThat(e.series()).isEqualTo(paths.get(e.replication() - 1)[0]);
                        numbers.add(e.replication());
                    });
        }
        assertThat(numbers).hasSize(1);
    }
}
