package org.tauforge.internal.functions;

import java.util.List;
import java.util.Optional;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Operation;
import org.tauforge.internal.check.Type;
import org.tauforge.internal.numerics.Kernels;
import org.tauforge.internal.statistic.graph.Batch;
import org.tauforge.internal.statistic.graph.Segment;
import org.tauforge.internal.statistic.graph.Signal;
import org.tauforge.internal.syntax.Names;

/** Applies operations to values, at the least cost that their kinds allow. */
public final class Arithmetic {
    private static final int LARGEST_MULTIPLIED_POWER = 64;
    private static final int LARGEST_FORMULA = 2000;

    private record Applied(Operation operation, List<Value> arguments) {}

    private Arithmetic() {}

    public static Value apply(Rows rows, Operation operation, List<Value> arguments) {
        Node[] nodes = new Node[arguments.size()];
        int size = 1;
        boolean onData = false;
        GridPoint point = null;
        for (int j = 0; j < nodes.length; j++) {
            Value argument = arguments.get(j);
            if (argument instanceof Value.Word word) {
                return compared(operation, word, arguments.get(nodes.length - 1 - j));
            }
            if (argument instanceof Value.Known known) {
                nodes[j] = new Node.Constant(known.number());
            } else if (argument instanceof Value.Formula formula) {
                nodes[j] = formula.node();
                size += formula.size();
                point = formula.point() == null ? point : formula.point();
            } else {
                nodes[j] = new Node.Input(j, Type.NUMBER);
                onData = true;
            }
        }
        Node folded = Node.apply(operation, nodes);
        if (folded instanceof Node.Constant constant) {
            return new Value.Known(constant.value());
        }
        if (folded instanceof Node.Input kept) {
            return arguments.get(kept.number());
        }
        boolean overTime = arguments.stream().anyMatch(Value::isSeries);
        for (int j = 0; point != null && (onData || overTime) && j < nodes.length; j++) {
            if (arguments.get(j) instanceof Value.Formula number && !number.isSeries()) {
                point.watch(number);
                // A whole power is multiplied out.
                if (onData && operation == Operation.POWER && j == 1) {
                    number.requireFixed();
                }
            }
        }
        if (!onData && size <= LARGEST_FORMULA) {
            return new Value.Formula(folded, size, point);
        }
        return overTime ? new Value.Series(series(rows, operation, arguments)) : lanes(rows, operation, arguments);
    }

    private static Value compared(Operation operation, Value.Word word, Value other) {
        if (operation != Operation.EQUAL && operation != Operation.NOT_EQUAL) {
            throw word.notANumber();
        }
        boolean same =
                other instanceof Value.Word second && Names.fold(word.text()).equals(Names.fold(second.text()));
        return new Value.Known(same == (operation == Operation.EQUAL) ? 1 : 0);
    }

    /** Differences and whole powers keep their identity, which lets a regression on them take the fused kernel. */
    private static Signal series(Rows rows, Operation operation, List<Value> arguments) {
        if (operation == Operation.POWER
                && arguments.get(1) instanceof Value.Known exponent
                && exponent.number() == Math.rint(exponent.number())
                && exponent.number() >= 1
                && exponent.number() <= LARGEST_MULTIPLIED_POWER) {
            return rows.signal(arguments.get(0)).power((int) exponent.number());
        }
        Optional<Signal> byRow = operation == Operation.IF && arguments.get(0) instanceof Value.Formula condition
                ? Branches.byRow(rows, condition, arguments.get(1), arguments.get(2))
                : Optional.empty();
        if (byRow.isPresent()) {
            return byRow.get();
        }
        List<Signal> signals = rows.aligned(arguments);
        Signal a = signals.get(0);
        Signal b = signals.get(Math.min(1, signals.size() - 1));
        int gap = b.lagged() - a.lagged();
        if (operation == Operation.SUBTRACT && gap > 0 && a.unlagged().equals(b.unlagged())) {
            return a.difference(gap);
        }
        Signal.Power first = asPower(a);
        Signal.Power second = asPower(b);
        if (operation == Operation.MULTIPLY
                && gap == 0
                && first.of().equals(second.of())
                && first.exponent() + second.exponent() <= Kernels.MAX_POWER) {
            return first.of().power(first.exponent() + second.exponent()).lag(a.lagged());
        }
        Optional<Signal> inSegment = operation == Operation.MULTIPLY
                ? Segment.product(a, b).or(() -> Segment.product(b, a))
                : Optional.empty();
        return inSegment.orElseGet(() -> a.apply(operation, b, signals.size() > 2 ? signals.get(2) : a));
    }

    private static Signal.Power asPower(Signal x) {
        return x.unlagged().recipe() instanceof Signal.Power power ? power : new Signal.Power(x.unlagged(), 1);
    }

    private static Value lanes(Rows rows, Operation operation, List<Value> arguments) {
        if (operation == Operation.POWER && arguments.get(1).equals(new Value.Known(2))) {
            return lanes(rows, Operation.MULTIPLY, List.of(arguments.get(0), arguments.get(0)));
        }
        Batch batch = rows.sample();
        return batch.share(new Applied(operation, arguments), Value.class, () -> {
            Value.Lanes a = arguments.get(0).inLanes(batch);
            Value.Lanes b = arguments.get(Math.min(1, arguments.size() - 1)).inLanes(batch);
            Value.Lanes c = arguments.get(arguments.size() - 1).inLanes(batch);
            return new Value.Lanes(
                    batch.values(out -> operation.apply(
                            batch.kernels(),
                            a.values().get(),
                            0,
                            b.values().get(),
                            0,
                            c.values().get(),
                            0,
                            out,
                            0,
                            out.length)),
                    operation.apply(a.typical(), b.typical(), c.typical()));
        });
    }
}
