package org.tauforge.internal.compile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Site;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.functions.CallSite;
import org.tauforge.internal.functions.Value;
import org.tauforge.internal.numerics.Numbers;
import org.tauforge.internal.statistic.graph.SampleTooShortException;
import org.tauforge.internal.statistic.graph.UndefinedException;

/** The points of some nested ranges, in the order written. They are made one at a time, and never held. */
final class Points {
    /** How many values of an outer range are looked at to count the points within it. */
    private static final int SAMPLED = 16;

    /** What working out an inner range costs, in points. */
    private static final int RANGE_COST = 10;

    /** The values of one range, once the variables outside it are set. */
    record Axis(long count, LongToDoubleFunction at) {}

    private final Lowering scope;
    private final List<Node.Range> ranges;
    private final Node condition;
    private final Site site;

    /** The outermost range, which no variable changes, and which every batch walks. */
    private @Nullable Axis outermost;

    Points(Lowering scope, Node.Over over) {
        this.scope = scope;
        ranges = over.ranges();
        condition = over.condition();
        site = over.site();
    }

    /** Returns these points with no regard to the condition. */
    Points all() {
        return new Points(scope, new Node.Over(Node.Reducer.LIST, condition, ranges, Type.TERMS, site));
    }

    /** Visits the points at which the condition holds, which must be known now. */
    void forEachChosen(Consumer<double[]> visitor) {
        forEach(point -> {
            double holds = condition.is(1) ? 1 : at(point).known(condition, site);
            if (Double.isNaN(holds)) {
                throw at(point).refusal(site, "the 'if' of this 'for' has no value");
            }
            if (holds != 0) {
                visitor.accept(point);
            }
        });
    }

    /** Says whether the condition fails at a point whatever the data, so that nothing need make sense there. */
    private boolean isRuledOut(double[] point) {
        try {
            return !condition.is(1) && at(point).lower(condition) instanceof Value.Known holds && holds.number() == 0;
        } catch (UndefinedException e) {
            return true;
        }
    }

    /** Returns the refusal of a search that needs a point and has none. */
    SampleTooShortException none() {
        return new SampleTooShortException(site.position().describe("its search would have no points"));
    }

    /** Says whether a node reads one of the variables. */
    boolean moves(Node node) {
        return node.contains(part -> part instanceof Node.Bound bound
                && ranges.stream().anyMatch(range -> range.variable().equals(bound.variable())));
    }

    List<Node.Range> ranges() {
        return ranges;
    }

    Site site() {
        return site;
    }

    int variables() {
        return ranges.size();
    }

    /** Returns the lowering at a point. */
    Lowering at(double[] point) {
        return at(point, point.length);
    }

    /** Returns how many points there are: exactly for one range, and roughly if an inner one depends on an outer. */
    double count() {
        return count(new double[variables()], 0, variables() - 1);
    }

    /** Returns roughly how many settings the variables but the innermost have. */
    double lines() {
        return variables() == 1 ? 1 : count(new double[variables()], 0, variables() - 2);
    }

    /** Visits each point, chosen or not, in an array that is written again for the next. */
    void forEach(Consumer<double[]> visitor) {
        forEachLine((point, axis) -> {
            for (long k = 0; k < axis.count(); k++) {
                point[point.length - 1] = axis.at().applyAsDouble(k);
                visitor.accept(point);
            }
        });
    }

    /** Visits each setting of all variables but the innermost, with the values that this then takes. */
    void forEachLine(BiConsumer<double[], Axis> visitor) {
        walk(new double[variables()], 0, visitor);
    }

    /** Returns the middle point, one beyond it, the first and the last; none if there are no points. */
    List<double[]> probes() {
        List<double[]> probes = new ArrayList<>();
        for (double share : new double[] {0.5, 0.7, 0, 1}) {
            probe(level -> share).ifPresent(probes::add);
            if (probes.isEmpty()) {
                break;
            }
        }
        return probes;
    }

    /** Returns a point at about some share of each range, if there are any points. */
    Optional<double[]> probe(IntToDoubleFunction shares) {
        double[] point = new double[variables()];
        return find(point, 0, shares) ? Optional.of(point) : Optional.empty();
    }

    private Lowering at(double[] point, int count) {
        Lowering inner = scope;
        for (int j = 0; j < count; j++) {
            inner = inner.with(ranges.get(j).variable(), new Value.Known(point[j]));
        }
        return inner;
    }

    private void walk(double[] point, int level, BiConsumer<double[], Axis> visitor) {
        Axis axis = axis(point, level);
        if (level == point.length - 1) {
            visitor.accept(point, axis);
            return;
        }
        for (long k = 0; k < axis.count(); k++) {
            point[level] = axis.at().applyAsDouble(k);
            walk(point, level + 1, visitor);
        }
    }

    private double count(double[] point, int level, int innermost) {
        Axis axis = axis(point, level);
        if (level == innermost || axis.count() == 0) {
            return (double) axis.count();
        }
        long looks = Math.min(axis.count(), SAMPLED);
        double sum = 0;
        for (int j = 0; j < looks; j++) {
            point[level] = axis.at().applyAsDouble((long) ((j + 0.5) * (double) axis.count() / (double) looks));
            sum += Math.max(count(point, level + 1, innermost), axis.count() > SAMPLED ? RANGE_COST : 0);
        }
        return sum * (double) axis.count() / (double) looks;
    }

    private boolean find(double[] point, int level, IntToDoubleFunction shares) {
        if (level == point.length) {
            return !isRuledOut(point);
        }
        Axis axis = axis(point, level);
        double share = shares.applyAsDouble(level);
        long start = Math.round(share * (double) (axis.count() - 1));
        for (long k = 0; k < axis.count(); k++) {
            point[level] = axis.at().applyAsDouble(Math.floorMod(share < 1 ? start + k : start - k, axis.count()));
            if (find(point, level + 1, shares)) {
                return true;
            }
        }
        return false;
    }

    private Axis axis(double[] point, int level) {
        if (level > 0) {
            return workOut(point, level);
        }
        if (outermost == null) {
            outermost = workOut(point, 0);
        }
        return outermost;
    }

    private Axis workOut(double[] point, int level) {
        Lowering outer = at(point, level);
        Node.Range range = ranges.get(level);
        CallSite given = outer.arguments(range.values(), site);
        double[] values = given.terms(0).stream().mapToDouble(given::known).toArray();
        if (range.isList()) {
            return new Axis(values.length, k -> values[(int) k]);
        }
        double first = values[0];
        double step = values[2];
        if (!Double.isFinite(first + values[1] + step) || !(step > 0)) {
            throw outer.refusal(
                    site, "the range of " + range.variable() + " needs finite ends and a positive step: from..to:step");
        }
        long count = (long) Math.max(0, Math.floor((values[1] - first) / step + 1e-9) + 1);
        if (first == Math.rint(first) && step == Math.rint(step)) {
            return new Axis(count, k -> first + (double) k * step);
        }
        // In decimals, 0.1..1:0.1 passes through 0.3 and not 0.30000000000000004.
        BigDecimal start = new BigDecimal(Numbers.text(first));
        BigDecimal gap = new BigDecimal(Numbers.text(step));
        return new Axis(
                count, k -> start.add(gap.multiply(BigDecimal.valueOf(k))).doubleValue());
    }
}
