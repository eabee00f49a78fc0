package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Reading;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.WindowKernels;
import org.tauforge.internal.search.RunningRegression;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;

/**
 * Runs a search over a {@link WindowedFit} on running sums. Along the innermost range, one end of the window moves and
 * the other stays, so each point costs one row and one small solution, and not a pass over its window.
 */
final class WindowSweep {
    private static final int MAX_LINES = 100_000;

    /** The points that differ only in the innermost variable. A window is the rows from {@code first} up to {@code end}. */
    private record Line(double[] point, Points.Axis axis, int first, int end, int firstStep, int endStep) {
        int count() {
            return (int) axis.count();
        }
    }

    /** A row for each point of a line, and 1/n at index n: one of each serves all the sweeps of a batch. */
    private static final class Scratch {
        private final WindowKernels kernels;
        private final double[] reciprocals;
        private double[] results = new double[0];

        Scratch(int length, int width) {
            kernels = WindowKernels.forBatchOf(width);
            reciprocals =
                    IntStream.rangeClosed(0, length).mapToDouble(n -> 1.0 / n).toArray();
        }
    }

    private final WindowedFit fit;
    private final Batch batch;
    private final int firstRow;
    private final List<Line> lines = new ArrayList<>();
    private final Scratch scratch;

    private WindowSweep(WindowedFit fit, Batch batch) {
        this.fit = fit;
        this.batch = batch;
        firstRow = Rows.firstRow(fit.columns());
        scratch = batch.share(Scratch.class, Scratch.class, () -> new Scratch(batch.length(), batch.width()));
    }

    /** Returns the sweep of a search, if its body is such a regression and its windows move evenly. */
    static Optional<WindowSweep> of(Lowering scope, Node.Over over, Points points) {
        Node.Range inner = over.ranges().get(over.ranges().size() - 1);
        Node variable = new Node.Bound(inner.variable());
        if (inner.isList() || !scope.rows().rearranges() || points.lines() > MAX_LINES) {
            return Optional.empty();
        }
        return WindowedFit.of(scope, over)
                .filter(fit ->
                        fit.first().contains(variable::equals) != fit.last().contains(variable::equals))
                .filter(fit -> movesEvenly(fit.first(), variable) && movesEvenly(fit.last(), variable))
                .map(fit -> {
                    WindowSweep sweep = new WindowSweep(fit, scope.batch());
                    points.forEachLine((point, axis) -> sweep.addLine(points, point.clone(), axis, over.site()));
                    return sweep;
                })
                // Wired one by one, windows that are too short say so.
                .filter(sweep ->
                        sweep.hasRoom(over.reducer() == Node.Reducer.SUM || over.reducer() == Node.Reducer.MEAN));
    }

    private static boolean movesEvenly(Node end, Node variable) {
        if (end.equals(variable) || !end.contains(variable::equals)) {
            return true;
        }
        return end instanceof Node.Apply sum
                && (sum.operation() == Operation.ADD || sum.operation() == Operation.SUBTRACT)
                && sum.arguments().stream()
                                .filter(part -> part.contains(variable::equals))
                                .count()
                        == 1
                && sum.arguments().stream().allMatch(part -> movesEvenly(part, variable));
    }

    private void addLine(Points points, double[] point, Points.Axis axis, Site site) {
        if (axis.count() == 0) {
            return;
        }
        int[][] ends = new int[3][];
        long[] looked = {0, Math.min(1, axis.count() - 1), axis.count() - 1};
        for (int j = 0; j < looked.length; j++) {
            point[point.length - 1] = axis.at().applyAsDouble(looked[j]);
            ends[j] = Functions.ends(
                    points.at(point),
                    fit.first(),
                    fit.last(),
                    Rows.length(fit.columns().get(0)),
                    site);
        }
        lines.add(new Line(
                point,
                axis,
                ends[0][0] - 1 + fit.lost(),
                ends[0][1],
                ends[1][0] - ends[0][0],
                ends[1][1] - ends[0][1]));
    }

