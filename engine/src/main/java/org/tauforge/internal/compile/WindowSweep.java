package org.tauforge.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.functions.Ols;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.WindowOf;
import org.tauforge.internal.numerics.LeastSquares;
import org.tauforge.internal.numerics.WindowKernels;
import org.tauforge.internal.search.RunningRegression;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.Values;

/**
 * Runs a search over a {@link WindowedFit} on running sums. Along the innermost range, one end of the window moves and
 * the other stays, so each point costs one row and one small solution, and not a pass over its window.
 */
final class WindowSweep implements FastPath {
    private static final int MAX_LINES = 100_000;

    /** Running sums leave a t ratio this large with half its digits. */
    private static final double DOUBTFUL_RATIO = 1e4;

    /** The points that differ only in the innermost variable. A window is the rows from {@code first} up to {@code end}. */
    private record Line(int count, int first, int end, int firstStep, int endStep) {}

    /** What all the sweeps of a batch share: 1/n at index n, and arrays with a row for each point of a line. */
    private static final class Scratch {
        private final WindowKernels kernels;
        private final double[] reciprocals;
        private final Deque<double[]> spare = new ArrayDeque<>();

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

    /** The numbers along the line now being read, and the point that comes next. */
    private double[] results = new double[0];

    private int nextLine;
    private int nextPoint;

    private WindowSweep(WindowedFit fit, Batch batch) {
        this.fit = fit;
        this.batch = batch;
        firstRow = Rows.firstRow(fit.columns());
        scratch = batch.share(Scratch.class, Scratch.class, () -> new Scratch(batch.length(), batch.width()));
    }

    /** Returns the sweep of a part, if it is such a regression and one end of its window moves evenly. */
    static Optional<FastPath> of(Node part, Rules rules) {
        Points points = rules.points();
        Node.Range inner = points.ranges().get(points.variables() - 1);
        Node variable = new Node.Bound(inner.variable());
        if (inner.isList() || points.lines() > MAX_LINES) {
            return Optional.empty();
        }
        return rules.regression(part)
                .flatMap(reading -> WindowedFit.of(reading, rules))
                .filter(fit -> fit.ends().get(0).contains(variable::equals)
                        != fit.ends().get(1).contains(variable::equals))
                .filter(fit -> fit.ends().stream().allMatch(end -> movesEvenly(end, variable)))
                .flatMap(fit -> {
                    WindowSweep sweep = new WindowSweep(fit, rules.scope().batch());
                    points.forEachLine((point, axis) -> sweep.addLine(points, point, axis));
                    // Wired one by one, windows that are too short say so.
                    return sweep.hasRoom(rules.search().reducer().needsEveryPoint())
                            ? Optional.of(sweep)
                            : Optional.empty();
                });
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

    private void addLine(Points points, double[] point, Points.Axis axis) {
        if (axis.count() == 0) {
            return;
        }
        int[][] ends = new int[3][];
        long[] looked = {0, Math.min(1, axis.count() - 1), axis.count() - 1};
        for (int j = 0; j < looked.length; j++) {
            point[point.length - 1] = axis.at().applyAsDouble(looked[j]);
            ends[j] = WindowOf.ends(
                    points.at(point).arguments(fit.ends(), points.site()),
                    Rows.length(fit.columns().get(0)));
        }
        lines.add(new Line(
                (int) axis.count(),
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

    @Override
    public double work() {
        double size = fit.columns().size();
        double perPoint = fit.isSimple() ? 20 : size * size * size / 3;
        return lines.stream()
                .mapToDouble(line ->
                        line.count() * perPoint + size * size * Math.max(rows(line, 0), rows(line, line.count() - 1)))
                .sum();
    }

    /** In a simulation a window without a value is too rare, and checking too slow on explosive series, to be worth it. */
    @Override
    public boolean needsChecking() {
        return batch.searches().areOnData();
    }

    @Override
    public Optional<Values> extreme(double sign) {
        return fit.isSimple() && lines.stream().allMatch(line -> Math.abs(line.firstStep() + line.endStep()) <= 1)
                ? Optional.of(batch.values(out -> findExtreme(sign, out)))
                : Optional.empty();
    }

    private void findExtreme(double sign, double[] out) {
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

    @Override
    public void read(int number, double[] out) {
        if (number == 0) {
            nextLine = 0;
            nextPoint = 0;
        }
        Line line = lines.get(nextLine);
        if (nextPoint == 0) {
            int size = line.count() * out.length;
            double[] spare = scratch.spare.poll();
            results = spare == null || spare.length < size ? new double[2 * size] : spare;
            solve(line);
        }
        System.arraycopy(results, nextPoint++ * out.length, out, 0, out.length);
        if (needsChecking() && fit.isRatio() && Math.abs(out[0]) > DOUBTFUL_RATIO) {
            out[0] = Double.NaN;
        }
        if (nextPoint == line.count()) {
            scratch.spare.push(results);
            nextLine++;
            nextPoint = 0;
        }
    }

    private void solve(Line line) {
        int width = batch.width();
        List<Signal> columns = new ArrayList<>(fit.columns());
        int constant = fit.constant();
        if (fit.isRatio()) {
            int tested = fit.tested().get(0);
            columns.add(columns.size() - 2, columns.remove(tested));
            constant -= constant > tested ? 1 : 0;
        }
        RunningRegression regression = new RunningRegression(columns, constant);
        ToDoubleFunction<LeastSquares> other = Ols.reader(fit.member(), fit.tested(), fit.regressors());
        for (int j = 0; j < line.count(); j++) {
            int k = line.endStep() < line.firstStep() ? line.count() - 1 - j : j;
            if (!regression.cover(first(line, k), end(line, k))) {
                Arrays.fill(results, k * width, (k + 1) * width, Double.NaN);
            } else if (fit.isRatio()) {
                regression.lastRatio(results, k * width);
            } else {
                regression.read(other, results, k * width);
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
