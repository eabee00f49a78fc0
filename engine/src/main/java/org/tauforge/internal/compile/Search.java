package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.search.Best;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Inputs;
import org.tauforge.internal.statistic.graph.Values;

/** The least, greatest, sum or mean of a number over the points of some ranges. As a record, it is its best point. */
final class Search implements Value {
    /** The least that any point costs. */
    private static final int LEAST_WORK = 10;

    private static final Set<Operation> RISING = EnumSet.of(Operation.EXP, Operation.LOGISTIC, Operation.TANH);

    private final Lowering scope;
    private final Node.Reducer reducer;
    private final Batch batch;
    private final Points points;
    private final List<Rules.Swept> sweeps;

    /** What is left of the body when the rules have taken their parts, and the place at which those are inputs. */
    private final Node rest;

    private final Lowering inner;

    /** That rest, unless it is just one sweep; and each swept part, for the points that must be checked. */
    private final Map<Node, Body> bodies = new HashMap<>();

    /** The body, if each point is wired apart and there is no sweep or condition to attend to. */
    private final @Nullable Body plain;

    /** The condition, if there is one; and its value in each lane at the point that is being read. */
    private final @Nullable Body condition;

    private final double[] holds;
    private final List<Inputs.Input> inputs = new ArrayList<>();

    /** A row of results, then for the least or greatest a row for each variable. */
    private final Values results;

    /** Whether the last run had to check a point, and found a value there. */
    private boolean corrected;

    Search(Lowering scope, Node.Over over) {
        this.scope = scope;
        reducer = over.reducer();
        batch = scope.batch();
        points = new Points(scope, over);
        double count = points.count();
        scope.wiring().requireAffordable(count * LEAST_WORK, over.site());
        holds = new double[batch.width()];
        Arrays.fill(holds, 1);
        condition = over.condition().is(1) ? null : new Body(scope, over.condition(), points.all());
        double work = 0;
        if (condition != null) {
            condition.prepare(false);
            inputs.addAll(condition.inputs());
            work = count * condition.work();
            scope.wiring().requireAffordable(work, over.site());
        }
        boolean isEmpty = points.probe(level -> 0).isEmpty();
        if (isEmpty && reducer != Node.Reducer.SUM) {
            throw points.none();
        }
        Rules rules = new Rules(scope, over, points.all());
        rest = isEmpty ? over.body() : rules.rewrite(over.body());
        sweeps = rules.taken();
        Lowering withInputs = scope;
        for (Rules.Swept swept : sweeps) {
            withInputs = withInputs.with(swept.name().variable(), new Value.Lanes(swept.input()));
            work += swept.sweep().work();
            inputs.add(swept.input());
        }
        inner = withInputs;
        for (Rules.Swept swept : sweeps) {
            Body alone = new Body(inner, swept.part(), points);
            bodies.put(swept.part(), alone);
            // Data are tested only after a batch without them has been wired, and has met any refusal.
            if (swept.sweep().needsChecking() && !batch.searches().areOnData()) {
                alone.prepare(reducer.needsEveryPoint());
            }
        }
        if (sweeps.isEmpty() || !rest.equals(sweeps.get(0).name())) {
            Body body = new Body(inner, rest, points);
            body.prepare(reducer.needsEveryPoint());
            bodies.put(rest, body);
            work += extreme().isPresent() ? 0 : count * body.work();
        }
        bodies.values().forEach(body -> inputs.addAll(body.inputs()));
        scope.wiring().requireAffordable(work, over.site());
        batch.budget().spend(work);
        Body whole = bodies.get(rest);
        plain = sweeps.isEmpty() && condition == null && whole != null && !whole.hasInputs() ? whole : null;
        results = batch.rows(1 + points.variables(), isExtreme() ? findingBest() : this::add);
    }

    Value value() {
        Values general = Best.row(batch, results, 0);
        Optional<Values> extreme = extreme();
        if (extreme.isEmpty()) {
            return new Value.Lanes(general);
        }
        Values outer = inner.lower(rest).inLanes(batch).values();
        return new Value.Lanes(batch.values(out -> batch.inputs().driving(inputs, () -> {
            // On data every point is looked at too, since the faster way cannot say which it passed over.
            double[] checked = batch.searches().areOnData() ? general.get() : out;
            sweeps.get(0).input().set(extreme.get().get());
            System.arraycopy(corrected ? checked : outer.get(), 0, out, 0, out.length);
        })));
    }

    /** Returns the value of the numbered variable at the best point. */
    @Override
    public Value read(String member, CallSite arguments) {
        int variable = (int) arguments.known(0);
        return new Value.Lanes(
                Best.row(batch, results, 1 + variable), points.probes().get(0)[variable]);
    }