    /** Says whether every window has enough rows, or at least one. */
    private boolean hasRoom(boolean every) {
        IntSummaryStatistics rows = lines.stream()
                .flatMapToInt(line -> IntStream.of(rows(line, 0), rows(line, line.count() - 1)))
                .summaryStatistics();
        return (every ? rows.getMin() : rows.getMax())
                >= fit.columns().size() - 1 + SampleTooShortException.LEAST_DEGREES;
    }

    /** Returns the operations of one replication. */
    double work() {
        double size = fit.columns().size();
        double perPoint = fit.isSimple() ? 20 : size * size * size / 3;
        return lines.stream()
                .mapToDouble(line ->
                        line.count() * perPoint + size * size * Math.max(rows(line, 0), rows(line, line.count() - 1)))
                .sum();
    }

    /** Says whether {@link #extreme} applies. */
    boolean hasKernel() {
        return fit.isSimple() && lines.stream().allMatch(line -> Math.abs(line.firstStep() + line.endStep()) <= 1);
    }

    /** Writes each lane's greatest t ratio, or with a sign of -1 its least. */
    void extreme(double sign, double[] out) {
        Signal x = fit.columns().get(1 - fit.constant());
        Signal y = fit.columns().get(2);
        Arrays.fill(out, Double.NEGATIVE_INFINITY);
        for (Line line : lines) {
            int one = rows(line, 0);
            int other = rows(line, line.count() - 1);
            boolean backwards = line.firstStep() != 0;
            WindowKernels.Growth growth = new WindowKernels.Growth(
                    backwards ? -batch.width() : batch.width(),
                    Math.max(Math.min(one, other), 2 + SampleTooShortException.LEAST_DEGREES),
                    Math.max(one, other));
            int shared = backwards ? line.end() - 1 : first(line, 0);
            if (growth.most() >= growth.fewest()) {
                scratch.kernels.raiseRatio(
                        x.get(), x.at(shared), y.get(), y.at(shared), growth, scratch.reciprocals, sign, out);
            }
        }
        for (int lane = 0; lane < out.length; lane++) {
            double best = out[lane];
            out[lane] = Double.isInfinite(best) ? Double.NaN : sign * Math.copySign(Math.sqrt(Math.abs(best)), best);
        }
    }

    /** Visits each point in the order written, and the numbers there. */
    void forEach(PointSearch.Reader reader) {
        int width = batch.width();
        boolean isRatio = fit.reading() == Reading.T;
        List<Signal> columns = new ArrayList<>(fit.columns());
        int constant = fit.constant();
        if (isRatio) {
            int tested = fit.tested().get(0);
            columns.add(columns.size() - 2, columns.remove(tested));
            constant -= constant > tested ? 1 : 0;
        }
        // What the columns need may itself be a sweep, which must be done with the scratch rows first.
        columns.forEach(Signal::get);
        RunningRegression regression = new RunningRegression(columns, constant);
        ToDoubleFunction<LeastSquares> other = OlsValue.reader(fit.reading(), fit.tested(), fit.regressors());
        for (Line line : lines) {
            int count = line.count();
            scratch.results = scratch.results.length < count * width ? new double[count * width * 2] : scratch.results;
            double[] results = scratch.results;
            boolean shrinks = line.endStep() < line.firstStep();
            for (int j = 0; j < count; j++) {
                int k = shrinks ? count - 1 - j : j;
                if (!regression.cover(first(line, k), end(line, k))) {
                    Arrays.fill(results, k * width, (k + 1) * width, Double.NaN);
                } else if (isRatio) {
                    regression.lastRatio(results, k * width);
                } else {
                    regression.read(other, results, k * width);
                }
            }
            for (int k = 0; k < count; k++) {
                line.point()[line.point().length - 1] = line.axis().at().applyAsDouble(k);
                reader.read(line.point(), results, k * width);
            }
        }
    }

    private int first(Line line, int k) {
        return Math.max(firstRow, line.first() + k * line.firstStep());
    }

    private static int end(Line line, int k) {
        return line.end() + k * line.endStep();
    }

    private int rows(Line line, int k) {
        return Math.max(0, end(line, k) - first(line, k));
    }
}
