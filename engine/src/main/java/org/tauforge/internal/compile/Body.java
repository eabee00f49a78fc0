package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.functions.GridPoint;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Budget;
import org.tauforge.internal.statistic.graph.Inputs;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;

/**
 * An expression at the points of a grid.
 *
 * <p>A few points are each wired apart, which lets each keep what does not depend on the data. Many points share one wiring
 * whose inputs are the variables. A variable that shapes the wiring, as a lag or the end of a window does, is not an input:
 * the body is wired for each of its values, and what does not fit in memory is dropped and wired again for the next batch.
 */
final class Body {
    /** What wiring a point costs each of its lanes. */
    private static final int WORK_PER_WIRING = 1000;

    /** How many scattered points are tried if the usual few have no value, as when two dates are equal at all of them. */
    private static final int MORE_PROBES = 16;

    /**
     * The number at some points.
     *
     * @param values null if it cannot be wired with inputs
     * @param failure why it has no value, if so
     */
    private record Wired(@Nullable Values values, @Nullable UndefinedException failure) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Kept(double[] point, Values values) {}

    private record Key(Body body, List<Value> variables) {}

    private final Lowering scope;
    private final Node node;
    private final Points points;
    private final Batch batch;
    private final GridPoint grid = new GridPoint();
    private final List<Value> inputs = new ArrayList<>();

    /** The variables that are inputs. */
    private final BitSet free = new BitSet();

    /** Every point, once all are known to stay wired. A batch then visits them without allocating. */
    private @Nullable List<Kept> kept;

    private double work;

    Body(Lowering scope, Node node, Points points) {
        this.scope = scope;
        this.node = node;
        this.points = points;
        batch = scope.batch();
        points.ranges()
                .forEach(range ->
                        inputs.add(grid.add(range.variable(), batch.inputs().add())));
    }

    /** Wires a few points now, so that what is wrong with them is refused before anything runs, and picks the inputs. */
    void prepare(boolean needsEveryPoint) {
        List<double[]> probes = new ArrayList<>(points.probes());
        List<UndefinedException> failures = new ArrayList<>();
        Random scatter = new Random(1);
        boolean isSmall = true;
        for (int j = 0; j < probes.size(); j++) {
            isSmall &= probe(probes.get(j), j == 0, failures);
            if (failures.size() == probes.size() && points.variables() > 1 && j < MORE_PROBES) {
                points.probe(level -> scatter.nextDouble()).ifPresent(probes::add);
            }
        }
        if (!failures.isEmpty() && (needsEveryPoint || failures.size() == probes.size())) {
            throw failures.get(0);
        }
        if (!isSmall) {
            findInputs(probes.get(0));
        }
    }

    List<Inputs.Input> inputs() {
        return grid.inputs();
    }

    /** Returns the operations of one replication at one point. */
    double work() {
        return work + (free.cardinality() == points.variables() ? 0 : WORK_PER_WIRING);
    }

    boolean hasInputs() {
        return !free.isEmpty();
    }

    /** Gives a reader each point of a body without inputs, and the number in each lane there. */
    void forEach(BiConsumer<double[], double[]> reader) {
        if (kept != null) {
            for (int j = 0; j < kept.size(); j++) {
                reader.accept(kept.get(j).point(), kept.get(j).values().get());
            }
            return;
        }
        List<Kept> seen = new ArrayList<>();
        boolean[] allStay = {true};
        points.forEach(point -> visit(variables(point, free), values -> {
            allStay[0] &= !batch.budget().isPassing();
            if (allStay[0]) {
                seen.add(new Kept(point.clone(), values));
            }
            reader.accept(point, values.get());
        }));
        kept = allStay[0] ? seen : null;
    }

    /** Gives a reader the number in each lane at a point. */
    void read(double[] point, Consumer<double[]> reader) {
        boolean[] done = {false};
        if (!free.isEmpty()) {
            grid.moveTo(point);
            visit(variables(point, free), values -> {
                done[0] = grid.isOrdinary();
                if (done[0]) {
                    reader.accept(values.get());
                }
            });
        }
        if (!done[0]) {
            visit(variables(point, new BitSet()), values -> reader.accept(values.get()));
        }
    }

    /**
     * Wires one point, and says whether all could be kept like it. The first point counts for nothing, since it also wires
     * whatever they all have in common.
     */
    private boolean probe(double[] point, boolean isFirst, List<UndefinedException> failures) {
        scope.wiring().requireRoom(points.site());
        Budget budget = batch.budget();
        double workBefore = budget.work();
        long rowsBefore = budget.rows();
        int objectsBefore = budget.objects();
        List<Value> variables = variables(point, free);
        Optional.ofNullable(batch.share(new Key(this, variables), Wired.class, () -> wire(variables))
                        .failure())
                .ifPresent(failures::add);
        work = isFirst ? work : Math.max(work, budget.work() - workBefore);
        double count = points.count();
        return isFirst
                || Budget.isSmall(
                        count * (double) (budget.rows() - rowsBefore), count * (budget.objects() - objectsBefore));
    }

    private void findInputs(double[] point) {
        free.set(0, point.length);
        grid.moveTo(point);
        while (!free.isEmpty()) {
            try {
                wire(variables(point, free));
                batch.searches().take("one wiring for many points");
                return;
            } catch (GridPoint.NeededException e) {
                IntStream.range(0, point.length)
                        .filter(j -> e.needs(points.ranges().get(j).variable()))
                        .forEach(free::clear);
            }
        }
    }

    private List<Value> variables(double[] point, BitSet asInputs) {
        if (asInputs.cardinality() == point.length) {
            return inputs;
        }
        Value[] variables = new Value[point.length];
        Arrays.setAll(variables, j -> asInputs.get(j) ? inputs.get(j) : new Value.Known(point[j]));
        return List.of(variables);
    }

    private void visit(List<Value> variables, Consumer<Values> reader) {
        batch.visit(
                new Key(this, variables),
                Wired.class,
                () -> {
                    try {
                        return wire(variables);
                    } catch (GridPoint.NeededException e) {
                        // Another branch of the body is taken here, and needs one more variable.
                        return new Wired(null, null);
                    }
                },
                wired -> Optional.ofNullable(wired.values()).ifPresent(reader));
    }

    private Wired wire(List<Value> variables) {
        Lowering inner = scope;
        for (int j = 0; j < variables.size(); j++) {
            inner = inner.with(points.ranges().get(j).variable(), variables.get(j));
        }
        try {
            return new Wired(inner.lower(node).inLanes(batch).values(), null);
        } catch (UndefinedException e) {
            boolean hasInputs = variables.stream().anyMatch(inputs::contains);
            return new Wired(
                    hasInputs
                            ? null
                            : new Value.Known(Double.NaN).inLanes(batch).values(),
                    e);
        }
    }
}
