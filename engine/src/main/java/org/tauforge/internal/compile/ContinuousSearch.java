package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.search.Valleys;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Inputs;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;

/**
 * The least or greatest of a number over intervals of real numbers. Its body is wired once, with the variables as inputs
 * that {@link Valleys} sets in each lane. As a record, it is its best point.
 */
final class ContinuousSearch implements Value {
    /** One variable. Its ends may depend on the data, and on the variables before it. */
    private record Interval(Inputs.Input input, Value.Lanes from, Value.Lanes to) {
        double middle() {
            return (from.typical() + to.typical()) / 2;
        }
    }

    private record Wired(List<Interval> intervals, Values score) {}

    private final Batch batch;
    private final Wired body;
    private final double sign;
    private final double[] row;

    /** A row of results, then a row for each variable. */
    private final Values results;

    private ContinuousSearch(Lowering scope, Node.Over over) {
        batch = scope.batch();
        sign = over.reducer() == Node.Reducer.MAX ? -1 : 1;
        row = new double[batch.width()];
        // The first wiring takes in all that the variables do not change, so that the second counts one point's work.
        wire(scope, over);
        double before = batch.budget().work();
        body = wire(scope, over);
        Valleys valleys = new Valleys(over.ranges().size(), batch.width());
        double work = valleys.scores() * (batch.budget().work() - before);
        scope.wiring().requireAffordable(work, over.site());
        batch.budget().spend(work);
        List<Inputs.Input> inputs =
                body.intervals().stream().map(Interval::input).toList();
        results = batch.rows(
                1 + inputs.size(),
                out -> batch.inputs().driving(inputs, () -> {
                    double[][] best = valleys.search(batch.draws().count(), this::score);
                    double[] scores = score(best);
                    for (int lane = 0; lane < row.length; lane++) {
                        out[lane] = Double.isNaN(best[0][lane]) ? Double.NaN : sign * scores[lane];
                        for (int j = 0; j < inputs.size(); j++) {
                            out[(1 + j) * row.length + lane] = inputs.get(j).get()[lane];
                        }
                    }
                }));
    }

    /** Lowers a search that has a {@code within}. Any {@code in} of it becomes a grid around the rest. */
    static Value lower(Lowering scope, Node.Over over) {
        List<Node.Range> steps =
                over.ranges().stream().filter(range -> !range.isContinuous()).toList();
        if (steps.isEmpty()) {
            Node.Over scored = over.as(Type.NUMBER);
            ContinuousSearch search =
                    scope.share(scored, ContinuousSearch.class, () -> new ContinuousSearch(scope, scored));
            return over.type() == Type.POINT ? search : new Value.Lanes(Best.row(scope.batch(), search.results, 0));
        }
        List<Node.Range> intervals =
                over.ranges().stream().filter(Node.Range::isContinuous).toList();
        Points continuous =
                new Points(scope, new Node.Over(over.reducer(), over.body(), intervals, Type.NUMBER, over.site()));
        if (steps.stream().flatMap(range -> range.values().stream()).anyMatch(continuous::moves)) {
            throw over.site()
                    .position()
                    .error(
                            "a range after 'in' cannot depend on a variable 'within' of the same search; write one search inside the other");
        }
        Node always = new Node.Constant(1);
        boolean isInner = continuous.moves(over.condition());
        Node.Over inner = new Node.Over(
                over.reducer(), over.body(), isInner ? over.condition() : always, intervals, Type.NUMBER, over.site());
        Value grid = scope.lower(new Node.Over(
                over.reducer(), inner, isInner ? always : over.condition(), steps, over.type(), over.site()));
        return over.type() == Type.POINT ? new Mixed(scope, over.ranges(), steps, grid, inner) : grid;
    }

    /** The best point of a grid of continuous searches, whose variables are found again at the grid's best. */
    private record Mixed(Lowering scope, List<Node.Range> ranges, List<Node.Range> steps, Value grid, Node.Over inner)
            implements Value {
        @Override
        public Value read(String member, CallSite arguments) {
            Node.Range wanted = ranges.get((int) arguments.known(0));
            Lowering best = scope;
            for (int j = 0; j < steps.size(); j++) {
                Node place = new Node.Constant(j);
                best = best.with(
                        steps.get(j).variable(), grid.read(member, scope.arguments(List.of(place), inner.site())));
            }
            List<Node> place = List.of(new Node.Constant(inner.ranges().indexOf(wanted)));
            return best.lower(
                    wanted.isContinuous()
                            ? new Node.Field(inner.as(Type.POINT), member, place, Type.NUMBER, inner.site())
                            : new Node.Bound(wanted.variable()));
        }
    }

    @Override
    public Value read(String member, CallSite arguments) {
        int variable = (int) arguments.known(0);
        return new Value.Lanes(
                Best.row(batch, results, 1 + variable),
                body.intervals().get(variable).middle());
    }

    private Wired wire(Lowering scope, Node.Over over) {
        List<Interval> intervals = new ArrayList<>();
        Lowering inner = scope;
        for (Node.Range range : over.ranges()) {
            List<Value> ends = inner.arguments(range.values(), over.site()).values();
            if (ends.get(0) instanceof Value.Known from
                    && ends.get(1) instanceof Value.Known to
                    && !(from.number() <= to.number() && Double.isFinite(to.number() - from.number()))) {
                throw new UndefinedException(over.site()
                        .position()
                        .describe("the range of " + range.variable() + " needs finite ends, the lower first"));
            }
            Interval interval = new Interval(
                    batch.inputs().add(),
                    ends.get(0).inLanes(batch),
                    ends.get(1).inLanes(batch));
            intervals.add(interval);
            inner = inner.with(range.variable(), new Value.Lanes(interval.input(), interval.middle()));
        }
        Node score = Node.apply(Operation.IF, over.condition(), over.body(), new Node.Constant(Double.NaN));
        return new Wired(intervals, inner.lower(score).inLanes(batch).values());
    }

    /** Moves each lane to some shares of the intervals, and returns its number there, signed so that less is better. */
    private double[] score(double[][] shares) {
        BitSet empty = new BitSet();
        for (int j = 0; j < shares.length; j++) {
            Interval interval = body.intervals().get(j);
            double[] from = interval.from().values().get();
            double[] to = interval.to().values().get();
            for (int lane = 0; lane < row.length; lane++) {
                row[lane] = Math.min(to[lane], from[lane] + shares[j][lane] * (to[lane] - from[lane]));
                if (!(from[lane] <= to[lane])) {
                    empty.set(lane);
                }
            }
            interval.input().set(row);
        }
        double[] values = body.score().get();
        Arrays.setAll(row, lane -> empty.get(lane) ? Double.NaN : sign * values[lane]);
        return row;
    }
}
