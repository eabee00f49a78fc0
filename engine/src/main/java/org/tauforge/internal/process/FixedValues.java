package org.tauforge.internal.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tauforge.internal.language.Model;
import org.tauforge.internal.language.Node;
import org.tauforge.internal.language.Shape;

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
    private final int burnIn;

    FixedValues(Model model, Dimensions dimensions) {
        this.dimensions = dimensions;
        burnIn = model.burnIn();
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
        int rows = shape.overTime() ? burnIn + dimensions.length() : 1;
        if (node instanceof Node.Read read && table(read).column(0).length == rows) {
            return table(read);
        }
        double[][] values = new double[variesOverUnits(node) ? dimensions.units() : 1][rows];
        for (int unit = 0; unit < values.length; unit++) {
            for (int row = 0; row < values[unit].length; row++) {
                values[unit][row] = evaluate(node, unit, row);
            }
        }
        return new Table(values);
    }

    private Table table(Node.Read read) {
        return Objects.requireNonNull(variables.get(read.variable()));
    }

    private boolean variesOverUnits(Node node) {
        List<Node> leaves = new ArrayList<>();
        node.visitLeaves(leaves::add);
        return leaves.contains(Node.Index.UNIT)
                || node.reads().stream().anyMatch(read -> table(read).values().length > 1);
    }

    private double evaluate(Node node, int unit, int row) {
        return node.evaluate(leaf -> leaf instanceof Node.Read read
                ? table(read).at(unit, row)
                : switch ((Node.Index) leaf) {
                    case TIME -> row + 1 - burnIn;
                    case UNIT -> unit + 1;
                    case LENGTH -> dimensions.length();
                    case UNITS -> dimensions.units();
                });
    }
}
