package org.tauforge.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tauforge.internal.numerics.Variate;
import org.tauforge.internal.syntax.Position;
import org.tauforge.internal.syntax.Syntax;

/**
 * A typed expression of a process or a test. In a process, parameters are numbers by now, and what could be worked out
 * has been. A test is checked once for all its settings, and keeps its parameters until it is wired to a sample.
 */
public sealed interface Node {
    default Type type() {
        return Type.NUMBER;
    }

    /** Returns the nodes directly within this one. */
    default List<Node> children() {
        return List.of();
    }

    /** A number. */
    record Constant(double value) implements Node {}

    /** A built-in counter or size. */
    enum Index implements Node {
        TIME,
        UNIT,
        LENGTH,
        UNITS;

        @Override
        public Type type() {
            return this == TIME ? Type.SERIES : Type.NUMBER;
        }
    }

    /** An option of a test; or, if it is not {@code named}, one of the words that an option may take. */
    record Setting(String text, boolean named, Type type, Site site) implements Node {
        public static Setting word(String text, Position position) {
            return new Setting(text, false, Type.WORD, new Site(position));
        }
    }

    /** The variable of a {@code for}, or the {@code i} of a test's equation over units. */
    record Bound(String variable) implements Node {}

    /** The value of a variable, {@code lag} periods ago. */
    record Read(String variable, int lag, Type type) implements Node {}

    /** One unit's value, counted from 1, of a variable over units. In a test, those of {@link #DATA} are its series. */
    record Element(String variable, Node unit, Type type, Site site) implements Node {
        public static final String DATA = "y";

        @Override
        public List<Node> children() {
            return List.of(unit);
        }
    }

    /** One row of a series if the index is a number; if it is a series, the row that it gives for each t. */
    record Row(Node series, Node index, Site site) implements Node {
        @Override
        public Type type() {
            return index.type();
        }

        @Override
        public List<Node> children() {
            return List.of(series, index);
        }
    }

    /** An operation, row by row. Build it with {@link Node#apply}. */
    record Apply(Operation operation, List<Node> arguments, Type type) implements Node {
        @Override
        public List<Node> children() {
            return arguments;
        }
    }

    /** A function of whole series, or another test. */
    record Call(String function, List<Node> arguments, Map<String, Node> keywords, Type type, Site site)
            implements Node {
        /** Stands for terms side by side. */
        public static final String LIST = ",";

        /** Stands for an {@code if} between words, terms or records, whose condition must be known when it is wired. */
        public static final String CHOICE = "?";

        /** Stands for one of a list of numbers. */
        public static final String ITEM = "[]";

        public static Call of(String function, Type type, Position position, List<Node> arguments) {
            return new Call(function, arguments, Map.of(), type, new Site(position));
        }

        @Override
        public List<Node> children() {
            return keywords.isEmpty()
                    ? arguments
                    : Stream.concat(arguments.stream(), keywords.values().stream())
                            .toList();
        }
    }

    /** A field or a method of a record. */
    record Field(Node of, String name, List<Node> arguments, Type type, Site site) implements Node {
        /** The name of a test's main statistic, and of the coordinates of a best point. */
        public static final String MAIN = "";

        /** Follows the name of a test's statistic, to make that of its p-value. */
        public static final String P_VALUE = ".pvalue";

        /** The name of a matrix's subscript. Its arithmetic has the names of the {@link Operation}s. */
        public static final String ENTRY = "[]";

        @Override
        public List<Node> children() {
            return Stream.concat(Stream.of(of), arguments.stream()).toList();
        }
    }

    /** An expression at every point of some ranges where a condition holds, reduced. */
    record Over(Reducer reducer, Node body, Node condition, List<Range> ranges, Type type, Site site) implements Node {
        public Over(Reducer reducer, Node body, List<Range> ranges, Type type, Site site) {
            this(reducer, body, new Constant(1), ranges, type, site);
        }

