package org.tauforge.internal.process;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauforge.internal.check.Model;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.check.Shape;

/** Works out, once and without lanes, whatever depends on t, i, T and N alone. */
final class FixedValues {
    /** Values by unit and row. There is one column if all units agree, and one row if the shape has no time. */
    record Table(double[][] values) {
        double at(int unit, int row) {
            double[] column = column(unit);
            return column[column.length == 1 ? 0 : row];
        }

        double[] column(int unit) {
            return values[values.length == 1 ? 0 : unit];
        }
    }

    private final Map<String, Table> variables = new HashMap<>();
    private final Dimensions dimensions;
    private final double[] times;

    FixedValues(Model model, Dimensions dimensions) {
        this.dimensions = dimensions;
        times = IntStream.rangeClosed(1 - model.burnIn(), dimensions.length())
                .asDoubleStream()
                .toArray();
        for (Model.Variable variable : model.variables()) {
            if (isFixed(variable.value())) {
                variables.put(variable.name(), tabulate(variable.value(), variable.shape()));
            }
        }
    }

    boolean isFixed(Node node) {
        if (node instanceof Node.Apply apply) {
            for (Node argument : apply.arguments()) {
                if (!isFixed(argument)) {
                    return false;
                }
            }
            return true;
        }
        return node instanceof Node.Read read
                ? read.lag() == 0 && variables.containsKey(read.variable())
                : node instanceof Node.Constant || node instanceof Node.Index;
    }

    Table tabulate(Node node, Shape shape) {
        int rows = shape.overTime() ? times.length : 1;
        double[][] values = new double[variesOverUnits(node) ? dimensions.units() : 1][];
        Arrays.setAll(values, unit -> stretch(node.column(leaf -> leaf(leaf, unit)), rows));
        return new Table(values);
    }

    private Table table(Node.Read read) {
        return Objects.requireNonNull(variables.get(read.variable()));
    }

    private boolean variesOverUnits(Node node) {
        return node.contains(part -> part == Node.Index.UNIT)
                || node.reads().stream().anyMatch(read -> table(read).values().length > 1);
    }

    /** Returns a unit's values by row, or one value if time plays no part. Units that pick one column share its array. */
    private double[] leaf(Node node, int unit) {
        if (node instanceof Node.Read read) {
            return table(read).column(unit);
        }
        return switch ((Node.Index) node) {
            case TIME -> times;
            case UNIT -> new double[] {unit + 1};
            case LENGTH -> new double[] {dimensions.length()};
            case UNITS -> new double[] {dimensions.units()};
        };
    }

    private static double[] stretch(double[] column, int rows) {
        return column.length == rows
                ? column
                : DoubleStream.generate(() -> column[0]).limit(rows).toArray();
    }
}
