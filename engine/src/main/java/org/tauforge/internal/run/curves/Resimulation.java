package org.tauforge.internal.run.curves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.run.Lanes;
import org.tauforge.internal.run.Simulator;
import org.tauforge.internal.study.Cell;
import org.tauforge.internal.study.Observable;
import org.tauforge.internal.study.Pass;
import org.tauforge.internal.study.Plan;
import org.tauforge.internal.study.Span;

/**
 * The first replications of a few of a study's cells, drawn again and kept whole, since the run itself keeps only what
 * its figures need. They take a small share of the run's work, and little work however long the run was.
 */
public final class Resimulation {
    /** Fewer replications than this make a curve too rough to show. */
    private static final int FEWEST = 200;

    private static final int MOST = 20_000;
    private static final double SHARE = 0.2;

    /** In the units of {@link Plan#weight}: a few hundredths and a few tenths of a second for a plain test. */
    private static final double LEAST_WORK = 3e6;

    private static final double MOST_WORK = 3e7;

    private record Place(Dimensions size, Observable reading) {}

    private final Map<Place, EmpiricalDistribution> samples = new HashMap<>();
    private final int replications;

    /** {@code done} is the replications that the run took, which a precision target may have cut short. */
    public Resimulation(Plan run, long done, List<Cell> cells) {
        Plan plan = new Plan(cells, MOST, run.seed(), run.precomputed());
        double work = Math.max(LEAST_WORK, Math.min(MOST_WORK, SHARE * (double) done * weight(run)));
        replications = (int) Math.min((double) Math.min(MOST, done), work / weight(plan));
        if (replications >= FEWEST) {
            IntStream.range(0, plan.passes().size()).forEach(pass -> simulate(plan, pass));
        }
    }

    public int replications() {
        return replications;
    }

    /** Returns a cell's reading or its reference, unless too few replications could be afforded or succeeded. */
    public Optional<EmpiricalDistribution> sample(Cell cell, Observable reading) {
        return Optional.ofNullable(samples.get(new Place(cell.dimensions(), reading)))
                .filter(sample -> sample.size() >= FEWEST);
    }

    private void simulate(Plan plan, int number) {
        Pass pass = plan.passes().get(number);
        Dimensions size = pass.dimensions();
        Simulator simulator = Simulator.inFull(pass, plan.seed(), Kernels.plain(Lanes.width(pass)), plan.precomputed());
        List<Observable> readings = pass.readings();
        double[][] values = new double[readings.size()][replications];
        Span.blocks(plan, List.of(new Span(number, 0, replications))).forEachRemaining(block -> {
            double[][] found = simulator.simulate(block);
            for (int j = 0; j < values.length; j++) {
                System.arraycopy(found[j], 0, values[j], (int) block.first(), block.count());
            }
        });
        for (int j = 0; j < values.length; j++) {
            samples.put(new Place(size, readings.get(j)), new EmpiricalDistribution(DoubleStream.of(values[j])));
        }
    }

    private static double weight(Plan plan) {
        return IntStream.range(0, plan.passes().size())
                .mapToDouble(plan::weight)
                .sum();
    }
}
