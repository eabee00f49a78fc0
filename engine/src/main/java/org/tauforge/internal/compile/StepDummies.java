package org.tauforge.internal.compile;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Segment;
import org.tauforge.internal.statistic.graph.Signal;

/** Recognises step dummies, pulses and broken trends in expressions of t, so that regressions on them use running sums. */
final class StepDummies {
    /** The rows from {@code from} up to {@code to}. */
    private record Span(int from, int to) {}

    private static final Set<Operation> ORDERS =
            EnumSet.of(Operation.LESS, Operation.LESS_OR_EQUAL, Operation.GREATER, Operation.GREATER_OR_EQUAL);

    private final Batch batch;

    StepDummies(Batch batch) {
        this.batch = batch;
    }

    /** Returns the signal of an expression that is 1 or t - c in one run of rows, and 0 in the others. */
    Optional<Signal> of(Node node) {
        Optional<Span> whole = span(node);
        if (whole.isPresent() || !(node instanceof Node.Apply apply)) {
            return whole.flatMap(span -> during(span, new Node.Constant(1)));
        }
        List<Node> parts = apply.arguments();
        if (apply.operation() == Operation.IF && parts.get(2).is(0)) {
            return span(parts.get(0)).flatMap(span -> during(span, parts.get(1)));
        }
        for (int side = 0; parts.size() == 2 && side < 2; side++) {
            Node other = parts.get(1 - side);
            Optional<Span> span = apply.operation() == Operation.MULTIPLY
                    ? span(parts.get(side))
                    : apply.operation() == Operation.MAX && parts.get(side).is(0)
                            ? span(Node.apply(Operation.GREATER, other, parts.get(side)))
                            : Optional.empty();
            if (span.isPresent()) {
                return during(span.get(), other);
            }
        }
        return Optional.empty();
    }

    private Optional<Signal> during(Span span, Node value) {
        if (value.is(1)) {
            return Optional.of(Segment.of(batch.ones(), 0, span.from(), span.to()));
        }
        return value.asLag().stream()
                .mapToObj(origin ->
                        Segment.of(batch.fixed(Value.Fixed.TIME, row -> row + 1), origin, span.from(), span.to()))
                .findFirst();
    }

    private Optional<Span> span(Node node) {
        if (!(node instanceof Node.Apply apply) || apply.arguments().size() != 2) {
            return Optional.empty();
        }
        Node a = apply.arguments().get(0);
        Node b = apply.arguments().get(1);
        if (apply.operation() == Operation.AND || apply.operation() == Operation.MULTIPLY) {
            return both(a, b);
        }
        if (apply.operation() == Operation.EQUAL) {
            return both(Node.apply(Operation.LESS_OR_EQUAL, a, b), Node.apply(Operation.GREATER_OR_EQUAL, a, b));
        }
        return ORDERS.contains(apply.operation()) && isMonotone(apply) ? Optional.of(bisect(apply)) : Optional.empty();
    }

    private Optional<Span> both(Node first, Node second) {
        return span(first)
                .flatMap(a -> span(second).map(b -> new Span(Math.max(a.from(), b.from()), Math.min(a.to(), b.to()))));
    }

    /** Says whether one argument is a finite constant, and the other t shifted and scaled. */
    private static boolean isMonotone(Node.Apply apply) {
        for (int side = 0; side < (apply.operation() == Operation.DIVIDE ? 1 : 2); side++) {
            Node part = apply.arguments().get(side);
            if (apply.arguments().get(1 - side) instanceof Node.Constant constant
                    && Double.isFinite(constant.value())
                    && (apply.operation() != Operation.DIVIDE || constant.value() != 0)) {
                return part == Node.Index.TIME
                        || (part instanceof Node.Apply inner
                                && inner.operation().compareTo(Operation.DIVIDE) <= 0
                                && isMonotone(inner));
            }
        }
        return false;
    }

    /** Finds the row at which a comparison turns. */
    private Span bisect(Node comparison) {
        double atFirst = comparison.evaluate(time -> 1);
        int same = 0;
        int turned = batch.length();
        while (turned - same > 1) {
            int middle = (same + turned) / 2;
            if (comparison.evaluate(time -> middle + 1) == atFirst) {
                same = middle;
            } else {
                turned = middle;
            }
        }
        return atFirst == 1 ? new Span(0, turned) : new Span(turned, batch.length());
    }
}