    /** Visits each point at which some lane meets the condition, and the number in each lane there. */
    void forEach(BiConsumer<double[], double[]> reader) {
        if (plain != null) {
            plain.forEach(reader);
            return;
        }
        Body body = bodies.get(rest);
        double[] row = new double[batch.width()];
        int[] number = {0};
        corrected = false;
        batch.inputs()
                .driving(
                        inputs,
                        () -> points.forEach(point -> {
                            boolean isChosen = isChosen(point);
                            for (Rules.Swept swept : sweeps) {
                                swept.sweep().read(number[0], row);
                                if (isChosen && swept.sweep().needsChecking() && hasNaN(row)) {
                                    Objects.requireNonNull(bodies.get(swept.part()))
                                            .read(point, values -> correct(row, values));
                                }
                                if (body != null) {
                                    swept.input().set(row);
                                }
                            }
                            number[0]++;
                            if (isChosen && body == null) {
                                reader.accept(point, row);
                            } else if (isChosen && body != null) {
                                body.read(point, values -> reader.accept(point, values));
                            }
                        }));
    }

    private boolean isChosen(double[] point) {
        if (condition == null) {
            return true;
        }
        condition.read(point, values -> System.arraycopy(values, 0, holds, 0, holds.length));
        return Arrays.stream(holds, 0, batch.draws().count()).anyMatch(value -> value != 0);
    }

    /** Returns a lane's number at the point that is being read, which has none if its condition has none. */
    private double checked(double[] values, int lane) {
        return Double.isNaN(holds[lane]) ? Double.NaN : values[lane];
    }

    private boolean hasNaN(double[] row) {
        for (int lane = 0; lane < batch.draws().count(); lane++) {
            if (Double.isNaN(row[lane])) {
                return true;
            }
        }
        return false;
    }

    private void correct(double[] row, double[] values) {
        corrected |= !Double.isNaN(values[0]);
        Arrays.setAll(row, lane -> Double.isNaN(row[lane]) ? values[lane] : row[lane]);
    }

    private boolean isExtreme() {
        return reducer == Node.Reducer.MIN || reducer == Node.Reducer.MAX;
    }

    /** If the body only rises or only falls with one sweep, its best point is where that sweep is greatest or least. */
    private Optional<Values> extreme() {
        double slope = sweeps.size() == 1 && isExtreme() && condition == null && !points.moves(rest) ? slope(rest) : 0;
        return slope == 0
                ? Optional.empty()
                : sweeps.get(0).sweep().extreme(reducer == Node.Reducer.MAX ? slope : -slope);
    }

    /** Returns 1 if an expression rises with the one sweep, -1 if it falls, and 0 if that is not known. */
    private double slope(Node node) {
        Node swept = sweeps.get(0).name();
        if (!(node instanceof Node.Apply apply)) {
            return node.equals(swept) ? 1 : 0;
        }
        List<Node> parts = apply.arguments();
        if (parts.size() != 2) {
            return RISING.contains(apply.operation()) ? slope(parts.get(0)) : 0;
        }
        int side = parts.get(0).contains(swept::equals) ? 0 : 1;
        if (parts.get(1 - side).contains(swept::equals)) {
            return 0;
        }
        double factor = scope.lower(parts.get(1 - side)) instanceof Value.Known known && Double.isFinite(known.number())
                ? Math.signum(known.number())
                : 0;
        return slope(parts.get(side))
                * switch (apply.operation()) {
                    case ADD -> 1;
                    case SUBTRACT -> side == 0 ? 1 : -1;
                    case MULTIPLY -> factor;
                    case DIVIDE -> side == 0 ? factor : 0;
                    default -> 0;
                };
    }

    private Consumer<double[]> findingBest() {
        Best best = new Best(batch.width(), points.variables(), reducer == Node.Reducer.MAX);
        BiConsumer<double[], double[]> offer = (point, values) -> {
            for (int lane = 0; lane < holds.length; lane++) {
                if (holds[lane] != 0) {
                    best.offer(lane, checked(values, lane), point);
                }
            }
            batch.searches().look(holds[0] == 0 ? 0 : checked(values, 0));
        };
        return out -> {
            best.start(out);
            forEach(offer);
        };
    }

    private void add(double[] out) {
        double[] counts = new double[batch.width()];
        Arrays.fill(out, 0);
        forEach((point, values) -> {
            batch.searches().look(reducer.needsEveryPoint() ? 0 : values[0]);
            for (int lane = 0; lane < counts.length; lane++) {
                if (holds[lane] != 0 && (reducer.needsEveryPoint() || !Double.isNaN(values[lane]))) {
                    out[lane] += checked(values, lane);
                    counts[lane]++;
                }
            }
        });
        for (int lane = 0; reducer != Node.Reducer.SUM && lane < counts.length; lane++) {
            out[lane] /= counts[lane];
        }
    }
}
