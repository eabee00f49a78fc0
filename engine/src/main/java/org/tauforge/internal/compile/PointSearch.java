package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;

/** The least, greatest, sum or mean of a number over the points of some ranges. */
final class PointSearch {
    /** What wiring a point costs each of its lanes, and the least that any point costs. */
    private static final int WORK_PER_WIRING = 1000;

    private static final int LEAST_WORK = 10;

    /** What takes the numbers at a point: a row of a lane array. */
    @FunctionalInterface
    interface Reader {
        void read(double[] point, double[] values, int from);
    }

    /** The number at one point, or why there is none. */
    private record Wired(Values values, @Nullable UndefinedException failure) {}

    private record Point(PointSearch search, List<Double> values) {}

    private final Lowering scope;
    private final Node.Over over;
    private final Batch batch;
    private final Points points;
    private final List<double[]> probes;
    private final @Nullable WindowSweep sweep;
    private final @Nullable ShiftSweep shifts;

    /** A row of results, then for the least or greatest a row for each variable. */
    private final Values results;

    PointSearch(Lowering scope, Node.Over over) {
        this.scope = scope;
        this.over = over;
        batch = scope.batch();
        points = new Points(scope, over);
        double count = points.count();
        scope.wiring().requireAffordable(count * LEAST_WORK, over.site());
        probes = points.probes();
        if (probes.isEmpty() && over.reducer() != Node.Reducer.SUM) {
            throw new SampleTooShortException("its search would have no points");
        }
        sweep = probes.isEmpty() ? null : WindowSweep.of(scope, over, points).orElse(null);
        double work = sweep == null ? count * probe() : sweep.work();
        shifts = probes.isEmpty() ? null : ShiftSweep.of(scope, over, points).orElse(null);
        work = shifts == null ? work : shifts.work();
        scope.wiring().requireAffordable(work, over.site());
        batch.budget().spend(work);
        results = batch.rows(1 + points.variables(), isExtreme() ? this::findBest : this::add);
    }

    Value value() {
        if (sweep != null && isExtreme() && sweep.hasKernel()) {
            return new Value.Lanes(
                    batch.values(out -> sweep.extreme(over.reducer() == Node.Reducer.MAX ? 1 : -1, out)));
        }
        return new Value.Lanes(Best.row(batch, results, 0));
    }

    Value place(int variable) {
        return new Value.Lanes(Best.row(batch, results, 1 + variable), probes.get(0)[variable]);
    }

    private boolean isExtreme() {
        return over.reducer() == Node.Reducer.MIN || over.reducer() == Node.Reducer.MAX;
    }

    /**
     * Wires a few points now, so that what is wrong with them is refused before anything runs, and returns the work of a
     * point. The first is left out of that, since it also wires for good whatever all the points have in common.
     */
    private double probe() {
        double most = 0;
        List<UndefinedException> failures = new ArrayList<>();
        for (double[] point : probes) {
            scope.wiring().requireRoom(over.site());
            double before = batch.budget().work();
            UndefinedException failure =
                    batch.share(key(point), Wired.class, () -> wire(point)).failure();
            most = Arrays.equals(point, probes.get(0))
                    ? most
                    : Math.max(most, batch.budget().work() - before);
            if (failure != null) {
                failures.add(failure);
            }
        }
        boolean passesOver = over.reducer() != Node.Reducer.SUM && over.reducer() != Node.Reducer.MEAN;
        if (!failures.isEmpty() && (!passesOver || failures.size() == probes.size())) {
            throw failures.get(0);
        }
        return most + WORK_PER_WIRING;
    }

    private Point key(double[] point) {
        return new Point(this, DoubleStream.of(point).boxed().toList());
    }

    private Wired wire(double[] point) {
        try {
            return new Wired(scope.rows().lanes(points.at(point).lower(over.body())), null);
        } catch (UndefinedException e) {
            return new Wired(scope.rows().lanes(new Value.Known(Double.NaN)), e);
        }
    }

    /** Visits each point, and the numbers there. */
    void forEach(Reader reader) {
        if (sweep != null) {
            sweep.forEach(reader);
            return;
        }
        if (shifts != null) {
            forEachShift(shifts, reader);
            return;
        }
        points.forEach(point -> visit(point, values -> reader.read(point, values, 0)));
    }

    /** Where running sums have lost a replication's digits, the point itself is wired and gives that one number. */
    private void forEachShift(ShiftSweep swept, Reader reader) {
        double[] row = new double[batch.width()];
        int[] number = {0};
        points.forEach(point -> {
            if (!swept.read(number[0]++, row)) {
                visit(point, values -> Arrays.setAll(row, lane -> Double.isNaN(row[lane]) ? values[lane] : row[lane]));
            }
            reader.read(point, row, 0);
        });
    }

    private void visit(double[] point, Consumer<double[]> reader) {
        batch.visit(
                key(point),
                Wired.class,
                () -> wire(point),
                wired -> reader.accept(wired.values().get()));
    }

    private void findBest(double[] out) {
        Best best = new Best(batch.width(), points.variables(), over.reducer() == Node.Reducer.MAX);
        best.start(out);
        forEach((point, values, from) -> best.offer(values, from, point));
    }

    private void add(double[] out) {
        boolean passesOver = over.reducer() == Node.Reducer.MEAN_OF_DEFINED;
        double[] counts = new double[batch.width()];
        Arrays.fill(out, 0);
        forEach((point, values, from) -> {
            for (int lane = 0; lane < counts.length; lane++) {
                if (!passesOver || !Double.isNaN(values[from + lane])) {
                    out[lane] += values[from + lane];
                    counts[lane]++;
                }
            }
        });
        for (int lane = 0; over.reducer() != Node.Reducer.SUM && lane < counts.length; lane++) {
            out[lane] /= counts[lane];
        }
    }
}
