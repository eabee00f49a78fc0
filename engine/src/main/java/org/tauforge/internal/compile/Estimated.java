package org.tauforge.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.statistic.graph.UndefinedException;
import org.tauforge.internal.statistic.graph.Values;

/**
 * A number whose wiring depends on the data, as a regression does on a frequency that was estimated. It is wired for each
 * value that some replication has, and each lane takes the result of its own.
 */
final class Estimated {
    private static final int MAX_ASSUMED = 200;

    /** A guess at how many cases one batch meets, for the count of work. */
    private static final int USUAL_CASES = 8;

    private static final int MOST_CASES_KEPT = 500;

    private record Key(Estimated number, Map<Values, Double> assumed) {}

    /** The result under some assumptions, or the next number to assume a value of. */
    private record Branch(Value.Lanes number, boolean isResult) {}

    private final Case all = new Case(Map.of());
    private final Lowering scope;
    private final Function<Lowering, Value> lowering;

    private Estimated(Lowering scope, Function<Lowering, Value> lowering) {
        this.scope = scope;
        this.lowering = lowering;
    }

    /** Returns so many rows of each lane, which some lowering gives as one lane array. */
    static Values rows(Lowering scope, int count, Function<Lowering, Value> lowering) {
        Estimated cases = new Estimated(scope, lowering);
        Branch first = cases.kept(Map.of());
        if (first.isResult()) {
            return first.number().values();
        }
        cases.typical();
        return scope.batch().rows(count, cases::fill);
    }

    /** Lowers a number: directly if that can be done, and else case by case. */
    static Value lower(Lowering scope, Node node) {
        try {
            return scope.compound(node);
        } catch (CallSite.EstimatedException e) {
            scope.requireFixed(node);
            return new Estimated(scope, each -> each.compound(node)).value();
        }
    }

    /** Says whether a node is {@code detrend(x, ..., fourier(k))}, whose rows are the same at every frequency. */
    static boolean isDetrendingByWaves(Node node) {
        return node instanceof Node.Call call
                && call.function().equals("detrend")
                && call.keywords().isEmpty()
                && call.arguments().stream().anyMatch(Estimated::isWaves);
    }

    /** Returns such a series at each lane's own frequency, provided that nothing else in it is estimated. */
    static Optional<Value> byFrequency(Lowering scope, Node node) {
        Estimated cases = new Estimated(scope, each -> each.compound(node));
        Branch first = cases.kept(Map.of());
        Value.Lanes k = first.number();
        if (first.isResult() || !cases.isOnlyInWaves(node)) {
            return Optional.empty();
        }
        Branch typical = cases.kept(Map.of(k.values(), k.typical()));
        return typical.isResult() && typical.number().values() instanceof Signal x
                ? Optional.of(new Value.Series(x.batch().derive(cases, x.firstRow(), cases::fill)))
                : Optional.empty();
    }

    private static boolean isWaves(Node term) {
        return term instanceof Node.Call call && call.function().equals("fourier");
    }

    private boolean isOnlyInWaves(Node node) {
        try {
            node.children().stream().filter(argument -> !isWaves(argument)).forEach(scope::lower);
            return true;
        } catch (CallSite.EstimatedException e) {
            return false;
        }
    }

    private Value value() {
        double typical = typical();
        return new Value.Lanes(scope.batch().values(this::fill), typical);
    }

    /** Wires one usual case, so that what is wrong with it is refused now, and returns a value that it can take. */
    private double typical() {
        Batch batch = scope.batch();
        double before = batch.budget().work();
        Map<Values, Double> assumed = Map.of();
        Branch branch = kept(assumed);
        while (!branch.isResult()) {
            assumed = and(assumed, branch.number().values(), branch.number().typical());
            branch = kept(assumed);
        }
        batch.budget().spend(USUAL_CASES * (batch.budget().work() - before));
        return branch.number().typical();
    }

    private void fill(double[] out) {
        Arrays.fill(out, Double.NaN);
        all.lanes.clear();
        all.lanes.set(0, scope.batch().draws().count());
        all.resolve(out);
    }

    private Branch kept(Map<Values, Double> assumed) {
        return scope.batch().share(new Key(this, assumed), Branch.class, () -> wire(assumed));
    }

    /** The lanes that share some assumptions. The cases of one assumption are kept, so that a batch allocates nothing. */
    private final class Case {
        private final Key key;
        private final BitSet lanes = new BitSet();
        private final List<Case> within = new ArrayList<>();
        private @Nullable Branch kept;

        Case(Map<Values, Double> assumed) {
            key = new Key(Estimated.this, assumed);
        }

        /** Writes the result of its lanes, one row of it or all the rows of a series. */
        void resolve(double[] out) {
            if (kept != null) {
                read(kept, out);
                return;
            }
            scope.batch().visit(key, Branch.class, () -> wire(key.assumed()), branch -> {
                kept = scope.batch().budget().isPassing() ? null : branch;
                read(branch, out);
            });
        }

        private void read(Branch branch, double[] out) {
            double[] numbers = branch.number().values().get();
            int width = scope.batch().width();
            for (int lane = lanes.nextSetBit(0); lane >= 0; lane = lanes.nextSetBit(lane + 1)) {
                if (branch.isResult()) {
                    for (int at = lane; at < numbers.length; at += width) {
                        out[at] = numbers[at];
                    }
                } else if (!Double.isNaN(numbers[lane])) {
                    Case alike = assuming(branch.number().values(), numbers[lane]);
                    alike.lanes.clear();
                    for (int other = lane; other >= 0; other = lanes.nextSetBit(other + 1)) {
                        alike.lanes.set(other, Double.compare(numbers[other], numbers[lane]) == 0);
                    }
                    lanes.andNot(alike.lanes);
                    alike.resolve(out);
                }
            }
        }

        private Case assuming(Values number, double value) {
            for (int j = 0; j < within.size(); j++) {
                Double assumed = within.get(j).key.assumed().get(number);
                if (assumed != null && Double.compare(assumed, value) == 0) {
                    return within.get(j);
                }
            }
            Case next = new Case(and(key.assumed(), number, value));
            if (this == all && within.size() < MOST_CASES_KEPT) {
                within.add(next);
            }
            return next;
        }
    }

    private Branch wire(Map<Values, Double> assumed) {
        Value result;
        try {
            result = lowering.apply(scope.assuming(assumed));
        } catch (CallSite.EstimatedException e) {
            if (assumed.size() == MAX_ASSUMED) {
                throw e.site.position()
                        .error("the rows of one value may depend on at most " + MAX_ASSUMED + " estimated numbers");
            }
            return new Branch(e.number, false);
        } catch (UndefinedException e) {
            if (assumed.isEmpty()) {
                throw e;
            }
            result = new Value.Known(Double.NaN);
        }
        return new Branch(
                result instanceof Value.Series x ? new Value.Lanes(x.signal()) : result.inLanes(scope.batch()), true);
    }

    private static Map<Values, Double> and(Map<Values, Double> assumed, Values number, double value) {
        if (assumed.isEmpty()) {
            return Map.of(number, value);
        }
        Map<Values, Double> more = new HashMap<>(assumed);
        more.put(number, value);
        return more;
    }
}
