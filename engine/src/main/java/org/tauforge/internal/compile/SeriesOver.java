package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.functions.Arithmetic;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Matrix;
import org.tauforge.internal.functions.Rows;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.process.Dimensions;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;

/** Lowers a {@code for} that gives more than one number: a list of terms, a matrix or a series. */
final class SeriesOver {
    /** Every point of a series is wired once before anything runs, to find the rows that all have. */
    private static final int WORK_PER_POINT = 10_000;

    private static final int MAX_ENTRIES = 250_000;

    private record Point(SeriesOver series, List<Double> values) {}

    private final Lowering scope;
    private final Node.Over over;
    private final Batch batch;
    private final Points points;
    private int firstRow;
    private int length;
    private int count;

    SeriesOver(Lowering scope, Node.Over over) {
        this.scope = scope;
        this.over = over;
        batch = scope.batch();
        points = new Points(scope, over);
    }

    Value value() {
        if (over.reducer() == Node.Reducer.LIST) {
            return terms();
        }
        if (over.reducer() == Node.Reducer.ENTRIES) {
            return matrix();
        }
        return over.reducer() == Node.Reducer.ROWS ? rowByRow() : reduced();
    }

    private Value terms() {
        CallSite.requireFew(points.count(), over.site());
        List<Value> terms = new ArrayList<>();
        points.forEachChosen(point -> {
            scope.wiring().requireRoom(over.site());
            terms.addAll(points.at(point)
                    .arguments(List.of(over.body()), over.site())
                    .terms(0));
            CallSite.requireFew(terms.size(), over.site());
        });
        return new Value.Terms(terms);
    }

    private Value matrix() {
        if (points.count() > MAX_ENTRIES) {
            throw over.site()
                    .position()
                    .error("a matrix is past the limit of " + Numbers.grouped(MAX_ENTRIES) + " entries");
        }
        LongSummaryStatistics lines = new LongSummaryStatistics();
        points.forEachLine((point, axis) -> lines.accept(axis.count()));
        if (lines.getMin() != lines.getMax() || lines.getSum() == 0) {
            throw scope.refusal(
                    over.site(),
                    "a matrix needs rows of one length, and at least one entry; write if(j <= i, x, 0) for a triangle");
        }
        Search search = new Search(scope, over);
        int entries = (int) lines.getSum();
        int columns = points.variables() == 1 ? 1 : (int) lines.getMax();
        int width = batch.width();
        return new Matrix(entries / columns, columns, batch.rows(entries, out -> {
            int[] next = {0};
            search.forEach((point, values) -> System.arraycopy(values, 0, out, next[0]++ * width, width));
        }));
    }

    /** Makes a series of the number at each t. */
    private Value rowByRow() {
        CallSite range = scope.arguments(over.ranges().get(0).values(), over.site());
        int first = range.whole(0, "the first t", 1, Dimensions.MAX_LENGTH);
        int last = range.whole(1, "the last t", 0, batch.length());
        Rows.requireAny(last - first + 1);
        Search search = new Search(scope, over);
        int width = batch.width();
        return new Value.Series(scope.rows()
                .ofLength(last)
                .derive(
                        this,
                        first - 1,
                        out -> search.forEach(
                                (t, values) -> System.arraycopy(values, 0, out, ((int) t[0] - 1) * width, width))));
    }

    /** Reduces series row by row, as a mean over units does. */
    private Value reduced() {
        scope.wiring().requireAffordable(points.count() * (WORK_PER_POINT + batch.length()), over.site());
        if (!batch.dimensions().isBalanced() && runsOverUnits()) {
            return ofThosePresent();
        }
        length = batch.length();
        forEach(x -> {
            firstRow = Math.max(firstRow, x.firstRow());
            length = Math.min(length, Rows.length(x));
            count++;
        });
        if (count == 0) {
            if (over.reducer() != Node.Reducer.SUM) {
                throw points.none();
            }
            return new Value.Known(0);
        }
        Rows.requireAny(length - firstRow);
        batch.budget().spend((double) count * length);
        Value all = new Value.Series(scope.rows().ofLength(length).derive(this, firstRow, this::fold));
        return over.reducer() == Node.Reducer.MEAN
                ? Arithmetic.apply(scope.rows(), Operation.DIVIDE, List.of(all, new Value.Known(count)))
                : all;
    }

    /** A date needs only one of the units, but every point of any other range, so one search cannot run over both. */
    private boolean runsOverUnits() {
        long ofUnits = over.ranges().stream().filter(this::isOfUnits).count();
        if (ofUnits > 0 && ofUnits < over.ranges().size()) {
            throw over.site()
                    .position()
                    .error("in an unbalanced panel the units need a search of their own, as in"
                            + " mean(sum(y[i,t-j] for j in 1..4) for i in 1..N)");
        }
        return ofUnits > 0;
    }

    private boolean isOfUnits(Node.Range range) {
        Node variable = new Node.Bound(range.variable());
        return over.contains(part ->
                        part instanceof Node.Element element && element.unit().contains(variable::equals))
                || range.values().stream().anyMatch(end -> end.contains(Node.Index.UNITS::equals));
    }

    /** Reduces the units of an unbalanced panel: at each date, those that have it. */
    private Value ofThosePresent() {
        int[] present = new int[batch.length()];
        firstRow = batch.length();
        forEach(x -> {
            firstRow = Math.min(firstRow, x.firstRow());
            length = Math.max(length, Rows.length(x));
            IntStream.range(x.firstRow(), Rows.length(x)).forEach(row -> present[row]++);
        });
        if (length == 0 && over.reducer() == Node.Reducer.SUM) {
            return new Value.Known(0);
        }
        Rows.requireAny(length - firstRow);
        batch.budget().spend(IntStream.of(present).asDoubleStream().sum());
        return new Value.Series(scope.rows().ofLength(length).derive(this, firstRow, out -> {
            fold(out);
            for (int at = 0; over.reducer() == Node.Reducer.MEAN && at < out.length; at++) {
                out[at] /= present[at / batch.width()];
            }
        }));
    }

    private void fold(double[] out) {
        boolean adds = over.reducer().needsEveryPoint();
        double sign = over.reducer() == Node.Reducer.MAX ? -1 : 1;
        Arrays.fill(out, adds ? 0 : Double.NaN);
        forEach(x -> {
            double[] values = x.get();
            int first = Math.max(firstRow, x.firstRow());
            int from = first * batch.width();
            int to = Math.min(length, Rows.length(x)) * batch.width();
            if (adds) {
                batch.kernels().add(out, from, values, x.at(first), out, from, to - from);
                return;
            }
            for (int at = from, source = x.at(first); at < to; at++, source++) {
                out[at] = sign * values[source] < sign * out[at] || Double.isNaN(out[at]) ? values[source] : out[at];
            }
        });
    }

    private void forEach(Consumer<Signal> reader) {
        points.forEachChosen(point -> batch.visit(
                new Point(this, DoubleStream.of(point).boxed().toList()),
                Signal.class,
                () -> points.at(point).signal(over.body()),
                reader));
    }
}
