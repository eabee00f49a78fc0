package org.tauforge.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauforge.internal.numerics.Variate;
import org.tauforge.internal.syntax.Syntax;

/**
 * A checked expression of a process or a test. In a process, parameters are numbers by now, and what could be worked out
 * has been. A test is checked once for all its settings, and keeps its parameters until it is wired to a sample.
 */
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

    /** The numbered lane array that a test gives a recursion: a series, or one row for all time. */
    record Input(int number, boolean overTime) implements Node {}

    /** An option of a test. */
    record Parameter(String name, Site site) implements Node {}

    /** One of the words that an option may take. */
    record Word(String text, Site site) implements Node {}

    /** The variable of a {@code for}, or the {@code i} of an equation over units. */
    record Bound(String variable) implements Node {}

    /** The data of one unit, counted from 1. */
    record Data(Node unit, Site site) implements Node {}

    /** One unit's value of a variable that is defined over units. */
    record Element(String variable, Node unit, Site site) implements Node {}

    /** One row of a series if the type is a number; if it is a series, the row that {@code index} gives for each t. */
    record Row(ValueType type, Node series, Node index, Site site) implements Node {}

    /** An {@code if} between things that are not numbers or series. */
    record Choice(Node test, Node then, Node otherwise, Site site) implements Node {}

    /** Terms side by side. */
    record Tuple(List<Node> terms, Site site) implements Node {}

    /** A function of whole series. */
    record Invoke(Builtin function, List<Node> arguments, Map<String, Node> keywords, Site site) implements Node {}

    /** Another test, applied to some series. */
    record Test(String name, List<Node> series, Map<String, Node> options, Site site) implements Node {}

    /** A statistic or an estimate of another test; its main statistic if the name is null. */
    record Result(Node test, @Nullable String name, Site site) implements Node {}

    /** Something read from a regression. */
    record Fitted(Node regression, Reading reading, List<Node> columns, Site site) implements Node {}

    /** A {@code for} clause; see {@link Syntax.Loop}. */
    record Range(String variable, boolean isList, List<Node> values) {}

    /** How the values of a {@code for} become one. */
    enum Reducer {
        SUM,
        MEAN,
        /** The mean over the points that have a value. */
        MEAN_OF_DEFINED,
        MIN,
        MAX,
        /** They are terms. */
        LIST,
        /** They are the rows of a series. */
        ROWS
    }

    /** An expression of some type at every point of some ranges, reduced. */
    record Over(Reducer reducer, ValueType type, Node body, List<Range> ranges, Site site) implements Node {}

    /** The value that the numbered variable of a search has at the best point. */
    record Best(Over search, int variable) implements Node {}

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

    /** Returns the nodes directly within this one. */
    default List<Node> children() {
        Stream<Node> children = Stream.empty();
        if (this instanceof Apply apply) {
            return apply.arguments();
        } else if (this instanceof Tuple tuple) {
            return tuple.terms();
        } else if (this instanceof Data data) {
            return List.of(data.unit());
        } else if (this instanceof Element element) {
            return List.of(element.unit());
        } else if (this instanceof Row row) {
            return List.of(row.series(), row.index());
        } else if (this instanceof Choice choice) {
            return List.of(choice.test(), choice.then(), choice.otherwise());
        } else if (this instanceof Result result) {
            return List.of(result.test());
        } else if (this instanceof Best best) {
            return List.of(best.search());
        } else if (this instanceof Invoke call) {
            children = Stream.concat(call.arguments().stream(), call.keywords().values().stream());
        } else if (this instanceof Test call) {
            children = Stream.concat(call.series().stream(), call.options().values().stream());
        } else if (this instanceof Fitted fitted) {
            children = Stream.concat(Stream.of(fitted.regression()), fitted.columns().stream());
        } else if (this instanceof Over over) {
            children = Stream.concat(
                    Stream.of(over.body()), over.ranges().stream().flatMap(range -> range.values().stream()));
        }
        return children.toList();
    }

    /** Says whether this node, or any within it, passes a test. */
    default boolean contains(Predicate<Node> test) {
        if (test.test(this)) {
            return true;
        }
        for (Node child : children()) {
            if (child.contains(test)) {
                return true;
            }
        }
        return false;
    }

    default boolean is(double number) {
        return this instanceof Constant constant && constant.value() == number;
    }

    /** Returns how far before t a subscript lies, if it is t plus or minus constants. */
    default OptionalDouble asLag() {
        if (this == Index.TIME) {
            return OptionalDouble.of(0);
        }
        if (this instanceof Apply sum && (sum.operation() == Operation.ADD || sum.operation() == Operation.SUBTRACT)) {
            boolean adds = sum.operation() == Operation.ADD;
            for (int side = adds ? 0 : 1; side < 2; side++) {
                if (sum.arguments().get(side) instanceof Constant step) {
                    return sum.arguments().get(1 - side).asLag().stream()
                            .map(lag -> adds ? lag - step.value() : lag + step.value())
                            .findFirst();
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** Returns what a process's expression reads. Until units and sums are written out, what they read counts as a lag. */
    default List<Read> reads() {
        List<Read> reads = new ArrayList<>();
        collectReads(this, false, reads);
        return reads;
    }

    private static void collectReads(Node node, boolean unknownLag, List<Read> reads) {
        if (node instanceof Read read) {
            reads.add(unknownLag ? new Read(read.variable(), 1) : read);
        } else if (node instanceof Element element) {
            reads.add(new Read(element.variable(), 1));
        } else if (node instanceof FractionalSum sum) {
            reads.add(new Read(sum.variable(), 0));
            reads.add(new Read(sum.variable(), 1));
        }
        for (Node child : node.children()) {
            collectReads(child, unknownLag || node instanceof Row, reads);
        }
    }

    /**
     * Works out a value for each of some rows, or one for them all, asking {@code leaves} the same of whatever is not a
     * constant or an operation. The array may be one that {@code leaves} gave.
     */
    default double[] column(Function<Node, double[]> leaves) {
        if (!(this instanceof Apply apply)) {
            return this instanceof Constant constant ? new double[] {constant.value()} : leaves.apply(this);
        }
        List<Node> arguments = apply.arguments();
        double[] a = arguments.get(0).column(leaves);
        if (apply.operation() == Operation.IF && a.length == 1 && !Double.isNaN(a[0])) {
            return arguments.get(a[0] != 0 ? 1 : 2).column(leaves);
        }
        double[] b = arguments.size() > 1 ? arguments.get(1).column(leaves) : a;
        double[] c = arguments.size() > 2 ? arguments.get(2).column(leaves) : a;
        double[] values = new double[Math.max(a.length, Math.max(b.length, c.length))];
        for (int row = 0; row < values.length; row++) {
            values[row] = apply.operation()
                    .apply(
                            a[Math.min(row, a.length - 1)],
                            b[Math.min(row, b.length - 1)],
                            c[Math.min(row, c.length - 1)]);
        }
        return values;
    }

    /** Works out one row. */
    default double evaluate(ToDoubleFunction<Node> leaves) {
        return column(leaf -> new double[] {leaves.applyAsDouble(leaf)})[0];
    }
}
