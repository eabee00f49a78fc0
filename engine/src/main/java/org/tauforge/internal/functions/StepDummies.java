package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Segment;
import org.tauforge.internal.statistic.graph.Segment.Span;
import org.tauforge.internal.statistic.graph.Signal;

/** Recognises step dummies, pulses and broken trends in formulas of t, so that regressions on them use running sums. */
final class StepDummies {
    private static final Set<Operation> ORDERS =
            EnumSet.of(Operation.LESS, Operation.LESS_OR_EQUAL, Operation.GREATER, Operation.GREATER_OR_EQUAL);
    private static final Set<Operation> SHIFTS = EnumSet.of(Operation.ADD, Operation.SUBTRACT);

    /** A formula that is {@code value}, which is 1 or t less a number, where all of some comparisons hold, and else 0. */
    private record Dummy(List<Node> comparisons, Node value) {}

    private record Key(Value.Formula formula) {}

    private StepDummies() {}

    static Optional<Signal> of(Batch batch, Value.Formula formula) {
        return match(formula.node())
                .map(dummy -> batch.share(new Key(formula), Signal.class, () -> {
                    batch.searches().take("running sums for step dummies");
                    Signal x = dummy.value().is(1) ? batch.ones() : batch.fixed(Value.Formula.TIME, row -> row + 1);
                    Span[] span = new Span[1];
                    Runnable locate = batch.once(() -> span[0] = span(formula, dummy, batch.length()));
                    Segment.Extent moving = () -> {
                        locate.run();
                        return span[0];
                    };
                    return Segment.of(x, formula.point() == null ? moving.span() : moving);
                }));
    }

    private static Optional<Dummy> match(Node node) {
        Optional<Dummy> step = during(node, new Node.Constant(1));
        if (step.isPresent() || !(node instanceof Node.Apply apply)) {
            return step;
        }
        List<Node> parts = apply.arguments();
        return switch (apply.operation()) {
            case IF -> parts.get(2).is(0) ? during(parts.get(0), parts.get(1)) : step;
            case MULTIPLY -> during(parts.get(0), parts.get(1)).or(() -> during(parts.get(1), parts.get(0)));
            case MAX -> {
                int zero = parts.get(0).is(0) ? 0 : 1;
                Node other = parts.get(1 - zero);
                yield parts.get(zero).is(0)
                        ? during(Node.apply(Operation.GREATER, other, parts.get(zero)), other)
                        : step;
            }
            default -> step;
        };
    }

    private static Optional<Dummy> during(Node condition, Node value) {
        List<Node> comparisons = new ArrayList<>();
        return (value.is(1) || isShiftedTime(value)) && split(condition, comparisons)
                ? Optional.of(new Dummy(comparisons, value))
                : Optional.empty();
    }

    /** Splits a condition into comparisons that each turn at most once as t grows, and says whether that could be done. */
    private static boolean split(Node condition, List<Node> comparisons) {
        if (!(condition instanceof Node.Apply apply) || apply.arguments().size() != 2) {
            return false;
        }
        Node a = apply.arguments().get(0);
        Node b = apply.arguments().get(1);
        return switch (apply.operation()) {
            case AND, MULTIPLY -> split(a, comparisons) && split(b, comparisons);
            case EQUAL ->
                split(Node.apply(Operation.LESS_OR_EQUAL, a, b), comparisons)
                        && split(Node.apply(Operation.GREATER_OR_EQUAL, a, b), comparisons);
            default -> ORDERS.contains(apply.operation()) && isMonotone(apply) && comparisons.add(apply);
        };
    }

    /** Says whether one argument is a finite number, and the other t shifted and scaled. */
    private static boolean isMonotone(Node.Apply apply) {
        boolean divides = apply.operation() == Operation.DIVIDE;
        int side = divides || apply.arguments().get(1).type() == Type.NUMBER ? 0 : 1;
        Node part = apply.arguments().get(side);
        Node number = apply.arguments().get(1 - side);
        return number.type() == Type.NUMBER
                && !(number instanceof Node.Constant constant
                        && (!Double.isFinite(constant.value()) || (divides && number.is(0))))
                && (part == Node.Index.TIME
                        || (part instanceof Node.Apply inner
                                && (SHIFTS.contains(inner.operation())
                                        || inner.operation() == Operation.MULTIPLY
                                        || inner.operation() == Operation.DIVIDE)
                                && isMonotone(inner)));
    }

    private static boolean isShiftedTime(Node node) {
        if (!(node instanceof Node.Apply sum) || !SHIFTS.contains(sum.operation())) {
            return node == Node.Index.TIME;
        }
        int side = sum.operation() == Operation.ADD && sum.arguments().get(0).type() == Type.NUMBER ? 1 : 0;
        return sum.arguments().get(1 - side).type() == Type.NUMBER
                && isShiftedTime(sum.arguments().get(side));
    }

    private static Span span(Value.Formula formula, Dummy dummy, int length) {
        Span span = new Span(0, length, dummy.value().is(1) ? 0 : 0 - formula.at(dummy.value(), 0));
        for (Node comparison : dummy.comparisons()) {
            // Bisects for the first row at which the comparison turns.
            double atFirst = formula.at(comparison, 1);
            int same = 0;
            int turned = length;
            while (turned - same > 1) {
                int middle = (same + turned) / 2;
                if (formula.at(comparison, middle + 1) == atFirst) {
                    same = middle;
                } else {
                    turned = middle;
                }
            }
            span = span.within(atFirst == 1 ? new Span(0, turned, 0) : new Span(turned, length, 0));
        }
        return span;
    }
}
