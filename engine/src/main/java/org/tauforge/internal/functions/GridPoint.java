package org.tauforge.internal.functions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tauforge.internal.check.Node;
import org.tauforge.internal.statistic.graph.Inputs;

/** The point that a grid has reached. Its variables are inputs of the graph, the same in all lanes. */
public final class GridPoint {
    /** Stops a wiring whose shape depends on some variables, as it does on a lag or on the end of a window. */
    public static final class NeededException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Node formula;

        NeededException(Node formula) {
            super(null, null, false, false);
            this.formula = formula;
        }

        public boolean needs(String variable) {
            return formula.contains(new Node.Bound(variable)::equals);
        }
    }

    private final List<Node> variables = new ArrayList<>();
    private final List<Inputs.Input> inputs = new ArrayList<>();
    private final Set<Value.Formula> operands = new LinkedHashSet<>();

    /** Adds the next variable, and returns it. */
    public Value add(String variable, Inputs.Input input) {
        variables.add(new Node.Bound(variable));
        inputs.add(input);
        return new Value.Formula(new Node.Bound(variable), 1, this);
    }

    public List<Inputs.Input> inputs() {
        return inputs;
    }

    public void moveTo(double[] point) {
        for (int j = 0; j < point.length; j++) {
            inputs.get(j).setAll(point[j]);
        }
    }

    /** Says whether a body that was wired for all points holds here. A factor of zero, say, drops a term and frees its rows. */
    public boolean isOrdinary() {
        for (Value.Formula operand : operands) {
            double value = operand.at(operand.node(), 0);
            if (value == 0 || !Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** Notes a number made of the variables that enters arithmetic with a series or with the data. */
    void watch(Value.Formula operand) {
        operands.add(operand);
    }

    double valueOf(Node variable) {
        return inputs.get(variables.indexOf(variable)).get()[0];
    }
}