        public Over as(Type other) {
            return new Over(reducer, body, condition, ranges, other, site);
        }

        @Override
        public List<Node> children() {
            return Stream.concat(
                            condition.is(1) ? Stream.of(body) : Stream.of(body, condition),
                            ranges.stream().flatMap(range -> range.values().stream()))
                    .toList();
        }
    }

    /** A standard variate from the numbered stream among those of its shape. */
    record Draw(Variate variate, double degrees, Shape shape, int stream) implements Node {
        @Override
        public Type type() {
            return shape.type();
        }
    }

    /** A variable's whole history from a first lag, which is 0 or 1, summed with the weights of (1 - L)^-order. */
    record FractionalSum(String variable, double order, int firstLag) implements Node {
        public FractionalSum(String variable, double order) {
            this(variable, order, 0);
        }

        @Override
        public Type type() {
            return Type.SERIES;
        }
    }

    /** The numbered lane array that equations are given from outside. */
    record Input(int number, Type type) implements Node {}

    /** A {@code for} clause; see {@link Syntax.Loop}. */
    record Range(String variable, Syntax.Loop.Kind kind, List<Node> values) {
        public boolean isList() {
            return kind == Syntax.Loop.Kind.LIST;
        }

        public boolean isContinuous() {
            return kind == Syntax.Loop.Kind.WITHIN;
        }

        /** Returns the whole numbers from 1 to some last one. */
        public static Range upTo(String variable, Node last) {
            return new Range(variable, Syntax.Loop.Kind.STEPS, List.of(new Constant(1), last, new Constant(1)));
        }
    }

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
        /** They are the entries of a matrix. */
        ENTRIES,
        /** They are the rows of a series. */
        ROWS;

        /** Says whether a point without a value leaves the whole without one. */
        public boolean needsEveryPoint() {
            return this == SUM || this == MEAN || this == ENTRIES;
        }
    }

    /** Applies an operation, folding constants and dropping terms that a zero parameter switches off. */
    static Node apply(Operation operation, Node... arguments) {
        Node a = arguments[0];
        Node b = arguments[Math.min(1, arguments.length - 1)];
        Node c = arguments[arguments.length - 1];
        if (a instanceof Constant x && b instanceof Constant y && c instanceof Constant z) {
            return new Constant(operation.apply(x.value(), y.value(), z.value()));
        }
        List<Node> all = List.of(arguments);
        Node plain = new Apply(operation, all, Type.ofArithmetic(all));
        return switch (operation) {
            case ADD -> a.is(0) ? b : b.is(0) ? a : plain;
            case SUBTRACT -> b.is(0) ? a : plain;
            case MULTIPLY -> a.is(0) || b.is(0) ? new Constant(0) : a.is(1) ? b : b.is(1) ? a : plain;
            case DIVIDE, POWER -> b.is(1) ? a : plain;
            case IF -> a instanceof Constant test && !Double.isNaN(test.value()) ? (a.is(0) ? c : b) : plain;
            default -> plain;
        };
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
            reads.add(unknownLag ? new Read(read.variable(), 1, read.type()) : read);
        } else if (node instanceof Element element) {
            reads.add(new Read(element.variable(), 1, element.type()));
        } else if (node instanceof FractionalSum sum) {
            reads.add(new Read(sum.variable(), sum.firstLag(), Type.SERIES));
            reads.add(new Read(sum.variable(), 1, Type.SERIES));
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
        if (!(this instanceof Apply apply)) {
            return this instanceof Constant constant ? constant.value() : leaves.applyAsDouble(this);
        }
        List<Node> arguments = apply.arguments();
        double a = arguments.get(0).evaluate(leaves);
        double b = arguments.size() > 1 ? arguments.get(1).evaluate(leaves) : a;
        return apply.operation()
                .apply(a, b, arguments.size() > 2 ? arguments.get(2).evaluate(leaves) : a);
    }
}
