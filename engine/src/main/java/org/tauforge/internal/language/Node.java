package org.tauforge.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.tauforge.internal.numerics.Variate;

/** A checked expression: parameters are numbers by now, and what could be worked out has been. */
public sealed interface Node {

    /** A number. */
    record Constant(double value) implements Node {}

    /** A built-in counter or size. */
    enum Index implements Node {
        TIME,
        UNIT,
        LENGTH,
        UNITS
    }

    /** The value of a variable, {@code lag} periods ago. */
    record Read(String variable, int lag) implements Node {}

    /** A standard variate from the numbered stream among those of its shape. */
    record Draw(Variate variate, double degrees, Shape shape, int stream) implements Node {}

    /** A variable's whole history, summed with the weights of (1 - L)^-order. */
    record FractionalSum(String variable, double order) implements Node {}

    /** An operation on other nodes. Build it with {@link Node#apply}. */
    record Apply(Operation operation, List<Node> arguments) implements Node {}

    /** Applies an operation, folding constants and dropping terms that a zero parameter switches off. */
    static Node apply(Operation operation, Node... arguments) {
        Node a = arguments[0];
        Node b = arguments[Math.min(1, arguments.length - 1)];
        Node c = arguments[arguments.length - 1];
        if (a instanceof Constant x && b instanceof Constant y && c instanceof Constant z) {
            return new Constant(operation.apply(x.value(), y.value(), z.value()));
        }
        Node plain = new Apply(operation, List.of(arguments));
        return switch (operation) {
            case ADD -> a.is(0) ? b : b.is(0) ? a : plain;
            case SUBTRACT -> b.is(0) ? a : plain;
            case MULTIPLY -> a.is(0) || b.is(0) ? new Constant(0) : a.is(1) ? b : b.is(1) ? a : plain;
            case DIVIDE, POWER -> b.is(1) ? a : plain;
            case IF -> a instanceof Constant test && !Double.isNaN(test.value()) ? (a.is(0) ? c : b) : plain;
            default -> plain;
        };
    }

    default boolean is(double number) {
        return this instanceof Constant constant && constant.value() == number;
    }

    /** Visits every node within this one that is not an operation. */
    default void visitLeaves(Consumer<Node> visitor) {
        if (this instanceof Apply apply) {
            for (Node argument : apply.arguments()) {
                argument.visitLeaves(visitor);
            }
        } else {
            visitor.accept(this);
        }
    }

    default List<Read> reads() {
        List<Read> reads = new ArrayList<>();
        visitLeaves(leaf -> {
            if (leaf instanceof Read read) {
                reads.add(read);
            } else if (leaf instanceof FractionalSum sum) {
                reads.add(new Read(sum.variable(), 0));
                reads.add(new Read(sum.variable(), 1));
            }
        });
        return reads;
    }

    /** Works out one value, asking {@code leaves} for whatever is not a constant or an operation. */
    default double evaluate(ToDoubleFunction<Node> leaves) {
        if (this instanceof Constant constant) {
            return constant.value();
        }
        if (!(this instanceof Apply apply)) {
            return leaves.applyAsDouble(this);
        }
        List<Node> arguments = apply.arguments();
        double first = arguments.get(0).evaluate(leaves);
        if (apply.operation() == Operation.IF) {
            return Double.isNaN(first)
                    ? first
                    : arguments.get(first != 0 ? 1 : 2).evaluate(leaves);
        }
        return apply.operation()
                .apply(first, arguments.size() > 1 ? arguments.get(1).evaluate(leaves) : 0, 0);
    }
}
